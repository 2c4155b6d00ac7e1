import { InputError } from '../../fault'
import { formatNumber } from '../../words'

const MAX_COLUMNS = 2_000
const MAX_QUOTED_LENGTH = 40

/** Stands for a formula that was saved without its value. */
export const NOT_WORKED_OUT = '#UNCALCULATED!'

/** A row that holds something. Its cells are trimmed, and the empty ones at its end are cut off. */
export interface Row {
  line: number
  cells: string[]
  /** How many cells the file spells out, with the empty ones. */
  span: number
  /** In a workbook, what an empty cell shows all the same: the text merged into it, or its colour as "#rrggbb". */
  shown?: Map<number, string>
  /** In a workbook, how the row is set apart from the others. */
  look?: 'hidden' | 'banner'
}

export interface Sheet {
  /** Empty for a text, which has one sheet only. */
  name: string
  rows: Row[]
  /** What stands between the cells of a text. */
  separator?: string
  /** The lines of the rows that are spelt out but empty, as in ",,,". */
  emptyLines: number[]
  isHidden?: boolean
  /** Some text in its workbook is struck out. */
  mayStrikeOut?: boolean
  /** The notes that are attached to a workbook's cells. */
  notes?: { line: number; column: number; text: string }[]
}

/** A row from cells as a file has them. It has no cells if all are empty. */
export function rowOf(line: number, written: readonly string[], widest: number = MAX_COLUMNS): Row {
  const cells = written.map(cleaned)
  while (cells.at(-1) === '') cells.pop()
  if (cells.length > widest)
    throw new InputError(`a table is limited to ${formatNumber(widest)} columns`, { line })
  return { line, cells, span: written.length }
}

/** Also takes off the apostrophe that keeps a spreadsheet from running a name as a formula. */
function cleaned(cell: string): string {
  if (/^\w*$/.test(cell)) return cell
  return cell
    .replace(/[\u200B\uFEFF]/g, '')
    .replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .trim()
    .replace(/^'(?=[=+\-@])/, '')
    .normalize()
}

/** A cell keeps its line breaks, since they part the items of a list. Anywhere else they are spaces. */
export const cellAt = ({ cells }: Row, column: number): string => cells[column]?.replaceAll('\n', ' ') ?? ''

export const filledCells = ({ cells }: Row): string[] => cells.filter(Boolean)

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)

/** Whether an empty row parts this row from the one before. */
export function followsGap(rows: readonly Row[], index: number): boolean {
  const before = rows[index - 1]
  return index > 0 && rows[index].line > before.line + before.cells.join('').split('\n').length
}

/** 0 → "A", 26 → "AA". */
export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))

/** For a message. */
export function quoted(text: string): string {
  const line = text.replaceAll('\n', ' ')
  return `"${line.length > MAX_QUOTED_LENGTH ? `${line.slice(0, MAX_QUOTED_LENGTH - 1)}…` : line}"`
}
