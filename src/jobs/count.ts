import { countModels } from '../sat/count'
import type { Inputs } from './inputs'
import { defineJob } from './job'
import { loadProblem } from './load-problem'
import { assistant } from './second-core'

/** The exact number of solutions. If it is stopped, `count` is how many it has seen. */
export const job = defineJob(async ({ source }: Inputs['count'], context) => {
  const problem = await loadProblem(source, context)
  const { cnf, projection, tieBreakers = [] } = problem.encode()
  if (problem.isImpossible?.()) cnf.addClause([])
  for (const clause of tieBreakers) cnf.addClause(clause)
  const helper = assistant<bigint>(context, 'assistCounting', cnf, { projection })
  const { count, isExact, statistics } = countModels(cnf, projection, helper.shouldStop)
  const helped = await helper.answer()
  return { count: String(helped ?? count), isExact: isExact || helped !== undefined, statistics }
})
