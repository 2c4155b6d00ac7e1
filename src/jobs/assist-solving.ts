import { receiveFrom } from '../sat/sharing'
import { solveOnce, type Answer } from '../sat/solve-once'
import { defineJob } from './job'
import { unpack, type Assistance } from './second-core'

/** Decides clauses, with the help of what another solver learns about them. */
export const job = defineJob(
  (input: Assistance & { channel: Int32Array; race?: boolean }, { shouldStop }): Answer => {
    const answer = solveOnce(unpack(input), { shouldStop, arrivals: receiveFrom(input.channel) })
    if (answer.status === 'unsat' || (answer.model && input.race)) Atomics.store(input.done, 0, 1)
    return answer
  },
)
