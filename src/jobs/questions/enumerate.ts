import type { Literal, Model } from '../../cnf/literal'
import { showClause } from '../../cnf/notation'
import { enumerate, enumerateByWholeClauses } from '../../sat/enumerate'
import { Solver } from '../../sat/solver'
import { counted } from '../../words'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { loadProblem } from '../../problems/load-problem'
import { clauseAgainst, distinctSolutions } from '../../problems/problem'
import { solutionMaker, type Solution } from '../protocol/solution'
import { takeUpTo } from '../protocol/take'

/** All solutions, or the first `limit`, streamed. The first `skip` are found again but not sent. */
export const job = defineJob(
  async (
    { source, textbook, limit, skip = 0, ...form }: Inputs['enumerate'],
    context: JobContext<Solution>,
  ) => {
    const problem = await loadProblem(source, context, 'list')
    const encoded = distinctSolutions(problem)
    if (context.race && context.threads > 1 && !textbook && limit === undefined && skip === 0)
      return (await import('../team/list-as-team')).listAsTeam({ source, ...form }, encoded, context)
    const { cnf, projection, decode } = encoded
    const toSolution = solutionMaker(problem, form, true)
    const solver = new Solver({ shouldStop: context.shouldStop }).addCnf(cnf)
    const against = (model: Model): Literal[] => clauseAgainst(encoded, model)
    const models = textbook ? enumerateByWholeClauses(solver, against) : enumerate(solver, projection)
    const taken = takeUpTo(limit ?? Infinity, models, (model, index) => {
      if (index < skip) return
      const solution = toSolution(decode(model))
      if (textbook) solution.blockingClause = showClause(against(model), (v) => cnf.nameOf(v))
      context.emit(solution)
      context.progress(() => `${counted(index + 1, 'solution')} so far`)
    })
    return { ...taken, statistics: solver.statistics }
  },
)
