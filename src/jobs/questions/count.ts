import { loadProblem } from '../../problems/load-problem'
import { distinctSolutions } from '../../problems/problem'
import type { Inputs } from '../protocol/inputs'
import { defineJob } from '../protocol/job'
import { countWithHelp } from '../team/count-as-team'

/** The exact number of solutions. If it is stopped, `count` is how many it has seen. */
export const job = defineJob(async ({ source }: Inputs['count'], context) => {
  const {
    cnf,
    projection,
    freeVariables = 0,
  } = distinctSolutions(await loadProblem(source, context, 'count'))
  const { count, isExact, statistics } = await countWithHelp(cnf, projection, context)
  return { count: String(count << BigInt(freeVariables)), isExact, statistics }
})
