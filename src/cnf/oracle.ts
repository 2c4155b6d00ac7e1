import type { Cnf } from './cnf'
import type { Literal, Model } from './literal'

/**
 * Another program's solver, which keeps nothing from one call to the next. Can the clauses hold, with all of the
 * `assumed` literals true? A model has been checked against both. The status is `unknown` only after a stop.
 */
export type Oracle = (
  cnf: Cnf,
  assumed: readonly Literal[],
  shouldStop: () => boolean,
) => { status: 'sat' | 'unsat' | 'unknown'; model?: Model }
