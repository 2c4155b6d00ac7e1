import { folded } from '../../puzzles/spellings'
import { contentsOf } from './contents'
import { dayHeadingsIn, gridColumns, isWeekdayRow } from './day-headings'
import { matchHeading } from './headings'
import { hasNames, type TableKind } from './kinds'
import type { Known } from './known'
import { filledCells, type Row } from './sheet'

/** The headings are looked for in this many rows. */
export const MAX_HEADING_ROW = 30

/** The index of the row with most known headings, or -1 if there are no headings. */
export function guessHeadingRow(rows: readonly Row[], kind: TableKind, known: Known): number {
  const top = rows.slice(0, MAX_HEADING_ROW)
  const meanings = top.map(
    ({ cells }) => new Set(cells.flatMap((cell) => matchHeading(cell, kind)?.meaning ?? [])),
  )
  const named = top.find((row, index) => meanings[index].has('name') && filledCells(row).length > 1)
  let best = { row: -1, score: 0 }
  let widest = 0
  for (const [index, row] of top.entries()) {
    const width = filledCells(row).length
    const headsDates = kind.isCalendar && row.cells.some((cell) => /^(dates?|from|start)\b/i.test(cell))
    const days = kind.table.calendar ? weightOfDays(rows, index, named, known) : 0
    const count = meanings[index].size + Number(headsDates) + days
    // One known word among rows as wide as its own is a value, as "staff" is in a column of roles.
    const isHeading = count > 1 || (count === 1 && (width > widest || (width === 1 && index < 2)))
    const score = isHeading ? 10_000 * count + width : 0
    // Of a title and a heading that are each one known word, the heading comes second.
    const isBelowTitle =
      isHeading &&
      score === best.score &&
      width === 1 &&
      ![folded(String(row.cells)), 'name'].includes(folded(String(rows[0].cells)))
    if (score > best.score || isBelowTitle) best = { row: index, score }
    widest = Math.max(widest, width)
  }
  if (best.row >= 0) return looksLikeItsValues(rows, best.row, kind) ? -1 : best.row

  // Headings that are not known still show, as words above numbers or dates.
  const first = rows.findIndex((row) => filledCells(row).length > 1)
  const isWordy = (column: number): boolean =>
    contentsOf([rows[first]], column, known.near) === 'text' &&
    !['text', 'nothing'].includes(contentsOf(rows.slice(first + 1), column, known.near))
  return first < MAX_HEADING_ROW && rows[first]?.cells.some((_, column) => isWordy(column)) ? first : -1
}

/** How much the days in a row count as headings. `named` is the row that heads the names, if one does. */
function weightOfDays(rows: readonly Row[], index: number, named: Row | undefined, known: Known): number {
  const row = rows[index]
  const grid = gridColumns(rows, index, known)
  if (grid.length === 0) return 0
  // Dates in columns that have other headings are somebody's leave, or part of a title.
  const headed =
    named && named !== row && !isWeekdayRow(named, grid) ? grid.filter((column) => named.cells[column]) : []
  if (
    headed.length >= grid.length / 2 &&
    !(named && gridColumns(rows, rows.indexOf(named), known).length > 0)
  )
    return 0
  // To a spreadsheet, a month's name above its days' numbers is a date too.
  const isMonth = dayHeadingsIn(rows, index + 1, known).spellings.size > 2 * filledCells(row).length
  return isMonth || isWeekdayRow(row, grid) ? 1 : 3
}

/** "A,B" above "B,C" is an edge like the others. */
function looksLikeItsValues(rows: readonly Row[], headingRow: number, { table }: TableKind): boolean {
  const letters = filledCells(rows[headingRow]).map(folded)
  if (hasNames(table) || !letters.every(({ length }) => length === 1)) return false
  const values = rows
    .slice(headingRow + 1)
    .flatMap(filledCells)
    .map(folded)
  return values.some((value) => letters.includes(value)) || values.every((value) => /^\p{L}$/u.test(value))
}
