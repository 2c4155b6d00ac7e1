import { cheapestFirst } from '../../csp/cheapest-first'
import { Effort } from '../../csp/optimiser/effort'
import { InputError } from '../../fault'
import { loadProblem } from '../../problems/load-problem'
import { clauseAgainst, distinct } from '../../problems/problem'
import { counted } from '../../words'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { solutionMaker, type Solution } from '../protocol/solution'
import { takeUpTo } from '../protocol/take'

/** The best `limit` solutions, the best first, streamed. */
export const job = defineJob(
  async ({ source, limit, ...form }: Inputs['rank'], context: JobContext<Solution>) => {
    const { shouldStop, progress, emit } = context
    const problem = await loadProblem(source, context)
    const { optimisation, encodeWithCost } = problem
    if (!optimisation || !encodeWithCost)
      throw new InputError('there is no wish or objective to put solutions in order by')

    // The optimiser proves the least cost far sooner than the clauses alone would.
    progress(() => 'Proving the least cost first')
    const { status, best, statistics } = optimisation.findBest({ shouldStop })
    if (status !== 'optimal' || !best) return { count: 0, complete: status === 'unsat', statistics }

    const costed = distinct(encodeWithCost(), problem)
    const start = { floor: optimisation.sign * optimisation.verify(best), hints: costed.literalsOf(best) }
    const effort = new Effort(shouldStop)
    const models = cheapestFirst(costed.cost, (model) => clauseAgainst(costed, model), start, effort)
    const toSolution = solutionMaker(problem, form, true)
    const taken = takeUpTo(limit, models, (model, index) => {
      emit(toSolution(costed.decode(model)))
      progress(() => `${counted(index + 1, 'solution')} so far`)
    })
    return { ...taken, statistics: effort.statistics }
  },
)
