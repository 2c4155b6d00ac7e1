import { findViolation, objectiveOf } from '../../csp/evaluate'
import type { Assignment } from '../../csp/model'
import { inFile } from '../../fault'
import { loadRulesFor } from '../../problems/plans/load-plan'
import { bindingFor, repairPlan } from '../../problems/plans/repair'
import type { Value } from '../../problems/problem'
import type { Shown } from '../../puzzles/form'
import { changesBetween, describeChanges } from '../../puzzles/kept/changes'
import { Sheet } from '../../puzzles/kept/plan'
import { Bulletin, type Advance } from '../protocol/bulletin'
import type { Inputs } from '../protocol/inputs'
import { defineJob, type JobContext } from '../protocol/job'
import type { Solution } from '../protocol/solution'

/** A plan that keeps the rules and the locks, or the clash that allows none. Better ones are told on the way. */
export const job = defineJob(
  async ({ source, isWorded, ...request }: Inputs['repair'], context: JobContext<Advance>) => {
    const { plan, demand } = request
    const wanted = demand ? plan.values.with(demand.place, demand.value) : plan.values
    const constraints = await loadRulesFor(source, wanted, context)
    const { valuesOf } = constraints
    const csp = bindingFor(constraints, request)
    let latest: Assignment = []
    function verified(values: Value[]): Solution {
      const violation = findViolation(csp, latest)
      if (violation) throw new Error(`a repaired plan failed its check, which is a bug: ${violation}`)
      return { values, objective: objectiveOf(csp, latest) }
    }
    const bulletin = new Bulletin(verified, context.emit)
    const { best, ...outcome } = inFile(source.file.name, () =>
      repairPlan(constraints, request, {
        shouldStop() {
          bulletin.sendIfDue()
          return context.shouldStop()
        },
        timeLeft: context.timeLeft,
        improve: (better) => bulletin.improve(() => valuesOf((latest = better))),
      }),
    )
    const solution = best && verified(valuesOf((latest = best)))
    if (!solution || !isWorded) return { ...outcome, solution, changes: undefined }
    const { puzzle, describe } = constraints
    const after = solution.values as Shown[]
    return {
      ...outcome,
      solution: { ...solution, text: describe(after) },
      changes: describeChanges(puzzle, changesBetween(new Sheet(puzzle), plan.values, after)),
    }
  },
)
