import { InputError } from '../../fault'
import { consecutive } from '../../puzzles/form'
import type { Puzzle } from '../../puzzles/forms'
import { sudokuOf } from '../sudoku-reader'
import { filledCells, widthOf, type Row, type Sheet } from './sheet'

const SIZES_WITH_SQUARE_BOXES = [4, 9, 16, 25]

const isGridRow = ({ cells }: Row): boolean => cells.every((cell) => /^(\d*|[._?-])$/.test(cell))

/** Rows of text may stand above the grid. */
export const titlesAboveGrid = ({ rows }: Sheet): Row[] =>
  rows.slice(0, Math.max(rows.findIndex(isGridRow), 0))

/** Whether a sheet is about as wide as it is high, and holds small numbers other than a matrix's 0 and 1. */
export function looksLikeSudoku(sheet: Sheet): boolean {
  const titles = titlesAboveGrid(sheet)
  const rows = sheet.rows.slice(titles.length)
  if (!rows.every(isGridRow) || titles.some((row) => filledCells(row).length > 1)) return false
  const isMatrix =
    rows.every(({ cells }) => cells.every((cell) => /^[01]?$/.test(cell))) &&
    rows.some(({ cells }) => cells.indexOf('1') !== cells.lastIndexOf('1'))
  return (
    !isMatrix &&
    rows.every(({ span }) => span <= 40) &&
    rows.some(({ span }) => span >= 4) &&
    Math.max(rows[rows.length - 1].line, ...sheet.emptyLines.slice(-1)) >= 4
  )
}

export function readSudokuGrid(sheet: Sheet): Puzzle {
  const rows = sheet.rows.slice(titlesAboveGrid(sheet).length)
  const { lines, left } = squareOf(sheet, rows)
  const byLine = new Map(rows.map(({ line, cells }) => [line, cells]))
  return sudokuOf(
    lines.flatMap((line) => lines.map((_, i) => ({ text: byLine.get(line)?.[left + i] ?? '', line }))),
  )
}

/** The grid's lines and its first column. A row with no givens is a row, but an empty line between boxes is none. */
function squareOf(sheet: Sheet, rows: readonly Row[]): { lines: number[]; left: number } {
  const filled = rows.map(({ line }) => line)
  const [first, last] = [filled[0], filled[filled.length - 1]]
  const below = titlesAboveGrid(sheet).at(-1)?.line ?? 0
  const spelt = [...filled, ...sheet.emptyLines.filter((line) => line > below)].sort((a, b) => a - b)
  const between = consecutive(Math.min(last - first + 1, 100), first)
  const width = widthOf(rows)
  const span = rows.reduce((most, row) => Math.max(most, row.span), 0)
  const left = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), width)

  for (const lines of [filled, between])
    for (const from of [0, left])
      if (SIZES_WITH_SQUARE_BOXES.includes(lines.length) && lines.length === width - from)
        return { lines, left: from }
  const fromTop = consecutive(Math.min(last - below, 100), below + 1)
  const exact = [spelt, filled, between, fromTop].find(({ length }) => length === span)
  if (exact) return { lines: exact, left: 0 }
  // Whoever types a grid leaves out the commas at the end of a row.
  const ragged = [spelt, filled].find(({ length }) => length >= width && 0.75 * length < width)
  if (ragged && new Set(rows.map((row) => row.span)).size > 1) return { lines: ragged, left: 0 }
  throw new InputError(
    `a sudoku is square, and this has ${spelt.length} rows of ${span} cells; write "." in the empty cells along its edges`,
    { line: first },
  )
}
