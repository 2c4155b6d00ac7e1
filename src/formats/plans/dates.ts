// The dates that the cells of a heading or a column stand for, going by the days that the puzzle has.
import { InputError } from '../../fault'
import { addDays, daysBetween, weekdayOf, weekdays } from '../../puzzles/roster/calendar'
import { readDate, type DateOrder } from '../spreadsheet/dates'
import { fullDate } from '../spreadsheet/day-reader'
import { quoted } from '../spreadsheet/sheet'
import { placeOf } from './draft'
import { inOneLine, type Line } from './lines'

/** By position in a line. */
export type Dates = (string | undefined)[]

const ORDERS: DateOrder[] = ['day first', 'month first']
const DAY_NUMBER = /^(?:(\p{L}+)[.,]? ?)?(3[01]|[12]\d|0?[1-9])(?:st|nd|rd|th|\.)?(?: ?(\p{L}+))?$/u
const LONGEST_MONTH = 31

export const datesAmong = (dates: Dates): string[] => dates.filter((date) => date !== undefined)

export const stepsOf = (dates: Dates): number[] =>
  datesAmong(dates).flatMap((date, i, all) => (i > 0 ? daysBetween(all[i - 1], date) : []))

/** "T" is Tuesday or Thursday. */
export const weekdaysLike = (text: string): number[] =>
  [...weekdays.keys()].filter(
    (day) => text !== '' && weekdays[day].toLowerCase().startsWith(text.toLowerCase().replace(/\.$/, '')),
  )

export class DateFinder {
  private readonly places: Map<string, number>

  constructor(readonly dates: readonly string[]) {
    this.places = new Map(dates.map((date, place) => [date, place]))
  }

  /** -1 for a date that the puzzle does not have. */
  placeOf(date: string | undefined): number {
    return this.places.get(date ?? '') ?? -1
  }

  countIn(dates: Dates): number {
    return dates.filter((date) => this.placeOf(date) >= 0).length
  }

  isDate = (text: string): boolean => ORDERS.some((order) => this.dateIn(text, order, this.dates[0]))

  /**
   * Dates with their month, all in one order of day and month: the one in which more of them are dates, more follow
   * one another, or more belong to the puzzle. Those without a year lie near the one before.
   */
  written(line: Line, after: string = this.dates[0]): Dates {
    const [dayFirst, monthFirst] = ORDERS.map((order) => {
      let near = after
      const dates = line.map(({ text }) => {
        const date = this.dateIn(text, order, near)
        if (date && this.placeOf(date) >= 0) near = date
        return date
      })
      const daily = stepsOf(dates).filter((step) => step === 1)
      return { dates, marks: [datesAmong(dates).length, daily.length, this.countIn(dates)] }
    })
    const lead = dayFirst.marks.map((mark, i) => mark - monthFirst.marks[i]).find((gap) => gap !== 0)
    if (lead !== undefined) return (lead > 0 ? dayFirst : monthFirst).dates
    const at = line.findIndex((_, i) => dayFirst.dates[i] !== monthFirst.dates[i])
    if (at < 0 || this.countIn(dayFirst.dates) === 0) return dayFirst.dates
    const [one, other] = [dayFirst, monthFirst].map(({ dates }) => dates[at])
    throw new InputError(
      one && other
        ? `${quoted(line[at].text)} could be ${fullDate(one)} or ${fullDate(other)}; write it like ${one}`
        : 'some of these dates have the day first and some the month; write them like 2027-01-04',
      placeOf(line[at]),
    )
  }

  /**
   * Headings such as "4", "4th" or "Mon 4", which count upwards and leave out the month. `beside` may hold their days
   * of the week, `month` is the first day of the one that a title names, and `after` the date that came before.
   */
  numbered(line: Line, beside: Line | undefined, month?: string, after?: string): Dates {
    const days = line.map(({ text }, at) => {
      const [, before, day, behind] = DAY_NUMBER.exec(inOneLine(text)) ?? []
      const word = before ?? behind
      const named = weekdaysLike(word ?? beside?.[at].text ?? '')
      return day && (!word || named.length > 0) ? { day: Number(day), named } : undefined
    })
    const first = days.findIndex(Boolean)
    const fits = (at: number, date: string): boolean => {
      const { day, named = [] } = days[at] ?? {}
      return Number(date.slice(8)) === day && (named.length === 0 || named.includes(weekdayOf(date)))
    }
    /** It ends where the numbers stop counting days. */
    function walk(start: string): Dates {
      let date: string | undefined = addDays(start, -1)
      return days.map((day, at) => {
        const from = date
        if (!day || !from) return undefined
        return (date = [1, 2, 3, 4, 5, 6, 7]
          .map((step) => addDays(from, step))
          .find((next) => fits(at, next)))
      })
    }
    const walks: Dates[] = []
    const last = this.dates[this.dates.length - 1]
    for (
      let start = addDays(this.dates[0], -LONGEST_MONTH);
      first >= 0 && start <= last;
      start = addDays(start, 1)
    )
      if (fits(first, start) && start > (after ?? '')) walks.push(walk(start))
    const isTitled = (dates: Dates): boolean =>
      after !== undefined || !month || dates.some((date) => date?.startsWith(month.slice(0, 8)))
    const whole = walks.filter(
      (dates) => datesAmong(dates).length === days.filter(Boolean).length && isTitled(dates),
    )
    const [best = [], rival] = whole.toSorted((a, b) => this.countIn(b) - this.countIn(a))
    if (rival && !after && this.countIn(best) > 1 && this.countIn(rival) === this.countIn(best))
      throw new InputError(
        `${quoted(line[first].text)} could be ${[best, rival].map((dates) => fullDate(datesAmong(dates)[0])).join(' or ')}; name the month above it`,
        placeOf(line[first]),
      )
    return best
  }

  /** Days of the week alone tell the dates if each comes once in the puzzle, or if all its days are there in order. */
  byWeekday(line: Line): Dates {
    const named = line.map(({ text }) => weekdaysLike(text))
    const given = named.filter(({ length }) => length > 0)
    const fits = (days: number[]) => (date: string) => days.includes(weekdayOf(date))
    if (given.length === this.dates.length && given.every((days, i) => fits(days)(this.dates[i]))) {
      let next = 0
      return named.map(({ length }) => (length > 0 ? this.dates[next++] : undefined))
    }
    const found = named.map((days) => this.dates.filter(fits(days)))
    const isClear = found.every(({ length }, at) => length <= 1 && (length === 0 || line[at].text.length > 1))
    return isClear && given.length > 1 ? found.map(([date]) => date) : []
  }

  private dateIn(text: string, order: DateOrder, near: string): string | undefined {
    if (!/\d/.test(text)) return undefined
    const read = (around: string): string | undefined => readDate(inOneLine(text), around)[order]
    const date = read(near)
    if (this.placeOf(date) >= 0) return date
    const central = read(this.dates[this.dates.length >> 1])
    return this.placeOf(central) >= 0 ? central : date
  }
}
