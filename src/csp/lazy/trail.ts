// The bounds of whole numbers, and how each came about. Every fact has one shape, "this view is at least that value".
// A view is a variable or its negative, so an upper bound is a lower bound of the other view.
import { resized } from '../../sat/code'

/** Twice the variable, plus one for its negative. `view ^ 1` is the other. */
export type View = number
/** A view of a variable that is 0 or 1, taken as a truth. `flag ^ 1` is its negation. */
export type Flag = View

export const ALWAYS: Flag = 0
export const NEVER: Flag = 1
/** The value that a flag has when it holds. */
export const whenTrue = (flag: Flag): number => 1 - (flag & 1)

/** Views and values, in turns. */
export type Facts = number[]

export interface Reason {
  /** Adds facts from before the event that make the view at least `value`. The less is asked, the less they say. */
  explain(view: View, value: number, hint: number, event: number, into: Facts): void
}

export class Trail {
  /** By view. */
  lows = new Int32Array(16)
  /** The rest are by event: the raising of one bound. */
  views = new Int32Array(16)
  olds = new Int32Array(16)
  news = new Int32Array(16)
  levels = new Int32Array(16)
  size = 0
  viewCount = 0
  /** The event that opens each level above 0. */
  readonly decisions: number[] = []
  /** After `raise` has failed: facts that cannot all hold. */
  conflict: Facts = []
  /** By view: its last event, or -1. */
  private latest = new Int32Array(16)
  /** The event before, on the same view. */
  private previous = new Int32Array(16)
  private hints = new Int32Array(16)
  private readonly reasons: (Reason | undefined)[] = []

  constructor() {
    this.newVariable(1, 1)
  }

  get level(): number {
    return this.decisions.length
  }

  newVariable(low: number, high: number): View {
    const view = this.viewCount
    if ((this.viewCount += 2) > this.lows.length) {
      this.lows = resized(this.lows, 2 * view)
      this.latest = resized(this.latest, 2 * view)
    }
    this.lows.set([low, -high], view)
    this.latest.fill(-1, view, view + 2)
    return view
  }

  high(view: View): number {
    return -this.lows[view ^ 1]
  }

  holds(flag: Flag): boolean {
    return this.lows[flag] === whenTrue(flag)
  }

  /** False if that passes the upper bound. Only a decision, or a fact at level 0, needs no reason. */
  raise(view: View, value: number, reason?: Reason, hint: number = 0): boolean {
    const { lows } = this
    if (value <= lows[view]) return true
    if (value + lows[view ^ 1] > 0) {
      this.conflict = [view ^ 1, lows[view ^ 1]]
      reason?.explain(view, 1 - lows[view ^ 1], hint, this.size, this.conflict)
      return false
    }
    if (this.size === this.views.length) this.grow()
    const event = this.size++
    this.views[event] = view
    this.olds[event] = lows[view]
    this.news[event] = lows[view] = value
    this.levels[event] = this.decisions.length
    this.previous[event] = this.latest[view]
    this.latest[view] = event
    this.hints[event] = hint
    this.reasons[event] = reason
    return true
  }

  decide(view: View, value: number): void {
    this.decisions.push(this.size)
    this.raise(view, value)
  }

  /** Needs a level below the present one. */
  backtrack(level: number): void {
    const { lows, latest, views, olds, previous } = this
    const kept = this.decisions[level]
    for (let event = this.size - 1; event >= kept; event--) {
      lows[views[event]] = olds[event]
      latest[views[event]] = previous[event]
    }
    this.size = kept
    this.decisions.length = level
  }

  /** For a fact that holds: the event that made it so, or -1 if it holds at level 0. */
  eventOf(view: View, value: number): number {
    let event = this.latest[view]
    while (event >= 0 && this.olds[event] >= value) event = this.previous[event]
    return event >= 0 && this.levels[event] > 0 ? event : -1
  }

  lowBefore(view: View, event: number): number {
    let low = this.lows[view]
    for (let at = this.latest[view]; at >= event; at = this.previous[at]) low = this.olds[at]
    return low
  }

  /** False for a decision. */
  explain(event: number, value: number, into: Facts): boolean {
    const reason = this.reasons[event]
    reason?.explain(this.views[event], value, this.hints[event], event, into)
    return reason !== undefined
  }

  private grow(): void {
    for (const key of ['views', 'olds', 'news', 'levels', 'previous', 'hints'] as const)
      this[key] = resized(this[key], 2 * this.size)
  }
}
