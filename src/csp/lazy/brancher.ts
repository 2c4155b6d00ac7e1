// What to decide next: the split that has lately been in most conflicts, on the side where the best solution lies.
import { resized } from '../../sat/code'
import { VariableOrder } from '../../sat/variable-order'
import type { Trail, View } from './trail'
import { DECAY } from './tuning'

export class Brancher {
  /** By view: its value in the solution to stay near. */
  guide = new Int32Array(0)
  private readonly order = new VariableOrder()
  /** By split, from 1: it asks whether this view reaches this value. */
  private readonly views: View[] = [0]
  private readonly values: number[] = [0]
  /** By variable, for those that may be split: the split at each value. */
  private readonly splits: (Map<number, number> | undefined)[] = []
  /** The splits that were found settled, by the level at which they were, and as `order` wants them. */
  private readonly settled: number[][] = []
  private isSettled = new Int8Array(0)

  constructor(private readonly trail: Trail) {}

  /** Lets the variable be split wherever a conflict names it. */
  allow(view: View): void {
    while (this.splits.length <= view >> 1) this.splits.push(undefined)
    this.splits[view >> 1] ??= new Map()
  }

  bump(view: View, value: number): void {
    const splits = this.splits[view >> 1]
    if (!splits) return
    const at = view & 1 ? 1 - value : value
    let split = splits.get(at)
    if (split === undefined) splits.set(at, (split = this.newSplit(view & ~1, at)))
    this.order.bump(split)
  }

  decay(): void {
    this.order.decay(DECAY)
  }

  /** False if every variable has its value. */
  decide(): boolean {
    const { trail, order, isSettled, settled } = this
    while (settled.length <= trail.level) settled.push([])
    for (let split = order.best(isSettled); split !== 0; split = order.best(isSettled)) {
      const [view, value] = [this.views[split], this.values[split]]
      if (trail.lows[view] < value && value <= trail.high(view)) {
        if (this.guide[view] >= value) trail.decide(view, value)
        else trail.decide(view ^ 1, 1 - value)
        return true
      }
      isSettled[split << 1] = 1
      settled[trail.level].push(split)
    }
    return this.fixLowest()
  }

  backtrack(level: number): void {
    for (const splits of this.settled.splice(level + 1)) {
      for (const split of splits) {
        this.isSettled[split << 1] = 0
        this.order.insert(split)
      }
    }
  }

  /** The task that can start first does so. */
  private fixLowest(): boolean {
    const { trail } = this
    const { lows } = trail
    let best = -1
    for (let view = 0; view < trail.viewCount; view += 2)
      if (lows[view] < trail.high(view) && (best < 0 || lows[view] < lows[best])) best = view
    if (best >= 0) trail.decide(best ^ 1, -lows[best])
    return best >= 0
  }

  private newSplit(view: View, value: number): number {
    const split = this.views.push(view) - 1
    this.values.push(value)
    if (2 * split >= this.isSettled.length) {
      this.order.reserve(2 * split + 2)
      this.isSettled = resized(this.isSettled, 4 * split)
    }
    this.order.insert(split)
    return split
  }
}
