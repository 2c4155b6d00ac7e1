// The days that head the columns of a grid.
import { addDays, daysBetween, months, weekdayOf } from '../../puzzles/roster/calendar'
import { sampleOf } from './contents'
import { spansIn } from './date-ranges'
import { readDate, weekdaysIn } from './dates'
import type { Known } from './known'
import { cellAt, filledCells, type Row } from './sheet'

const LEAST_DAY_NUMBERS = 7
const FURTHEST_DAYS = 3 * 366

/** A row of "Mon, Tue" or "M, T" beside the row of dates says nothing more. */
export const isWeekdayRow = (row: Row, columns: readonly number[]): boolean =>
  columns.length > 1 &&
  columns.every(
    (column) =>
      /^(mo?|tu?|we?|th|fr?|sa?|su)$/i.test(cellAt(row, column)) ||
      weekdaysIn(cellAt(row, column)).length > 0,
  ) &&
  new Set(columns.map((column) => cellAt(row, column))).size >= Math.min(columns.length - 1, 4)

export interface DayHeadings {
  /** By column: a date, a range or a day of the week. */
  spellings: Map<number, string>
  /** Where there are only the days' numbers: the row that names their month, if any does. */
  monthRow?: Row | 'none'
}

export function dayHeadingsIn(rows: readonly Row[], headingRow: number, { near, dates }: Known): DayHeadings {
  const cells = [...(rows[headingRow]?.cells.entries() ?? [])]
  const spelt = cells.filter(([, cell]) => isNearDate(cell, near))
  if (spelt.length > 0) return { spellings: new Map(spelt) }

  const numbered = cells.flatMap(([column, cell]) => {
    const [, weekday, day] = /^(?:(\p{L}+)\.?\s)?([12]\d|3[01]|0?[1-9])(?:st|nd|rd|th)?$/u.exec(cell) ?? []
    return day && (!weekday || weekdaysIn(weekday).length === 1) ? { column, weekday, day: Number(day) } : []
  })
  const steps = numbered.slice(1).filter(({ day }, i) => day === numbered[i].day + 1).length
  if (numbered.length < (numbered[0]?.weekday ? 2 : LEAST_DAY_NUMBERS) || steps < numbered.length / 2)
    return { spellings: new Map() }
  const month = monthAbove(rows.slice(0, headingRow), near)
  let date = month ?? addDays(dates[0] ?? near, -15)
  const spellings = new Map<number, string>()
  for (const { column, weekday, day } of numbered) {
    const isSought = (): boolean =>
      Number(date.slice(8)) === day &&
      (month !== undefined || spellings.size > 0 || !weekday || weekdaysIn(weekday)[0] === weekdayOf(date))
    while (!isSought()) date = addDays(date, 1)
    spellings.set(column, date)
  }
  return {
    spellings,
    monthRow: rows.slice(0, headingRow).findLast((row) => monthAbove([row], near)) ?? 'none',
  }
}

export function isNearDate(cell: string, near: string): boolean {
  // A staff number can look like the number under which a spreadsheet keeps a date.
  if (!/^\d+$/.test(cell)) return spansIn(cell, near) !== undefined
  return Object.values(readDate(cell, near)).some((date) => Math.abs(daysBetween(near, date)) < FURTHEST_DAYS)
}

/** The first day of the month that a title names. */
export function monthAbove(rows: readonly Row[], near: string): string | undefined {
  const titles = rows.toReversed().flatMap(filledCells)
  const year = titles.map((title) => /\b20\d\d\b/.exec(title)?.[0]).find(Boolean) ?? ''
  for (const title of titles) {
    if (/^\d{4}-\d\d-\d\d$/.test(title)) return `${title.slice(0, 8)}01`
    const words = title.toLowerCase().match(/\p{L}{3,}/gu) ?? []
    const month = words.find((word) => months.some((name) => name.toLowerCase().startsWith(word)))
    if (month) return readDate(`1 ${month} ${year}`, near)['day first']
  }
  return undefined
}

/** The grid that a row heads, if it heads one: in a list, the rows below hold dates too. */
export function gridColumns(rows: readonly Row[], headingRow: number, known: Known): number[] {
  const below = rows.slice(headingRow + 1)
  const columns = [...dayHeadingsIn(rows, headingRow, known).spellings.keys()]
  const holdsDates = (column: number): boolean =>
    sampleOf(below, column).some(
      (cell) => /\d/.test(cell) && !/^\d\d?[-.]\d\d?$/.test(cell) && isNearDate(cell, known.near),
    )
  const isTitle = filledCells(rows[headingRow]).length === 1 && columns[0] === 0
  return below.length === 0 || isTitle || columns.some(holdsDates) ? [] : columns
}
