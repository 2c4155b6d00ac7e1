// A table's rows as people type and paste them: with names, where the puzzle keeps ids.
import { InputError } from '../fault'
import type { Entry, Table } from './form'
import { formOf, type Puzzle } from './forms'
import { rowsIn, type Row } from './mentions'

type Named = { id: string; name: string }

/** The field that holds the rows to which a column refers, if it refers to rows. */
export const fieldReferredTo = (puzzle: Puzzle, { mentions }: Entry): string | undefined =>
  Object.entries(formOf(puzzle).rows ?? {}).find(([, noun]) => noun === mentions)?.[0]

const namedRows = (puzzle: Puzzle, key: string): Named[] => rowsIn(puzzle, key) as Named[]

/** An id that nothing in the puzzle has had, and the puzzle that remembers it. */
export function withNewId<P extends Puzzle>(puzzle: P, noun: string): [P, string] {
  const lastId = puzzle.lastId + 1
  return [{ ...puzzle, lastId }, `${noun}-${lastId}`]
}

/** Makes the function that shows a row of the table, with names for the ids in its cells. */
export function recordMaker(puzzle: Puzzle, table: Table): (row: Row) => Row {
  const columns = table.columns.flatMap((column) => {
    const field = fieldReferredTo(puzzle, column)
    return field && !column.notation
      ? { key: column.key, names: new Map(namedRows(puzzle, field).map(({ id, name }) => [id, name])) }
      : []
  })
  return (row) => {
    const record = { ...row }
    for (const { key, names } of columns) record[key] = mapCell(row[key], (id) => names.get(id) ?? id)
    for (const { key, notation } of table.columns)
      if (notation) record[key] = notation.write(row[key], puzzle)
    return record
  }
}

const mapCell = (cell: unknown, map: (name: string) => string): unknown =>
  Array.isArray(cell) ? cell.map(map) : map(String(cell))

/**
 * The puzzle with these rows in a table. Rows that it has already may be among them; the others are new, and say
 * everything by name. One that has the name of a row which it replaces is that row still, to every rule and pin.
 * A graph gains the vertices that its edges name.
 */
export function withRecords(puzzle: Puzzle, table: Table, records: readonly Row[]): Puzzle {
  const old = new Set(rowsIn(puzzle, table.key))
  const isNew = records.map((record) => !old.has(record) && record.id === undefined)
  let filled = withRows(puzzle, table.key, records, table)
  for (const column of table.columns) {
    const field = fieldReferredTo(puzzle, column)
    if (field === undefined && !column.notation) continue
    if (field !== undefined && field !== table.key) {
      const referring = table.columns.filter(({ mentions }) => mentions === column.mentions)
      const cells = records.flatMap((record, i) =>
        isNew[i] ? referring.flatMap(({ key }) => record[key] ?? []) : [],
      )
      filled = withRowsNamed(filled, field, cells.map(String))
    }
    const idsIn = idReader(filled, column)
    const rows = rowsIn(filled, table.key).map((row, i) =>
      isNew[i] && column.key in row ? { ...row, [column.key]: idsIn(row[column.key]) } : row,
    )
    filled = { ...filled, [table.key]: rows }
  }
  return filled
}

/** The puzzle with a row for each of the names that has none. */
export function withRowsNamed(puzzle: Puzzle, field: string, names: readonly string[]): Puzzle {
  const rows = namedRows(puzzle, field)
  const known = new Set(rows.map(({ name }) => name))
  const added = [...new Set(names)].filter((name) => !known.has(name)).map((name) => ({ name }))
  return added.length === 0 ? puzzle : withRows(puzzle, field, [...rows, ...added])
}

function withRows(puzzle: Puzzle, field: string, records: readonly Row[], table?: Table): Puzzle {
  const noun = formOf(puzzle).rows?.[field]
  if (noun === undefined) return { ...puzzle, [field]: records }
  const old = namedRows(puzzle, field)
  const [kept, taken] = [records, old].map((rows) => new Set(rows.map(({ id }) => id)))
  const replaced = new Map<unknown, Row>(old.filter(({ id }) => !kept.has(id)).map((row) => [row.name, row]))
  /** What the table does not show, such as days away, is not lost by importing the table again. */
  const isGiven = ([key, value]: [string, unknown]): boolean =>
    value !== table?.blank[key] || !!table?.columns.some((column) => column.key === key)
  let numbered = puzzle
  const rows = records.map((record) => {
    if (record.id !== undefined) return record
    const same = replaced.get(record.name)
    if (same) {
      const hidden = Object.entries(same).filter(
        ([key]) => !table?.columns.some((column) => column.key === key),
      )
      return Object.fromEntries([...hidden, ...Object.entries(record).filter(isGiven)])
    }
    // Until an id has been handed out or given up, names make the more readable ids.
    let id = String(record.name)
    if (puzzle.lastId > 0 || taken.has(id)) [numbered, id] = withNewId(numbered, noun)
    return { ...record, id }
  })
  return { ...numbered, [field]: rows }
}

/** Makes the function that turns the names in a cell into ids. A name that no row has stays, until one has it. */
export function idReader(puzzle: Puzzle, column: Entry): (cell: unknown) => unknown {
  const { notation } = column
  if (notation) return (cell) => notation.read(cell, puzzle)
  const field = fieldReferredTo(puzzle, column)
  if (field === undefined) return (cell) => cell
  const rows = namedRows(puzzle, field)
  const ids = new Map(rows.map(({ id, name }) => [name, id]))
  const taken = new Set(ids.values())
  const splitNames = rows
    .map(({ name }) => ({ name, pieces: name.split(/\s*[,;|]\s*/) }))
    .filter(({ pieces }) => pieces.length > 1)
  const idOf = (name: string): string => {
    if (!ids.has(name) && taken.has(name)) throw new InputError(`there is no ${column.mentions} "${name}"`)
    return ids.get(name) ?? name
  }
  /** A list is cut at every comma, also at one within a name. */
  function rejoined(pieces: string[]): string[] {
    const names: string[] = []
    for (let at = 0; at < pieces.length;) {
      const whole = splitNames.find((known) => known.pieces.every((piece, i) => piece === pieces[at + i]))
      names.push(whole?.name ?? pieces[at])
      at += whole?.pieces.length ?? 1
    }
    return names
  }
  return (cell) => mapCell(Array.isArray(cell) ? rejoined(cell) : cell, idOf)
}
