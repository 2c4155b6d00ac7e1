// A plan in the sheets of a workbook, or in the one sheet of a text.
import { InputError, type Fault, type Warn } from '../../fault'
import type { Shown } from '../../puzzles/form'
import type { Puzzle } from '../../puzzles/forms'
import { readable } from '../../puzzles/kept/readable'
import { Sheet as PlanSheet, type PlanValues } from '../../puzzles/kept/plan'
import { counted, listedBriefly } from '../../words'
import { quoted, type Sheet } from '../spreadsheet/sheet'
import { Draft } from './draft'
import { layoutsOf } from './layouts/layouts'
import { linesOf } from './lines'

/**
 * The sheets may show one plan in several views, or a part of it each. So the first that fills a cell decides it,
 * and a later one that disagrees is remarked on. It gives nothing if no sheet holds a plan.
 */
export function readTablePlan(sheets: readonly Sheet[], puzzle: Puzzle, warn: Warn): PlanValues | undefined {
  const cells = new PlanSheet(puzzle)
  const values: (Shown | null)[] = cells.variables.map(() => null)
  const namesAt = (places: number[]): string =>
    listedBriefly(places.map((place) => readable(cells.variables[place].name)))
  const remarks: Fault[] = []
  let isFound = false
  for (const sheet of sheets) {
    const called = `the sheet ${quoted(sheet.name)}`
    const placed = (message: string): string => (sheets.length > 1 ? `in ${called}, ${message}` : message)
    const leaveOut = (cause: string): number => remarks.push({ message: `${called} is left out: ${cause}` })
    if (sheet.isHidden) {
      leaveOut('it is hidden')
      continue
    }
    let draft: Draft | undefined
    try {
      draft = draftOf(sheet, puzzle, cells)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      if (values.includes(null)) throw new InputError(placed(error.message), error.place)
      leaveOut(error.message)
      continue
    }
    if (!draft) {
      if (sheet.name !== 'Legend') leaveOut('it holds no plan for this puzzle')
      continue
    }
    const read = draft.values
    const filled = [...read.keys()].filter((place) => read[place] !== null)
    const fresh = filled.filter((place) => values[place] === null)
    const differing = filled.filter((place) => values[place] !== null && values[place] !== read[place])
    if (!isFound || fresh.length > 0)
      remarks.push(...draft.remarks.map((remark) => ({ ...remark, message: placed(remark.message) })))
    if (differing.length > 0)
      remarks.push({
        message: `${called} disagrees about ${namesAt(differing)}; the sheet before it counts`,
      })
    for (const place of fresh) values[place] = read[place]
    isFound = true
  }
  if (!isFound) return undefined
  const empty = [...values.keys()].filter((place) => values[place] === null)
  if (empty.length > 0)
    remarks.push({
      message: `${counted(empty.length, 'cell stays', 'cells stay')} empty: the table does not tell ${namesAt(empty)}`,
    })
  for (const remark of remarks) warn(remark)
  return values
}

function draftOf(sheet: Sheet, puzzle: Puzzle, cells: PlanSheet): Draft | undefined {
  const lines = linesOf(sheet)
  for (const layout of layoutsOf(puzzle)) {
    const draft = new Draft(puzzle, cells)
    if (layout(lines, draft, sheet)) return draft
  }
  return undefined
}
