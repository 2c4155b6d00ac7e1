// Turns what is typed about time into whole numbers, and those back into words, with or without a calendar.
import { intersect, range, unionOf, type Domain, type Range } from '../../csp/domain'
import type { Unit } from '../../csp/model'
import { InputError } from '../../fault'
import { counted, formatNumber } from '../../words'
import { MAX_NUMBER } from '../rules/fields'
import { Calendar, type TimeSettings } from './calendar'
import { itemsIn, momentLabel, periodsIn, readMoment, type Moment } from './dates'

/** A number of time units from the start, or a date, a time of day, or both. */
export type Time = number | string

export interface Periods {
  /** The times before `horizon` that touch a period or, with `isWhole`, lie wholly in one. */
  timesBefore(horizon: number, isWhole?: boolean): Domain
  /** From this time on they repeat every `cycle` units. */
  settled: number
  cycle: number
}

const LENGTH = /^(\d+(?:\.\d+)?) ?(?:(m)(?:ins?|inutes?)?|(h)(?:rs?|ours?)?|(d)(?:ays?)?|(w)(?:ks?|eeks?)?)?$/

export const isNumber = (time: Time): boolean => /^\s*\d+\s*$/.test(String(time))

/** Gives nothing for what cannot be read. That is reported where it counts, when the puzzle is translated. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

export class Clock {
  readonly calendar?: Calendar
  readonly unit: Unit = { one: 'time unit', many: 'time units' }

  constructor(settings?: TimeSettings) {
    if (!settings || settings.unit === 'plain numbers') return
    this.calendar = new Calendar(settings)
    this.unit = { one: settings.unit.slice(0, -1), many: settings.unit }
  }

  /** For wording, which must go on while a setting is at fault. */
  static lenient(settings: TimeSettings): Clock {
    return ifReadable(() => new Clock(settings)) ?? new Clock()
  }

  timeFrom(time: Time): number {
    return isNumber(time) ? bounded(Number(time)) : this.calendarFor(time).timeFrom(this.momentOf(time))
  }

  timeBy(time: Time): number {
    return isNumber(time) ? bounded(Number(time)) : this.calendarFor(time).timeBy(this.momentOf(time))
  }

  /** "3", or in working time "3 days", "2h" or "1.5 weeks". */
  lengthOf(length: Time): number {
    const [, amount, ...letters] = LENGTH.exec(String(length).trim().toLowerCase()) ?? []
    if (!amount) throw new InputError(`"${length}" is not a length of time`)
    const unit = letters.findIndex(Boolean)
    const sizes = ({ step, perDay, perWeek }: Calendar): number[] => [1 / step, 60 / step, perDay, perWeek]
    const units = Number(amount) * (unit < 0 ? 1 : sizes(this.calendarFor(length))[unit])
    // A working day has no hours where time is counted in days, so 24 hours are not one.
    const isTooFine = this.unit.one === 'day' && (unit === 0 || unit === 1)
    if (isTooFine || Math.abs(units - Math.round(units)) > 1e-9)
      throw new InputError(`"${length}" is no whole number of ${this.unit.many}`)
    return bounded(Math.round(units))
  }

  periodsOf(text: string): Periods {
    const { calendar } = this
    if (!calendar) {
      const times = unionOf(itemsIn(text).map(plainPeriod))
      const settled = (times.at(-1)?.[1] ?? -1) + 1
      return { timesBefore: (horizon) => intersect(times, range(0, horizon - 1)), settled, cycle: 1 }
    }
    const periods = itemsIn(text).flatMap((item) => periodsIn(item, calendar.start))
    const isWeekly = periods.some(({ weekdays }) => weekdays.length < 7)
    const isDaily = periods.some(({ last }) => last === Infinity)
    const dated = [...periods.map(({ last }) => last), ...(isWeekly ? calendar.holidays.slice(-1) : [])]
    return {
      timesBefore: (horizon, isWhole = false) => calendar.timesIn(periods, horizon, isWhole),
      settled: Math.max(0, ...dated.filter(Number.isFinite).map((day) => calendar.timeBy({ day }))),
      cycle: isWeekly ? calendar.perWeek : isDaily ? calendar.perDay : 1,
    }
  }

  startLabel(time: number): Time {
    return this.calendar ? momentLabel(this.calendar.startOf(time), this.calendar.start) : time
  }

  endLabel(time: number): Time {
    return this.calendar ? momentLabel(this.calendar.endOf(time), this.calendar.start) : time
  }

  timeLabel(time: Time): string {
    const { calendar } = this
    if (!calendar) return String(time)
    if (isNumber(time)) return `${this.lengthLabel(time)} into the schedule`
    return ifReadable(() => momentLabel(this.momentOf(time), calendar.start)) ?? String(time)
  }

  lengthLabel(length: Time): string {
    return isNumber(length) ? counted(Number(length), this.unit.one) : String(length)
  }

  private momentOf(time: Time): Moment {
    return readMoment(String(time), this.calendarFor(time).start)
  }

  private calendarFor(time: Time): Calendar {
    if (time === '') throw new InputError('give a time')
    if (this.calendar) return this.calendar
    throw new InputError(`"${time}" is not a whole number; ${NEEDS_CALENDAR}`)
  }
}

const NEEDS_CALENDAR = 'for dates and units, set "Time in" to days, hours or minutes'

function bounded(time: number): number {
  if (time <= MAX_NUMBER) return time
  throw new InputError(`a time is at most ${formatNumber(MAX_NUMBER)}`)
}

/** "3 to 5" is what a task that starts at 3 and ends at 5 takes. */
function plainPeriod(item: string): Range {
  const [, from, to] = /^(\d+) ?(?:to|[-–]) ?(\d+)$/.exec(item) ?? []
  if (!from) throw new InputError(`"${item}" is not a period such as 3 to 5; ${NEEDS_CALENDAR}`)
  if (Number(from) >= Number(to)) throw new InputError(`"${item}" does not end after it starts`)
  return [Number(from), bounded(Number(to)) - 1]
}
