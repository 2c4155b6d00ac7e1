import type { Cnf } from '../cnf/cnf'
import type { Variable } from '../cnf/literal'
import { ComponentCounter } from './component-counter'
import { enumerate } from './enumerate'
import { Solver } from './solver'
import { addStatistics, type Statistics } from './statistics'

export interface Count {
  /** The number of models if `isExact`, else how many were seen before the stop. */
  count: bigint
  isExact: boolean
  statistics: Statistics
}

const TURN_MS = 30
/** Where models are rarer than conflicts, splitting seldom helps, and gets shorter turns. */
const TIGHT_SHARE = 0.2
const MODELS_BETWEEN_CLOCK_READS = 16

/**
 * The number of assignments to the projection that extend to a model. Listing wins on tight problems
 * and splitting into components on loose ones, by any margin, so the two take turns until one is done.
 */
export function countModels(cnf: Cnf, projection: readonly Variable[], shouldStop: () => boolean): Count {
  const lister = new Solver({ shouldStop }).addCnf(cnf)
  const models = enumerate(lister, projection)
  let listed = 0
  let isComplete: boolean | undefined
  let nextTurn = 0

  function listingHasEnded(): boolean {
    const start = performance.now()
    if (isComplete !== undefined || start < nextTurn) return isComplete !== undefined
    while (listed % MODELS_BETWEEN_CLOCK_READS !== 0 || performance.now() < start + TURN_MS) {
      const { done, value } = models.next()
      if (done) isComplete = value
      if (done) return true
      listed++
    }
    const end = performance.now()
    const isTight = lister.statistics.conflicts > listed
    nextTurn = end + (end - start) * (isTight ? TIGHT_SHARE : 1)
    return false
  }

  const counter = listingHasEnded()
    ? undefined
    : new ComponentCounter(cnf, projection, () => listingHasEnded() || shouldStop())
  const counted = counter?.count()
  return {
    count: counted ?? BigInt(listed),
    isExact: counted !== undefined || isComplete === true,
    statistics: counter ? addStatistics(lister.statistics, counter.solver.statistics) : lister.statistics,
  }
}
