// Large-neighbourhood search: keeps most of a solution and finds the best for the rest. What is left of the clauses
// goes to a small solver of its own. A kind of neighbourhood grows while that finishes, and shrinks while it does not.
//
// Follows Shaw, "Using Constraint Programming and Local Search Methods to Solve Vehicle Routing Problems" (1998).
import type { Model } from '../../cnf/literal'
import type { Random } from '../../random'
import { satisfies } from '../evaluate'
import type { Assignment, Csp } from '../model'
import type { Clauses } from './clauses'
import { searchByCores } from './cores'
import { within, type Effort, type Stepwise } from './effort'
import { neighbourhoodsOf } from './neighbourhoods'
import { Residue } from './residue'
import { SlicedSolver } from './sliced-solver'
import type { Incumbent, Standing } from './standing'
import { FIRST_SHARE, NEIGHBOURHOOD_STEPS, SHARE_GROWTH, STEPS } from './tuning'
import { costOf } from './weighted'

/** The best of a residue that is no dearer than the solution it came from. An equal one is a step sideways. */
class Attempt implements Standing<Model> {
  model: Model | undefined
  bound = -Infinity

  constructor(
    private readonly residue: Residue,
    public cost: number,
  ) {}

  offer(model: Model): void {
    const cost = costOf(this.residue, model)
    if (cost >= this.cost) return
    this.cost = cost
    this.model = model
  }

  raise(bound: number): void {
    this.bound = bound
  }
}

/** Needs a solution to start from. */
export function* searchNeighbourhoods(
  csp: Csp,
  clauses: Clauses,
  incumbent: Incumbent,
  effort: Effort,
  random: Random,
): Stepwise {
  const kinds = neighbourhoodsOf(csp, random).map((open) => ({ open, share: FIRST_SHARE }))
  const { solver } = new SlicedSolver(clauses.cnf, effort)
  const shown = csp.variables.filter(({ isHelper }) => !isHelper)
  let current: Assignment = []
  let cost = Infinity

  while (kinds.length > 0) {
    if (incumbent.best && incumbent.cost < cost) [current, cost] = [incumbent.best, incumbent.cost]
    const kind = random.itemOf(kinds)
    const opened = new Set(kind.open(kind.share, current))
    const kept = shown.flatMap((variable) =>
      opened.has(variable) ? [] : clauses.spell(variable.index, current[variable.index]),
    )
    const isAdvised = (csp.advice?.constraints ?? []).every((constraint) => satisfies(current, constraint))
    if (!solver.propagate([isAdvised ? clauses.isAdvised : -clauses.isAdvised, ...kept])) return
    const residue = new Residue(clauses, solver)
    yield STEPS.scannedLiteral * clauses.cnf.literalCount + STEPS.propagation * clauses.cnf.variableCount

    const attempt = new Attempt(residue, cost + 1)
    const sliced = new SlicedSolver(residue.cnf, effort)
    const isFinished = yield* within(NEIGHBOURHOOD_STEPS, searchByCores(residue, sliced, attempt))
    kind.share = Math.min(1, isFinished ? kind.share * SHARE_GROWTH : kind.share / SHARE_GROWTH)
    if (!attempt.model) continue
    current = clauses.read(residue.completed(attempt.model))
    cost = attempt.cost
    if (cost < incumbent.cost) incumbent.offer(current)
  }
}
