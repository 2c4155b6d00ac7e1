// SAT sweeping. Two versions of a circuit share many inner signals. Simulation suggests which; each pair
// is proved from the inputs upwards and merged, so that every later proof is a small one. A pair that
// differs gives a pattern that corrects many other guesses.
import { seededWords } from '../../random'
import { Aig, follow, invert, type Edge } from '../aig'
import { AigSolver } from '../aig-solver'
import { Classes } from './classes'
import { areEqualIn, windowBelow } from './window'

const RANDOM_ROUNDS = 96
/** A model must assign all that a solver holds, so one that has taken in many cones is replaced. */
const MODELS_PER_SOLVER = 40
const SMALL_SOLVER = 1500

export interface Rooted {
  aig: Aig
  roots: Edge[]
}

/** A graph for the same roots, with the nodes merged that are proved equal within `maxConflicts` each. */
export function sweep({ aig, roots }: Rooted, maxConflicts: number, shouldStop: () => boolean): Rooted {
  const random = seededWords(maxConflicts)
  const classes = new Classes(aig)
  // Lopsided patterns reach the ends of long carry chains and wide comparisons.
  const biases = [random, () => random() & random() & random(), () => random() | random() | random()]
  for (let round = 0; round < RANDOM_ROUNDS; round++) classes.refine(biases[round % 3])

  const merged = new Aig()
  const images = new Int32Array(aig.nodeCount)
  for (const node of aig.inputs) images[node] = merged.input()
  const inputs = aig.inputs.map((node) => images[node])
  let solver = new AigSolver(merged, shouldStop)
  let models = 0

  function compare(a: Edge, b: Edge): 'sat' | 'unsat' | 'unknown' {
    if (a === b) return 'unsat'
    const window = windowBelow(merged, a, b)
    if (areEqualIn(merged, window, a, b)) return 'unsat'
    if (models >= MODELS_PER_SOLVER && solver.solver.variableCount > SMALL_SOLVER) {
      solver = new AigSolver(merged, shouldStop)
      models = 0
    }
    for (const edge of [a, b]) solver.literalOf(edge)
    solver.focusOn([...window.inner, ...window.leaves])
    const status = solver.solve([a, invert(b)], maxConflicts)
    return status === 'unsat' ? solver.solve([invert(a), b], maxConflicts) : status
  }

  /** Simulates the solver's pattern, and 31 that differ from it in about one input each. */
  function refineByModel(first: number): void {
    const values = inputs.map((input) => solver.valueOf(input))
    const words = values.map((value) => (value === undefined ? random() : -Number(value)))
    const used = [...values.keys()].filter((index) => values[index] !== undefined)
    for (let lane = 1; lane < 32; lane++) words[used[(random() >>> 0) % used.length]] ^= 1 << lane
    classes.refine((index) => words[index], first)
    models++
  }

  let isStopped = false
  for (let node = 1; node < aig.nodeCount; node++) {
    if (!aig.isAnd(node)) continue
    images[node] = merged.and(follow(images, aig.left[node]), follow(images, aig.right[node]))
    for (let other = classes.candidateFor(node); other !== undefined; other = classes.candidateFor(node)) {
      isStopped ||= shouldStop()
      const status = isStopped ? 'unknown' : compare(images[node], follow(images, other))
      if (status === 'unsat') images[node] = follow(images, other)
      if (status !== 'sat') break
      refineByModel(node)
    }
  }
  return merged.extract(roots.map((root) => follow(images, root)))
}
