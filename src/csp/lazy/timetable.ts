// A task whose window is narrow is sure to run for some time. Those times make a load that other tasks have to avoid.
//
// Follows Schutt, Feydy, Stuckey and Wallace, "Explaining the Cumulative Propagator" (2011).
import { Profile } from '../scheduling/profile'
import type { Propagator } from './propagator'
import { whenTrue, type Facts, type Flag, type Reason, type Trail, type View } from './trail'

/** It starts `offset` after `start`. */
export interface Run {
  start: View
  offset: number
  duration: number
  demand: View
}

/** If the flag holds, the runs fit the capacity. The hint of each reason is a time at which there is too little room. */
export class Timetable implements Propagator, Reason {
  readonly views: View[]
  readonly looks: number
  private readonly runs: (Run & Reason)[]
  private readonly profile: Profile
  /** By run: its earliest end and latest start, as the profile has them. */
  private readonly ends: Int32Array
  private readonly starts: Int32Array

  constructor(
    private readonly trail: Trail,
    private readonly flag: Flag,
    runs: readonly Run[],
    private readonly capacity: number,
  ) {
    this.runs = runs
      .toSorted((a, b) => trail.high(b.demand) - trail.high(a.demand))
      .map((run, i) => ({
        ...run,
        explain: (view, _, time, event, into) => this.explainPush(i, view, time, event, into),
      }))
    this.views = [flag, ...runs.flatMap(({ start, demand }) => [start, start ^ 1, demand])]
    this.looks = 12 * runs.length
    this.profile = new Profile(runs.length)
    this.ends = new Int32Array(runs.length)
    this.starts = new Int32Array(runs.length)
  }

  propagate(): boolean {
    const { trail, flag, runs, profile, starts, ends } = this
    const { lows } = trail
    if (trail.holds(flag ^ 1)) return true
    profile.reset(this.capacity)
    for (let i = 0; i < runs.length; i++) {
      const { start, offset, duration, demand } = runs[i]
      starts[i] = offset - lows[start ^ 1]
      ends[i] = lows[start] + offset + duration
      if (
        starts[i] < ends[i] &&
        lows[demand] > 0 &&
        !profile.take(starts[i], ends[i] - starts[i], lows[demand])
      )
        return trail.raise(flag ^ 1, whenTrue(flag ^ 1), this, profile.firstLack(starts[i], ends[i], 0))
    }
    if (!trail.holds(flag)) return true
    for (let i = 0; i < runs.length; i++) if (!this.push(i)) return false
    return true
  }

  explain(_view: View, _value: number, time: number, event: number, into: Facts): void {
    this.explainLoad(time, this.capacity, -1, event, into)
  }

  /** Moves both ends of the run's window past the times without room, one such time after another. */
  private push(i: number): boolean {
    const { trail, profile } = this
    const { lows } = trail
    const run = this.runs[i]
    const { start, offset, duration } = run
    const demand = lows[run.demand]
    if (demand === 0 || this.starts[i] + duration === this.ends[i]) return true
    for (;;) {
      const earliest = lows[start] + offset
      const time = profile.lastLack(earliest, Math.min(earliest + duration, this.starts[i]), demand)
      if (time === undefined) break
      if (!trail.raise(start, time + 1 - offset, run, time)) return false
    }
    for (;;) {
      const latest = offset - lows[start ^ 1]
      const time = profile.firstLack(Math.max(latest, this.ends[i]), latest + duration, demand)
      if (time === undefined) return true
      if (!trail.raise(start ^ 1, offset + duration - time, run, time)) return false
    }
  }

  private explainPush(i: number, view: View, time: number, event: number, into: Facts): void {
    const { start, offset, duration, demand } = this.runs[i]
    const own = this.trail.lowBefore(demand, event)
    into.push(this.flag, whenTrue(this.flag), demand, own)
    into.push(view, view === start ? time + 1 - duration - offset : offset - time)
    this.explainLoad(time, this.capacity - own, i, event, into)
  }

  /** Runs other than `except` that take more than `room` at that time. */
  private explainLoad(time: number, room: number, except: number, event: number, into: Facts): void {
    const { trail, runs } = this
    for (let i = 0; room >= 0; i++) {
      const { start, offset, duration, demand } = runs[i]
      const [reaches, hasBegun] = [time + 1 - duration - offset, offset - time]
      if (
        i === except ||
        trail.lowBefore(start, event) < reaches ||
        trail.lowBefore(start ^ 1, event) < hasBegun
      )
        continue
      const taken = trail.lowBefore(demand, event)
      if (taken > 0) into.push(start, reaches, start ^ 1, hasBegun, demand, taken)
      room -= taken
    }
  }
}
