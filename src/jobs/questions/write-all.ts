import { solutionFiles } from '../../problems/browsing/solution-files'
import { loadProblem } from '../../problems/load-problem'
import { distinctSolutions } from '../../problems/problem'
import { enumerate } from '../../sat/enumerate'
import { Solver } from '../../sat/solver'
import { counted } from '../../words'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { solutionMaker } from '../protocol/solution'
import { takeUpTo } from '../protocol/take'

/** A message for each solution would cost more than finding it. */
const PIECE_LENGTH = 2 ** 16

/** The text of a file with all solutions, streamed in pieces. After a stop it is a whole file of those so far. */
export const job = defineJob(async ({ source, to }: Inputs['writeAll'], context: JobContext<string>) => {
  const problem = await loadProblem(source, context, 'list')
  const { cnf, projection, decode } = distinctSolutions(problem)
  const solver = new Solver({ shouldStop: context.shouldStop }).addCnf(cnf)
  const toSolution = solutionMaker(problem, {}, true)
  const { row, end } = solutionFiles[to](problem.names, problem.dimensions)
  let piece = ''
  const taken = takeUpTo(Infinity, enumerate(solver, projection), (model, index) => {
    piece += row(toSolution(decode(model)).values, index)
    context.progress(() => `${counted(index + 1, 'solution')} so far`)
    if (piece.length < PIECE_LENGTH) return
    context.emit(piece)
    piece = ''
  })
  context.emit(piece + end(taken.count))
  return taken
})
