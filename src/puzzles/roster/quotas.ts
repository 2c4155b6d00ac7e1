// Many rules limit how much is worked within a block of people, days and posts. As quotas they can also be reasoned
// about: which shifts are asked for, and how many there are to share.
import { arithmetic, compare, count, minus, sum } from '../../csp/build'
import { excess } from '../../csp/degree'
import type { Constraint, Term } from '../../csp/model'
import { measured, type Asked } from '../rules/wish'
import { allOf } from './patterns'
import type { Plan } from './plan'

export interface Quota {
  people: readonly number[]
  days: readonly number[]
  posts: readonly number[]
  min?: number
  max?: number
  /** The minutes of each post, by its position. With them it is a quota of one person's minutes. */
  lengths?: readonly number[]
}

/** Quotas are for one day or for one person, and are found by that. */
export class QuotaIndex {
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

export const greatestDivisor = (numbers: readonly number[]): number => numbers.reduce(gcd, 0) || 1

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))

const testsOf = (plan: Plan, { people, days, posts }: Quota): Constraint[] =>
  people.flatMap((person) => days.map((day) => plan.fills(person, day, posts)))

/** The time worked, in the largest unit that measures every post. `isEven` says that this is a count of shifts. */
export function timeIn(
  plan: Plan,
  quota: Quota,
  lengths: readonly number[],
): { time: Term; unit: number; isEven: boolean } {
  const kinds = [...new Set(quota.posts.map((post) => lengths[post]))]
  const unit = greatestDivisor(kinds)
  const totals = kinds.map((length) =>
    plan.loadOf(
      quota.people[0],
      quota.days,
      quota.posts.filter((post) => lengths[post] === length),
    ),
  )
  const weights = kinds.map((length) => length / unit)
  return { time: sum(totals, weights), unit, isEven: weights.every((weight) => weight === 1) }
}

export function constraintOf(plan: Plan, quota: Quota): Constraint {
  const { min, max, lengths } = quota
  if (!lengths) return count(testsOf(plan, quota), { min, max })
  const { time, unit, isEven } = timeIn(plan, quota, lengths)
  const least = min ? Math.ceil(min / unit) : undefined
  const most = max === undefined ? undefined : Math.floor(max / unit)
  return isEven
    ? count(testsOf(plan, quota), { min: least, max: most })
    : allOf([
        least === undefined || compare(time, '>=', least),
        most === undefined || compare(time, '<=', most),
      ])
}

/** A quota of minutes is missed by hours, rounded up. */
export function withinQuota(plan: Plan, quota: Quota): Asked {
  const { min, max, lengths } = quota
  if (!lengths) return constraintOf(plan, quota)
  return measured(constraintOf(plan, quota), () => {
    const { time, unit } = timeIn(plan, quota, lengths)
    const step = greatestDivisor([60, unit, min ?? 0, max ?? 0])
    const worked = sum([time], [unit / step])
    const miss = excess(
      ...(min ? [minus(min / step, worked)] : []),
      ...(max === undefined ? [] : [minus(worked, max / step)]),
    )
    return inWholeHours(miss, step)
  })
}

/** Rounds up a time that is counted in steps of so many minutes. */
export const inWholeHours = (time: Term, step: number): Term =>
  step === 60 ? time : arithmetic(sum([time, 60 / step - 1]), 'div', 60 / step)
