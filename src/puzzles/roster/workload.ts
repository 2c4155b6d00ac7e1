// How much one person works, in shifts or in hours.
import { InputError } from '../../fault'
import { consecutive } from '../form'
import { limitsOf } from '../rules/bound'
import { daysBetween } from './calendar'
import type { Plan } from './plan'
import type { Quota } from './quotas'
import type { CaseOf } from './rules'
import { inMinutes, lengthOf } from './shifts'

type Period = CaseOf<'load'>['period']

/** The offsets of the days of each week, month or other period that the roster touches. */
function spansOf(plan: Plan, period: Period): number[][] {
  switch (period) {
    case 'in all':
      return [plan.offsets]
    case 'each week':
      return plan.mondays.map((monday) => consecutive(7, monday))
    case 'in any 7 days':
      return consecutive(plan.offsets[plan.days.length - 1] + 1).map((last) => consecutive(7, last - 6))
    case 'each month':
      return [...new Set(plan.dates.map((date) => `${date.slice(0, 7)}-01`))].map((first) => {
        const next = new Date(first)
        next.setUTCMonth(next.getUTCMonth() + 1)
        return consecutive(daysBetween(first, next.toISOString()), plan.offsetOf(first))
      })
  }
}

const daysIn = (plan: Plan, span: readonly number[]): number[] => span.flatMap((at) => plan.dayAt(at) ?? [])

const isWhole = (plan: Plan, span: readonly number[]): boolean =>
  span.every((at) => plan.dayAt(at) !== undefined || plan.isPassedOver(at))

export function minutesOfShift(plan: Plan, shift: number): number {
  const length = lengthOf(plan.roster.shifts[shift])
  if (length !== undefined) return length
  throw new InputError(`${plan.roster.shifts[shift].name} has no length; give it times or hours`)
}

/** A period that the roster covers only in part has no minimum, and what was worked in it before counts. */
function quotaOver(plan: Plan, span: readonly number[], whole: Quota): Quota {
  const { people, posts, lengths } = whole
  const before = whole.days.length < plan.days.length ? [] : span.map((at) => plan.shiftBefore(people[0], at))
  const used = before.reduce<number>((total, shift) => {
    const post = posts.find((one) => plan.posts[one].shift === shift)
    return post === undefined ? total : total + (lengths?.[post] ?? 1)
  }, 0)
  return {
    ...whole,
    days: daysIn(plan, span).filter((day) => whole.days.includes(day)),
    min: isWhole(plan, span) ? whole.min : undefined,
    max: whole.max === undefined ? undefined : Math.max(0, whole.max - used),
  }
}

export const lengthsOf = (plan: Plan, shifts: readonly number[]): number[] =>
  plan.posts.map(({ shift }) => (shifts.includes(shift) ? minutesOfShift(plan, shift) : 0))

/** Leave lowers the minimum in proportion. Days on which someone is merely unavailable do not. */
function contractQuotas(plan: Plan, { person, bound, period, hours }: CaseOf<'contract'>): Quota[] {
  const { contract } = plan.roster.people[person]
  if (contract === undefined) return []
  const week = new Set(plan.roster.weekdays).size || 7
  const dueIn = (days: number): number => inMinutes((contract * days) / week)
  const [posts, lengths] = [plan.postsIn(plan.shifts), lengthsOf(plan, plan.shifts)]
  return spansOf(plan, period === 'each week' ? period : 'in all').map((span) => {
    const present = daysIn(plan, span).filter((day) => !plan.isOnLeave(person, day))
    const min = Math.max(0, dueIn(present.length) - inMinutes(hours))
    const max = dueIn(period === 'each week' ? week : plan.days.length) + inMinutes(hours)
    const limits = { min: limitsOf(bound, min).min, max: limitsOf(bound, max).max }
    return quotaOver(plan, span, { people: [person], days: plan.days, posts, lengths, ...limits })
  })
}

/** One for each period. */
export function workloadQuotas(plan: Plan, rule: CaseOf<'load' | 'hours' | 'contract'>): Quota[] {
  if (rule.kind === 'contract') return contractQuotas(plan, rule)
  const whole: Quota = {
    people: [rule.person],
    days: rule.days,
    posts: plan.postsIn(rule.shifts),
    ...(rule.kind === 'load'
      ? limitsOf(rule.bound, rule.amount)
      : { ...limitsOf(rule.bound, inMinutes(rule.hours)), lengths: lengthsOf(plan, rule.shifts) }),
  }
  return spansOf(plan, rule.period).map((span) => quotaOver(plan, span, whole))
}

/** Files each quota under the week of its first day. */
export function byWeek(plan: Plan, period: string, quotas: readonly Quota[]): Quota[][] {
  if (period === 'each week') return quotas.map((quota) => [quota])
  const weekOf = ({ days: [day = 0] }: Quota): number => Math.floor((plan.offsets[day] - plan.mondays[0]) / 7)
  return plan.mondays.map((_, week) => quotas.filter((quota) => weekOf(quota) === week))
}
