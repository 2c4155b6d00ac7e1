// Solutions that differ most, taken greedily: each is as far from the nearest of those before it as a limited search can
// make it. See Hebrard et al., "Finding Diverse and Similar Solutions in Constraint Programming" (2005).
import type { Cnf } from '../cnf/cnf'
import { isConstant, TRUE } from '../cnf/gates'
import { isTrue, type Literal, type Model } from '../cnf/literal'
import type { Status } from '../sat/solver'
import { truthOf, type Integer } from './integers/integer'
import { Linear } from './integers/linear'
import { sumOf } from './integers/sums'
import type { Effort } from './optimiser/effort'
import { SlicedSolver } from './optimiser/sliced-solver'
import { APART_CONFLICTS } from './tuning'

export interface Apart {
  model: Model
  /** In how many cells it differs from the nearest of those before it. Infinite for the first. */
  distance: number
}

/** `spell` gives, for each cell, the literals of its value in a model. Returns whether there are no more. */
export function* farApart(
  cnf: Cnf,
  spell: (model: Model) => Literal[][],
  effort: Effort,
): Generator<Apart, boolean> {
  const sliced = new SlicedSolver(cnf, effort)
  const { gates, solver } = sliced
  const earlier: { changes: Literal[]; distance: Integer }[] = []

  function solve(distance: number, maxConflicts?: number): Status {
    const demands = earlier.map((one) => one.distance.atLeast(distance))
    return sliced.solveAlone(demands, maxConflicts)
  }
  function found(): Apart {
    const model = solver.model()
    const holds = (literal: Literal): boolean =>
      isConstant(literal) ? literal === TRUE : isTrue(model, literal)
    return { model, distance: Math.min(...earlier.map(({ changes }) => changes.filter(holds).length)) }
  }

  for (;;) {
    const status = solve(1)
    if (status !== 'sat') return status === 'unsat'
    let best = found()
    for (let most = earlier[0]?.changes.length ?? 0; best.distance < most;) {
      const demand = Math.ceil((best.distance + most) / 2)
      if (solve(demand, APART_CONFLICTS) === 'sat') best = found()
      else most = demand - 1
    }
    if (effort.shouldStop()) return false
    yield best

    const cells = spell(best.model)
    const changes = cells.map((literals) => -gates.and(literals))
    const sum = new Linear()
    for (const change of changes) sum.add(truthOf(gates, change), 1)
    earlier.push({ changes, distance: sumOf(gates, sum) })
    for (const literal of cells.flat()) solver.prefer(-literal)
  }
}
