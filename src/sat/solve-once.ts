import type { Cnf } from '../cnf/cnf'
import type { Model } from '../cnf/literal'
import { Eliminator } from './eliminate'
import { Solver, type SolverOptions, type Status } from './solver'
import { addStatistics, type Statistics } from './statistics'

export interface Answer {
  status: Status
  model?: Model
  statistics: Statistics
}

export interface SolveOnceOptions extends SolverOptions {
  /** Conflicts to spend on the clauses as they are. Most problems end before simplifying would pay. */
  plainConflicts?: number
  /** Conflicts after which it gives up. */
  maxConflicts?: number
}

const MAX_SIMPLIFIED_LITERALS = 6_000_000

export const canSimplify = (cnf: Cnf): boolean => cnf.literalCount <= MAX_SIMPLIFIED_LITERALS

/** Decides clauses that will not be added to, which leaves it free to eliminate their variables. */
export function solveOnce(cnf: Cnf, options: SolveOnceOptions = {}): Answer {
  // Simplifying starts again from the original clauses, so the proof must not lose them before that.
  const { proof } = options
  const addOnly = proof && canSimplify(cnf) ? { add: proof.add.bind(proof), remove() {} } : proof
  const plain = new Solver({ ...options, proof: addOnly }).addCnf(cnf)
  const first = plain.solve([], canSimplify(cnf) ? (options.plainConflicts ?? 2000) : options.maxConflicts)
  if (first !== 'unknown' || !canSimplify(cnf) || options.shouldStop?.()) {
    return { status: first, model: first === 'sat' ? plain.model() : undefined, statistics: plain.statistics }
  }
  const eliminator = new Eliminator(cnf, options)
  const solver = new Solver({ bumpReasons: true, ...options }).addCnf(eliminator.simplify())
  const status = solver.solve([], options.maxConflicts)
  const model = status === 'sat' ? eliminator.extend(solver.model()) : undefined
  return { status, model, statistics: addStatistics(plain.statistics, solver.statistics) }
}
