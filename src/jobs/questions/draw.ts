import { loadProblem } from '../../problems/load-problem'
import { countable } from '../../problems/problem'
import { Random } from '../../random'
import { drawModels } from '../../sat/counting/draw'
import { DRAWING_PATIENCE } from '../../sat/counting/tuning'
import { roundedDown } from '../../words'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { solutionMaker, type Solution } from '../protocol/solution'
import { takeUpTo } from '../protocol/take'

export interface DrawnSolution extends Solution {
  /** How many solutions there are, if each had the same chance. */
  among?: string
}

/** Solutions at random, streamed. They keep every rule; wishes and an objective play no part. */
export const job = defineJob(
  async (
    { source, seed, howMany = 1, insists, ...form }: Inputs['draw'],
    context: JobContext<DrawnSolution>,
  ) => {
    const problem = await loadProblem(source, context, 'list')
    const random = new Random(seed)
    const { cnf, projection, decode, copies } = countable(problem, random)
    const toSolution = solutionMaker(problem, form)
    const draws = drawModels(cnf, projection, {
      howMany,
      random,
      patience: insists ? Infinity : DRAWING_PATIENCE,
      shouldStop: context.shouldStop,
      onBound: (atLeast) =>
        context.progress(() => `Counting first: at least ${roundedDown(atLeast * copies)}`),
    })
    const { complete } = takeUpTo(howMany, draws, ({ model, among }) =>
      context.emit({ ...toSolution(decode(model)), among: among ? String(among * copies) : undefined }),
    )
    return { complete }
  },
)
