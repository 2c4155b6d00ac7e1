// Carries out what is planned for the sheets of a file. The command line and the window's preview both end here.
import { InputError, toFault, type Fault } from '../../fault'
import { formOf, plainStarterOf, starterOf, type Puzzle } from '../../puzzles/forms'
import { addDays, daysBetween, isDate, mondayOf } from '../../puzzles/roster/calendar'
import { accountFor } from '../ledger'
import { fullDate } from './day-reader'
import { isTableKind, tableKinds, type SheetKind, type TableKind } from './kinds'
import { knownIn } from './known'
import { guessLayout, type Layout } from './layout'
import { withReading } from './merge'
import { formOfParts, type Part } from './parts'
import { obstacleIn, readTable } from './read-table'
import { emptyReading, type Reading } from './reading'
import { filledCells, quoted } from './sheet'
import { readSudokuGrid, titlesAboveGrid } from './sudoku-grid'
import { timeUnitOf } from './time-unit'

/** A year's leave does not ask for a year's roster. */
const MOST_WEEKS_FROM_A_LIST = 6
const MOST_DAYS_FROM_A_GRID = 366

export interface Step {
  layout?: Layout
  reading: Reading
}

export interface Import {
  /** It has all but the parts that something stands in the way of. */
  puzzle: Puzzle
  /** One for each part. */
  steps: Step[]
}

/** Lets the caller change the puzzle before a reading goes into it. */
export type Preparation = (puzzle: Puzzle, kind: TableKind, reading: Reading) => Puzzle

export function importInto(given: Puzzle, parts: readonly Part[], prepare?: Preparation): Import {
  let puzzle = given
  const steps = parts.map((): Step => ({ reading: emptyReading() }))
  const readingOf = (part: Part): Reading => steps[parts.indexOf(part)].reading

  function importPart(part: Part, kind: SheetKind): void {
    const step = steps[parts.indexOf(part)]
    const { sheet, answers = {} } = part
    if (!isTableKind(kind)) {
      for (const row of titlesAboveGrid(sheet)) {
        step.reading.leftOut.set(row.line, 'it stands above the grid')
        step.reading.remarks.push({
          line: row.line,
          message: `the row ${quoted(filledCells(row)[0])} is left out: it stands above the grid`,
        })
      }
      puzzle = readSudokuGrid(sheet)
      return
    }
    const known = knownIn(puzzle)
    const layout = guessLayout(sheet, kind, known, part.headingRow)
    for (const [column, meaning] of part.meanings ?? [])
      layout.columns[column] = meaning ? { meaning } : { remark: 'you chose so' }
    Object.assign(step, { layout, reading: readTable({ sheet, kind, layout, answers }, known) })
    if (!obstacleIn(step.reading))
      puzzle = withReading(prepare?.(puzzle, kind, step.reading) ?? puzzle, kind.table, step.reading)
  }

  // In the form's order, so that the people are there before their days away.
  const place = ({ kind }: Part): number => tableKinds.findIndex((other) => other === kind)
  for (const part of parts.toSorted((a, b) => place(a) - place(b))) {
    const mention = (): { name: string } => ({
      name: part.sheet.name ? `the sheet ${quoted(part.sheet.name)}` : 'this table',
    })
    try {
      accountFor(
        [part],
        mention,
        (remark) => readingOf(part).remarks.push(remark),
        (ledger) =>
          part.kind
            ? importPart(ledger.use(part), part.kind)
            : ledger.leaveOut(part, part.why ?? 'it is read as no table'),
      )
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      readingOf(part).faults.push(toFault(error))
    }
  }
  return { puzzle, steps }
}

/** As `importInto`, but a schedule that has no tasks and no unit of time yet takes that of the durations. */
export function importTimed(given: Puzzle, parts: readonly Part[], prepare?: Preparation): Import {
  if (given.form !== 'schedule' || given.unit !== 'plain numbers' || given.tasks.length > 0)
    return importInto(given, parts, prepare)
  const units = parts.map((part) => timeUnitOf(part, given))
  const step = units.findIndex(Boolean)
  const imported = importInto({ ...given, unit: units[step] ?? given.unit }, parts, prepare)
  imported.steps[step]?.reading.remarks.push({
    message: `"Time in" is set to ${units[step]}, to suit the durations; the first day is ${fullDate(given.start)}`,
  })
  return imported
}

/**
 * A puzzle of the parts' form, which starts on the days that they speak of. Nothing, if no part has a kind.
 * `isPlain` is for a table that is solved as it stands: programs rely on its rules, and on times as plain numbers.
 */
export function importAsNew(parts: readonly Part[], isPlain: boolean = false): Import | undefined {
  const form = formOfParts(parts)
  if (!form) return undefined
  const starter = isPlain ? plainStarterOf(form) : starterOf(form)
  // The starter's own rows, such as its two shifts, give way to a sheet's.
  const filled = parts.flatMap(({ kind }) => (isTableKind(kind) ? [[kind.table.key, []]] : []))
  const empty: Puzzle = { ...starter, ...Object.fromEntries(filled) }
  const first = isPlain ? importInto(empty, parts) : importTimed(empty, parts)
  const calendar = formOf(empty).tables.find((table) => table.calendar)?.calendar
  const period = calendar && periodOf(first.steps, knownIn(empty).dates)
  if (!period) return first
  const moved = importInto({ ...empty, [calendar.start]: period.start, [calendar.days]: period.days }, parts)
  if (period.remark) moved.steps[period.step].reading.remarks.push(period.remark)
  return moved
}

function periodOf(
  steps: readonly Step[],
  usual: readonly string[],
): { start: string; days: number; step: number; remark?: Fault } | undefined {
  const grids = steps.flatMap(({ reading }) => reading.period ?? []).sort()
  const listed = steps
    .flatMap(({ reading }) => [...reading.absences.values()].flatMap(({ away }) => [...away]))
    .filter(isDate)
    .sort()
  const step = steps.findIndex(({ reading }) => reading.absences.size > 0)
  if (grids.length > 0)
    return {
      start: grids[0],
      days: Math.min(daysBetween(grids[0], grids[grids.length - 1]) + 1, MOST_DAYS_FROM_A_GRID),
      step,
    }
  if (listed.every((day) => usual.includes(day))) return undefined
  const start = mondayOf(listed[0])
  const days =
    7 * Math.min(Math.floor(daysBetween(start, listed[listed.length - 1]) / 7) + 1, MOST_WEEKS_FROM_A_LIST)
  const message = `nothing says which days to plan, so they are taken from the days away: ${fullDate(start)} to ${fullDate(addDays(start, days - 1))}`
  return { start, days, step, remark: { message } }
}
