// List scheduling as a method of the portfolio. It ends at once unless the problem is a schedule.
import type { Random } from '../../random'
import type { Csp } from '../model'
import { Project } from '../scheduling/project'
import { ListSearch } from '../scheduling/search'
import type { StandingWithBest } from './decisions'
import type { Stepwise } from './effort'

export function* scheduleByLists(csp: Csp, incumbent: StandingWithBest, random: Random): Stepwise {
  const project = Project.of(csp)
  if (!project) return
  const hinted = csp.variables.flatMap((variable) => csp.advice?.hints?.get(variable) ?? [])
  const search = new ListSearch(project, random, hinted.length === csp.variables.length ? hinted : undefined)
  for (let known = Infinity; ;) {
    if (incumbent.best && incumbent.cost < Math.min(known, search.bestCost)) search.follow(incumbent.best)
    if (search.bestCost < incumbent.cost) {
      const solution = search.solution()
      if (!solution) return
      incumbent.offer(solution)
    }
    known = incumbent.cost
    yield search.advance()
  }
}
