import type { Cnf } from '../cnf/cnf'
import { Compacted, isSparse } from '../cnf/compact'
import type { Model } from '../cnf/literal'
import { toCode, toLiteral, type Code } from './code'
import type { ProofTracer } from './proof'
import type { SharedClause } from './sharing'
import { Solver, type SolverOptions, type Status } from './solver'
import type { Statistics } from './statistics'
import {
  CONFLICTS_BETWEEN_ARRIVALS,
  FIRST_ROUND_CONFLICTS,
  MAX_SIMPLIFIED_LITERALS,
  PLAIN_CONFLICTS,
  PLAIN_PROPAGATIONS,
  PLAIN_PROPAGATIONS_PER_LITERAL,
  ROUND_GROWTHS,
} from './tuning'

export interface Answer {
  status: Status
  model?: Model
  statistics: Statistics
}

export interface SolveOnceOptions extends SolverOptions {
  /** The most conflicts to spend on the clauses as they are. Most problems end before simplifying would pay. */
  plainConflicts?: number
  /** Conflicts after which it gives up. */
  maxConflicts?: number
  factor?: boolean
  /**
   * Gives what another `solveOnce` has learned about the same clauses since it was last asked. It is not asked
   * before the clauses have been factored, so both have the same new variables, with the same meaning.
   */
  arrivals?: () => Iterable<SharedClause>
}

/** Decides clauses that will not be added to, which leaves it free to eliminate their variables. */
export function solveOnce(cnf: Cnf, options: SolveOnceOptions = {}): Answer {
  if (!isSparse(cnf)) return solveInRounds(cnf, options)
  const compacted = new Compacted(cnf)
  const proof = options.proof && inOriginalNumbers(options.proof, compacted)
  const { model, ...answer } = solveInRounds(compacted.cnf, { ...options, proof })
  return { ...answer, model: model && compacted.outerModel(model) }
}

function inOriginalNumbers(proof: ProofTracer, compacted: Compacted): ProofTracer {
  const outer = (codes: ArrayLike<Code>, from: number, to: number): Code[] =>
    Array.from({ length: to - from }, (_, i) => toCode(compacted.outer(toLiteral(codes[from + i]))))
  return {
    add: (codes, from, to) => proof.add(outer(codes, from, to), 0, to - from),
    remove: (codes, from, to) => proof.remove(outer(codes, from, to), 0, to - from),
  }
}

function solveInRounds(cnf: Cnf, options: SolveOnceOptions): Answer {
  const {
    plainConflicts = PLAIN_CONFLICTS,
    maxConflicts = Infinity,
    factor = true,
    shouldStop,
    arrivals,
  } = options
  let propagationLimit = PLAIN_PROPAGATIONS + PLAIN_PROPAGATIONS_PER_LITERAL * cnf.literalCount
  const solver: Solver = new Solver({
    bumpReasons: true,
    ...options,
    shouldStop: () => shouldStop?.() === true || solver.statistics.propagations > propagationLimit,
  }).addCnf(cnf)
  const remaining = (): number => maxConflicts - solver.statistics.conflicts
  let status = solver.solve([], Math.min(plainConflicts, maxConflicts))
  propagationLimit = Infinity
  const isOpen = (): boolean => status === 'unknown' && remaining() > 0 && !shouldStop?.()
  for (let round = 0; isOpen(); round++) {
    // Eliminating a variable that factoring has made would undo it.
    const frozen = Array.from(
      { length: solver.variableCount - cnf.variableCount },
      (_, i) => solver.variableCount - i,
    )
    if (cnf.literalCount <= MAX_SIMPLIFIED_LITERALS)
      solver.simplify({ growths: ROUND_GROWTHS, frozen, merge: true, factor: factor && round === 0 })
    const conflicts = FIRST_ROUND_CONFLICTS * 2 ** round
    const step = arrivals ? CONFLICTS_BETWEEN_ARRIVALS : conflicts
    for (let spent = 0; spent < conflicts && isOpen(); spent += step) {
      for (const { literals, glue } of arrivals?.() ?? []) solver.addImplied(literals, glue)
      status = solver.solve([], Math.min(step, remaining()))
    }
  }
  const model = status === 'sat' ? solver.model().slice(0, cnf.variableCount + 1) : undefined
  return { status, model, statistics: solver.statistics }
}
