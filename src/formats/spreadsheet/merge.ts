import { InputError } from '../../fault'
import type { Table } from '../../puzzles/form'
import type { Puzzle } from '../../puzzles/forms'
import { rowsIn, type Row } from '../../puzzles/mentions'
import { recordMaker, withRecords } from '../../puzzles/records'
import { inOrder, isUnavailable, weekdayNameOf } from '../../puzzles/roster/absence'
import { isDate } from '../../puzzles/roster/calendar'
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
  const { key = '', unpaidKey = '' } = table.calendar ?? {}
  for (const [name, absence] of absences)
    change(name, (old) => {
      const [leave, unavailable] = daysAway(old[key] as string[], (old[unpaidKey] ?? []) as string[], absence)
      return { name, [key]: leave, [unpaidKey]: unavailable.length > 0 ? unavailable : undefined }
    })

  const parsed = puzzleFormat.schema.safeParse(withRecords(puzzle, table, merged))
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  const title = table.columns.find((column) => column.key === path[2])?.title ?? table.title
  throw new InputError(`${title}: ${message}`, {
    line: path[0] === table.key ? lines.get(Number(path[1])) : undefined,
  })
}

/**
 * The leave and the unavailable days. A grid says all there is to say about its days, and a list only adds to them.
 * A day of every week is no leave. Nor is one that was unavailable already, which an export also calls "away".
 */
function daysAway(
  oldLeave: readonly string[],
  oldUnavailable: readonly string[],
  { away, unpaid, present }: Absence,
): [string[], string[]] {
  const stays = (day: string): boolean =>
    !present.has(day) && !(isDate(day) && present.has(weekdayNameOf(day)))
  const unavailable = inOrder([
    ...oldUnavailable.filter(stays),
    ...[...away].filter((day) => !isDate(day)),
    ...unpaid,
  ])
  const leave = [...away].filter((day) => isDate(day) && !isUnavailable({ unavailable }, day))
  return [inOrder([...oldLeave.filter((day) => stays(day) && !unpaid.has(day)), ...leave]), unavailable]
}
