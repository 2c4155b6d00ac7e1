// Working time. A schedule counts only the days, hours or minutes in which work is done, from 0 on its first day.
// So a task pauses overnight and at weekends, and still ends at its start plus its duration.
import { unionOf, type Domain, type Range } from '../../csp/domain'
import { atElement, InputError } from '../../fault'
import { consecutive } from '../form'
import {
  DAY,
  dayOf,
  hoursIn,
  itemsIn,
  periodsIn,
  weekdayAt,
  weekdaysIn,
  type Moment,
  type Period,
} from './dates'

export const UNITS = ['plain numbers', 'days', 'hours', 'minutes'] as const
export type TimeUnit = (typeof UNITS)[number]

export interface TimeSettings {
  unit: TimeUnit
  start: string
  workdays: string
  hours: string
  holidays: string
}

const MAX_HOLIDAYS = 3660

export class Calendar {
  readonly start: string
  /** How many minutes one unit of time takes. */
  readonly step: number
  /** The minute at which each unit of a working day starts. */
  readonly slots: readonly number[]
  /** The spans of working hours, in minutes. */
  readonly hours: readonly Range[]
  readonly workdays: readonly number[]
  /** Those that would have been working days, in order. */
  readonly holidays: readonly number[]
  private readonly firstDay: number
  /** The working days that have been asked for so far. */
  private readonly days: number[] = []

  constructor({ unit, start, workdays, hours, holidays }: TimeSettings) {
    this.start = start
    this.firstDay = dayOf(start)
    this.step = unit === 'minutes' ? 1 : unit === 'hours' ? 60 : DAY
    this.hours = unit === 'days' ? [[0, DAY]] : atElement('hours', () => readHours(hours))
    this.slots = this.hours.flatMap(([from, to]) =>
      consecutive(Math.floor((to - from) / this.step)).map((slot) => from + slot * this.step),
    )
    if (this.slots.length === 0) throw new InputError('there is no whole working hour', { element: 'hours' })
    this.workdays = atElement('workdays', () => readWorkdays(workdays))
    this.holidays = atElement('holidays', () => readHolidays(holidays, start)).filter(
      (day) => day >= this.firstDay && this.workdays.includes(weekdayAt(day)),
    )
  }

  get perDay(): number {
    return this.slots.length
  }

  get perWeek(): number {
    return this.perDay * this.workdays.length
  }

  dayAt(time: number): number {
    const index = Math.max(0, Math.floor(time / this.perDay))
    for (let day = (this.days.at(-1) ?? this.firstDay - 1) + 1; this.days.length <= index; day++)
      if (this.isWorked(day)) this.days.push(day)
    return this.days[index]
  }

  /** When something that starts at this time starts. */
  startOf(time: number): Moment {
    return { day: this.dayAt(time), minute: this.step === DAY ? undefined : this.slots[time % this.perDay] }
  }

  /** When something that ends at this time ends: in the evening, and not on the next morning. */
  endOf(time: number): Moment {
    if (time <= 0) return this.startOf(0)
    const { day, minute } = this.startOf(time - 1)
    return { day, minute: minute === undefined ? minute : minute + this.step }
  }

  /** The first time that does not start before the moment. */
  timeFrom({ day = this.firstDay, minute = 0 }: Moment): number {
    return this.timeOn(day, (slot) => slot < minute)
  }

  /** The last time that does not end after the moment. */
  timeBy({ day = this.firstDay, minute = DAY }: Moment): number {
    return this.timeOn(day, (slot) => slot + this.step <= minute)
  }

  /** The times before `horizon` that touch the periods or, with `isWhole`, lie wholly in one. */
  timesIn(periods: readonly Period[], horizon: number, isWhole: boolean): Domain {
    const ranges: Range[] = []
    for (const { first, last, weekdays, from, to } of periods) {
      const slack = isWhole ? 0 : this.step - 1
      const low = this.slots.filter((slot) => slot < from - slack).length
      const high = this.slots.filter((slot) => slot + this.step <= to + slack).length
      for (let time = 0; low < high && time < horizon && this.dayAt(time) <= last; time += this.perDay) {
        const day = this.dayAt(time)
        if (day >= first && weekdays.includes(weekdayAt(day))) ranges.push([time + low, time + high - 1])
      }
    }
    return unionOf(ranges)
  }

  private isWorked(day: number): boolean {
    return day >= this.firstDay && this.workdays.includes(weekdayAt(day)) && !this.holidays.includes(day)
  }

  private timeOn(day: number, isPast: (slot: number) => boolean): number {
    const elapsed = Math.max(0, day - this.firstDay)
    const oddDays = consecutive(elapsed % 7, this.firstDay).filter((one) =>
      this.workdays.includes(weekdayAt(one)),
    )
    const holidays = this.holidays.filter((holiday) => holiday < day)
    const worked = Math.floor(elapsed / 7) * this.workdays.length + oddDays.length - holidays.length
    return worked * this.perDay + (this.isWorked(day) ? this.slots.filter(isPast).length : 0)
  }
}

function readHours(text: string): Range[] {
  const spans = itemsIn(text).map(hoursIn)
  if (spans.length === 0) throw new InputError('give the working hours, such as 09:00-17:00')
  return unionOf(spans.map(([from, to]) => [from, to - 1])).map(([from, last]) => [from, last + 1])
}

function readWorkdays(text: string): number[] {
  const days = itemsIn(text).map(weekdaysIn)
  if (days.length > 0 && days.every((some) => some !== undefined)) return [...new Set(days.flat())]
  throw new InputError('give the working days by name, such as Mon-Fri or Mon, Wed')
}

function readHolidays(text: string, start: string): number[] {
  const days = new Set<number>()
  for (const item of itemsIn(text))
    for (const { first, last, from, to } of periodsIn(item, start)) {
      if (first === -Infinity || to - from < DAY)
        throw new InputError(`a holiday is a date or a range of dates, and "${item}" is not`)
      if (days.size + last - first >= MAX_HOLIDAYS) throw new InputError('the holidays last over ten years')
      for (let day = first; day <= last; day++) days.add(day)
    }
  return [...days].sort((a, b) => a - b)
}
