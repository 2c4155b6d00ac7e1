import { ComponentCounter } from '../../sat/counting/component-counter'
import { splitIntoCubes } from '../../sat/counting/cubes'
import { addStatistics, noStatistics, type Statistics } from '../../sat/statistics'
import { counted } from '../../words'
import type { Inputs } from '../protocol/inputs'
import type { JobContext } from '../protocol/job'
import type { Encoded } from '../../problems/problem'
import type { Solution } from '../protocol/solution'
import { newDeck, teamSize } from './teamwork'
import { CUBES_PER_WORKER } from './tuning'

/** Passes on all solutions in the order in which the workers find them, which differs from run to run. */
export async function listAsTeam(
  input: Inputs['enumerate'],
  { cnf, projection }: Encoded,
  context: JobContext<Solution>,
): Promise<{ count: number; complete: boolean; statistics: Statistics }> {
  const team = teamSize(context, cnf)
  const splitter = new ComponentCounter(cnf, projection, context.shouldStop)
  const cubes = newDeck(splitIntoCubes(splitter, CUBES_PER_WORKER * team, context.shouldStop))
  let count = 0
  function passOn(solutions: Solution[]): void {
    for (const solution of solutions) context.emit(solution)
    count += solutions.length
    context.progress(() => `${counted(count, 'solution')} so far`)
  }
  const shares = await Promise.all(
    Array.from({ length: team }, () => context.delegate('assistListing', { ...input, cubes }, passOn).result),
  )
  return {
    count,
    complete: shares.every((share) => share?.complete),
    statistics: shares.map((share) => share?.statistics ?? noStatistics()).reduce(addStatistics),
  }
}
