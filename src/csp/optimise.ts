import type { Literal, Model } from '../cnf/literal'
import { Solver } from '../sat/solver'
import type { Statistics } from '../sat/statistics'
import { sum } from './build'
import { steppedFactorOf } from './degree'
import { CspEncoder } from './encode'
import type { EncodingName } from './encodings/names'
import { objectiveOf } from './evaluate'
import { truthOf, type Integer } from './integers/integer'
import { Linear } from './integers/linear'
import { sumOf } from './integers/sums'
import type { Assignment, Csp } from './model'
import { LEAP_CONFLICTS, LEAP_GROWTH, LEAP_RETREAT } from './tuning'

export interface Optimum {
  status: 'optimal' | 'unsat' | 'unknown'
  best?: Assignment
  statistics: Statistics
}

const ADVICE = { id: 'advice', label: 'Symmetry breaking and implied constraints' }
const OBJECTIVE = { id: 'objective', label: 'The objective' }

export const hasObjective = (csp: Csp): boolean =>
  csp.objective !== undefined || csp.rules.some(({ weight }) => weight !== undefined)

/** The clauses for finding one solution: those of the rules, and of the advice under `auto`. */
export function encodeWithAdvice(csp: Csp, encoding: EncodingName): CspEncoder {
  const encoder = new CspEncoder(csp, encoding).requireRules()
  for (const constraint of csp.advice?.constraints ?? []) encoder.require(ADVICE, constraint)
  return encoder
}

/**
 * Finds a solution, then demands a better one until there is none. It leaps while that goes quickly,
 * and takes single steps when it does not. The one solver keeps what it has learned throughout.
 */
export function optimise(
  csp: Csp,
  encoding: EncodingName,
  shouldStop: () => boolean,
  improve: (assignment: Assignment) => void,
): Optimum {
  const encoder = encodeWithAdvice(csp, encoding)
  const sign = csp.objective?.direction === 'maximise' ? -1 : 1
  const { cost, wishes } = encodeCost(csp, encoder, sign)
  encoder.finish()
  // The few clauses that tighten the bound must not end a search that has begun.
  encoder.budget.left = Infinity
  const hints = [...(csp.advice?.hints ?? [])].flatMap(([{ index }, value]) =>
    encoder.spelt[index].differsFrom(value).map((literal) => -literal),
  )
  const solver = new Solver({ shouldStop })
  let sent = 0
  function solveAssuming(literals: Literal[], maxConflicts?: number): ReturnType<Solver['solve']> {
    const assumption = encoder.gates.fresh()
    for (const literal of literals) encoder.gates.clause([-assumption, literal])
    solver.addCnf(encoder.cnf, sent)
    sent = encoder.cnf.clauseCount
    return solver.solve([assumption], maxConflicts)
  }

  let status = solveAssuming([...hints, ...wishes], LEAP_CONFLICTS)
  if (status !== 'sat') status = solveAssuming([])
  if (status !== 'sat') return { status, statistics: solver.statistics }

  let lowest = Math.max(cost.low, sign * (csp.advice?.bound ?? -sign * Infinity))
  // A known bound is often the optimum, so the first leap goes all the way to it.
  let leap = csp.advice?.bound === undefined ? 1 : Infinity
  let model: Model = solver.model()
  for (;;) {
    const best = encoder.read(model)
    const reached = sign * (objectiveOf(csp, best) ?? 0)
    improve(best)
    encoder.gates.clause([cost.atMost(reached - 1)])
    do {
      if (lowest >= reached) return { status: 'optimal', best, statistics: solver.statistics }
      if (shouldStop()) return { status: 'unknown', best, statistics: solver.statistics }
      leap = leap === Infinity ? reached - lowest : Math.min(leap, Math.ceil((reached - lowest) / 2))
      status = solveAssuming([cost.atMost(reached - leap)], leap > 1 ? LEAP_CONFLICTS : Infinity)
      if (status === 'unsat') lowest = reached - leap + 1
      leap =
        status === 'sat' ? LEAP_GROWTH * leap : status === 'unsat' ? leap : Math.ceil(leap / LEAP_RETREAT)
    } while (status !== 'sat')
    model = solver.model()
  }
}

/** The number to make small, and for each wish a literal that makes it hold. */
function encodeCost(csp: Csp, encoder: CspEncoder, sign: number): { cost: Integer; wishes: Literal[] } {
  const { gates } = encoder
  const cost = new Linear()
  const wishes: Literal[] = []
  for (const rule of csp.rules) {
    const { weight, degree } = rule
    if (weight === undefined) continue
    const holds = encoder.from(rule, () => encoder.literalOf(rule.constraint))
    wishes.push(holds)
    if (degree) encoder.from(rule, () => cost.addAll(encoder.requireValue(steppedFactorOf(degree)), weight))
    else cost.add(truthOf(gates, -holds), weight)
  }
  return encoder.from(OBJECTIVE, () => {
    cost.addAll(encoder.requireValue(csp.objective?.term ?? sum([])), sign)
    return { cost: sumOf(gates, cost), wishes }
  })
}
