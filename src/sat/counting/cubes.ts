// A cube is a few literals. Cubes that exclude each other and cover all models let several workers share
// one count or listing.
//
// The idea is that of Heule et al., "Cube and Conquer: Guiding CDCL SAT Solvers by Lookaheads" (2011), here
// without a lookahead.
import type { Literal, Variable } from '../../cnf/literal'
import type { ComponentCounter } from './component-counter'

interface Leaf {
  cube: Literal[]
  /** The open variables of its largest component, as a guess at the work in it. */
  size: number
  branch: Variable
}

/**
 * At most `most` cubes over the counter's projection, the hardest first. They branch where the counter itself
 * would, so they keep whole the components that it could look up.
 */
export function splitIntoCubes(
  counter: ComponentCounter,
  most: number,
  shouldStop: () => boolean,
): Literal[][] {
  const leaves: Leaf[] = []
  function add(cube: Literal[]): void {
    const largest = counter.largestUnder(cube)
    if (largest) leaves.push({ cube, ...largest })
    leaves.sort((a, b) => b.size - a.size)
  }

  add([])
  // Splits are counted, not leaves, since a run of dead branches could go on for as long as a whole search.
  for (let splits = 1; splits < most && leaves[0]?.size > 0 && !shouldStop(); splits++) {
    const [{ cube, branch }] = leaves.splice(0, 1)
    add([...cube, branch])
    add([...cube, -branch])
  }
  return leaves.map(({ cube }) => cube)
}
