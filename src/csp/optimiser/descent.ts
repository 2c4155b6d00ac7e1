// Works down from above: demands a better solution than the best, until there is none. It leaps while that goes
// quickly, and takes single steps when it does not. The one solver keeps what it has learned throughout.
import { isConstant, TRUE } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import type { Clauses } from './clauses'
import type { Effort, Stepwise } from './effort'
import { SlicedSolver } from './sliced-solver'
import type { Incumbent } from './standing'
import { LEAP_CONFLICTS, LEAP_GROWTH, LEAP_RETREAT } from './tuning'
import { totalOf } from './weighted'

/** Needs a solution to start from. */
export function* descend(clauses: Clauses, incumbent: Incumbent, effort: Effort): Stepwise {
  const sliced = new SlicedSolver(clauses.cnf, effort)
  const { gates, solver } = sliced
  gates.clause([clauses.isAdvised])
  const cost = totalOf(gates, clauses, incumbent.cost)
  // A bound that was known beforehand is often the optimum, so the first leap goes all the way to it.
  let leap = incumbent.bound > clauses.least ? Infinity : 1
  let followed: unknown

  while (!incumbent.isSettled) {
    const { best, cost: reached, bound } = incumbent
    if (best !== followed) {
      followed = best
      gates.clause([cost.atMost(reached - 1)])
      best?.forEach((value, variable) =>
        clauses.spell(variable, value).forEach((literal) => solver.prefer(literal)),
      )
    }
    leap = leap === Infinity ? reached - bound : Math.min(leap, Math.ceil((reached - bound) / 2))
    const demand = cost.atMost(reached - leap)
    const status =
      isConstant(demand) && demand !== TRUE ? 'unsat' : yield* sliced.solve(open(demand), LEAP_CONFLICTS)
    if (status === 'unsat') incumbent.raise(reached - leap + 1)
    else if (status === 'unknown') leap = Math.ceil(leap / LEAP_RETREAT)
    else {
      incumbent.offer(clauses.read(solver.model()))
      leap *= LEAP_GROWTH
    }
  }
}

const open = (literal: Literal): Literal[] => (isConstant(literal) ? [] : [literal])
