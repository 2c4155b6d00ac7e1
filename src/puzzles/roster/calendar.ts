// Days are ISO dates. All arithmetic is in UTC, so that no clock change moves a day.

const DAY = 86_400_000

export const weekdays = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']
export const months = [
  ...['January', 'February', 'March', 'April', 'May', 'June'],
  ...['July', 'August', 'September', 'October', 'November', 'December'],
]

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10)

/** 0 for Monday. */
export const weekdayOf = (date: string): number => (new Date(date).getUTCDay() + 6) % 7

export const isWeekend = (date: string): boolean => weekdayOf(date) >= 5

/** "Mon 4 Jan". */
export function dayLabel(date: string): string {
  const [, month, day] = date.split('-').map(Number)
  return `${weekdays[weekdayOf(date)].slice(0, 3)} ${day} ${months[month - 1].slice(0, 3)}`
}

/** "06:30" → 390. */
export function minutesOf(time: string): number {
  const [hours, minutes] = time.split(':').map(Number)
  return hours * 60 + minutes
}
