// Listing wins on tight problems and splitting into components on loose ones, by any margin, so the two take
// turns until one is done. The clock decides only which of them gets there; both give the same count.
import type { Cnf } from '../cnf/cnf'
import type { Literal, Variable } from '../cnf/literal'
import { ComponentCounter, type PausingCount } from './component-counter'
import { enumerate, type Enumeration } from './enumerate'
import { Solver } from './solver'
import { addStatistics, type Statistics } from './statistics'
import { EVEN_MODELS_PER_CONFLICT, LEAST_SPLITTING_SHARE, MOST_SPLITTING_SHARE, TURN_MS } from './tuning'

export interface Count {
  /** The number of models if `isExact`, else how many were seen before the stop. */
  count: bigint
  isExact: boolean
  statistics: Statistics
}

type Tally = Omit<Count, 'statistics'>

/** What a way of counting returned, if it ended in this turn. */
type Ending<Result> = IteratorReturnResult<Result> | undefined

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
  /** When splitting's turn is over. A turn can last through several cubes. */
  private splitUntil = 0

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
      this.components = new ComponentCounter(this.cnf, this.projection, this.shouldStop)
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

  private countUnder(cube: readonly Literal[]): Tally {
    const models = enumerate(this.lister, this.projection, cube)
    const listedBefore = this.listed
    const asListed = (isExact: boolean): Tally => ({ count: BigInt(this.listed - listedBefore), isExact })
    let counting: PausingCount | undefined
    for (;;) {
      const listing = this.listForOneTurn(models)
      if (listing) return asListed(listing.value)
      counting ??= this.splitter.counting(cube)
      const splitting = this.splitForOneTurn(counting)
      if (!splitting) continue
      return splitting.value === undefined ? asListed(false) : { count: splitting.value, isExact: true }
    }
  }

  /** Lists until that has earned splitting a turn. It passes if splitting still has time left. */
  private listForOneTurn(models: Enumeration): Ending<boolean> {
    const start = performance.now()
    if (start < this.splitUntil) return undefined
    let step
    let earned
    do {
      step = models.next()
      if (!step.done) this.listed++
      earned = (performance.now() - start) * this.splittingShare()
    } while (!step.done && earned < TURN_MS)
    this.splitUntil = performance.now() + earned
    return step.done ? step : undefined
  }

  private splitForOneTurn(counting: PausingCount): Ending<bigint | undefined> {
    while (performance.now() < this.splitUntil) {
      const step = counting.next()
      if (step.done) return step
    }
    return undefined
  }

  /** How long splitting's turn is, against listing's. Independent parts multiply the work of listing alone. */
  private splittingShare(): number {
    const looseness = this.listed / (this.lister.statistics.conflicts + 1) / EVEN_MODELS_PER_CONFLICT
    return Math.min(MOST_SPLITTING_SHARE, Math.max(looseness, this.isDivided ? 1 : LEAST_SPLITTING_SHARE))
  }
}
