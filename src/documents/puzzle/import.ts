import { importTimed, type Import, type Preparation } from '../../formats/spreadsheet/import-parts'
import { identityIn } from '../../formats/spreadsheet/merge'
import type { Part } from '../../formats/spreadsheet/parts'
import type { Table } from '../../puzzles/form'
import type { Puzzle } from '../../puzzles/forms'
import { rowsIn } from '../../puzzles/mentions'
import { recordMaker } from '../../puzzles/records'
import { adjusted, edited, type Edited } from './edit'
import { setRecords } from './rows'

/**
 * Imports sheets into a puzzle. A row that a sheet names again is the same row still, to every rule, wish and pin.
 * With `replaces`, the rows and days away that the sheets lack are removed.
 */
export function importSheets(before: Puzzle, parts: readonly Part[], replaces: boolean): Import & Edited {
  const notes: string[] = []
  const cleared = new Set<Table>()
  const withoutOthers: Preparation = (puzzle, { table, isCalendar }, { records }) => {
    const rows = rowsIn(puzzle, table.key)
    if (isCalendar) {
      if (cleared.has(table)) return puzzle
      cleared.add(table)
      const { key = '', unpaidKey = '' } = table.calendar ?? {}
      return { ...puzzle, [table.key]: rows.map((row) => ({ ...row, [key]: [], [unpaidKey]: undefined })) }
    }
    const named = new Set(records.map(({ values }) => identityIn(table, values)))
    const toRecord = recordMaker(puzzle, table)
    const removal = setRecords(
      puzzle,
      table,
      rows.filter((row) => named.has(identityIn(table, toRecord(row)))),
    )
    notes.push(...removal.notes)
    return removal.puzzle
  }
  const { puzzle: draft, steps } = importTimed(before, parts, replaces ? withoutOthers : undefined)
  const { puzzle, notes: lastNotes } = edited(before, draft)
  return { puzzle, steps, notes: [...new Set([...notes, ...lastNotes])] }
}

/** The imported puzzle, which keeps the remarks on the file that it came from. */
export function withRemarksKept({ puzzle, steps }: Import, fileName: string): Puzzle {
  const made = steps.flatMap(({ reading }) =>
    reading.remarks.map(({ message }) => `in ${fileName}, ${message}`),
  )
  return made.length === 0
    ? puzzle
    : { ...puzzle, remarks: [...new Set([...(puzzle.remarks ?? []), ...made])] }
}

export const dismissRemarks = (puzzle: Puzzle): Edited => adjusted(puzzle, { remarks: undefined })

/** The rows of a table that differ between two versions of a puzzle, each by its name. */
export function changesIn(
  table: Table,
  before: Puzzle | undefined,
  after: Puzzle,
): Record<'added' | 'changed' | 'removed', string[]> {
  const keys = [
    ...table.columns.map(({ key }) => key),
    table.calendar?.key ?? '',
    table.calendar?.unpaidKey ?? '',
  ]
  const [old, now] = [before, after].map((puzzle) => {
    const records = puzzle ? rowsIn(puzzle, table.key).map(recordMaker(puzzle, table)) : []
    return new Map(
      records.map((record) => [identityIn(table, record), JSON.stringify(keys.map((key) => record[key]))]),
    )
  })
  return {
    added: [...now.keys()].filter((name) => !old.has(name)),
    changed: [...now.keys()].filter((name) => old.has(name) && old.get(name) !== now.get(name)),
    removed: [...old.keys()].filter((name) => !now.has(name)),
  }
}
