// Turns a list of tasks into a schedule: each in turn starts as early as those before it allow.
//
// Follows Kolisch, "Serial and Parallel Resource-Constrained Project Scheduling Methods Revisited" (1996).
import { contains, highest, type Domain } from '../domain'
import type { Layout, Use } from './layout'
import { Profile } from './profile'
import type { Project } from './project'
import { MAX_REPLACINGS, STEPS } from './tuning'

const [UNSEEN, WAITING, PLACED] = [0, 1, 2]

export class Placer {
  /** The steps taken so far. */
  work = 0
  private readonly profiles: Profile[]
  private readonly states: Uint8Array
  private miss = 0

  constructor({ resources, csp }: Project) {
    this.profiles = resources.map(({ uses }) => new Profile(uses.length))
    this.states = new Uint8Array(csp.variables.length)
  }

  /**
   * Writes the `starts`, none before its release, and gives how far they are from keeping the layout's rules. A task
   * that turns out too early for one placed after it gets a later release, and all are placed again.
   */
  place(layout: Layout, list: readonly number[], releases: number[], starts: number[]): number {
    for (let round = 0; ; round++) {
      this.placeOnce(layout, list, releases, starts)
      let shortfall = 0
      for (const task of list) {
        for (const { first, gap } of layout.gapsBefore[task]) {
          if (starts[task] >= starts[first] + gap) continue
          shortfall += starts[first] + gap - starts[task]
          releases[task] = Math.max(releases[task], starts[first] + gap)
        }
      }
      if (shortfall === 0 || round === MAX_REPLACINGS) return this.miss + shortfall
    }
  }

  /** A task that comes up before those it follows has them placed first. */
  private placeOnce(layout: Layout, list: readonly number[], releases: number[], starts: number[]): void {
    const { states } = this
    states.fill(UNSEEN)
    this.miss = layout.faults
    this.profiles.forEach((profile, resource) => profile.reset(layout.capacities[resource]))
    this.take(layout.blocks, 0)
    const pending = list.toReversed()
    for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
      if (states[task] === PLACED) continue
      const gaps = layout.gapsBefore[task]
      let start = releases[task]
      let isReady = true
      for (const { first, gap } of gaps) {
        if (states[first] === PLACED) start = Math.max(start, starts[first] + gap)
        else if (states[first] === UNSEEN && gap >= 0 && first !== task) {
          if (isReady) pending.push(task)
          pending.push(first)
          isReady = false
        }
      }
      this.work += STEPS.task + STEPS.gap * gaps.length
      states[task] = isReady ? PLACED : WAITING
      if (!isReady) continue
      const window = layout.windows[task]
      starts[task] = start = this.firstRoom(window, layout.uses[task], start)
      if (!contains(window, start)) this.miss += window.length > 0 ? start - highest(window) : 1
      this.take(layout.uses[task], start)
    }
  }

  private firstRoom(window: Domain, uses: readonly Use[], from: number): number {
    for (let start = from, opening = 0; ; from = start) {
      while (opening < window.length && window[opening][1] < start) opening++
      if (opening < window.length) start = from = Math.max(start, window[opening][0])
      for (const { resource, offset, duration, demand } of uses)
        start = this.profiles[resource].firstRoom(start + offset, duration, demand) - offset
      this.work += STEPS.look * uses.length + opening
      if (start === from) return start
    }
  }

  private take(uses: readonly Use[], start: number): void {
    for (const { resource, offset, duration, demand } of uses)
      if (!this.profiles[resource].take(start + offset, duration, demand)) this.miss++
    this.work += STEPS.use * uses.length
  }
}
