// Listing wins on tight problems and splitting into components on loose ones, by any margin, so the two take
// turns until one is done.
import type { Cnf } from '../cnf/cnf'
import type { Literal, Variable } from '../cnf/literal'
import { ComponentCounter } from './component-counter'
import { enumerate } from './enumerate'
import { Solver } from './solver'
import { addStatistics, type Statistics } from './statistics'
import { EVEN_MODELS_PER_CONFLICT, LEAST_SPLITTING_SHARE, MOST_SPLITTING_SHARE, TURN_MS } from './tuning'

export interface Count {
  /** The number of models if `isExact`, else how many were seen before the stop. */
  count: bigint
  isExact: boolean
  statistics: Statistics
}

/** The number of assignments to the projection that extend to a model. */
export function countModels(cnf: Cnf, projection: readonly Variable[], shouldStop: () => boolean): Count {
  return new Counter(cnf, projection, shouldStop).count([[]])
}

/** Keeps what it has learned from one count to the next. */
export class Counter {
  private readonly lister: Solver
  private components: ComponentCounter | undefined
  private isDivided = false
  private listed = 0
  private nextTurn = 0
  private listingHasEnded = (): boolean => false

  constructor(
    private readonly cnf: Cnf,
    private readonly projection: readonly Variable[],
    private readonly shouldStop: () => boolean,
  ) {
    this.lister = new Solver({ shouldStop }).addCnf(cnf)
  }

  /** Made on first use, since listing ends most counts in its first turn. */
  get splitter(): ComponentCounter {
    if (!this.components) {
      const shouldYield = (): boolean => this.listingHasEnded() || this.shouldStop()
      this.components = new ComponentCounter(this.cnf, this.projection, shouldYield)
      this.isDivided = (this.components.componentsUnder([]) ?? []).length > 1
    }
    return this.components
  }

  /** The sum over the cubes, whose literals are from the projection. The statistics include earlier counts. */
  count(cubes: Iterable<readonly Literal[]>): Count {
    let total = 0n
    for (const cube of cubes) {
      const { count, isExact } = this.countUnder(cube)
      total += count
      if (!isExact) return { count: total, isExact, statistics: this.statistics }
    }
    return { count: total, isExact: true, statistics: this.statistics }
  }

  private get statistics(): Statistics {
    const { lister, components } = this
    return components ? addStatistics(lister.statistics, components.solver.statistics) : lister.statistics
  }

  private countUnder(cube: readonly Literal[]): Omit<Count, 'statistics'> {
    const models = enumerate(this.lister, this.projection, cube)
    const listedBefore = this.listed
    let isComplete: boolean | undefined
    this.listingHasEnded = () => {
      const start = performance.now()
      if (isComplete !== undefined || start < this.nextTurn) return isComplete !== undefined
      let earned = 0
      while (isComplete === undefined && earned < TURN_MS) {
        const { done, value } = models.next()
        if (done) isComplete = value
        else this.listed++
        earned = (performance.now() - start) * this.splittingShare()
      }
      this.nextTurn = performance.now() + earned
      return isComplete !== undefined
    }
    const counted = this.listingHasEnded() ? undefined : this.splitter.count(cube)
    if (counted !== undefined) return { count: counted, isExact: true }
    return { count: BigInt(this.listed - listedBefore), isExact: isComplete === true }
  }

  /** How long splitting's turn is, against listing's. Independent parts multiply the work of listing alone. */
  private splittingShare(): number {
    const looseness = this.listed / (this.lister.statistics.conflicts + 1) / EVEN_MODELS_PER_CONFLICT
    return Math.min(MOST_SPLITTING_SHARE, Math.max(looseness, this.isDivided ? 1 : LEAST_SPLITTING_SHARE))
  }
}
