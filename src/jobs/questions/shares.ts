import { sharesOf } from '../../problems/browsing/shares'
import { loadProblem } from '../../problems/load-problem'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'

/** For each cell, how many solutions give it each value. Missing if it was stopped. */
export const job = defineJob(async ({ source }: Inputs['shares'], context) => {
  const problem = await loadProblem(source, context, 'count')
  context.progress(() => 'Counting')
  return { shares: sharesOf(problem, context.shouldStop) }
})
