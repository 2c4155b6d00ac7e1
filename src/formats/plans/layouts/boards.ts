// Puzzles whose cells lie as they are drawn.
import { InputError } from '../../../fault'
import { consecutive } from '../../../puzzles/form'
import type { PuzzleOf } from '../../../puzzles/forms'
import { finderOf, NameFinder } from '../../../puzzles/kept/name-finder'
import { quoted, type Sheet } from '../../spreadsheet/sheet'
import { placeOf, suggestionFor, type Layout } from '../draft'
import { bestPosition, filled, turned, type Cell, type Line } from '../lines'

const BLANK = /^[.0_·-]?$/
const PIECE = /^[♛♜♕♖qrx×*1]$/i
/** Where our workbook starts a board, below its title. */
const [OWN_SHEET, OWN_FIRST_LINE] = ['Solution', 3]

/** A row of a board that is typed as text, "53..7" or "5 3 . . 7", in cells. */
function spelledOut(line: Line, size: number): Line {
  const [{ text, ...place }, ...others] = filled(line)
  const marks = text.includes(' ') ? text.split(' ') : [...text]
  const isBoard =
    [size, size * size].includes(marks.length) &&
    marks.every((mark) => BLANK.test(mark) || PIECE.test(mark) || /^\d+$/.test(mark))
  return others.length === 0 && isBoard ? marks.map((mark) => ({ ...place, text: mark })) : line
}

/** The rows of a board. One that is empty may be missing from the sheet, so the others go by their lines. */
function boardIn(
  written: readonly Line[],
  sheet: Sheet,
  size: number,
  isMark: (text: string) => boolean,
): Line[] {
  const lines = written.map((line) => spelledOut(line, size))
  const isOwn = sheet.name === OWN_SHEET
  const isTitle = (line: Line): boolean =>
    (isOwn && line[0].line < OWN_FIRST_LINE) ||
    2 * filled(line).filter(({ text }) => isMark(text) || BLANK.test(text)).length < filled(line).length
  const top = lines.findIndex((line) => !isTitle(line))
  const rows = top < 0 ? [] : lines.slice(top)
  if (rows.length === 0) return []
  if (rows.length === 1 && size > 1 && rows[0].length === size * size)
    return consecutive(size).map((row) => rows[0].slice(row * size, (row + 1) * size))

  const right = Math.max(...rows.map((line) => line.findLastIndex(({ text }) => text !== '') + 1))
  const left = Math.max(0, right - size)
  if (rows.some((line) => filled(line.slice(0, left)).length > 0)) return []
  const numbers = rows.map(([{ line }]) => line)
  const [first, last] = [numbers[0], numbers[numbers.length - 1]]
  const below = isOwn ? OWN_FIRST_LINE - 1 : (lines[top - 1]?.[0].line ?? 0)
  const spelt = [...numbers, ...sheet.emptyLines.filter((line) => line > below)].sort((a, b) => a - b)
  const fromTop = (isOwn || top === 0) && last - below <= size ? consecutive(size, below + 1) : []
  const between = last - first + 1 === size ? consecutive(size, first) : []
  const board = [numbers, between, spelt, fromTop].find(({ length }) => length === size) ?? []
  return board.map((line) => rows[numbers.indexOf(line)]?.slice(left, left + size) ?? [])
}

export const sudokuLayout =
  (size: number): Layout =>
  (lines, draft, sheet) => {
    const board = boardIn(lines, sheet, size, (text) => /^\d+$/.test(text))
    for (const [row, cells] of board.entries())
      for (const [column, cell] of cells.entries())
        if (!BLANK.test(cell.text)) draft.read(row * size + column, cell)
    return board.length > 0
  }

export const queensLayout =
  (size: number): Layout =>
  (lines, draft, sheet) => {
    const board = boardIn(lines, sheet, size, (text) => PIECE.test(text))
    for (const [row, cells] of board.entries())
      for (const [column, cell] of cells.entries()) {
        if (PIECE.test(cell.text)) draft.set(row, column + 1, cell)
        else if (!BLANK.test(cell.text))
          throw new InputError(`${quoted(cell.text)} is no piece; write Q, or nothing`, placeOf(cell))
      }
    return board.length > 0
  }

/** A row or a column for each category. */
export const logicGridLayout =
  ({ categories, ordered }: PuzzleOf<'logic-grid'>): Layout =>
  (written, draft) => {
    const names = finderOf(categories)
    const size = categories[0]?.items.length ?? 0
    const isRow = (side: number) => (line: Line) =>
      names.has(line[side].text) && filled(line.slice(side + 1)).length > 0
    const [{ rows, side }] = [written, turned(written)]
      .map((lines) => {
        const side = Math.max(0, bestPosition(lines, names.has))
        return { side, rows: lines.filter(isRow(side)) }
      })
      .sort((a, b) => b.rows.length - a.rows.length)
    const itemsOf = (line: Line): { item: number; at: number; cell: Cell }[] => {
      const category = names.placeOf(line[side].text)
      const items = new NameFinder(categories[category].items)
      return line.slice(side + 1).flatMap((cell, at) => {
        if (cell.text === '') return []
        if (items.has(cell.text)) return { item: category * size + items.placeOf(cell.text), at, cell }
        throw new InputError(
          `${categories[category].name} has no ${quoted(cell.text)}${suggestionFor(cell.text, items.names)}`,
          placeOf(cell),
        )
      })
    }
    const entries = rows.flatMap(itemsOf)
    // Where places have no order, the items of the first category name them.
    const places = new Map(
      ordered ? [] : entries.flatMap(({ item, at }) => (item < size ? [[at, item]] : [])),
    )
    for (const { item, at, cell } of entries) draft.set(item, (places.get(at) ?? at) + 1, cell)
    return rows.length > 0
  }
