import { assignmentOf, loadRulesFor } from '../../problems/plans/load-plan'
import { Trials, type Trial } from '../../problems/plans/trials'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'

/** What each other value of a cell would break, or which single changes would mend a broken case. */
export const job = defineJob(async ({ source, plan, about }: Inputs['trials'], context): Promise<Trial[]> => {
  const constraints = await loadRulesFor(source, plan.values, context)
  const trials = new Trials(constraints, assignmentOf(constraints, plan.values))
  return 'place' in about ? trials.ofCell(about.place) : trials.toMend(about.rule, about.key, plan.isLocked)
})
