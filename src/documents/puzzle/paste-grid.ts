// Cells from a spreadsheet, pasted into a grid of days. Headings and names say where they go, either way round;
// without them they go where the cursor is.
import { InputError } from '../../fault'
import { readDate, weekdaysIn, type DateOrder } from '../../formats/spreadsheet/dates'
import { readDelimited } from '../../formats/spreadsheet/delimited'
import { isDate, weekdays } from '../../puzzles/roster/calendar'
import { folded } from '../../puzzles/spellings'
import { counted } from '../../words'
import type { Edited } from './edit'
import type { DayGrid, Typed } from './roster-grids'

const ORDERS: DateOrder[] = ['day first', 'month first']

/** `near` is the date that a heading without a year lies near. */
export function pasteIntoGrid(
  grid: DayGrid,
  row: number,
  column: number,
  text: string,
  near: string,
): Edited {
  const block = blockOf(text)
  const turned = block[0].map((_, i) => block.map((cells) => cells[i]))
  const daysOver = (lines: string[][]): string[][] | undefined =>
    lines.length > 1 ? daysIn(grid, lines[0], near) : undefined
  const [across, down] = [block, turned].map(daysOver)
  const headed = across ?? down
  const body = headed ? (across ? block : turned).slice(1) : block
  const hasNames = headed
    ? headed[0].length === 0
    : body[0].length > 1 && body.every(([name]) => rowCalled(grid, name) >= 0)
  const first = Number(hasNames)
  const days =
    headed?.slice(first) ?? body[0].slice(first).map((_, i) => grid.days.slice(column + i, column + i + 1))
  if (days.some(({ length }) => length === 0))
    throw new InputError(
      `${counted(days.length, 'column')} do not fit from here; paste them with their days as headings`,
    )
  if (!hasNames && row + body.length > grid.rows.length)
    throw new InputError(`${counted(body.length, 'row')} do not fit from here; paste them with their names`)

  const cells = body.flatMap((texts, i): Typed[] => {
    if (hasNames && texts.every((cell) => cell === '')) return []
    const own = hasNames ? rowCalled(grid, texts[0]) : row + i
    if (own < 0) throw new InputError(`there is no ${grid.noun} "${texts[0]}"`)
    return days.flatMap((some, j) =>
      some.map((day) => ({ row: own, day, text: texts[first + j] || (grid.pastedBlank ?? '') })),
    )
  })
  const result = grid.withTexts(cells)
  const hidden = new Set(cells.flatMap(({ day }) => (isDate(day) && !grid.days.includes(day) ? day : [])))
    .size
  if (hidden > 0) result.notes.push(`Also kept, but not shown here: ${counted(hidden, 'other date')}.`)
  return result
}

/** A rectangle, with its empty rows. */
function blockOf(text: string): string[][] {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/)
  const block = text.includes('"')
    ? readDelimited(text, '\t').rows.map(({ cells }) => [...cells])
    : lines.map((line) => line.split('\t').map((cell) => cell.trim()))
  const width = block.reduce((most, { length }) => Math.max(most, length), 0)
  if (width === 0) throw new InputError('there are no cells to paste')
  return block.map((cells) => Array.from({ length: width }, (_, i) => cells[i] ?? ''))
}

function rowCalled({ rows }: DayGrid, name: string): number {
  return rows.includes(name) ? rows.indexOf(name) : rows.findIndex((one) => folded(one) === folded(name))
}

/** The days that each heading stands for, if these are headings. The first may be a corner, and stand for none. */
function daysIn(grid: DayGrid, headings: readonly string[], near: string): string[][] | undefined {
  const readings = ORDERS.map((order) =>
    headings.map((heading) => {
      const date = readDate(heading, near)[order]
      return date ? [date] : weekdaysIn(heading).map((weekday) => weekdays[weekday])
    }),
  ).filter((days) => days.slice(1).every(({ length }) => length > 0) && days.flat().length > 0)
  if (readings.length < 2 || String(readings[0]) === String(readings[1])) return readings[0]
  const fitting = readings.filter((days) => days.flat().every((day) => grid.days.includes(day)))
  if (fitting.length === 1) return fitting[0]
  throw new InputError(`"${headings.at(-1)}" could have the day or the month first; write the month's name`)
}
