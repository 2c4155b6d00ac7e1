import { inFile, inFileLater, InputError } from '../../fault'
import { readPlanFile } from '../../formats/plans/read-plan'
import { keptPlanOf, Sheet, withPastLocked, type Plan } from '../../puzzles/kept/plan'
import { loadPlannable } from '../../problems/plans/load-plan'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'

/** The plan in another file, or else the one that the document keeps, with the names of its cells. */
export const job = defineJob(async ({ source, from, lockBefore }: Inputs['readPlan'], { warn }) => {
  const file = source.file.name
  // Checking the plan tells of the puzzle's own remarks.
  const puzzle = await loadPlannable(source, { warn() {} })
  if (!from && !puzzle.plan) throw new InputError('it keeps no plan; give one with --from', { file })
  const { remarks, values: kept, isLocked, lockedBefore } = inFile(file, () => keptPlanOf(puzzle))
  const read = from && (await inFileLater(from.name, () => readPlanFile(from, puzzle, warn)))
  if (!read) remarks.forEach((remark) => warn({ ...remark, file }))

  const plan: Plan = read
    ? { values: read, isLocked: read.map(() => false) }
    : { values: kept, isLocked, lockedBefore }
  const sheet = new Sheet(puzzle, plan.values)
  if (lockBefore && !plan.values.some((_, place) => sheet.dateAt(place, plan.values)))
    throw new InputError('--lock-before needs a plan with dates', { file })
  const latest = [plan.lockedBefore, lockBefore].filter(Boolean).sort().at(-1)
  return { plan: withPastLocked(sheet, plan, latest), names: sheet.variables.map(({ name }) => name) }
})
