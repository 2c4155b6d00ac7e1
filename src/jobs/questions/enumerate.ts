import { isTrue, type Literal, type Model } from '../../cnf/literal'
import { showClause } from '../../cnf/notation'
import { enumerate, enumerateByWholeClauses } from '../../sat/enumerate'
import { Solver } from '../../sat/solver'
import { counted } from '../../words'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { loadProblem } from '../../problems/load-problem'
import { distinctSolutions } from '../../problems/problem'
import { solutionMaker, type Solution } from '../protocol/solution'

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
    const { cnf, projection, decode, identify } = encoded
    const toSolution = solutionMaker(problem, form, true)
    const solver = new Solver({ shouldStop: context.shouldStop }).addCnf(cnf)
    const clauseAgainst = (model: Model): Literal[] =>
      (identify?.(model) ?? projection).map((literal) => (isTrue(model, literal) ? -literal : literal))
    const models = textbook ? enumerateByWholeClauses(solver, clauseAgainst) : enumerate(solver, projection)

    let count = 0
    // One model past the limit is looked for, so that a list that just fits is known to be whole.
    let next = models.next()
    for (; !next.done && count !== limit; next = models.next()) {
      if (++count <= skip) continue
      const solution = toSolution(decode(next.value))
      if (textbook) solution.blockingClause = showClause(clauseAgainst(next.value), (v) => cnf.nameOf(v))
      context.emit(solution)
      context.progress(() => `${counted(count, 'solution')} so far`)
    }
    return { count, complete: next.value === true, statistics: solver.statistics }
  },
)
