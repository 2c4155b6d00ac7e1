// Dates that are typed into a field, in the spellings that a spreadsheet may have.
import { InputError } from '../../fault'
import { consecutive } from '../../puzzles/form'
import { addDays, daysBetween } from '../../puzzles/roster/calendar'
import { spansIn } from './date-ranges'
import { readDate } from './dates'

/** A date without a year is the nearest to this many days after the start, so mostly one that is yet to come. */
const LOOKS_AHEAD = 150
const LONGEST_RANGE = 366

/** One without a year is taken to be the nearest to `near`. */
export function typedDate(text: string, near: string): string {
  const [date, other] = new Set(Object.values(readDate(text, near)))
  if (!date) throw new InputError(`"${text}" is not a date such as 8 May 2027 or 2027-05-08`)
  if (other) throw new InputError(`"${text}" could be ${date} or ${other}; write the name of its month`)
  return date
}

/** "8 May, 29 May" or "20 Dec to 3 Jan", as each date in order. */
export function typedDates(text: string, start: string): string[] {
  if (text.trim() === '') return []
  const near = addDays(start, LOOKS_AHEAD)
  const spans = spansIn(text, near)
  if (!spans?.every((span) => 'first' in span))
    throw new InputError('expected dates such as 8 May, 1 to 14 Aug or 2027-05-08')
  const dates = spans.flatMap((span) => {
    const [first, last] = [typedDate(span.first, near), typedDate(span.last, near)]
    const length = daysBetween(first, last) + 1
    if (length < 1) throw new InputError(`${first} to ${last} ends before it starts`)
    if (length > LONGEST_RANGE) throw new InputError(`${first} to ${last} is longer than a year`)
    return consecutive(length).map((days) => addDays(first, days))
  })
  return [...new Set(dates)].sort()
}
