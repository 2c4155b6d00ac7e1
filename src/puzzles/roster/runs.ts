// Rules on the order of days: runs, gaps and weekends.
import { count } from '../../csp/build'
import type { Constraint } from '../../csp/model'
import { consecutive } from '../form'
import { limitsOf } from '../rules/bound'
import { isAbsent } from './absence'
import { addDays, datesBefore } from './calendar'
import { anyOf, keptClear, never, notAll } from './patterns'
import type { Plan } from './plan'
import type { CaseOf, Parts } from './rules'

const [SATURDAY, SUNDAY] = [5, 6]
/** No run is longer than a roster and what is known before it. */
const BEYOND_ANY_RUN = 1000

const upTo = (last: number, length: number): number[] => consecutive(length, last - length + 1)

export const succession = (plan: Plan, { person, first, then }: CaseOf<'follow'>): Parts =>
  plan.byDay(1, (at) => never([plan.worksAt(person, at, first), plan.worksAt(person, at + 1, then)]))

/** Each day too many is a case of its own. */
export const longestRun = (plan: Plan, { person, amount, shifts }: CaseOf<'run'>): Parts =>
  amount > BEYOND_ANY_RUN
    ? []
    : plan.byDay(0, (last) => notAll(upTo(last, amount + 1).map((at) => plan.worksAt(person, at, shifts))))

/** A day away ends the run, since it is no idleness. */
export function longestBreak(plan: Plan, { person, amount }: CaseOf<'long-break'>): Parts {
  const isAway = (offset: number): boolean =>
    isAbsent(plan.roster.people[person], addDays(plan.dates[0], offset))
  return plan.byDay(0, (last) =>
    never(upTo(last, amount + 1).map((at) => !isAway(at) && plan.skipsAt(person, at))),
  )
}

type DayTest = (offset: number) => Constraint

/** A run is too short only if the days on both sides of it are known. */
const shortest = (plan: Plan, length: number, isInside: DayTest, isOutside: DayTest): Parts =>
  plan.byDay(length, (first) =>
    keptClear([isOutside(first - 1), isInside(first)], consecutive(length - 1, first + 1).map(isOutside)),
  )

export const shortestRun = (plan: Plan, { person, amount, shifts }: CaseOf<'short-run'>): Parts =>
  shortest(
    plan,
    amount,
    (at) => plan.worksAt(person, at, shifts),
    (at) => plan.skipsAt(person, at, shifts),
  )

export const shortestBreak = (plan: Plan, { person, amount }: CaseOf<'short-break'>): Parts =>
  shortest(
    plan,
    amount,
    (at) => plan.skipsAt(person, at),
    (at) => plan.worksAt(person, at),
  )

/** The tests by which a run of at least this length ends on this day. */
export const endOfRun = (
  plan: Plan,
  { person, amount, shifts }: CaseOf<'recovery' | 'days-after'>,
  last: number,
): Constraint[] => [
  ...upTo(last, amount).map((at) => plan.worksAt(person, at, shifts)),
  plan.skipsAt(person, last + 1, shifts),
]

export const daysOffAfterRun = (plan: Plan, rule: CaseOf<'days-after'>): Parts =>
  plan.byDay(rule.days, (last) =>
    keptClear(
      endOfRun(plan, rule, last),
      consecutive(rule.days, last + 1).map((at) => plan.worksAt(rule.person, at)),
    ),
  )

/** Only planned days count, so that two Sundays running have none between them. */
export function gapBetweenTurns(plan: Plan, { person, amount, shifts }: CaseOf<'gap'>): Parts {
  const earlier = datesBefore(plan.roster, amount).map((date) => plan.offsetOf(date))
  const turns = [...earlier, ...plan.offsets].map((at) => plan.worksAt(person, at, shifts))
  const asked = turns.map((turn, i) =>
    keptClear(
      [turn],
      consecutive(amount, i + 1).map((later) => turns[later] ?? false),
    ),
  )
  return [asked.slice(0, amount + 1).flat(), ...asked.slice(amount + 1)]
}

const worksWeekend = (plan: Plan, person: number, monday: number): Constraint =>
  anyOf([plan.worksAt(person, monday + SATURDAY), plan.worksAt(person, monday + SUNDAY)])

export function numberOfWeekends(plan: Plan, { person, bound, amount }: CaseOf<'weekends'>): Constraint {
  const worked = plan.mondays.map((monday) => worksWeekend(plan, person, monday))
  return count(
    worked.filter((test) => test !== false),
    limitsOf(bound, amount),
  )
}

export const wholeWeekends = (plan: Plan, { person }: CaseOf<'whole-weekends'>): Parts =>
  plan.mondays.map((monday) => {
    const weekend = [monday + SATURDAY, monday + SUNDAY]
    if (weekend.some((at) => plan.isPassedOver(at))) return []
    return [weekend, weekend.toReversed()].flatMap(([on, off]) =>
      never([plan.worksAt(person, on), plan.skipsAt(person, off)]),
    )
  })

export const weekendsInARow = (plan: Plan, { person, amount }: CaseOf<'weekend-run'>): Parts =>
  plan.mondays.map((monday) =>
    notAll(consecutive(amount + 1).map((weeks) => worksWeekend(plan, person, monday - 7 * weeks))),
  )
