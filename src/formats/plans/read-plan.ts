// A plan that was made elsewhere, or by an earlier run, read into the cells of a puzzle.
import { inFileLater, InputError, type Warn } from '../../fault'
import type { Puzzle } from '../../puzzles/forms'
import type { PlanValues } from '../../puzzles/kept/plan'
import { extensionOf, type SourceFile } from '../file'
import { SEPARATORS } from '../spreadsheet/delimited'
import type { Sheet } from '../spreadsheet/sheet'
import { isWorkbook, readSheets } from '../spreadsheet/sheet-file'
import { readText } from '../text'
import { readJsonPlan } from './json-plan'
import { whatIsExpected } from './layouts/layouts'
import { readTablePlan } from './table-plan'

/** The values of a solution as CSV have a column for each cell. */
const MAX_COLUMNS = 200_000

/** What is pasted or piped has no name to go by, so the content tells what it is. */
export const readPlanFile = (file: SourceFile, puzzle: Puzzle, warn: Warn): Promise<PlanValues> =>
  inFileLater(file.name, async () => {
    if (isJson(file)) return readJsonPlan(file, puzzle, warn)
    const planIn = (sheets: Sheet[]): PlanValues | undefined =>
      readTablePlan(sheets, puzzle, (remark) => warn({ file: file.name, ...remark }))
    const sheets = await readSheets(file, undefined, MAX_COLUMNS)
    const [{ separator, rows }] = sheets
    // In a table of one column, a bar within a name looks like a separator.
    const unbarred =
      separator === SEPARATORS.bars && planIn(await readSheets(file, SEPARATORS.commas, MAX_COLUMNS))
    const plan = unbarred || planIn(sheets)
    if (plan) return plan
    throw new InputError(`this is no plan for this puzzle; expected ${whatIsExpected(puzzle)}`, {
      line: rows[0].line,
    })
  })

function isJson(file: SourceFile): boolean {
  if (isWorkbook(file)) return false
  // A table may open with a bracket too: "[Draft] Rota".
  const opening = ['json', 'cwp'].includes(extensionOf(file.name)) ? /^\s*[[{]/ : /^\s*(\[\s*)?\{\s*["}]/
  return opening.test(readText(file))
}
