// Any solution, soon: the rules alone, simplified if they prove hard.
import { ELIMINATION_GROWTHS, MAX_SIMPLIFIED_LITERALS, PLAIN_CONFLICTS } from '../../sat/tuning'
import type { Csp } from '../model'
import type { Clauses } from './clauses'
import type { Effort, Stepwise } from './effort'
import { SlicedSolver } from './sliced-solver'
import type { Incumbent } from './standing'
import { LEAP_CONFLICTS, STEPS } from './tuning'

/** It ends, and lets go of its solver, as soon as any method has a solution. */
export function* findFirst(csp: Csp, clauses: Clauses, incumbent: Incumbent, effort: Effort): Stepwise {
  for (const steps of solve(csp, clauses, incumbent, effort)) {
    yield steps
    if (incumbent.best) return
  }
}

function* solve(csp: Csp, clauses: Clauses, incumbent: Incumbent, effort: Effort): Stepwise {
  const sliced = new SlicedSolver(clauses.cnf, effort, { bumpReasons: true })
  const { solver } = sliced
  for (const ladder of clauses.ladders) for (const { literal } of ladder) solver.prefer(-literal)
  const hints = [...(csp.advice?.hints ?? [])].flatMap(([{ index }, value]) => clauses.spell(index, value))
  let status = hints.length > 0 ? yield* sliced.solve(hints, LEAP_CONFLICTS) : 'unknown'
  sliced.gates.clause([clauses.isAdvised])
  if (status !== 'sat') status = yield* sliced.solve([], PLAIN_CONFLICTS)
  if (status === 'unknown' && clauses.cnf.literalCount <= MAX_SIMPLIFIED_LITERALS) {
    sliced.simplify([], ELIMINATION_GROWTHS)
    yield STEPS.simplifiedLiteral * clauses.cnf.literalCount
  }
  if (status === 'unknown') status = yield* sliced.solve([])
  if (status === 'sat') incumbent.offer(clauses.read(solver.model()))
  else incumbent.raise(Infinity)
}
