// The library's way in to listing and counting. The engine's own callers are trusted; these are checked.
import { isLiteralOf, requireList, shown, variableNamedBy } from '../cnf/checks'
import { Cnf } from '../cnf/cnf'
import type { Literal, Model, Variable } from '../cnf/literal'
import { InputError } from '../fault'
import * as counting from '../sat/counting/count'
import * as listing from '../sat/enumerate'
import { Solver } from '../sat/solver'
import { counted } from '../words'

/** The number of assignments to the projection that extend to a model. */
export function countModels(
  cnf: Cnf,
  projection?: readonly Variable[],
  shouldStop: () => boolean = () => false,
): counting.Count {
  requireInstance(cnf, Cnf, 'a Cnf')
  requireFunction(shouldStop, 'shouldStop')
  const variables = checkedProjection(projection ?? cnf.projection, cnf.variableCount)
  return counting.countModels(cnf, variables, shouldStop)
}

/** One model for each assignment to the projection, within the cube. Returns whether they were all. */
export function enumerate(
  solver: Solver,
  projection?: readonly Variable[],
  cube: readonly Literal[] = [],
): Generator<Model, boolean> {
  requireInstance(solver, Solver, 'a Solver')
  requireKnown(cube, solver.variableCount, 'the cube')
  const variables = checkedProjection(projection, solver.variableCount)
  return copies(listing.enumerate(solver, variables, [...new Set(cube)]), solver)
}

/** The listing reuses its array, and goes on from the solver's state at the last model. */
function* copies(models: listing.Enumeration, solver: Solver): Generator<Model, boolean> {
  let next = models.next()
  for (; !next.done; next = models.next()) {
    const { revision } = solver
    yield next.value.slice()
    if (solver.revision !== revision)
      throw new InputError('the solver was used while its models were being listed; start a new listing')
  }
  return next.value
}

/** All the variables, if none are given. */
function checkedProjection(given: readonly Variable[] | undefined, variableCount: number): Variable[] {
  if (given === undefined) return Array.from({ length: variableCount }, (_, i) => i + 1)
  const variables = given instanceof Set ? [...given] : given
  requireKnown(variables, variableCount, 'the projection')
  const negated = variables.find((variable) => variable < 0)
  if (negated) throw new InputError(`the projection lists variables, and ${negated} is a negated one`)
  return [...new Set(variables)]
}

function requireKnown(literals: readonly Literal[], variableCount: number, what: string): void {
  requireList(literals, what)
  for (const literal of literals) {
    if (isLiteralOf(literal, variableCount)) continue
    const known = counted(variableCount, 'variable')
    throw new InputError(`${what} names variable ${variableNamedBy(literal)}, but the clauses have ${known}`)
  }
}

export function requireInstance(value: unknown, type: new () => object, wanted: string): void {
  if (!(value instanceof type)) throw new InputError(`expected ${wanted}, not ${shown(value)}`)
}

export function requireFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw new InputError(`${name} must be a function, not ${shown(value)}`)
}
