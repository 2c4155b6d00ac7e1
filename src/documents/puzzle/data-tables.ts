// Edits of the general form's tables of data.
import { InputError } from '../../fault'
import { cellReader, headingsOf, membersBySet, strayHeadings } from '../../puzzles/general/data'
import { namesInUse, objection } from '../../puzzles/general/names'
import type { DataTable, General } from '../../puzzles/general/schema'
import { tidied } from '../../puzzles/general/tokens'
import { counted } from '../../words'
import { adjusted, type Edited } from './edit'
import { renameTag } from './tags'
import { unusedName } from './unused-names'

const withTable = (puzzle: General, index: number, change: Partial<DataTable>): Edited =>
  adjusted(puzzle, { data: puzzle.data.with(index, { ...puzzle.data[index], ...change }) })

export function addDataTable(puzzle: General): Edited {
  const [name, rows] = [unusedName('data', namesInUse(puzzle)), puzzle.sets.at(0)?.name]
  const table: DataTable = { names: [name], ...(rows && { rows }), empty: 'missing', cells: [] }
  return adjusted(puzzle, { data: [...puzzle.data, table] })
}

export const removeDataTable = (puzzle: General, index: number): Edited =>
  adjusted(puzzle, { data: puzzle.data.toSpliced(index, 1) })

/** A new name in the place of one that went is a renaming, and is carried through the rules. */
export function setDataNames(puzzle: General, index: number, typed: readonly string[]): Edited {
  const { names: was, columns } = puzzle.data[index]
  const names = typed.map(tidied)
  if (names.length === 0) throw new InputError('give it a name')
  if (columns !== undefined && names.length > 1) throw new InputError(ONE_NAME)
  let renamed = puzzle
  for (const [i, name] of names.entries()) {
    if (was.includes(name)) continue
    const reason = objection(name, renamed)
    if (reason) throw new InputError(reason)
    if (i < was.length && !names.includes(was[i]))
      renamed = renameTag(renamed, 'table', was[i], name).puzzle as General
  }
  return withTable(renamed, index, { names })
}

const ONE_NAME = 'a table whose columns are a set has one name; make a table for each'

export function setDataLayout(
  puzzle: General,
  index: number,
  change: Partial<Pick<DataTable, 'rows' | 'columns' | 'empty'>>,
): Edited {
  if (change.columns !== undefined && puzzle.data[index].names.length > 1) throw new InputError(ONE_NAME)
  return withTable(puzzle, index, change)
}

/** Writes a block of cells whose first goes to this row and column, counted from 0. */
export function setDataCells(
  puzzle: General,
  index: number,
  [row, column]: readonly [number, number],
  block: readonly (readonly string[])[],
): Edited {
  const table = puzzle.data[index]
  const { rows, columns } = headingsOf(table, membersBySet(puzzle))
  const width = block.reduce((most, { length }) => Math.max(most, length), 0)
  if (row + block.length > rows.length || column + width > columns.length)
    throw new InputError(
      `${counted(block.length, 'row')} of ${counted(width, 'cell')} do not fit from here; for cells with headings, use Paste a table`,
    )
  const stray = strayHeadings(table, { rows, columns })
  const old = cellReader(table)
  const top = [...columns, ...stray.columns]
  const body = [...rows, ...stray.rows].map((heading, r) => [
    heading,
    ...top.map((other, c) => block[r - row]?.[c - column]?.trim() ?? old(heading, other)),
  ])
  return withTable(puzzle, index, { cells: [['', ...top], ...body] })
}

/** Forgets the cells of rows and columns that the table no longer has. */
export function removeStrayCells(puzzle: General, index: number): Edited {
  const table = puzzle.data[index]
  const { rows, columns } = headingsOf(table, membersBySet(puzzle))
  const textAt = cellReader(table)
  const body = rows.map((row) => [row, ...columns.map((column) => textAt(row, column))])
  return withTable(puzzle, index, { cells: [['', ...columns], ...body] })
}
