// The days on which someone cannot work: leave, and mere unavailability.
import { impliedId } from '../references'
import type { Rule } from '../rules/fields'
import { isDate, weekdayOf, weekdays } from './calendar'
import type { Person } from './schema'

export const weekdayNameOf = (date: string): string => weekdays[weekdayOf(date)]

export const isUnavailable = ({ unavailable = [] }: Pick<Person, 'unavailable'>, date: string): boolean =>
  unavailable.includes(date) || unavailable.includes(weekdayNameOf(date))

export const isAbsent = (person: Person, date: string): boolean =>
  person.away.includes(date) || isUnavailable(person, date)

/** Each once: the days of the week, and then the dates. */
export const inOrder = (days: readonly string[]): string[] => [
  ...weekdays.filter((day) => days.includes(day)),
  ...[...new Set(days.filter(isDate))].sort(),
]

export function absenceRules({ id, away, unavailable = [] }: Person): Rule[] {
  return Object.entries({ away, unavailable })
    .filter(([, days]) => days.length > 0)
    .map(([kind, days]) => ({
      id: impliedId(kind, id),
      kind,
      person: id,
      day: inOrder(days).map((day) => (isDate(day) ? day : `${day}s`)),
    }))
}
