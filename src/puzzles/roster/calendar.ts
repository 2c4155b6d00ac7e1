// Days are ISO dates. All arithmetic is in UTC, so that no clock change moves a day.
import { consecutive } from '../form'

const DAY = 86_400_000

export const weekdays = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']
export const months = [
  ...['January', 'February', 'March', 'April', 'May', 'June'],
  ...['July', 'August', 'September', 'October', 'November', 'December'],
]

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY).toISOString().split('T')[0]

export const datesOf = ({ start, days }: { start: string; days: number }): string[] =>
  consecutive(days).map((day) => addDays(start, day))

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
