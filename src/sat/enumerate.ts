// Listing models. A model that has been shown is blocked, so the next search must find another; when none is
// left, the list is whole. Toda and Soh compare the ways to do so in "Implementing Efficient All Solutions
// SAT Solvers" (2016).
import type { Literal, Model, Variable } from '../cnf/literal'
import type { Solver } from './solver'

/** Yields models, and returns whether they were all. The yielded array is reused. */
export type Enumeration = Generator<Model, boolean>

/**
 * One model for each assignment to the projection. The decisions d₁…dₖ that led to a model are blocked by
 * the clause ¬d₁ ∨ … ∨ ¬dₖ. The search stays under d₁…dₖ₋₁, where that clause comes down to ¬dₖ, so it is
 * held as that one literal on the path. When the branch is exhausted, the shorter clause ¬d₁ ∨ … ∨ ¬dₖ₋₁
 * subsumes it and takes its place. Memory therefore never grows with the number of models.
 *
 * With a `cube` of literals from the projection, it gives only the models that agree with them.
 */
export function* enumerate(
  solver: Solver,
  projection: readonly Variable[],
  cube: readonly Literal[] = [],
): Enumeration {
  const model = new Uint8Array(solver.variableCount + 1)
  const isProjected = new Uint8Array(model.length)
  for (const variable of projection) isProjected[variable] = 1
  const path = [...cube]
  /** By place on the path: whether the literal's other branch is ruled out, as it is not for a decision. */
  const isBlocking = new Uint8Array(cube.length + model.length).fill(1, 0, cube.length)
  for (;;) {
    const status = solver.solve(path)
    if (status === 'unknown') return false
    if (status === 'sat') {
      yield solver.model(model)
      solver.appendDecisions(path, projection, isProjected)
      solver.moveOn()
    }
    const exhausted = status === 'sat' ? path.length : solver.failedAssumption + 1
    while (path.length > exhausted || isBlocking[path.length - 1]) {
      path.pop()
      isBlocking[path.length] = 0
    }
    if (path.length === 0) return true
    path[path.length - 1] *= -1
    isBlocking[path.length - 1] = 1
  }
}

/** The textbook way: after each model, add the whole clause that rules it out. */
export function* enumerateByWholeClauses(
  solver: Solver,
  clauseAgainst: (model: Model) => Literal[],
): Enumeration {
  for (;;) {
    const status = solver.solve()
    if (status !== 'sat') return status === 'unsat'
    const model = solver.model()
    yield model
    solver.addClause(clauseAgainst(model))
  }
}
