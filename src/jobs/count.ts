import * as z from 'zod'
import { countModels } from '../sat/count'
import { defineJob } from './job'
import { loadProblem } from './load-problem'
import { sourceSchema } from './source'

/** The exact number of solutions. If it is stopped, `count` is how many it has seen. */
export const job = defineJob({
  input: z.object({ source: sourceSchema }),

  async run({ source }, context) {
    const problem = await loadProblem(source, context)
    const { cnf, projection, tieBreakers = [] } = problem.encode()
    if (problem.isImpossible?.()) cnf.addClause([])
    for (const clause of tieBreakers) cnf.addClause(clause)
    const { count, isExact, statistics } = countModels(cnf, projection, context.shouldStop)
    return { count: String(count), isExact, statistics }
  },
})
