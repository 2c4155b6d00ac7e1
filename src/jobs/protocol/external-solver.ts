import type { Cnf } from '../../cnf/cnf'

/** Gives the clauses to the user's own solver. Resolves to what it printed, or undefined once stopped. */
export type ExternalSolver = (
  cnf: Cnf,
  shouldStop: () => boolean,
) => Promise<{ output: string; errors: string } | undefined>
