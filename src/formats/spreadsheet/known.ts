import type { Table, WorkingTime } from '../../puzzles/form'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { rowsIn, tagsOf } from '../../puzzles/mentions'
import { recordMaker } from '../../puzzles/records'
import { addDays } from '../../puzzles/roster/calendar'
import { listOf } from '../../puzzles/rules/name-list'

/** A row of a puzzle's table by its columns' keys, with names wherever it refers to something. */
export type TableRecord = Record<string, unknown>

/** What the puzzle already holds that a sheet may speak of. */
export interface Known {
  rowsOf(table: Table): readonly TableRecord[]
  /** Of its people, machines or skills. */
  namesOf(noun: string): string[]
  /** The days that it covers, if it has a calendar. */
  dates: readonly string[]
  /** A date without a year is the one nearest to this. */
  near: string
  workingTime?: WorkingTime
}

export function knownIn(puzzle: Puzzle): Known {
  const form = formOf(puzzle)
  const hasCalendar = form.tables.some((table) => table.calendar)
  const dates = hasCalendar ? (listOf(form.lists(puzzle), 'day')?.items.map(({ name }) => name) ?? []) : []
  const workingTime = form.workingTime?.(puzzle)
  return {
    workingTime,
    rowsOf: (table) => rowsIn(puzzle, table.key).map(recordMaker(puzzle, table)),
    namesOf: (noun) =>
      form.tags?.[noun]
        ? tagsOf(form, puzzle, noun)
        : (listOf(form.lists(puzzle), noun)?.items.map(({ name }) => name) ?? []),
    dates,
    // Without a calendar, dates only have to be told from other things, and any year does for that.
    near: dates[dates.length >> 1] ?? (workingTime ? addDays(workingTime.start, 120) : '2027-01-04'),
  }
}
