import { InputError } from '../../fault'
import { forms, type FormName, type Puzzle } from '../../puzzles/forms'
import { withRecords } from '../../puzzles/records'
import { starterOf } from '../../puzzles/starters'
import type { SourceFile } from '../file'
import { puzzleFormat } from '../puzzle-document'
import { sudokuOf } from '../sudoku-reader'
import { guessLayout, readRecords } from './import-table'
import { readSheet } from './sheet'

/** The forms that one table is enough for, and the column that tells each from the others. */
const TELLING_COLUMNS: [FormName, string][] = [
  ['schedule', 'duration'],
  ['timetable', 'teacher'],
  ['colouring', 'to'],
  ['roster', 'name'],
]

/** A whole puzzle from one table: tasks, lessons, edges, people, or a sudoku grid. */
export function readPuzzleSheet(file: SourceFile): Puzzle {
  const rows = readSheet(file)
  for (const [form, key] of TELLING_COLUMNS) {
    const [table] = forms[form].tables
    const layout = guessLayout(rows, table)
    if (layout.headerRow < 0 || !layout.keys.includes(key) || !layout.keys.includes(table.columns[0].key))
      continue
    const { line } = rows[layout.headerRow]
    if (layout.doubt) throw new InputError(layout.doubt, { line })
    if (layout.headerRow === rows.length - 1)
      throw new InputError('there are no rows below the headings', { line })
    return checked(
      withRecords(starterOf(form), table, readRecords(rows, table, layout)),
      (row) => rows[layout.headerRow + 1 + row]?.line,
    )
  }
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  if (
    width === 2 &&
    rows.every(({ cells }) => cells.length === 2 && cells.every((cell) => /^\d+$/.test(cell)))
  ) {
    return checked(
      withRecords(
        starterOf('colouring'),
        forms.colouring.tables[0],
        rows.map(({ cells: [from, to] }) => ({ from, to })),
      ),
      () => 1,
    )
  }
  if (
    rows.length >= 4 &&
    width <= rows.length &&
    rows.every(({ cells }) => cells.every((cell) => /^(\d*|\.)$/.test(cell)))
  ) {
    return sudokuOf(
      rows.flatMap(({ cells, line }) => rows.map((_, column) => ({ text: cells[column] ?? '', line }))),
    )
  }
  throw new InputError(
    'the headings do not say what this is; use "From, To" for edges, "Task, Duration", "Lesson, Teacher" or "Name"',
    { line: rows[0]?.line ?? 1 },
  )
}

/** Refuses a puzzle that could not be saved and opened again. `lineOf` places a row of the table at fault. */
export function checked(
  puzzle: Puzzle,
  lineOf: (row: number) => number | undefined = () => undefined,
): Puzzle {
  const parsed = puzzleFormat.schema.safeParse(puzzle)
  if (parsed.success) return parsed.data
  const [{ path, message }] = parsed.error.issues
  throw new InputError(message, { line: lineOf(Number(path[1])) })
}
