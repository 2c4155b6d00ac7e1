import { folded } from '../../puzzles/spellings'
import { dayHeadingsIn, gridColumns, monthAbove } from './day-headings'
import { matchHeading } from './headings'
import { openableKinds } from './kinds'
import type { Known } from './known'
import { filledCells, followsGap, type Row, type Sheet } from './sheet'

/** A sheet longer than this was written by a program, and is one table. */
const MAX_ROWS = 5_000
const LEAST_DAYS = 5

/** People put the shifts below the staff, or one month below another. Each such table becomes a sheet. */
export function sectionsOf(sheet: Sheet, known: Known): Sheet[] {
  const { rows } = sheet
  if (rows.length > MAX_ROWS) return [sheet]
  const starts = [0]
  let heading = -1
  rows.forEach((row, index) => {
    const start = isTitle(rows, index - 1, known) ? index - 1 : index
    const hasSameCorner = heading >= 0 && folded(row.cells[0]) === folded(rows[heading].cells[0])
    const isRepeat = heading >= 0 && String(row.cells) === String(rows[heading].cells)
    const isApart = heading < 0 || followsGap(rows, start) || followsGap(rows, index)
    const isHeading =
      (isApart && !isRepeat && headsTable(row)) ||
      ((isApart || hasSameCorner) && headsGrid(rows, index, known))
    if (!isHeading || index === rows.length - 1) return
    if (heading >= 0 && start > heading + 1) starts.push(start)
    heading = index
  })
  if (starts.length === 1) return [sheet]
  return starts.map((start, i) => {
    const own = rows.slice(start, starts[i + 1])
    const [first, last] = [own[0].line, own[own.length - 1].line]
    return {
      ...sheet,
      name: [sheet.name, `lines ${first}–${last}`].filter(Boolean).join(', '),
      rows: own,
      notes: sheet.notes?.filter(
        ({ line }) => (i === 0 || line >= first) && line < (rows[starts[i + 1]]?.line ?? Infinity),
      ),
    }
  })
}

function headsTable(row: Row): boolean {
  const cells = filledCells(row)
  return openableKinds.some((kind) => {
    const meanings = new Set(
      cells.flatMap((cell) => (cell.length > 1 && matchHeading(cell, kind)?.meaning) || []),
    )
    return (
      meanings.has(kind.table.columns[0].key) &&
      (meanings.size > 1 || (cells.length > 1 && /^name$/i.test(cells[0])))
    )
  })
}

/** One cell that has an empty row above it or names a month. */
function isTitle(rows: readonly Row[], index: number, { near }: Known): boolean {
  if (index < 0 || filledCells(rows[index]).length > 1) return false
  return (
    followsGap(rows, index) || (/\d{4}/.test(String(rows[index].cells)) && !!monthAbove([rows[index]], near))
  )
}

function headsGrid(rows: readonly Row[], index: number, known: Known): boolean {
  const days = [...dayHeadingsIn(rows, index, known).spellings.values()].filter((day) => /\d/.test(day))
  return days.length >= LEAST_DAYS && gridColumns(rows.slice(0, index + 2), index, known).length > 0
}
