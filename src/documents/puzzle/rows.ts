import { InputError } from '../../fault'
import type { Entry, Table } from '../../puzzles/form'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { rowsIn, tagsOf, type Row } from '../../puzzles/mentions'
import { idReader, withNewId, withRecords } from '../../puzzles/records'
import { edited, type Edited } from './edit'
import { addEdge, setEdgeEnd } from './graph'
import { renameTag, withTypedRenamings } from './tags'
import { unusedLetters, unusedNumbered } from './unused-names'

const withTable = (puzzle: Puzzle, { key }: Table, rows: readonly Row[]): Puzzle => ({
  ...puzzle,
  [key]: rows,
})

/** Fills a table from an import. `withRecords` says what the records are. */
export const setRecords = (puzzle: Puzzle, table: Table, records: readonly Row[]): Edited =>
  edited(puzzle, withRecords(puzzle, table, records))

export function addRow(puzzle: Puzzle, table: Table): Edited {
  if (puzzle.form === 'colouring') return addEdge(puzzle)
  const form = formOf(puzzle)
  const rows = rowsIn(puzzle, table.key)
  const tags = Object.keys(form.tags ?? {}).flatMap((noun) => tagsOf(form, puzzle, noun))
  const name = table.isLettered
    ? unusedLetters(1, tags)[0]
    : unusedNumbered(table.noun, rows.length + 1, [...tags, ...rows.map((row) => String(row.name))])
  const [numbered, id] = form.rows?.[table.key] ? withNewId(puzzle, table.noun) : [puzzle]
  return edited(puzzle, withTable(numbered, table, [...rows, { ...(id && { id }), name, ...table.blank }]))
}

/** Adds a blank row for each name. */
export function addRows(puzzle: Puzzle, table: Table, names: readonly string[]): Edited {
  const rows = rowsIn(puzzle, table.key)
  const taken = new Set(rows.map(({ name }) => name))
  for (const name of names) {
    if (taken.has(name)) throw new InputError(`the name "${name}" is already in use`)
    table.columns[0].check?.(name)
    taken.add(name)
  }
  return setRecords(puzzle, table, [...rows, ...names.map((name) => ({ name, ...table.blank }))])
}

export const removeRow = (puzzle: Puzzle, table: Table, row: number): Edited =>
  edited(puzzle, withTable(puzzle, table, rowsIn(puzzle, table.key).toSpliced(row, 1)))

export function moveRow(puzzle: Puzzle, table: Table, from: number, to: number): Edited {
  const rows = rowsIn(puzzle, table.key)
  const moved = edited(puzzle, withTable(puzzle, table, rows.toSpliced(from, 1).toSpliced(to, 0, rows[from])))
  const notes = formOf(puzzle).notesOnOrder?.(puzzle, moved.puzzle) ?? []
  return { ...moved, notes: [...moved.notes, ...notes] }
}

/** `typed` says by name whatever it refers to. */
export function setCell(puzzle: Puzzle, table: Table, row: number, column: Entry, typed: unknown): Edited {
  if (puzzle.form === 'colouring')
    return setEdgeEnd(puzzle, row, column.key === 'from' ? 'from' : 'to', String(typed))
  const was = rowsIn(puzzle, table.key)[row][column.key]
  const { renamesTag, mentions: noun } = column
  // A name that another tag has points the row at that one.
  if (renamesTag && typeof noun === 'string' && !tagsOf(formOf(puzzle), puzzle, noun).includes(String(typed)))
    return renameTag(puzzle, noun, String(was), String(typed))
  column.check?.(String(typed))

  const value = idReader(puzzle, column)(typed)
  const withCell = (version: Puzzle): Puzzle => {
    const rows = rowsIn(version, table.key)
    return withTable(version, table, rows.with(row, { ...rows[row], [column.key]: value }))
  }
  const renaming = withTypedRenamings(puzzle, withCell(puzzle), column, was, value)
  const { puzzle: after, notes } = edited(renaming.puzzle, withCell(renaming.puzzle))
  return { puzzle: after, notes: [...renaming.notes, ...notes] }
}
