// The rules on when one teacher, group or course has its sessions.
import { and, arithmetic, compare, count, minus, not, or, sum, truth } from '../../csp/build'
import { excess } from '../../csp/degree'
import type { Constraint } from '../../csp/model'
import { limitsOf } from '../rules/bound'
import { measured, type Asked } from '../rules/wish'
import type { TimetableCase } from './rules'
import type { Placed, Week } from './week'

type Sessions = readonly Placed[]

export const clearOf = (week: Week, sessions: Sessions, barred: readonly number[]): Constraint[] =>
  sessions.map((session) => not(week.touches(session, barred)))

/** One entry for each time. */
export const fewAtATime = (week: Week, sessions: Sessions, most: number): Constraint[] =>
  week.days.flat().map((time) =>
    count(
      sessions.map((session) => week.touches(session, [time])),
      { max: most },
    ),
  )

export function clearOfBreak(week: Week, sessions: Sessions, period: number): Constraint[] {
  return sessions.flatMap((session) => {
    const first = Math.max(0, period - session.course.length + 1)
    const across = week.days.flatMap((times) => times.slice(first, period))
    return across.length > 0 ? not(week.startsAt(session, across)) : []
  })
}

export const onceADay = (week: Week, sessions: Sessions): Constraint[] =>
  week.days.map((times) =>
    count(
      sessions.map((session) => week.startsAt(session, times)),
      { max: 1 },
    ),
  )

/** A double lesson is one lesson, and two periods. */
export function dailyLoad(
  week: Week,
  sessions: Sessions,
  { kind, bound, amount, day, periods }: TimetableCase<'daily' | 'busy' | 'lesson-daily'>,
): Asked {
  const times = periods.map((period) => week.days[day][period])
  const held =
    kind === 'daily' ? sessions.map((one) => week.touches(one, times)) : week.periodsAt(sessions, times)
  if (bound !== 'either none or at least') return count(held, limitsOf(bound, amount))
  const isBusy = week.isBusy(sessions, times)
  const load = sum(held.map(truth))
  return measured(or([not(isBusy), compare(load, '>=', amount)]), () =>
    excess(minus(arithmetic(amount, 'times', truth(isBusy)), load)),
  )
}

export const daysAWeek = (
  week: Week,
  sessions: Sessions,
  { bound, amount }: TimetableCase<'days' | 'lesson-days'>,
): Constraint =>
  count(
    week.days.map((times) => week.isBusy(sessions, times)),
    limitsOf(bound, amount),
  )

/** A day starts late by each period, from this one on, that has no lesson yet and one still to come. */
export const earlyStarts = (week: Week, sessions: Sessions, period: number): Constraint[] =>
  week.days.map((times) =>
    count(
      times
        .slice(period)
        .map((_, late) =>
          and([not(week.isBusy(sessions, times.slice(0, period + late))), week.isBusy(sessions, times)]),
        ),
      { max: 0 },
    ),
  )

/** A gap is a free period with a lesson somewhere before it and somewhere after it on the same day. */
export function fewGaps(
  week: Week,
  sessions: Sessions,
  { amount, per, periods }: TimetableCase<'gaps' | 'lesson-gaps'>,
): Constraint | Constraint[] {
  const inner = periods.filter((period) => period > 0 && period < week.puzzle.periods - 1)
  const gaps = week.days.map((times) =>
    inner.map((period) =>
      and([
        not(week.isBusy(sessions, [times[period]])),
        week.isBusy(sessions, times.slice(0, period)),
        week.isBusy(sessions, times.slice(period + 1)),
      ]),
    ),
  )
  return per === 'a week'
    ? count(gaps.flat(), { max: amount })
    : gaps.map((own) => count(own, { max: amount }))
}

/** A run that is too long by two has two periods that end a stretch of one more than is allowed. */
export const shortRuns = (week: Week, sessions: Sessions, most: number): Constraint[] =>
  week.days.map((times) =>
    count(
      times
        .slice(most)
        .map((_, first) =>
          and(times.slice(first, first + most + 1).map((time) => week.isBusy(sessions, [time]))),
        ),
      { max: 0 },
    ),
  )

export const noneIsolated = (week: Week, sessions: Sessions): Constraint[][] =>
  week.days.map((times) => {
    const busy = times.map((time) => week.isBusy(sessions, [time]))
    return busy.map((isBusy, i) => or([not(isBusy), busy[i - 1] ?? false, busy[i + 1] ?? false]))
  })
