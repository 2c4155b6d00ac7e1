// A long search for the best gets an assistant, which never steers it. The assistant's bound can only end the search at
// a solution that it would have kept anyway. Its solution counts only where the clock decides: at a stop, or in a race.
import type { Assignment } from '../../csp/model'
import type { OptimiseOptions, Optimum } from '../../csp/optimise'
import type { Optimisation } from '../../problems/problem'
import type { Source } from '../../problems/source'
import type { Delegated, JobContext } from '../protocol/job'
import { newNoticeboard, watch, type Notice } from './noticeboard'
import { startPatience } from './teamwork'
import { ASSISTANT_SEED, MAX_ASSISTED_LITERALS } from './tuning'

export function optimiseAsTeam(
  source: Source,
  { sign, leastCost, variableCount, findBest, verify }: Optimisation,
  options: OptimiseOptions,
  context: JobContext,
): Optimum {
  const board = newNoticeboard(variableCount)
  const readBoard = watch(board)
  let isHelpDue = (): boolean => false
  let assistant: Delegated<void> | undefined
  let notice: Notice | undefined
  let best: Assignment | undefined
  let [cost, bound] = [Infinity, -Infinity]

  function improve(assignment: Assignment, objective: number): void {
    if (sign * objective >= cost) return
    best = assignment
    cost = sign * objective
    options.improve?.(assignment, objective)
  }

  function raise(proved: number): void {
    if (proved <= bound) return
    bound = proved
    if (Number.isFinite(bound)) options.tighten?.(sign * bound + 0)
  }

  function hearAssistant(takesSolution: boolean): void {
    notice = readBoard() ?? notice
    if (!notice) return
    if (takesSolution && notice.cost < cost) improve(notice.best, verify(notice.best))
    raise(notice.bound)
  }

  function callAssistant(): Delegated<void> {
    const deadline = Date.now() + (options.timeLeft?.() ?? Infinity)
    const called = context.delegate('assistOptimising', { source, seed: ASSISTANT_SEED, deadline, board })
    // An assistant that has failed takes nothing away from the job itself.
    called.result.catch(() => {})
    return called
  }

  const own = findBest({
    ...options,
    improve,
    tighten: (limit) => raise(sign * limit),
    onEncoded({ literalCount }) {
      // Where the objective is spelt in bits, the search starts from a looser bound than this.
      raise(leastCost())
      if (literalCount <= MAX_ASSISTED_LITERALS) isHelpDue = startPatience(context)
    },
    shouldStop() {
      if (bound >= cost || options.shouldStop()) return true
      if (!assistant && isHelpDue()) assistant = callAssistant()
      hearAssistant(context.race === true)
      return bound >= cost
    },
  })
  assistant?.stop()
  if (own.status === 'unsat') return own
  hearAssistant(true)
  return {
    status: bound < cost ? 'unknown' : best ? 'optimal' : 'unsat',
    best,
    bound: Number.isFinite(bound) ? sign * bound + 0 : undefined,
    statistics: own.statistics,
  }
}
