// Solves a plan's linear relaxation, by turns mixing the known fillings and searching each row for a better one.
import type { Stepwise } from '../optimiser/effort'
import type { Standing } from '../optimiser/standing'
import { STEPS } from '../optimiser/tuning'
import type { Decomposition } from './decomposition'
import type { Master } from './master'
import type { RowSearch } from './row-search'
import { PIVOTS_PER_SLICE, SHAKEN_COST, SMOOTHING, STEPS_PER_PRODUCT, TOLERANCE } from './tuning'

/** A bound is rounded up to a whole number, after this much is taken off for rounding errors. */
const SAFETY = 1e-3

export class Relaxation {
  private counted = 0

  constructor(
    private readonly whole: Decomposition,
    private readonly searches: readonly RowSearch[],
    private readonly master: Master,
    private readonly incumbent: Pick<Standing<unknown>, 'cost' | 'raise'>,
  ) {}

  /** What the mixture costs, less what shaking the aims may have added. */
  get value(): number {
    return this.whole.fixedCost + this.master.simplex.objective - SHAKEN_COST
  }

  /** Adds fillings for the open rows, for so many rounds, until they can bring no more, or the value is low `enough`. */
  *solve(rounds: number, enough = -Infinity): Stepwise {
    const { master, incumbent } = this
    let centre: Float64Array | undefined
    let bound = -Infinity
    const isFree = master.held.flat().every((value) => value === undefined)
    for (let round = 0; ; round++) {
      master.review()
      while (!master.simplex.improve(PIVOTS_PER_SLICE)) yield this.stepsTaken()
      yield this.stepsTaken()
      if (round >= rounds || this.value <= enough) return
      if (Math.ceil(bound - SAFETY) >= Math.min(this.value, incumbent.cost + 1)) return
      const own = master.linkPrices
      const prices = own.map((price, link) => price + SMOOTHING * ((centre?.[link] ?? price) - price))
      const { least, hasAdded } = yield* this.searchRows(prices, centre !== undefined)
      if (!hasAdded && !centre) rounds = round
      // Prices that bring nothing new are dropped for the relaxation's own.
      centre = !hasAdded ? undefined : least > bound || !centre ? prices : centre
      bound = Math.max(bound, least)
      if (isFree) incumbent.raise(Math.ceil(least - SAFETY))
    }
  }

  /** Gives the least that the plan can cost, with its held cells as they are. */
  private *searchRows(
    prices: Float64Array,
    isSmoothed: boolean,
  ): Stepwise<{ least: number; hasAdded: boolean }> {
    const { master, whole } = this
    let least = whole.links.reduce((sum, { aim }, link) => sum + aim * prices[link], whole.fixedCost)
    let hasAdded = false
    for (const [row, search] of this.searches.entries()) {
      const found = search.search(
        prices,
        master.held[row],
        isSmoothed ? Infinity : master.priceOfRow(row) - 10 * TOLERANCE,
      )
      least += found.least
      if (found.filling && master.add(row, found.filling)) hasAdded = true
      yield this.stepsTaken()
    }
    return { least, hasAdded }
  }

  private stepsTaken(): number {
    const before = this.counted
    this.counted = this.searches.reduce(
      (sum, { work }) => sum + work,
      this.master.simplex.work * STEPS_PER_PRODUCT,
    )
    return this.counted - before + STEPS.call
  }
}
