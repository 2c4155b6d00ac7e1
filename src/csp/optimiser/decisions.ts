import type { Assignment, Csp } from '../model'
import { unflatten } from '../unflatten/unflatten'
import type { Standing } from './standing'

export interface StandingWithBest extends Standing<Assignment> {
  readonly best: Assignment | undefined
}

/** A problem and its standing as local search is to see them: without the variables that a compiler has put in. */
export function inDecisions(csp: Csp, standing: StandingWithBest): [Csp, StandingWithBest] {
  const whole = csp.advice?.flattening && unflatten(csp)
  if (!whole) return [csp, standing]
  return [
    whole.csp,
    {
      get best() {
        return standing.best && whole.decisionsOf(standing.best)
      },
      get cost() {
        return standing.cost
      },
      get bound() {
        return standing.bound
      },
      offer: (decisions) => standing.offer(whole.complete(decisions)),
      raise: (bound) => standing.raise(bound),
    },
  ]
}
