// Simulated annealing: a change for the worse is taken too, with a chance that falls with its cost and with the
// temperature. Broken rules are paid for like wishes. The price of each rises while it is broken, and all fall while
// none is, so the search keeps close to the solutions without being walled in among them.
//
// Follows Kirkpatrick, Gelatt and Vecchi, "Optimization by Simulated Annealing" (1983), and for the prices Morris,
// "The Breakout Method for Escaping from Local Minima" (1993).
import type { Random } from '../../random'
import type { Landscape } from './landscape'
import { MovePicker } from './move-picker'
import type { Move } from './moves'
import {
  EARLY_PRICE,
  HOPE,
  LEAST_PRICE,
  MOST_PRICE,
  PRICE_FALL,
  PRICE_RISE,
  RELIEF_MEMORY,
  SAMPLED_MOVES,
  SIDEWAYS_REWARD,
  STEPS_PER_MOVE,
  SWEEP_STEPS,
  SWEEP_STEPS_PER_CHECK,
} from './tuning'

export class Annealer {
  /** The cheapest solution met so far. */
  readonly best: Int32Array
  bestCost = Infinity
  /** In steps of a network. */
  work = 0

  private readonly picker: MovePicker
  private readonly checks: Int32Array
  private readonly basePrices: Float64Array
  /** About how much a move that mends rules saves by it. */
  private usualRelief = 0
  private hasMetSolution = false

  constructor(
    private readonly landscape: Landscape,
    private readonly moves: readonly Move[],
    private readonly random: Random,
  ) {
    const { violations, values } = landscape
    this.best = values.slice()
    this.picker = new MovePicker(moves.length, random)
    this.basePrices = violations.prices.slice()
    this.checks = Int32Array.from(violations.prices.keys()).filter((node) => violations.prices[node] > 0)
  }

  /** By how much some random moves would change the cost, if at all, in rising order. */
  sampleSteps(): number[] {
    const { change, costs } = this.landscape
    const steps = Array.from({ length: SAMPLED_MOVES }, () =>
      this.propose(this.random.itemOf(this.moves)) ? Math.abs(costs.try(change)) : 0,
    )
    return steps.filter((step) => step > 0).sort((a, b) => a - b)
  }

  /** Gives every broken rule this price, for a usual step of its violation. */
  resetPrices(price: number): void {
    for (const check of this.checks) this.landscape.violations.setPrice(check, price * this.basePrices[check])
  }

  /** Tries moves for a short while, then adjusts the prices and the choice of moves. */
  sweep(temperature: number, isEarly: boolean): void {
    const { landscape, picker } = this
    const end = this.work + Math.max(SWEEP_STEPS, SWEEP_STEPS_PER_CHECK * this.checks.length)
    this.hasMetSolution = false
    this.noteSolution()
    while (this.work < end) {
      const kind = picker.pick()
      const before = landscape.steps
      const reward = this.attempt(this.moves[kind], temperature)
      const steps = landscape.steps - before + STEPS_PER_MOVE
      picker.note(kind, steps, reward)
      this.work += steps
    }
    picker.review()
    this.adjustPrices(temperature)
    if (isEarly)
      for (const check of landscape.lateChecks)
        landscape.violations.setPrice(check, EARLY_PRICE * temperature * this.basePrices[check])
  }

  /** Gives the move's reward: most if it was taken and made a difference. */
  private attempt(move: Move, temperature: number): number {
    if (!this.propose(move)) return 0
    const { change, costs, violations } = this.landscape
    const allowance = -temperature * Math.log(1 - this.random.fraction())
    const dearer = costs.try(change)
    // Most moves end here, since no likely mending of rules would make up for what they cost.
    if (dearer > allowance + Math.min(violations.total, HOPE * this.usualRelief)) return 0
    const rise = dearer + violations.try(change)
    if (rise < dearer) this.usualRelief += (dearer - rise - this.usualRelief) * RELIEF_MEMORY
    if (rise > allowance) return 0
    costs.keep()
    violations.keep()
    change.apply()
    this.noteSolution()
    return rise === 0 ? SIDEWAYS_REWARD : 1
  }

  /** Fills in the change, and says whether it is worth a try. */
  private propose(move: Move): boolean {
    const { change } = this.landscape
    change.clear()
    move()
    return change.size > 0 && change.isAllowed
  }

  private noteSolution(): void {
    const { landscape } = this
    if (!landscape.isSolution) return
    this.hasMetSolution = true
    if (landscape.cost >= this.bestCost) return
    this.bestCost = landscape.cost
    this.best.set(landscape.values)
  }

  private adjustPrices(temperature: number): void {
    const { checks, basePrices } = this
    const { violations } = this.landscape
    const fall = this.hasMetSolution ? PRICE_FALL : 1
    for (let i = 0; i < checks.length; i++) {
      const check = checks[i]
      const price = violations.prices[check] * (violations.valueOf(check) > 0 ? PRICE_RISE : fall)
      const least = LEAST_PRICE * temperature * basePrices[check]
      violations.setPrice(check, Math.min(Math.max(price, least), MOST_PRICE * least))
    }
    this.work += checks.length
  }
}
