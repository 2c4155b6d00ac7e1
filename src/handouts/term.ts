// The dates and times that a calendar needs and a form does not hold, as the user gives them.
import { atElement, InputError } from '../fault'
import { typedDate } from '../formats/spreadsheet/typed-dates'
import { weekdayOf, weekdays } from '../puzzles/roster/calendar'
import { hoursIn, itemsIn } from '../puzzles/schedule/dates'
import { counted } from '../words'

const MAX_WEEKS = 104

export interface Term {
  monday?: string
  weeks?: string
  dates?: string
  times?: string
}

export interface Question {
  key: keyof Term
  /** What is asked for: "the number of weeks". */
  about: string
  example: string
  isOptional?: boolean
}

export const MONDAY: Question = { key: 'monday', about: 'the first Monday', example: '2027-01-04' }
export const WEEKS: Question = { key: 'weeks', about: 'the number of weeks', example: '12' }

const eachOf = (count: number, noun: string): string =>
  count === 1 ? `the ${noun}` : `each of the ${counted(count, noun)}`

const listExample = (count: number, first: string, second: string): string =>
  [first, second, '…'].slice(0, count).join(', ')

export const datesQuestion = (count: number, noun: string): Question => ({
  key: 'dates',
  about: `the date of ${eachOf(count, noun)}`,
  example: listExample(count, '2027-01-04', '2027-01-05'),
})

export const timesQuestion = (count: number, noun: string): Question => ({
  key: 'times',
  about: `the times of ${eachOf(count, noun)}`,
  example: listExample(count, '09:00-09:45', '09:50-10:35'),
})

/** The form has no date from which a year could be taken. */
function dateIn(text: string): string {
  const year = /\d{4}/.exec(text)?.[0]
  if (year) return typedDate(text, `${year}-01-01`)
  throw new InputError(`"${text}" is not a date with its year, such as 4 Jan 2027 or 2027-01-04`)
}

function itemsFor(text: string, count: number, noun: string): string[] {
  const items = itemsIn(text)
  if (items.length === count) return items
  throw new InputError(`give ${counted(count, noun)}, not ${items.length}`)
}

export const mondayIn = ({ monday = '' }: Term): string =>
  atElement('monday', () => {
    const date = dateIn(monday.trim())
    if (weekdayOf(date) === 0) return date
    throw new InputError(`${date} is a ${weekdays[weekdayOf(date)]}, not a Monday`)
  })

export function weeksIn({ weeks = '' }: Term): number {
  if (/^\s*\d+\s*$/.test(weeks) && Number(weeks) >= 1 && Number(weeks) <= MAX_WEEKS) return Number(weeks)
  throw new InputError(`give a number of weeks from 1 to ${MAX_WEEKS}`, { element: 'weeks' })
}

export const datesIn = ({ dates = '' }: Term, count: number): string[] =>
  atElement('dates', () => itemsFor(dates, count, 'date').map(dateIn))

/** In minutes from midnight. */
export const timesIn = ({ times = '' }: Term, count: number): [number, number][] =>
  atElement('times', () => itemsFor(times, count, 'time span').map(hoursIn))
