// What plain sums of quotas tell about the number of shifts that are worked. Every bound holds wherever the quotas do.
import type { Plan } from './plan'
import { QuotaIndex, type Quota } from './quotas'

type Positions = readonly number[]

export const totalOf = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0)

const isAmong = (some: Positions, all: Positions): boolean =>
  some.length <= all.length && some.every((one) => all.includes(one))

/** A quota of minutes, as far as it limits the number of shifts. */
function inShifts({ lengths, ...quota }: Quota): Quota {
  if (!lengths) return quota
  const own = quota.posts.map((post) => lengths[post])
  const [shortest, longest] = [Math.min(...own), Math.max(...own)]
  return {
    ...quota,
    min: quota.min && longest > 0 ? Math.ceil(quota.min / longest) : undefined,
    max: quota.max !== undefined && shortest > 0 ? Math.floor(quota.max / shortest) : undefined,
  }
}

export class Totals {
  private readonly quotas: QuotaIndex

  constructor(
    private readonly plan: Plan,
    quotas: readonly Quota[],
  ) {
    this.quotas = new QuotaIndex(plan, quotas.map(inShifts))
  }

  /** The fewest and the most shifts that the cover leaves to these people together. */
  rangeFor(people: Positions, days: Positions, shifts: Positions): [number, number] {
    const covered = (who: Positions): number[] => {
      const ranges = days.flatMap((day) => shifts.map((shift) => this.onShift(who, day, shift)))
      return [0, 1].map((end) => totalOf(ranges.map((range) => range[end])))
    }
    const [[least, most], [leastOfAll]] = [covered(people), covered(this.plan.people)]
    const others = this.plan.people.filter((person) => !people.includes(person))
    const leftOver = leastOfAll - totalOf(others.map((other) => this.mostFor(other, days, shifts)))
    return [Math.max(least, leftOver), most]
  }

  mostFor(person: number, days: Positions, shifts: Positions): number {
    const posts = this.plan.postsIn(shifts)
    const caps = this.quotas.byPerson[person].flatMap(({ days, max, posts: capped }) =>
      max !== undefined && days.length > 0 && isAmong(posts, capped) ? { days, max } : [],
    )
    const left = new Set(days)
    let most = 0
    for (const cap of caps.sort((a, b) => a.max / a.days.length - b.max / b.days.length)) {
      if (cap.max >= cap.days.filter((day) => left.has(day)).length) continue
      most += cap.max
      for (const day of cap.days) left.delete(day)
    }
    return most + left.size
  }

  leastFor(person: number, days: Positions, shifts: Positions): number {
    const posts = this.plan.postsIn(shifts)
    const floors = this.quotas.byPerson[person].flatMap(({ days, min, posts: counted }) =>
      min && isAmong(counted, posts) ? { days, min } : [],
    )
    const left = new Set(days)
    let least = 0
    for (const floor of floors.sort((a, b) => b.min - a.min)) {
      if (!floor.days.every((day) => left.has(day))) continue
      least += floor.min
      for (const day of floor.days) left.delete(day)
    }
    return least
  }

  private onShift(people: Positions, day: number, shift: number): [number, number] {
    const quotas = this.quotas.byDay[day]
    const rangeOn = (posts: Positions): [number, number] => {
      const inner = quotas.filter(
        (one) => one.min && isAmong(one.posts, posts) && isAmong(one.people, people),
      )
      const outer = quotas.filter((one) => isAmong(posts, one.posts) && isAmong(people, one.people))
      return [
        Math.max(0, ...inner.map(({ min = 0 }) => min)),
        Math.min(people.length, ...outer.map(({ max = Infinity }) => max)),
      ]
    }
    const posts = this.plan.postsIn([shift])
    const [least, most] = rangeOn(posts)
    const roles = posts.length > 1 ? posts.map((post) => rangeOn([post])) : [[least, most]]
    return [
      Math.max(least, totalOf(roles.map(([low]) => low))),
      Math.min(most, totalOf(roles.map(([, high]) => high))),
    ]
  }
}
