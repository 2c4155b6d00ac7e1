// All solutions in order of cost. It lists those at one cost, then finds the next cost by halving. Each is blocked by a
// clause of its own, so one whose helper variables allow several costs comes only once, at the lowest.
import type { Literal, Model } from '../cnf/literal'
import type { Enumeration } from '../sat/enumerate'
import type { Effort } from './optimiser/effort'
import { SlicedSolver } from './optimiser/sliced-solver'
import { costOf, totalOf, type Weighted } from './optimiser/weighted'

export interface Start {
  /** No solution costs less. */
  floor: number
  /** Values to try first. */
  hints: readonly Literal[]
}

export function* cheapestFirst(
  weighted: Weighted,
  clauseAgainst: (model: Model) => Literal[],
  { floor, hints }: Start,
  effort: Effort,
): Enumeration {
  const sliced = new SlicedSolver(weighted.cnf, effort)
  const { gates, solver } = sliced
  const cost = totalOf(gates, weighted, Infinity)
  for (const literal of hints) solver.prefer(literal)

  /** The least cost of what is left, which is at least `low`. Infinite if nothing is; undefined after a stop. */
  function nextCost(low: number): number | undefined {
    let high = Infinity
    while (low < high) {
      const demand = high === Infinity ? high : Math.floor((low + high) / 2)
      const status = sliced.solveAlone([cost.atMost(demand)])
      if (status === 'unknown') return undefined
      if (status === 'sat') high = costOf(weighted, solver.model())
      else low = demand + 1
    }
    return high
  }

  let level: number | undefined = floor
  while (level !== undefined && level < Infinity) {
    const status = sliced.solveAlone([cost.atMost(level)])
    if (status === 'sat') {
      const model = solver.model()
      yield model
      gates.clause(clauseAgainst(model))
    } else level = status === 'unsat' ? nextCost(level + 1) : undefined
  }
  return level !== undefined
}
