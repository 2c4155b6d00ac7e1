import type { SearchMeans } from '../../problems/problem'
import type { Source } from '../../problems/source'
import type { JobContext } from '../protocol/job'
import { decide } from './decide'
import { externalOracle } from './external-oracle'
import { optimiseAsTeam } from './optimise-as-team'

/** The cores of a job, or the solver that the user has named, for a problem's own search. */
export async function searchMeans(source: Source, context: JobContext): Promise<SearchMeans> {
  const oracle = await externalOracle(context)
  return {
    shouldStop: context.shouldStop,
    timeLeft: context.timeLeft,
    decide: (cnf, isOvertaken) => decide(cnf, context, { isOvertaken }),
    optimise: (optimisation, options) =>
      oracle
        ? optimisation.findBest({ ...options, oracle })
        : optimiseAsTeam(source, optimisation, options, context),
  }
}
