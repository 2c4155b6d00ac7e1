import type { Cnf } from '../../cnf/cnf'
import type { Variable } from '../../cnf/literal'
import { Counter, type Count } from '../../sat/count'
import { splitIntoCubes } from '../../sat/cubes'
import { addStatistics, noStatistics } from '../../sat/statistics'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import { loadProblem } from '../../problems/load-problem'
import { pack } from '../../cnf/packed'
import { distinctSolutions } from '../../problems/problem'
import { CUBES_PER_WORKER, drawFrom, newDeck, startPatience, teamSize } from '../team/teamwork'

const STOPPED: Count = { count: 0n, isExact: false, statistics: noStatistics() }

/** The exact number of solutions. If it is stopped, `count` is how many it has seen. */
export const job = defineJob(async ({ source }: Inputs['count'], context) => {
  const {
    cnf,
    projection,
    freeVariables = 0,
  } = distinctSolutions(await loadProblem(source, context, 'count'))
  const { count, isExact, statistics } = await countWithHelp(cnf, projection, context)
  return { count: String(count << BigInt(freeVariables)), isExact, statistics }
})

/** Counts alone for a while, and then starts over with a team that shares out cubes. */
async function countWithHelp(cnf: Cnf, projection: readonly Variable[], context: JobContext): Promise<Count> {
  const isHelpDue = startPatience(context)
  let isAlone = true
  const counter = new Counter(cnf, projection, () => context.shouldStop() || (isAlone && isHelpDue()))
  const alone = counter.count([[]])
  if (alone.isExact || context.shouldStop()) return alone

  isAlone = false
  const team = teamSize(context, cnf)
  const cubes = newDeck(splitIntoCubes(counter.splitter, CUBES_PER_WORKER * team, context.shouldStop))
  const input = { clauses: pack(cnf), projection, cubes }
  const helpers = Array.from({ length: team - 1 }, () => context.delegate<Count>('assistCounting', input))
  const own = counter.count(drawFrom(cubes))
  const helped = await Promise.all(helpers.map(({ result }) => result))
  const total = helped.map((share) => share ?? STOPPED).reduce(addCounts, own)
  return total.count < alone.count ? { ...total, count: alone.count } : total
}

function addCounts(a: Count, b: Count): Count {
  return {
    count: a.count + b.count,
    isExact: a.isExact && b.isExact,
    statistics: addStatistics(a.statistics, b.statistics),
  }
}
