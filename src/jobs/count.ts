import * as z from 'zod'
import { countModels } from '../sat/count'
import { defineJob } from './job'
import { loadProblem } from './load-problem'
import { assistant } from './second-core'
import { sourceSchema } from './source'

/** The exact number of solutions. If it is stopped, `count` is how many it has seen. */
export const job = defineJob({
  input: z.object({ source: sourceSchema }),

  async run({ source }, context) {
    const problem = await loadProblem(source, context)
    const { cnf, projection, tieBreakers = [] } = problem.encode()
    if (problem.isImpossible?.()) cnf.addClause([])
    for (const clause of tieBreakers) cnf.addClause(clause)
    const helper = assistant<bigint>(context, 'assistCounting', cnf, { projection })
    const { count, isExact, statistics } = countModels(cnf, projection, helper.shouldStop)
    const helped = await helper.answer()
    return { count: String(helped ?? count), isExact: isExact || helped !== undefined, statistics }
  },
})
