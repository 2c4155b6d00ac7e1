// Quick ways to a better schedule, for before the search and after it.
import { Random } from '../../random'
import { findViolation, objectiveOf } from '../evaluate'
import type { Assignment, Csp } from '../model'
import { Drafter } from './drafter'
import { Project } from './project'
import { ListSearch } from './search'
import { GUESS_STEPS } from './tuning'

/** A solution near the sketch that is worth a moment's search, or else the sketch. The cost is to be small. */
export function improved(csp: Csp, sketch: Assignment): Assignment {
  const project = Project.of(csp)
  if (!project) return sketch
  const search = new ListSearch(project, new Random(1), sketch)
  const bound = csp.advice?.bound ?? -Infinity
  let [steps, tries] = [GUESS_STEPS, project.tasks.length ** 2]
  while (steps > 0 && tries-- > 0 && search.bestCost > bound) steps -= search.advance()
  const isSketchBetter =
    (objectiveOf(csp, sketch) ?? 0) <= search.bestCost && findViolation(csp, sketch) === undefined
  return isSketchBetter ? sketch : (search.solution() ?? sketch)
}

/** The same solution with no task waiting for nothing, if it is a schedule and that leaves its cost as it is. */
export function shiftedEarly(csp: Csp, solution: Assignment): Assignment {
  const project = Project.of(csp)
  if (!project) return solution
  const early = new Drafter(project).draftLike(solution).values.slice(0, solution.length)
  const isAsGood =
    findViolation(csp, early) === undefined && objectiveOf(csp, early) === objectiveOf(csp, solution)
  return isAsGood ? early : solution
}
