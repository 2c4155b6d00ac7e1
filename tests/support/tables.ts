import { importSheets } from '@engine/documents/puzzle/import'
import { describeFault, toFault, type Fault } from '@engine/fault'
import { tableKinds } from '@engine/formats/spreadsheet/kinds'
import { proposeFor, type Part } from '@engine/formats/spreadsheet/parts'
import { readPuzzleSheet } from '@engine/formats/spreadsheet/puzzle-sheet'
import { obstacleIn } from '@engine/formats/spreadsheet/read-table'
import { readSheets } from '@engine/formats/spreadsheet/sheet-file'
import { formOf, type Puzzle } from '@engine/puzzles/forms'
import { rowsIn } from '@engine/puzzles/mentions'
import { recordMaker } from '@engine/puzzles/records'

type Content = string | Uint8Array

const said = (faults: Fault[]) =>
  faults.map((fault) => describeFault({ ...fault, file: undefined })).join('\n')

/** The rows of a table as the editor shows them, with names for ids. */
export function recordsOf(puzzle: Puzzle, key = formOf(puzzle).tables[0].key) {
  const table = formOf(puzzle).tables.find((one) => one.key === key)!
  return rowsIn(puzzle, key).map(recordMaker(puzzle, table))
}

/** A file as a puzzle of its own. */
export async function opened(content: Content, name = 'table.csv') {
  const remarks: Fault[] = []
  const puzzle = await readPuzzleSheet({ name, content }, (remark) => remarks.push(remark))
  const rows = formOf(puzzle).tables.length > 0 ? recordsOf(puzzle) : []
  return { puzzle, rows, names: rows.map(({ name }) => name), remarks: said(remarks) }
}

export const refusalOf = (content: Content) =>
  opened(content).then(
    () => 'not refused',
    (error) => said([toFault(error)]),
  )

/** A file into one of a puzzle's tables, with what the user would choose in the preview. */
export async function imported(
  into: Puzzle,
  kindId: string,
  content: Content,
  choices: Partial<Part> & { replaces?: boolean } = {},
) {
  const kind = tableKinds.find(({ id }) => id === kindId)!
  const { parts } = proposeFor(await readSheets({ name: 'table', content }), into, kind)
  const { puzzle, steps, notes } = importSheets(
    into,
    parts.map((part) => ({ ...part, ...choices })),
    choices.replaces ?? false,
  )
  const readings = steps.map(({ reading }) => reading)
  const rows = recordsOf(puzzle, kind.table.key)
  return {
    puzzle,
    rows,
    notes,
    away: Object.fromEntries(rows.map(({ name, away }) => [name, away])),
    questions: readings.flatMap(({ questions }) => questions).filter(({ answer }) => answer === undefined),
    remarks: said(readings.flatMap(({ remarks }) => remarks)),
    obstacle: said(readings.flatMap((reading) => obstacleIn(reading) ?? [])),
  }
}

/** Days of January 2027. */
export const january = (...days: number[]) => days.map((day) => `2027-01-${String(day).padStart(2, '0')}`)
