// Listing wins on tight problems and splitting into components on loose ones, by any margin, so the two take turns
// until one is done. Turns are measured in work, so the same one wins every time.
import type { Cnf } from '../../cnf/cnf'
import type { Literal, Variable } from '../../cnf/literal'
import { enumerate } from '../enumerate'
import { Solver } from '../solver'
import { addStatistics, type Statistics } from '../statistics'
import { ComponentCounter, stepsOf, type PausingCount } from './component-counter'
import {
  EVEN_MODELS_PER_CONFLICT,
  LEAST_SPLITTING_SHARE,
  MOST_SPLITTING_SHARE,
  STEPS_BETWEEN_BOUNDS,
  STEPS_PER_MODEL,
  TURN_STEPS,
} from './tuning'

export interface Count {
  /** The number of models if `isExact`, else how many there are at least. */
  count: bigint
  isExact: boolean
  statistics: Statistics
}

export interface Watcher {
  /** Ends this count only. Unlike a stop, it spoils nothing that a later count builds on. */
  isInterrupted?(): boolean
  /** Hears after each turn how many models there are at least. */
  onBound?(atLeast: bigint): void
}

type Tally = Omit<Count, 'statistics'>

/** The number of assignments to the projection that extend to a model. */
export function countModels(cnf: Cnf, projection: readonly Variable[], shouldStop: () => boolean): Count {
  return new Counter(cnf, projection, shouldStop).count([[]])
}

/** Keeps what it has learned from one count to the next. */
export class Counter {
  /** Whether the last count was ended by splitting, and not by listing. */
  wasSplit = false
  private readonly lister: Solver
  private components: ComponentCounter | undefined
  private watcher: Watcher = {}
  private listed = 0
  /** The work that splitting has been granted, which can last through several cubes. */
  private granted = 0
  private nextBound = 0

  constructor(
    private readonly cnf: Cnf,
    private readonly projection: readonly Variable[],
    private readonly shouldStop: () => boolean,
  ) {
    this.lister = new Solver({ shouldStop: () => this.isOver() }).addCnf(cnf)
  }

  /** Made on first use, since listing ends most counts in its first turn. */
  get splitter(): ComponentCounter {
    return (this.components ??= new ComponentCounter(this.cnf, this.projection, this.shouldStop))
  }

  /** The work done so far. */
  get steps(): number {
    return this.listingSteps + this.splittingSteps
  }

  /** The sum over the cubes, whose literals are from the projection. The statistics include earlier counts. */
  count(cubes: Iterable<readonly Literal[]>, watcher: Watcher = {}): Count {
    this.watcher = watcher
    let total = 0n
    for (const cube of cubes) {
      const { count, isExact } = this.countUnder(cube, (atLeast) => watcher.onBound?.(total + atLeast))
      total += count
      if (!isExact) return { count: total, isExact, statistics: this.statistics }
    }
    return { count: total, isExact: true, statistics: this.statistics }
  }

  /** Without turns for listing, once that is known to lose. Undefined if it was ended or gave up. */
  countBySplitting(cube: readonly Literal[], isInterrupted: () => boolean): bigint | undefined {
    const counting = this.splitter.counting(cube)
    while (!this.shouldStop() && !isInterrupted()) {
      const step = counting.next()
      if (step.done) return step.value
    }
    return undefined
  }

  private get statistics(): Statistics {
    const { lister, components } = this
    return components ? addStatistics(lister.statistics, components.statistics) : lister.statistics
  }

  private get listingSteps(): number {
    return stepsOf(this.lister.statistics) + this.listed * (STEPS_PER_MODEL + this.cnf.variableCount)
  }

  private get splittingSteps(): number {
    return this.components?.steps ?? 0
  }

  private isOver(): boolean {
    return this.shouldStop() || (this.watcher.isInterrupted?.() ?? false)
  }

  private countUnder(cube: readonly Literal[], onBound: (atLeast: bigint) => void): Tally {
    const models = enumerate(this.lister, this.projection, cube)
    const listedBefore = this.listed
    let counting: PausingCount | undefined
    let hasGivenUp = false
    let split = 0n
    const soFar = (): bigint =>
      split > this.listed - listedBefore ? split : BigInt(this.listed - listedBefore)
    while (!this.isOver()) {
      while (this.granted < this.splittingSteps + TURN_STEPS) {
        const before = this.listingSteps
        const step = models.next()
        this.wasSplit = false
        if (step.done) return { count: soFar(), isExact: step.value }
        this.listed++
        this.granted += (this.listingSteps - before) * this.splittingShare()
      }
      counting ??= this.splitter.counting(cube)
      while (!hasGivenUp && this.splittingSteps < this.granted) {
        const step = counting.next()
        this.wasSplit = true
        if (step.value !== undefined) return { count: step.value, isExact: true }
        hasGivenUp = step.done ?? false
      }
      if (hasGivenUp) this.granted = this.splittingSteps
      else if (this.splittingSteps >= this.nextBound) {
        const bound = this.splitter.atLeast()
        if (bound > split) split = bound
        this.nextBound = this.splittingSteps + STEPS_BETWEEN_BOUNDS
      }
      onBound(soFar())
    }
    return { count: soFar(), isExact: false }
  }

  /** Splitting's work against listing's. */
  private splittingShare(): number {
    const looseness = this.listed / (this.lister.statistics.conflicts + 1) / EVEN_MODELS_PER_CONFLICT
    return Math.min(MOST_SPLITTING_SHARE, Math.max(looseness, LEAST_SPLITTING_SHARE))
  }
}
