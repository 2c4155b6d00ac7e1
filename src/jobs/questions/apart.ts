import type { Literal, Model } from '../../cnf/literal'
import { farApart } from '../../csp/far-apart'
import { Effort } from '../../csp/optimiser/effort'
import { layoutOf } from '../../problems/browsing/cells'
import { loadProblem } from '../../problems/load-problem'
import { distinctSolutions } from '../../problems/problem'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { solutionMaker, type Solution } from '../protocol/solution'
import { takeUpTo } from '../protocol/take'

/** A few solutions that differ most, streamed. Any two differ in at least `distance` of the `cellCount` cells. */
export const job = defineJob(
  async ({ source, limit, ...form }: Inputs['apart'], context: JobContext<Solution>) => {
    const problem = await loadProblem(source, context, 'list')
    const encoded = distinctSolutions(problem)
    const { spelling, telling } = layoutOf(problem, encoded)
    function spell(model: Model): Literal[][] {
      const values = spelling.read(model)
      return telling.map(({ place }) => spelling.literalsOf(place, values[place]))
    }
    const toSolution = solutionMaker(problem, form, true)
    const effort = new Effort(context.shouldStop)
    let distance = telling.length
    const taken = takeUpTo(limit, farApart(encoded.cnf, spell, effort), (next) => {
      distance = Math.min(distance, next.distance)
      context.emit(toSolution(encoded.decode(next.model)))
    })
    return { ...taken, distance, cellCount: telling.length, statistics: effort.statistics }
  },
)
