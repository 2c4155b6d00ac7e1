import { addDays, daysBetween, months, weekdayOf, weekdays } from '../../puzzles/roster/calendar'

export type DateOrder = 'day first' | 'month first'

/** What a spelling means under each order; an order under which it is no date is missing. */
export type DateReadings = Partial<Record<DateOrder, string>>

/** Spreadsheets count days from here, and show the count when a cell loses its format. */
const SERIAL_EPOCH = '1899-12-30'
const TIME_OF_DAY = /[t ]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(z|utc|[+-]\d\d:?\d\d)?$/

/** Reads the usual spellings of a date. One without a year is taken to be the nearest to `near`. */
export function readDate(spelling: string, near: string): DateReadings {
  const text = spelling.toLowerCase().replace(TIME_OF_DAY, '').trim()
  const certain = (date: string | undefined): DateReadings =>
    date ? { 'day first': date, 'month first': date } : {}
  if (/^[3-6]\d{4}$/.test(text)) return certain(addDays(SERIAL_EPOCH, Number(text)))
  if (/^\d{8}$/.test(text)) return certain(isoDate(text.slice(0, 4), text.slice(4, 6), text.slice(6)))

  const words = (text.replace(/(?<=\d)(st|nd|rd|th)\b/, '').match(/\p{L}+/gu) ?? []).filter(
    (word) => word !== 'of',
  )
  const numbers = text.match(/\d+/g) ?? []
  const [month, weekday] = [months, weekdays].map((names) =>
    names.findIndex((name) => words.some(abbreviates(name))),
  )
  if (words.length !== Number(month >= 0) + Number(weekday >= 0) || /[^\p{L}\d ,./-]/u.test(text)) return {}

  const dateOf = (year: string | undefined, month: string | number, day: string): string | undefined =>
    (year === undefined ? yearsAround(near) : [year])
      .flatMap((one) => isoDate(one, month, day) ?? [])
      .filter((date) => weekday < 0 || weekdayOf(date) === weekday)
      .sort((a, b) => Math.abs(daysBetween(near, a)) - Math.abs(daysBetween(near, b)))[0]

  const [a, b, c] = numbers
  if (month >= 0) {
    if (a === undefined || c !== undefined) return {}
    if (a.length === 4) return certain(b && dateOf(a, month + 1, b))
    // "10-12 Jan" and "Jan 10-12" are ranges, and no days of 2012.
    return certain(
      b?.length === 2 && /\d ?[-/,] ?\d/.test(text.replace(', ', ' ')) ? undefined : dateOf(b, month + 1, a),
    )
  }
  if (a === undefined || numbers.length < 2 || numbers.length > 3) return {}
  if (a.length === 4) return certain(c && dateOf(a, b, c))
  const [dayFirst, monthFirst] = [dateOf(c, b, a), dateOf(c, a, b)]
  // Nobody who writes dates with full stops puts the month first.
  if (/\d\. ?\d/.test(text) && dayFirst) return certain(dayFirst)
  return { ...(dayFirst && { 'day first': dayFirst }), ...(monthFirst && { 'month first': monthFirst }) }
}

export const isDate = (spelling: string, near: string): boolean =>
  Object.keys(readDate(spelling, near)).length > 0

/** A date that could be nothing else, as "1.5" or 46401 could. */
export const isPlainlyDate = (spelling: string, near: string): boolean =>
  /\d\D+\d+\D+\d|\p{L}{3}/u.test(spelling) && !/^\d\.\d+\.\d\d?$/.test(spelling) && isDate(spelling, near)

/** The days of the week, from 0 for Monday, that "Tue", "Fridays" or "weekends" stands for. */
export function weekdaysIn(spelling: string): number[] {
  const word = spelling.toLowerCase().replace(/^every |\.$|(?<=day|end)s$/g, '')
  if (word === 'weekend') return [5, 6]
  if (word === 'weekday') return [0, 1, 2, 3, 4]
  return [...weekdays.keys()].filter((day) => abbreviates(weekdays[day])(word))
}

const abbreviates = (name: string) => (word: string) =>
  word.length >= 3 && name.toLowerCase().startsWith(word)

const yearsAround = (date: string): string[] => [-1, 0, 1].map((step) => String(parseInt(date) + step))

function isoDate(year: string, month: string | number, day: string): string | undefined {
  const fullYear = year.length === 2 ? `20${year}` : year
  const date = [fullYear, month, day].map((part) => String(part).padStart(2, '0')).join('-')
  if (!/^\d{4}-\d\d-\d\d$/.test(date) || Number.isNaN(Date.parse(date))) return undefined
  // `Date` turns 30 February into a day in March.
  return addDays(date, 0) === date ? date : undefined
}
