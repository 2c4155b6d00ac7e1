import { checkPlan, type Findings } from '../../problems/plans/check'
import { assignmentOf, loadRulesFor } from '../../problems/plans/load-plan'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'

/** Which rules a plan breaks, and what it costs. */
export const job = defineJob(async ({ source, values }: Inputs['check'], context): Promise<Findings> => {
  const constraints = await loadRulesFor(source, values, context)
  return checkPlan(constraints, assignmentOf(constraints, values))
})
