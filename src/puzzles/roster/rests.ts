// Rules that go by the clock. They are missed by hours, rounded up.
import { max, min, not, sum, truth } from '../../csp/build'
import type { Constraint, Term } from '../../csp/model'
import { consecutive } from '../form'
import { measured, type Asked } from '../rules/wish'
import { allOf, anyOf, never } from './patterns'
import type { Plan } from './plan'
import type { CaseOf, Parts } from './rules'
import { endOfRun } from './runs'
import { DAY_MINUTES, inMinutes, timesOf } from './shifts'

const hoursOf = (minutes: number): number => Math.ceil(minutes / 60)

/** A shift without times takes no part. */
export function restAfter(plan: Plan, rule: CaseOf<'rest' | 'rest-after' | 'recovery'>): Parts {
  const { person, hours } = rule
  const times = plan.roster.shifts.map(timesOf)
  const reach = 2 + Math.floor(hours / 24)
  /** By how many minutes the rest between two shifts is too short. */
  function lack(first: number, second: number, daysLater: number): number {
    const [before, after] = [times[first], times[second]]
    return before && after ? inMinutes(hours) - (DAY_MINUTES * daysLater + after.from - before.to) : 0
  }
  const conflicts = consecutive(reach, 1).flatMap((daysLater) =>
    (rule.kind === 'rest' ? plan.shifts : rule.shifts).flatMap((first) => {
      const tooSoon = plan.shifts.filter((second) => lack(first, second, daysLater) > 0)
      return tooSoon.length > 0 ? { first, daysLater, tooSoon } : []
    }),
  )
  return plan.byDay(reach, (at) =>
    conflicts.flatMap(({ first, daysLater, tooSoon }) => {
      const followedBy = (seconds: number[]): Constraint[] => [
        plan.worksAt(person, at, [first]),
        ...(rule.kind === 'recovery' ? endOfRun(plan, rule, at) : []),
        plan.worksAt(person, at + daysLater, seconds),
      ]
      return never(followedBy(tooSoon)).map((clause) =>
        measured(clause, () =>
          sum(
            tooSoon.map((second) => truth(allOf(followedBy([second])))),
            tooSoon.map((second) => hoursOf(lack(first, second, daysLater))),
          ),
        ),
      )
    }),
  )
}

/**
 * The break lies between Monday 00:00 and the next. The longest starts with the week or with the end of a shift, so
 * only those moments are tried. A shift without times takes up its whole day.
 */
export function weeklyBreak(plan: Plan, { person, hours }: CaseOf<'weekly-break'>): Parts {
  const [length, weekEnd] = [inMinutes(hours), 7 * DAY_MINUTES]
  const times = plan.roster.shifts.map((shift) => timesOf(shift) ?? { from: 0, to: DAY_MINUTES })
  return plan.mondays.map((monday): Asked => {
    const duties = consecutive(8, -1)
      .flatMap((day) =>
        times.map(({ from, to }, shift) => ({
          test: plan.worksAt(person, monday + day, [shift]),
          from: from + day * DAY_MINUTES,
          to: to + day * DAY_MINUTES,
        })),
      )
      .filter(({ test }) => test !== false)
    const starts = [...new Set([0, ...duties.map(({ to }) => to)])].filter((at) => at >= 0 && at < weekEnd)
    const within = (start: number): typeof duties =>
      duties.filter(({ from, to }) => to > start && Math.max(from, start) < start + length)
    const missFrom = (start: number): Term =>
      max([
        hoursOf(Math.max(0, start + length - weekEnd)),
        ...within(start).map(({ test, from }) =>
          sum([plan.truthOf(test)], [hoursOf(start + length - Math.max(from, start))]),
        ),
      ])
    const breaks = starts
      .filter((start) => start + length <= weekEnd)
      .map((start) => allOf(within(start).map(({ test }) => not(test))))
    return measured(anyOf(breaks), () => min(starts.map(missFrom)))
  })
}
