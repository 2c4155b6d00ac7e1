import type { Cnf } from '../../cnf/cnf'

export interface Printed {
  output: string
  errors: string
}

/** Gives the clauses to the user's own solver, and waits for what it prints. Undefined once stopped. */
export type ExternalSolver = (cnf: Cnf, shouldStop: () => boolean) => Printed | undefined
