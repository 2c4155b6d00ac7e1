import { loadProblem } from '../../problems/load-problem'
import { distinctSolutions } from '../../problems/problem'
import { enumerate } from '../../sat/enumerate'
import { Solver } from '../../sat/solver'
import type { AssistingJob } from '../protocol/job'
import { solutionMaker } from '../protocol/solution'
import { drawFrom } from './teamwork'

/** Streams the solutions in the cubes that it draws. It reads the problem anew, to decode and check them. */
export const job: AssistingJob<'assistListing'> = async ({ source, cubes, ...form }, context) => {
  const problem = await loadProblem(source, context)
  const { cnf, projection, decode } = distinctSolutions(problem)
  const toSolution = solutionMaker(problem, form, true)
  const solver = new Solver({ shouldStop: context.shouldStop }).addCnf(cnf)
  for (const cube of drawFrom(cubes)) {
    const models = enumerate(solver, projection, cube)
    let next = models.next()
    for (; !next.done; next = models.next()) context.emit(toSolution(decode(next.value)))
    if (!next.value) return { complete: false, statistics: solver.statistics }
  }
  return { complete: true, statistics: solver.statistics }
}
