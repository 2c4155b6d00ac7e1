import { receiveFrom } from '../../sat/sharing'
import { solveOnce, type Answer } from '../../sat/solve-once'
import { defineJob } from '../protocol/job'
import { unpack, type PackedCnf } from '../../cnf/packed'

interface Input {
  clauses: PackedCnf
  channel: Int32Array
  race?: boolean
  /** It sets cell 0 when it has an answer that counts. */
  done: Int32Array
}

/** Decides clauses, with the help of what another solver learns about them. */
export const job = defineJob(({ clauses, channel, race, done }: Input, { shouldStop }): Answer => {
  const answer = solveOnce(unpack(clauses), { shouldStop, arrivals: receiveFrom(channel) })
  if (answer.status === 'unsat' || (answer.model && race)) Atomics.store(done, 0, 1)
  return answer
})
