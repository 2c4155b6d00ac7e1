// An invariant holds at the start, is kept by every tick, and rules out a bad frame. So it proves a circuit safe for
// ever, however it was found. That is checked here by solvers that have had no part in the search, on the machine as
// it was before any registers were merged.
import { edgeTo, follow, invert, type Edge } from '../aig'
import { AigSolver } from '../aig-solver'
import { satisfyEach } from '../satisfy'
import { nextEdges, resetsOf, substituted, type Cube, type Equalities, type Machine } from './machine'

export interface Invariant {
  /** These must be kept without the help of `excluded`. */
  equalities: Equalities
  /** States that are never reached. */
  excluded: readonly Cube[]
}

export type Validity = 'valid' | 'invalid' | 'unknown'

export function checkInvariant(machine: Machine, invariant: Invariant, shouldStop: () => boolean): Validity {
  const { equalities, excluded } = invariant
  const nexts = nextEdges(machine)
  const afterTick = (edge: Edge): Edge => follow(nexts, edge)

  /** Where `assumed` holds: no equality fails, as `read` gives the registers, and none of the cubes holds. */
  function checkFrame(assumed: Equalities, read: (edge: Edge) => Edge, cubes: readonly Cube[]): Validity {
    const { aig, imageOf } = substituted(machine, assumed)
    const faults = [
      ...[...equalities].map(([node, edge]) => aig.xor(imageOf(read(edgeTo(node))), imageOf(read(edge)))),
      ...cubes.map((cube) => aig.all(cube.map(imageOf))),
    ]
    const roots = faults.map((fault) => aig.and(imageOf(machine.allowed), fault))
    const witnesses = satisfyEach(aig, roots, shouldStop, true)
    return witnesses.some(Array.isArray) ? 'invalid' : witnesses.includes('unknown') ? 'unknown' : 'valid'
  }

  /** From outside the excluded states, a tick leads into none of them, and no frame is bad. */
  function checkExcluded(): Validity {
    const { aig, imageOf } = substituted(machine, equalities)
    const solver = new AigSolver(aig, shouldStop, { vivify: false })
    solver.requireAny([imageOf(machine.allowed)])
    for (const cube of excluded) solver.requireAny(cube.map(imageOf).map(invert))
    for (const edges of [[machine.bad], ...excluded.map((cube) => cube.map(afterTick))]) {
      const status = solver.solve(edges.map(imageOf))
      if (status !== 'unsat') return status === 'sat' ? 'invalid' : 'unknown'
    }
    return 'valid'
  }

  const checks = [
    checkFrame(resetsOf(machine), (edge) => edge, excluded),
    // With equalities alone, the bad signal compares two circuits without state, which takes sweeping.
    checkFrame(equalities, afterTick, excluded.length === 0 ? [[machine.bad]] : []),
    excluded.length === 0 ? 'valid' : checkExcluded(),
  ]
  return checks.includes('invalid') ? 'invalid' : checks.includes('unknown') ? 'unknown' : 'valid'
}
