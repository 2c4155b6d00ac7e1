import { decide } from '../team/decide'
import { searchMeans } from '../team/search-means'
import { Bulletin, type Advance } from '../protocol/bulletin'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { loadPosedProblem, narrowed } from '../../problems/load-problem'
import type { Problem, SearchMeans, SearchResult } from '../../problems/problem'
import { solutionMaker } from '../protocol/solution'

/** A step towards the best, or the next piece of the proof. */
export type SolveEvent = Advance | { proof: Uint8Array }

/** One solution, or the best one. */
export const job = defineJob(
  async ({ source, proof, resume, ...form }: Inputs['solve'], context: JobContext<SolveEvent>) => {
    const problem = await loadPosedProblem(source, context)
    const toSolution = solutionMaker(problem, form)
    const bulletin = new Bulletin(toSolution, context.emit)
    const means: SearchMeans = {
      ...(await searchMeans(source, context)),
      shouldStop() {
        bulletin.sendIfDue()
        return context.shouldStop()
      },
      resume,
      improve: (values) => bulletin.improve(values),
      tighten: (bound) => bulletin.tighten(bound),
    }
    const { status, found, bound, statistics } = await search(problem, proof, means, context)
    return {
      status,
      names: form.print ? [] : problem.names,
      solution: found && toSolution(found),
      bound,
      statistics,
    }
  },
)

async function search(
  problem: Problem,
  withProof: boolean | undefined,
  means: SearchMeans,
  context: JobContext<SolveEvent>,
): Promise<SearchResult> {
  // A proof must be about the clauses that `encode` writes, which a problem's own search adds to.
  if (problem.search && !withProof) return problem.search(means)
  if (withProof && problem.proofCaveat) context.warn({ message: problem.proofCaveat })
  const { cnf, decode } = narrowed(problem, context.shouldStop).encode()
  const writeProof = withProof ? (chunk: Uint8Array) => context.emit({ proof: chunk }) : undefined
  const { status, model, statistics } = await decide(cnf, context, { writeProof })
  if (problem.search && status === 'sat') return problem.search(means)
  return { status, found: model && decode(model), statistics }
}
