import type { Cnf } from '../../cnf/cnf'
import type { Variable } from '../../cnf/literal'
import { pack } from '../../cnf/packed'
import { Counter, type Count } from '../../sat/counting/count'
import { splitIntoCubes } from '../../sat/counting/cubes'
import { addStatistics, noStatistics } from '../../sat/statistics'
import type { JobContext } from '../protocol/job'
import { drawFrom, newDeck, startPatience, teamSize } from './teamwork'
import { CUBES_PER_WORKER } from './tuning'

const STOPPED: Count = { count: 0n, isExact: false, statistics: noStatistics() }

/** Counts alone for a while, and then starts over with a team that shares out cubes. */
export async function countWithHelp(
  cnf: Cnf,
  projection: readonly Variable[],
  context: JobContext,
  onBound: (atLeast: bigint) => void,
): Promise<Count> {
  const counter = new Counter(cnf, projection, context.shouldStop)
  const alone = counter.count([[]], { isInterrupted: startPatience(context), onBound })
  if (alone.isExact || context.shouldStop()) return alone

  const team = teamSize(context, cnf)
  const cubes = newDeck(splitIntoCubes(counter.splitter, CUBES_PER_WORKER * team, context.shouldStop))
  const input = { clauses: pack(cnf), projection, cubes }
  const helpers = Array.from({ length: team - 1 }, () => context.delegate('assistCounting', input))
  const own = counter.count(drawFrom(cubes), {
    onBound: (bound) => onBound(bound > alone.count ? bound : alone.count),
  })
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
