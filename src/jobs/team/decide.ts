import type { Cnf } from '../../cnf/cnf'
import { InputError } from '../../fault'
import { DratWriter } from '../../sat/proof'
import { solveOnce, type Answer } from '../../sat/solve-once'
import { newChannel, sendTo } from '../../sat/sharing'
import { addStatistics, noStatistics } from '../../sat/statistics'
import type { Delegated, JobContext } from '../protocol/job'
import { pack } from '../../cnf/packed'
import { externalOracle } from './external-oracle'
import { sharedCell, startPatience } from './teamwork'

interface DecideOptions {
  /** Receives pieces of DRAT. */
  writeProof?(piece: Uint8Array): void
  /** Our solver asks this as it works, and gives up once it is true. */
  isOvertaken?(): boolean
}

/** Decides clauses with our solver, or with the user's own. */
export async function decide(
  cnf: Cnf,
  context: JobContext,
  { writeProof, isOvertaken }: DecideOptions = {},
): Promise<Answer> {
  const external = await externalOracle(context)
  if (external && writeProof)
    throw new InputError('a proof comes from our own solver only; leave out --solver')
  if (external) return { ...external(cnf, [], context.shouldStop), statistics: noStatistics() }
  const shouldStop = (): boolean => context.shouldStop() || isOvertaken?.() === true
  if (!writeProof && context.threads > 1) return solveOnTwoCores(cnf, { ...context, shouldStop })
  const proof = writeProof && new DratWriter(writeProof)
  const answer = solveOnce(cnf, { shouldStop, proof })
  proof?.flush()
  return answer
}

async function solveOnTwoCores(cnf: Cnf, context: JobContext): Promise<Answer> {
  const [channel, done] = [newChannel(), sharedCell()]
  const isHelpDue = startPatience(context)
  const isHelped = (): boolean => Atomics.load(done, 0) === 1
  let helper: Delegated<Answer> | undefined
  function shouldStop(): boolean {
    if (!helper && isHelpDue())
      helper = context.delegate('assistSolving', { clauses: pack(cnf), channel, done, race: context.race })
    return isHelped() || context.shouldStop()
  }

  const answer = solveOnce(cnf, { shouldStop, onLearned: sendTo(channel) })
  // A helper that has failed takes nothing away from the job itself.
  const help = helper?.result.catch(() => undefined)
  if (answer.status !== 'unknown' || !isHelped()) {
    helper?.stop()
    return answer
  }
  const helped = await help
  return helped ? { ...helped, statistics: addStatistics(answer.statistics, helped.statistics) } : answer
}
