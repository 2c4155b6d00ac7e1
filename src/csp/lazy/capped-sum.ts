import type { Propagator } from './propagator'
import { whenTrue, type Facts, type Flag, type Reason, type Trail, type View } from './trail'

/** A view, and a weight above 0. */
export type Summand = readonly [View, number]

/** If the flag holds, the sum is at most `cap`. */
export class CappedSum implements Propagator, Reason {
  readonly views: View[]
  readonly looks: number

  constructor(
    private readonly trail: Trail,
    private readonly flag: Flag,
    private readonly summands: readonly Summand[],
    private readonly cap: number,
  ) {
    this.views = [flag, ...summands.map(([view]) => view)]
    this.looks = 4 * summands.length
  }

  propagate(): boolean {
    const { trail, flag, summands } = this
    const { lows } = trail
    let slack = this.cap
    for (const [view, weight] of summands) slack -= weight * lows[view]
    if (slack < 0) return trail.raise(flag ^ 1, whenTrue(flag ^ 1), this, -1)
    if (!trail.holds(flag)) return true
    return summands.every(([view, weight], i) =>
      trail.raise(view ^ 1, -lows[view] - Math.floor(slack / weight), this, i),
    )
  }

  /** `capped` is the place of the summand that was held down, or -1 if the flag was. */
  explain(_view: View, value: number, capped: number, event: number, into: Facts): void {
    const { trail, flag, summands } = this
    const lows = summands.map(([view], i) => (i === capped ? 1 - value : trail.lowBefore(view, event)))
    let spare = summands.reduce((total, [, weight], i) => total + weight * lows[i], -this.cap - 1)
    if (capped >= 0) into.push(flag, whenTrue(flag))
    summands.forEach(([view, weight], i) => {
      if (i === capped) return
      const risen = lows[i] - trail.lowBefore(view, trail.decisions[0] ?? event)
      const waived = Math.min(risen, Math.floor(spare / weight))
      spare -= waived * weight
      into.push(view, lows[i] - waived)
    })
  }
}
