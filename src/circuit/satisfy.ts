import { seededWords } from '../random'
import { FALSE, wordOf, type Aig, type Edge } from './aig'
import { AigSolver } from './aig-solver'
import { sweep, type Rooted } from './sweep/sweep'

/** Values of the graph's inputs that make a root 1, or that there are none, or that it is not known. */
export type Witness = boolean[] | 'none' | 'unknown'

const RANDOM_ROUNDS = 32
const FIRST_SWEEP_CONFLICTS = 300

/**
 * For each root, whether it can be 1. Random patterns come first; then sweeping and the solver take turns,
 * each with more patience than before. With `firstOnly`, it ends at the first witness.
 */
export function satisfyEach(
  aig: Aig,
  roots: readonly Edge[],
  shouldStop: () => boolean,
  firstOnly: boolean,
): Witness[] {
  const answers = roots.map((): Witness => 'unknown')
  let graph: Rooted = aig.extract(roots)
  const isOver = (): boolean =>
    shouldStop() || !answers.includes('unknown') || (firstOnly && answers.some(Array.isArray))

  function simulate(inputWords: number[]): void {
    const words = new Int32Array(graph.aig.nodeCount)
    graph.aig.inputs.forEach((node, index) => (words[node] = inputWords[index]))
    graph.aig.simulate(words)
    graph.roots.forEach((root, index) => {
      const lane = 31 - Math.clz32(wordOf(words, root))
      if (answers[index] !== 'unknown') return
      if (lane >= 0) answers[index] = inputWords.map((word) => ((word >> lane) & 1) === 1)
      else if (root === FALSE) answers[index] = 'none'
    })
  }

  const random = seededWords(1)
  for (let round = 0; round < RANDOM_ROUNDS && !isOver(); round++) simulate(aig.inputs.map(random))
  for (let patience = FIRST_SWEEP_CONFLICTS; !isOver(); patience *= 10) {
    const open = graph.roots.map((root, index) => (answers[index] === 'unknown' ? root : FALSE))
    graph = sweep(graph.aig.extract(open), patience, shouldStop)
    const solver = new AigSolver(graph.aig, shouldStop)
    graph.roots.forEach((root, index) => {
      if (answers[index] !== 'unknown' || isOver()) return
      const status = root === FALSE ? 'unsat' : solver.solve([root], 10 * patience)
      if (status === 'unsat') answers[index] = 'none'
      if (status === 'sat') simulate(graph.aig.inputs.map((node) => -Number(solver.valueOf(node << 1) ?? 0)))
    })
  }
  return answers
}
