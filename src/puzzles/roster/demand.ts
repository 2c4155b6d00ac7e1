// What the rules in force, taken together, say about how much is worked.
import { compare, not, truth } from '../../csp/build'
import type { Constraint } from '../../csp/model'
import { coverQuotas, neededWhenStaffed } from './cover'
import { anyOf } from './patterns'
import type { Plan } from './plan'
import { constraintOf, QuotaIndex, type Quota } from './quotas'
import { requestsOf } from './requests'
import type { CaseOf, Parts, RosterCase } from './rules'
import { lengthOf } from './shifts'
import { totalOf, Totals } from './totals'
import { minutesOfShift, workloadQuotas } from './workload'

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
    case 'unavailable':
      return [{ people: [rule.person], days: [rule.day], posts: plan.postsIn(plan.shifts), max: 0 }]
    default:
      return []
  }
}

export class Demand {
  /** What every solution keeps to. */
  readonly totals: Totals
  /** The same, were every wish kept. */
  private readonly wanted: Totals
  /** The quotas that every solution keeps. */
  private readonly certain: Set<Quota>
  /** The limits on people's time, were every wish kept. It counts minutes where the others count shifts. */
  private readonly wantedTime: Totals
  private readonly minimums: QuotaIndex
  /** By day. */
  private readonly staffed: CaseOf<'staffed'>[][]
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
    const staffed = [...required, ...wished].filter((rule) => rule.kind === 'staffed')
    this.staffed = plan.days.map((day) => staffed.filter((rule) => rule.day === day))
    this.certain = new Set(certain)
    this.totals = new Totals(plan, certain)
    this.wanted = new Totals(plan, [...certain, ...others])
    this.wantedTime = new Totals(
      plan,
      [...certain, ...others].flatMap(({ lengths, ...quota }) => (lengths ? quota : [])),
    )
    this.minimums = new QuotaIndex(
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
        const reasons = [
          ...[...quotas].flatMap((quota) => (quota.posts.includes(post) ? this.isTight(quota, post) : [])),
          ...this.staffed[day]
            .filter(({ shift, who }) => shift === plan.posts[post].shift && who.includes(person))
            .map((rule) => neededWhenStaffed(plan, rule)),
        ]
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
    // As a term it is encoded once, and not again for each cell that it speaks for.
    const test =
      known.get(most) ??
      compare(truth(constraintOf(this.plan, { ...quota, min: undefined, max: most })), '=', 1)
    this.tightness.set(quota, known.set(most, test))
    return test
  }

  /**
   * The number of shifts that the people have to share, if it is known beforehand. For the whole staff that is what
   * the rules and wishes call for, up to what people may work.
   */
  toShare({ people, days, shifts }: CaseOf<'share'>): number | undefined {
    const { totals, wanted } = this
    const [least, most] = totals.rangeFor(people, days, shifts)
    if (least === most) return least
    if (people.length < this.plan.people.length) return undefined
    const [cover] = wanted.rangeFor(people, days, shifts)
    if (cover === 0) return undefined
    const owed = totalOf(people.map((person) => wanted.leastFor(person, days, shifts)))
    const allowed = totalOf(people.map((person) => totals.mostFor(person, days, shifts)))
    return Math.min(Math.max(cover, owed), allowed, most)
  }

  /** The same for time: what the cover calls for or, if that is more, what people's minimums of hours add up to. */
  minutesToShare({ people, days, shifts }: CaseOf<'share-hours'>): number | undefined {
    const { plan, totals, wanted, wantedTime } = this
    const minutesIn = (source: Totals, end: number): number =>
      totalOf(
        shifts.map((shift) => source.rangeFor(people, days, [shift])[end] * minutesOfShift(plan, shift)),
      )
    const [least, most] = [minutesIn(totals, 0), minutesIn(totals, 1)]
    if (least === most) return least
    const cover = minutesIn(wanted, 0)
    if (people.length < plan.people.length || cover === 0) return undefined
    const owed = totalOf(people.map((person) => wantedTime.leastFor(person, days, shifts)))
    return Math.min(Math.max(cover, owed), most)
  }
}
