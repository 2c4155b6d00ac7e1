import { InputError } from '../../fault'
import { consecutive } from '../../puzzles/form'
import { addDays, dayLabel, daysBetween, weekdays } from '../../puzzles/roster/calendar'
import { spansIn } from './date-ranges'
import { readDate, type DateOrder } from './dates'
import type { Body } from './reading'
import { quoted, type Row } from './sheet'

const ORDERS: DateOrder[] = ['day first', 'month first']
const MAX_RANGE_DAYS = 3 * 366

/** "Mon 4 Jan 2027". */
export const fullDate = (date: string): string => `${dayLabel(date)} ${date.slice(0, 4)}`

export interface DatedCell {
  text: string
  row: Row
  column: number
}

/** Reads all of a sheet's dates in one order of day and month. */
export class DayReader {
  private readonly order: DateOrder

  /** `areHeadings` lets days that follow one another settle the order. */
  constructor(
    private readonly body: Body,
    cells: readonly DatedCell[],
    areHeadings: boolean,
  ) {
    const { near } = body.known
    const dates = cells.flatMap((cell) =>
      (spansIn(cell.text, near) ?? [])
        .flatMap((span) => ('first' in span ? [...new Set([span.first, span.last])] : []))
        .map((text) => ({ ...cell, text, readings: readDate(text, near) })),
    )
    const against = ORDERS.map((order) => dates.find(({ readings }) => !readings[order]))
    if (against[0] && against[1])
      throw new InputError(
        `${quoted(against[1].text)} has the day first, and ${quoted(against[0].text)} the month`,
        { line: Math.max(against[0].row.line, against[1].row.line) },
      )
    const unclear = dates.find(({ readings }) => readings['day first'] !== readings['month first'])
    this.order = against[0] ? 'month first' : 'day first'
    if (!unclear || against[0] || against[1]) return

    const runsDaily = (order: DateOrder): boolean =>
      dates
        .slice(1)
        .every(({ readings }, i) => daysBetween(dates[i].readings[order] ?? '', readings[order] ?? '') === 1)
    const answer =
      body.answers.order ?? (areHeadings && dates.length > 2 ? ORDERS.find(runsDaily) : undefined)
    const { text, row, column, readings } = unclear
    const message = `${quoted(text)} could be ${ORDERS.map((order) => fullDate(readings[order] ?? '')).join(' or ')}; write it like ${readings['day first']}`
    body.reading.questions.push({
      about: 'order',
      example: text,
      answer,
      refusal: { line: row.line, column: column + 1, message },
    })
    this.order = answer ?? this.order
  }

  /** The dates that a cell lists, and the days of the week, such as "Monday". */
  daysIn(text: string, near: string = this.body.known.near): string[] {
    const spans = spansIn(text, near)
    if (!spans) throw new InputError(`${quoted(text)} is not a date or a range of dates`)
    return spans.flatMap((span) =>
      'weekdays' in span
        ? span.weekdays.map((weekday) => weekdays[weekday])
        : this.range(this.dayIn(span.first, near), span.last),
    )
  }

  dayIn(text: string, near: string = this.body.known.near): string {
    const date = readDate(text, near)[this.order]
    if (date) return date
    throw new InputError(`${quoted(text)} is not a date`)
  }

  /** The days from one to another, which is the first of that spelling to follow it if it has no year. */
  range(first: string, lastSpelling: string): string[] {
    const last = this.dayIn(lastSpelling, addDays(first, 120))
    if (last < first)
      throw new InputError(`this ends on ${fullDate(last)}, before it starts on ${fullDate(first)}`)
    return daysFrom(first, daysBetween(first, last) + 1)
  }
}

export function daysFrom(first: string, count: number): string[] {
  if (count > MAX_RANGE_DAYS) throw new InputError('this lasts more than three years; check its dates')
  return consecutive(count).map((day) => addDays(first, day))
}
