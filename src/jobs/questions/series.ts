// Solutions in print, as MiniZinc gives them: each text once, and with an objective each better than the last.
import { loadPosedProblem } from '../../problems/load-problem'
import { distinctSolutions, type Problem, type Value } from '../../problems/problem'
import { enumerate } from '../../sat/enumerate'
import { Solver } from '../../sat/solver'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { solutionMaker } from '../protocol/solution'
import { searchMeans } from '../team/search-means'

/** It is `complete` if there is no other solution, or no better. */
type Ending = 'complete' | 'enough' | 'stopped'

const ENDINGS = { optimal: 'complete', unsat: 'complete', sat: 'enough', unknown: 'stopped' } as const

export const job = defineJob(
  async (
    { source: given, limit = Infinity, showsSteps }: Inputs['series'],
    context: JobContext<string>,
  ): Promise<{ ending: Ending }> => {
    const source = { ...given, isAsPrinted: true }
    const problem = await loadPosedProblem(source, context)
    const toSolution = solutionMaker(problem, { print: 'plain' }, true)
    const textOf = (values: Value[]): string => toSolution(values).text ?? ''
    if (!problem.search || (!problem.optimisation && limit > 1))
      return { ending: list(problem, textOf, limit, context) }

    if (limit > 1 && limit < Infinity)
      context.warn({ message: '-n is left out: a model with an objective is solved to its best' })
    let last: string | undefined
    function show(values: Value[]): void {
      const text = textOf(values)
      if (text !== last) context.emit((last = text))
    }
    const { status, found } = await problem.search({
      ...(await searchMeans(source, context)),
      improve: (values) => showsSteps && show(values()),
    })
    if (found) show(found)
    return { ending: ENDINGS[status] }
  },
)

function list(
  problem: Problem,
  textOf: (values: Value[]) => string,
  limit: number,
  { shouldStop, emit, warn, services }: JobContext<string>,
): Ending {
  if (services.externalSolver) warn({ message: 'the other solver is not used: listing needs our own' })
  const { cnf, projection, decode } = distinctSolutions(problem)
  const models = enumerate(new Solver({ shouldStop }).addCnf(cnf), projection)
  const printed = new Set<string>()
  while (printed.size < limit) {
    const next = models.next()
    if (next.done) return next.value ? 'complete' : 'stopped'
    const text = textOf(decode(next.value))
    if (!printed.has(text)) emit(text)
    printed.add(text)
  }
  return 'enough'
}
