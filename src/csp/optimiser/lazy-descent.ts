// Descent for schedules, on the solver that writes its clauses lazily. It ends at once on any other problem.
import { addStatistics } from '../../sat/statistics'
import { compile } from '../lazy/compiler'
import { STEPS } from '../lazy/tuning'
import type { Csp } from '../model'
import { hasResources } from '../scheduling/project'
import type { Effort, Stepwise } from './effort'
import type { Incumbent } from './standing'
import { LAZY_SLICE } from './tuning'

export function* descendLazily(csp: Csp, incumbent: Incumbent, effort: Effort): Stepwise {
  const compiled = hasResources(csp) && compile(csp)
  if (!compiled) return
  const { solver, views, cost, pieces } = compiled
  yield STEPS.piece * pieces
  let followed: unknown

  while (!incumbent.isSettled) {
    const { best } = incumbent
    const before = solver.steps
    if (best && best !== followed) {
      followed = best
      solver.steerTo(views, best)
      solver.addClause([cost ^ 1, 1 - incumbent.cost])
    }
    const status = solver.search(LAZY_SLICE)
    effort.statistics = addStatistics(effort.statistics, solver.statistics)
    if (status === 'sat') incumbent.offer(views.map((view) => solver.trail.lows[view]))
    incumbent.raise(status === 'unsat' ? Infinity : solver.leastOf(cost))
    yield solver.steps - before
  }
}
