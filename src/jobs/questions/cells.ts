import { loadPosedProblem } from '../../problems/load-problem'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'

/** What solutions can be filtered and told apart by. */
export const job = defineJob(async ({ source }: Inputs['cells'], context) => ({
  cells: (await loadPosedProblem(source, context)).cells?.() ?? [],
}))
