// Days are ISO dates. All arithmetic is in UTC, so that no clock change moves a day.

const DAY = 86_400_000

export const weekdays = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']
export const months = [
  ...['January', 'February', 'March', 'April', 'May', 'June'],
  ...['July', 'August', 'September', 'October', 'November', 'December'],
]

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY).toISOString().split('T')[0]

export const daysBetween = (first: string, last: string): number =>
  (Date.parse(last) - Date.parse(first)) / DAY

export interface Calendar {
  start: string
  /** How many days are planned. Those that are passed over do not count. */
  days: number
  /** The days of the week that are planned, if not all. */
  weekdays?: readonly string[]
}

export const isPlanned = (calendar: Calendar, date: string): boolean =>
  calendar.weekdays?.includes(weekdays[weekdayOf(date)]) ?? true

export const datesOf = (calendar: Calendar): string[] => walk(calendar, calendar.start, 1, calendar.days)

/** The last days of the previous roster, the earliest first. */
export const datesBefore = (calendar: Calendar, count: number): string[] =>
  walk(calendar, addDays(calendar.start, -1), -1, count).reverse()

function walk(calendar: Calendar, from: string, step: number, count: number): string[] {
  const dates: string[] = []
  for (let date = from; dates.length < count; date = addDays(date, step))
    if (isPlanned(calendar, date)) dates.push(date)
  return dates
}

/** The Monday of each week that the dates touch. */
export const mondaysOf = (dates: readonly string[]): string[] => [...new Set(dates.map(mondayOf))]

export const mondayOf = (date: string): string => addDays(date, -weekdayOf(date))

export const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text

/** 0 for Monday. */
export const weekdayOf = (date: string): number => (new Date(date).getUTCDay() + 6) % 7

export const isWeekend = (date: string): boolean => weekdayOf(date) >= 5

/** "Mon 4 Jan". */
export function dayLabel(date: string): string {
  const day = new Date(date)
  return `${weekdays[weekdayOf(date)].slice(0, 3)} ${day.getUTCDate()} ${months[day.getUTCMonth()].slice(0, 3)}`
}

/** "06:30" → 390. */
export function minutesOf(time: string): number {
  const [hours, minutes] = time.split(':').map(Number)
  return hours * 60 + minutes
}
