// SAT sweeping. Two versions of a circuit share many inner signals. Simulation suggests which; each pair
// is proved from the inputs upwards and merged, so that every later proof is a small one. A pair that
// differs gives a pattern that corrects many other guesses.
//
// Follows Mishchenko et al., "Improvements to Combinational Equivalence Checking" (2006).
import { Aig, follow, type Edge } from '../aig'
import { Classes } from './classes'
import type { Patterns } from './patterns'
import { Prover } from './prover'
import { SIMULATION_SHARE } from '../tuning'

export interface Rooted {
  aig: Aig
  roots: Edge[]
}

/** A graph for the same roots, with the nodes merged that are proved equal in about `patience` conflicts. */
export function sweep(
  { aig, roots }: Rooted,
  patterns: Patterns,
  patience: number,
  shouldStop: () => boolean,
): Rooted {
  const classes = new Classes(aig)
  patterns.begin((words) => classes.refine(words, 0))
  const merged = new Aig()
  const images = new Int32Array(aig.nodeCount)
  for (const node of aig.inputs) images[node] = merged.input()
  const prover = new Prover(merged, patience, shouldStop)

  function merge(node: number): void {
    for (let other = classes.candidateFor(node); other !== undefined; other = classes.candidateFor(node)) {
      const before = prover.propagations
      const verdict = prover.compare(images[node], follow(images, other))
      if (verdict === 'equal') images[node] = follow(images, other)
      if (verdict !== 'different') return
      const rounds = (SIMULATION_SHARE * (prover.propagations - before)) / aig.nodeCount
      patterns.explore(prover.counterexample(), rounds, (words) => classes.refine(words, node))
    }
  }

  for (let node = 1; node < aig.nodeCount; node++) {
    if (!aig.isAnd(node)) continue
    images[node] = merged.and(follow(images, aig.left[node]), follow(images, aig.right[node]))
    merge(node)
  }
  return merged.extract(roots.map((root) => follow(images, root)))
}
