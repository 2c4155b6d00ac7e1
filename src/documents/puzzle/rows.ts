import { InputError } from '../../fault'
import type { Entry, Table } from '../../puzzles/form'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { readDeclarations } from '../../puzzles/general/declarations'
import { rowsIn, tagsOf, type Row } from '../../puzzles/mentions'
import { idReader, withNewId, withRecords } from '../../puzzles/records'
import { listedBriefly } from '../../puzzles/rules/sentence'
import { edited, type Edited } from './edit'
import { addEdge, setEdgeEnd } from './graph'
import { renameTag, withTypedRenamings } from './tags'
import { unusedLetters, unusedName } from './unused-names'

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
  const name =
    puzzle.form === 'general'
      ? unusedLetters(1, tags)[0]
      : unusedName(table.noun, [...tags, ...rows.map((row) => String(row.name))])
  const [numbered, id] = form.rows?.[table.key] ? withNewId(puzzle, table.noun) : [puzzle]
  return edited(puzzle, withTable(numbered, table, [...rows, { ...(id && { id }), name, ...table.blank }]))
}

export const removeRow = (puzzle: Puzzle, table: Table, row: number): Edited =>
  edited(puzzle, withTable(puzzle, table, rowsIn(puzzle, table.key).toSpliced(row, 1)))

export function moveRow(puzzle: Puzzle, table: Table, from: number, to: number): Edited {
  const rows = rowsIn(puzzle, table.key)
  const moved = edited(puzzle, withTable(puzzle, table, rows.toSpliced(from, 1).toSpliced(to, 0, rows[from])))
  return { ...moved, notes: [...moved.notes, ...notesOnOrder(puzzle, moved.puzzle)] }
}

/** In two forms the order of the rows gives things their numbers. */
function notesOnOrder(before: Puzzle, after: Puzzle): string[] {
  if (before.form === 'logic-grid' && after.form === 'logic-grid' && !after.ordered) {
    const [first] = after.categories
    return first.id === before.categories[0].id ? [] : [`The places are now numbered by ${first.name}.`]
  }
  if (after.form !== 'general') return []
  const [was, now] = [before, after].map((puzzle) => tagsOf(formOf(puzzle), puzzle, 'value'))
  if (was.every((name, i) => name === now[i])) return []
  return [
    `Named values now come in the order ${listedBriefly(now)}, which matters to “less than” and to sums.`,
  ]
}

/** `typed` says by name whatever it refers to. */
export function setCell(puzzle: Puzzle, table: Table, row: number, column: Entry, typed: unknown): Edited {
  if (puzzle.form === 'colouring')
    return setEdgeEnd(puzzle, row, column.key === 'from' ? 'from' : 'to', String(typed))
  const was = rowsIn(puzzle, table.key)[row][column.key]
  if (puzzle.form === 'schedule' && table.key === 'machines' && column.key === 'name') {
    // The row speaks for the machine, so its tasks follow; unless it is being pointed at another machine.
    if (!tagsOf(formOf(puzzle), puzzle, 'machine').includes(String(typed)))
      return renameTag(puzzle, 'machine', String(was), String(typed))
  }
  // Names that cannot be read would be forgotten, and with them what the next edit renames.
  if (puzzle.form === 'general' && column.key === 'name') readDeclarations(String(typed))
  if (puzzle.form === 'roster' && table.key === 'shifts' && typed === 'off')
    throw new InputError('"off" means no shift; call this one something else')

  const value = idReader(puzzle, column)(typed)
  const withCell = (version: Puzzle): Puzzle => {
    const rows = rowsIn(version, table.key)
    return withTable(version, table, rows.with(row, { ...rows[row], [column.key]: value }))
  }
  const renaming = withTypedRenamings(puzzle, withCell(puzzle), column, was, value)
  const { puzzle: after, notes } = edited(renaming.puzzle, withCell(renaming.puzzle))
  return { puzzle: after, notes: [...renaming.notes, ...notes] }
}
