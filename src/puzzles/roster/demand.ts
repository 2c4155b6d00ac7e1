// What the rules in force, taken together, say about how much is worked.
import { not } from '../../csp/build'
import type { Constraint } from '../../csp/model'
import { coverQuotas } from './cover'
import { anyOf } from './patterns'
import type { Plan } from './plan'
import { constraintOf, type Quota } from './quotas'
import { requestsOf } from './requests'
import type { CaseOf, Parts, RosterCase } from './rules'
import { lengthOf } from './shifts'
import { workloadQuotas } from './workload'

const totalOf = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0)
const isAmong = (some: readonly number[], all: readonly number[]): boolean =>
  some.length <= all.length && some.every((one) => all.includes(one))

function quotasOf(plan: Plan, rule: RosterCase): Quota[] {
  switch (rule.kind) {
    case 'cover':
    case 'grid':
    case 'role':
      return coverQuotas(plan, rule)
    case 'load':
      return workloadQuotas(plan, rule)
    case 'hours':
    case 'contract': {
      // The rule itself complains of a shift without a length.
      const shifts = rule.kind === 'hours' ? rule.shifts : plan.shifts
      const isMeasurable = shifts.every((shift) => lengthOf(plan.roster.shifts[shift]) !== undefined)
      return isMeasurable ? workloadQuotas(plan, rule) : []
    }
    case 'request':
    case 'requests':
      return (rule.kind === 'request' ? [rule] : requestsOf(plan, rule.person)).flatMap(
        ({ person, verb, shifts, day }) =>
          verb === 'work' ? { people: [person], days: [day], posts: plan.postsIn(shifts), min: 1 } : [],
      )
    case 'away':
      return [{ people: [rule.person], days: [rule.day], posts: plan.postsIn(plan.shifts), max: 0 }]
    default:
      return []
  }
}

/** Quotas are for one day or for one person, and are found by that. */
class Index {
  readonly byDay: Quota[][]
  readonly byPerson: Quota[][]

  constructor(plan: Plan, quotas: readonly Quota[]) {
    this.byDay = plan.days.map(() => [])
    this.byPerson = plan.people.map(() => [])
    for (const quota of quotas) {
      if (quota.days.length === 1) this.byDay[quota.days[0]].push(quota)
      if (quota.people.length === 1) this.byPerson[quota.people[0]].push(quota)
    }
  }
}

export class Demand {
  /** The quotas that every solution keeps. */
  private readonly certain: Set<Quota>
  private readonly limits: Index
  private readonly minimums: Index
  private readonly tightness = new Map<Quota, Map<number, Constraint>>()

  constructor(
    private readonly plan: Plan,
    required: readonly RosterCase[],
    wished: readonly RosterCase[],
  ) {
    const { exceptions, pins, people } = plan.roster
    const hasWeeksOff = exceptions.some((one) => 'week' in one.case)
    // Single weeks of a workload, and single requests of the grid, may be switched off.
    const isCertain = (rule: RosterCase): boolean =>
      rule.kind !== 'requests' && !('period' in rule && hasWeeksOff)
    const [certain, others] = [
      required.filter(isCertain),
      [...required.filter((rule) => !isCertain(rule)), ...wished],
    ].map((rules) => rules.flatMap((rule) => quotasOf(plan, rule)))
    const pinned = pins.flatMap(({ cell, off }): Quota[] => {
      if (off || typeof cell === 'string') return []
      const person = people.findIndex(({ id }) => id === cell.person)
      const day = plan.dates.indexOf(String(cell.day))
      return person < 0 || day < 0
        ? []
        : [{ people: [person], days: [day], posts: plan.postsIn(plan.shifts), min: 1 }]
    })
    this.certain = new Set(certain)
    this.limits = new Index(
      plan,
      certain.filter(({ lengths }) => !lengths),
    )
    this.minimums = new Index(
      plan,
      [...certain, ...others, ...pinned].filter(({ min }) => min),
    )
  }

  /** A shift is asked for if, without it, some minimum would be missed, or missed by more. */
  onlyAskedFor({ person }: CaseOf<'needed'>): Parts {
    const { plan, minimums } = this
    return plan.days.map((day) => {
      const quotas = new Set([
        ...minimums.byDay[day].filter(({ people }) => people.includes(person)),
        ...minimums.byPerson[person].filter(({ days }) => days.includes(day)),
      ])
      return [...plan.posts.keys()].flatMap((post) => {
        const reasons = [...quotas].flatMap((quota) =>
          quota.posts.includes(post) ? this.isTight(quota, post) : [],
        )
        return reasons.includes(true) ? [] : anyOf([not(plan.fills(person, day, [post])), ...reasons])
      })
    })
  }

  /** Whether the quota could not spare one shift on this post. */
  private isTight(quota: Quota, post: number): Constraint {
    const { people, days, min = 0, max = Infinity, lengths } = quota
    const most = min + (lengths?.[post] ?? 1) - 1
    if (this.certain.has(quota) && max <= most) return true
    if (people.length * days.length === 1) return true
    const known = this.tightness.get(quota) ?? new Map<number, Constraint>()
    const test = known.get(most) ?? constraintOf(this.plan, { ...quota, min: undefined, max: most })
    this.tightness.set(quota, known.set(most, test))
    return test
  }

  /** The fewest and the most shifts that these people can work together, as far as plain sums tell. */
  totalFor(people: readonly number[], days: readonly number[], shifts: readonly number[]): [number, number] {
    const { plan } = this
    const covered = (who: readonly number[]): number[] => {
      const ranges = days.flatMap((day) => shifts.map((shift) => this.onShift(who, day, shift)))
      return [0, 1].map((end) => totalOf(ranges.map((range) => range[end])))
    }
    const [[least, most], [leastOfAll]] = [covered(people), covered(plan.people)]
    const others = plan.people.filter((person) => !people.includes(person))
    return [
      Math.max(least, leastOfAll - totalOf(others.map((other) => this.mostFor(other, days, shifts)))),
      most,
    ]
  }

  mostFor(person: number, days: readonly number[], shifts: readonly number[]): number {
    const posts = this.plan.postsIn(shifts)
    const caps = this.limits.byPerson[person].flatMap(({ days, max, posts: capped }) =>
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

  private onShift(people: readonly number[], day: number, shift: number): [number, number] {
    const quotas = this.limits.byDay[day]
    const rangeOn = (posts: readonly number[]): [number, number] => [
      quotas.reduce(
        (least, one) =>
          isAmong(one.posts, posts) && isAmong(one.people, people) ? Math.max(least, one.min ?? 0) : least,
        0,
      ),
      quotas.reduce(
        (most, one) =>
          isAmong(posts, one.posts) && isAmong(people, one.people) ? Math.min(most, one.max ?? most) : most,
        people.length,
      ),
    ]
    const posts = this.plan.postsIn([shift])
    const [[least, most], ...roles] = [posts, ...posts.map((post) => [post])].map(rangeOn)
    return [
      Math.max(least, totalOf(roles.map(([low]) => low))),
      Math.min(most, totalOf(roles.map(([, high]) => high))),
    ]
  }
}
