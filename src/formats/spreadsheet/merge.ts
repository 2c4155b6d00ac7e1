import { InputError } from '../../fault'
import type { Table } from '../../puzzles/form'
import type { Puzzle } from '../../puzzles/forms'
import { rowsIn, type Row } from '../../puzzles/mentions'
import { recordMaker, withRecords } from '../../puzzles/records'
import { puzzleFormat } from '../own/puzzle-format'
import { hasNames } from './kinds'
import type { TableRecord } from './known'
import type { Absence, Reading } from './reading'

/** What tells a row from the others: its name or, where rows have none, all of it. */
export function identityIn(table: Table, record: TableRecord): string {
  return hasNames(table)
    ? String(record.name)
    : table.columns
        .map(({ key }) => record[key])
        .sort()
        .join('\n')
}

/** The puzzle with what a sheet says. A row that it has already keeps its place and all that the sheet is silent on. */
export function withReading(puzzle: Puzzle, table: Table, { records, absences }: Reading): Puzzle {
  const rows = rowsIn(puzzle, table.key)
  const toRecord = recordMaker(puzzle, table)
  const places = new Map(rows.map((row, place) => [identityIn(table, toRecord(row)), place]))
  const merged: Row[] = [...rows]
  const lines = new Map<number, number>()
  const change = (identity: string, valuesFor: (old: Row) => TableRecord): number => {
    const place = places.get(identity) ?? merged.length
    const old = merged[place] === rows[place] && place < rows.length ? toRecord(rows[place]) : merged[place]
    // Without its id, a record says everything by name, and takes over the row of that name.
    const changed = Object.entries({ ...(old ?? table.blank), ...valuesFor(old ?? table.blank) })
    merged[place] = Object.fromEntries(changed.filter(([key]) => key !== 'id'))
    if (hasNames(table)) places.set(identity, place)
    return place
  }
  for (const { line, values } of records) {
    const identity = identityIn(table, values)
    if (hasNames(table) || !places.has(identity))
      lines.set(
        change(identity, () => values),
        line,
      )
  }
  const key = table.calendar?.key ?? ''
  for (const [name, absence] of absences)
    change(name, (old) => ({ name, [key]: daysAway(old[key] as string[], absence) }))

  const parsed = puzzleFormat.schema.safeParse(withRecords(puzzle, table, merged))
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  const title = table.columns.find((column) => column.key === path[2])?.title ?? table.title
  throw new InputError(`${title}: ${message}`, {
    line: path[0] === table.key ? lines.get(Number(path[1])) : undefined,
  })
}

/** A grid says all there is to say about its days. A list only adds to them. */
function daysAway(before: readonly string[], { away, present }: Absence): string[] {
  return [...new Set([...before.filter((day) => !present.has(day)), ...away])].sort()
}
