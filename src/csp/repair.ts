// A solution that is close to a pattern, which a form knows to be nearly right.
import { isConstant } from '../cnf/gates'
import { Solver } from '../sat/solver'
import { CspEncoder } from './encode'
import type { Assignment, Constraint, Csp } from './model'

/** The pattern is meant to save time, so it gets little. */
const MAX_CONFLICTS = 10_000
const ORIGIN = { id: 'pattern', label: 'A pattern to keep to' }

/**
 * Keeps the parts of the pattern until they clash with the rules, and then gives up those that do. They come in
 * layers, the firmest first: a clash costs only the parts of the last layer that has any in it.
 */
export function solutionNear(
  csp: Csp,
  pattern: readonly (readonly Constraint[])[],
  shouldStop?: () => boolean,
): Assignment | undefined {
  const encoder = new CspEncoder(csp, 'auto').requireRules()
  for (const constraint of csp.advice?.constraints ?? []) encoder.require(ORIGIN, constraint)
  const layers = pattern.map((parts) => {
    const literals = encoder.from(ORIGIN, () => parts.map((part) => encoder.literalOf(part)))
    return new Set(literals.filter((literal) => !isConstant(literal)))
  })
  encoder.finish()
  const solver = new Solver({ shouldStop }).addCnf(encoder.cnf)
  while (solver.statistics.conflicts < MAX_CONFLICTS) {
    const status = solver.solve(
      layers.flatMap((layer) => [...layer]),
      MAX_CONFLICTS - solver.statistics.conflicts,
    )
    if (status === 'sat') return encoder.read(solver.model())
    const core = status === 'unsat' ? solver.core() : []
    const weakest = layers.findLast((layer) => core.some((literal) => layer.has(literal)))
    if (!weakest) break
    for (const literal of core) weakest.delete(literal)
  }
  return undefined
}
