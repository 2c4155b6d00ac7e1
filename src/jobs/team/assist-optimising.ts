import { loadPosedProblem } from '../../problems/load-problem'
import type { AssistingJob } from '../protocol/job'
import { post, type Notice } from './noticeboard'

/** Searches for the best with another seed, and posts what it finds. It reads the problem anew. */
export const job: AssistingJob<'assistOptimising'> = async ({ source, seed, deadline, board }, context) => {
  // Its caller reads no messages while it searches, and has made the same remarks.
  const { optimisation } = await loadPosedProblem(source, { ...context, warn() {}, progress() {} })
  if (!optimisation) return
  const { sign, findBest } = optimisation
  const notice: Notice = { bound: -Infinity, cost: Infinity, best: [] }
  const announce = (news: Partial<Notice>): void => post(board, Object.assign(notice, news))
  const { status } = findBest({
    seed,
    shouldStop: context.shouldStop,
    timeLeft: () => deadline - Date.now(),
    improve: (best, objective) => announce({ best, cost: sign * objective }),
    tighten: (bound) => announce({ bound: sign * bound }),
  })
  if (status === 'unsat') announce({ bound: Infinity })
}
