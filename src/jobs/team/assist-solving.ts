import { unpack } from '../../cnf/packed'
import { receiveFrom } from '../../sat/sharing'
import { solveOnce } from '../../sat/solve-once'
import type { AssistingJob } from '../protocol/job'

/** Decides clauses, with the help of what another solver learns about them. */
export const job: AssistingJob<'assistSolving'> = ({ clauses, channel, race, done }, { shouldStop }) => {
  const answer = solveOnce(unpack(clauses), { shouldStop, arrivals: receiveFrom(channel) })
  if (answer.status === 'unsat' || (answer.model && race)) Atomics.store(done, 0, 1)
  return answer
}
