// Dates, times of day and periods as people type them. A day is a number, counted from 1 January 1970.
import { InputError } from '../../fault'
import { consecutive } from '../form'
import { addDays, dayLabel, isDate, months, weekdayOf, weekdays } from '../roster/calendar'

export const DAY = 24 * 60
/** A date without a year lies at most this many days before the first day. */
const LOOKS_BACK = 60

export const dayOf = (date: string): number => Date.parse(date) / (DAY * 60_000)
export const dateOf = (day: number): string => addDays('1970-01-01', day)
export const weekdayAt = (day: number): number => (((day + 3) % 7) + 7) % 7
export const clockText = (minute: number): string =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':')

/** Without a day it is on the first day, and without a minute it is all of its day. */
export interface Moment {
  day?: number
  minute?: number
}

/** The minutes `from` to `to` of each of these weekdays, from the `first` day to the `last`. */
export interface Period {
  first: number
  last: number
  weekdays: readonly number[]
  from: number
  to: number
}

const ALWAYS: Period = { first: -Infinity, last: Infinity, weekdays: consecutive(7), from: 0, to: DAY }

const CLOCK = String.raw`\d{1,2}(?::\d\d(?: ?[ap]m)?| ?[ap]m)`
const ENDS_IN_CLOCK = new RegExp(`^(?:(.*?)(?: at | |t))??(${CLOCK})$`)
const ENDS_IN_HOURS = new RegExp(String.raw`^(?:(.*?) )??(${CLOCK}|\d{1,2}) ?(?:to|[-–]) ?(${CLOCK})$`)
/** Not a hyphen of "2027-01-04". */
const UP_TO = / (?:to|until|-) | ?– ?|(?<!\b\d{4}|\b\d{4}-\d\d)-/

const plain = (text: string): string => text.trim().toLowerCase().replace(/\s+/g, ' ')

export const itemsIn = (text: string): string[] =>
  plain(text)
    .split(/ ?[,;] ?| and /)
    .flatMap((item) => item.replace(/^(on|from|every) /, '') || [])

const positionIn = (names: readonly string[], word: string): number =>
  word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word))

function minuteIn(text: string): number {
  const [, hours, minutes = 0, half] = /^(\d{1,2})(?::([0-5]\d))? ?([ap]m)?$/.exec(text) ?? []
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours)
  const minute = 60 * hour + Number(minutes)
  if (minute <= DAY && !(half && Number(hours) > 12)) return minute
  throw new InputError(`"${text}" is not a time of day`)
}

/** "2027-01-08", "8 Jan", "Jan 8" or "Fri 8 January 2027". */
function dayIn(text: string, start: string): number {
  if (isDate(text)) return dayOf(text)
  const words = text.replace(/(?<=\d)(st|nd|rd|th)\b/, '').split(' ')
  const weekday = positionIn(weekdays, words[0])
  const [a = '', b = '', year, ...more] = words.slice(weekday < 0 ? 0 : 1)
  const [number, month] = /^\d/.test(a) ? [a, b] : [b, a]
  const rest = [positionIn(months, month) + 1, number].map((part) => String(part).padStart(2, '0')).join('-')
  const date = (year ? [year] : [-1, 0, 1].map((step) => parseInt(start) + step))
    .map((one) => `${one}-${rest}`)
    .find((one) => isDate(one) && (year || dayOf(one) >= dayOf(start) - LOOKS_BACK))
  if (!date || more.length > 0) throw new InputError(`"${text}" is not a date such as 8 Jan or 2027-01-08`)
  if (weekday >= 0 && weekday !== weekdayOf(date))
    throw new InputError(`"${text}" is a ${weekdays[weekdayOf(date)]} in ${date.slice(0, 4)}`)
  return dayOf(date)
}

export function readMoment(text: string, start: string): Moment {
  const [, date, time] = ENDS_IN_CLOCK.exec(plain(text)) ?? ['', plain(text)]
  return { day: time && !date ? undefined : dayIn(date, start), minute: time ? minuteIn(time) : undefined }
}

const joined = ({ day, minute }: Moment, write: (date: string) => string): string =>
  [day === undefined ? [] : write(dateOf(day)), minute === undefined ? [] : clockText(minute)]
    .flat()
    .join(' ')

/** "2027-01-08 14:00". */
export const savedMoment = (moment: Moment): string => joined(moment, (date) => date)

/** "Fri 8 Jan 14:00", with the year if it would be read as another without it. */
export const momentLabel = (moment: Moment, start: string): string =>
  joined(moment, (date) => {
    const ahead = dayOf(date) - dayOf(start) + LOOKS_BACK
    return ahead >= 0 && ahead < 365 ? dayLabel(date) : `${dayLabel(date)} ${date.slice(0, 4)}`
  })

/** "Fridays", "Mon-Wed" or "weekends". */
export function weekdaysIn(text: string): number[] | undefined {
  if (/^(day|daily)$/.test(text)) return consecutive(7)
  if (/^weekdays?$/.test(text)) return consecutive(5)
  if (/^weekends?$/.test(text)) return [5, 6]
  const ends = text.split(UP_TO).map((word) => positionIn(weekdays, word.replace(/(?<=day)s$/, '')))
  if (ends.length > 2 || ends.includes(-1)) return undefined
  const [first, last = first] = ends
  return consecutive(((last - first + 7) % 7) + 1, first).map((day) => day % 7)
}

/** "09:00-17:00" or "9-17", as minutes. */
export function hoursIn(text: string): [number, number] {
  const ends = text.split(UP_TO)
  if (ends.length !== 2) throw new InputError(`"${text}" is not a span of hours such as 09:00-17:00`)
  const [written, to] = ends.map(minuteIn)
  // "1-3pm" says "pm" once.
  const isAfternoon = !ends[0].endsWith('m') && ends[1].endsWith('pm') && written + DAY / 2 < to
  const from = isAfternoon ? written + DAY / 2 : written
  if (from >= to) throw new InputError(`"${text}" does not end after it starts`)
  return [from, to]
}

/** "Fridays", "4 to 8 Jan", "12:00-13:00", "Fri 13:00-17:00" or "4 Jan 12:00 to 6 Jan 10:00". */
export function periodsIn(item: string, start: string): Period[] {
  const [, days, opens, closes] = ENDS_IN_HOURS.exec(item) ?? ['', item]
  const [from, to] = opens ? hoursIn(`${opens} to ${closes}`) : [0, DAY]
  const repeats = days ? weekdaysIn(days) : ALWAYS.weekdays
  if (repeats) return [{ ...ALWAYS, weekdays: repeats, from, to }]

  const [early, late = early, ...more] = days.split(UP_TO)
  // "4 to 8 Jan" and "Jan 4 to 8" name their month once.
  const inFull = (part: string, other: string): string =>
    /^\d{1,2}$/.test(part) ? other.replace(/\b\d{1,2}\b/, part) : part
  const a = readMoment(inFull(early, late), start)
  // So that "24 Dec to 2 Jan" ends in the next year.
  const b = readMoment(inFull(late, early), a.day === undefined ? start : dateOf(a.day))
  const [first, last] = [a.day, b.day]
  if (first === undefined || last === undefined || more.length > 0)
    throw new InputError(`"${item}" is not a period such as Fridays, 4 to 8 Jan or 12:00-13:00`)
  const [begins, ends] = [a.minute ?? from, b.minute ?? to]
  if (first * DAY + begins >= last * DAY + ends)
    throw new InputError(`"${item}" does not end after it starts`)
  if (first === last) return [{ ...ALWAYS, first, last, from: begins, to: ends }]
  return [
    { ...ALWAYS, first, last: first, from: begins, to },
    { ...ALWAYS, first: first + 1, last: last - 1, from, to },
    { ...ALWAYS, first: last, last, from, to: ends },
  ]
}
