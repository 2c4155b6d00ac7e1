import { decide } from '../team/decide'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { loadPosedProblem, narrowed } from '../../problems/load-problem'
import type { Problem, SearchMeans, SearchResult, Value } from '../../problems/problem'
import { solutionMaker, type Solution } from '../protocol/solution'

/** A better solution than the last, or the next piece of the proof. */
export type SolveEvent = Solution | { proof: Uint8Array }

/** One solution, or the best one. */
export const job = defineJob(
  async ({ source, proof, ...form }: Inputs['solve'], context: JobContext<SolveEvent>) => {
    const problem = await loadPosedProblem(source, context)
    const toSolution = solutionMaker(problem, form)
    const { status, found, statistics } = await search(problem, proof, context, (better) =>
      context.emit(toSolution(better)),
    )
    return {
      status,
      names: form.print ? [] : problem.names,
      solution: found && toSolution(found),
      statistics,
    }
  },
)

async function search(
  problem: Problem,
  withProof: boolean | undefined,
  context: JobContext<SolveEvent>,
  improve: (values: Value[]) => void,
): Promise<SearchResult> {
  const means: SearchMeans = {
    shouldStop: context.shouldStop,
    timeLeft: context.timeLeft,
    decide: (cnf, isOvertaken) => decide(cnf, context, { isOvertaken }),
    improve,
  }
  // A proof must be about the clauses that `encode` writes, which a problem's own search adds to.
  if (problem.search && !withProof) return problem.search(means)
  const { cnf, decode } = narrowed(problem, context.shouldStop).encode()
  const writeProof = withProof ? (chunk: Uint8Array) => context.emit({ proof: chunk }) : undefined
  const { status, model, statistics } = await decide(cnf, context, { writeProof })
  if (problem.search && status === 'sat') return problem.search(means)
  return { status, found: model && decode(model), statistics }
}
