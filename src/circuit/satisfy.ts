import { Cnf } from '../cnf/cnf'
import { seededWords } from '../random'
import { solveOnce } from '../sat/solve-once'
import { FALSE, wordOf, type Aig, type Edge } from './aig'
import { AigClauses } from './aig-clauses'
import { AigSolver } from './aig-solver'
import { costOfExhausting, exhaust } from './exhaust'
import { Patterns } from './sweep/patterns'
import { sweep, type Rooted } from './sweep/sweep'
import {
  EXHAUSTIVE_WORDS_PER_PATIENCE,
  FIRST_EXHAUSTIVE_WORDS,
  FIRST_SWEEP_CONFLICTS,
  JOINT_SHARE,
  PATIENCE_GROWTH,
  RANDOM_ROUNDS,
} from './tuning'

/** Values of the graph's inputs that make a root 1, or that there are none, or that it is not known. */
export type Witness = boolean[] | 'none' | 'unknown'

/**
 * For each root, whether it can be 1. Random patterns come first; then sweeping and the solver take turns,
 * each with more patience than before, up to `maxPatience`. All inputs are tried as soon as that is cheaper than another
 * turn. With `firstOnly`, it ends at the first witness.
 */
export function satisfyEach(
  aig: Aig,
  roots: readonly Edge[],
  shouldStop: () => boolean,
  firstOnly: boolean,
  maxPatience: number = Infinity,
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

  /** One solver for all roots, so that each profits from what was learned for the others. */
  function solveInTurn(maxConflicts: number): void {
    const solver = new AigSolver(graph.aig, shouldStop)
    graph.roots.forEach((root, index) => {
      if (answers[index] !== 'unknown' || isOver()) return
      solver.confineTo([root])
      const status = solver.solve([root], maxConflicts)
      if (status === 'unsat') answers[index] = 'none'
      if (status === 'sat') simulate(graph.aig.inputs.map((node) => -Number(solver.valueOf(node << 1) ?? 0)))
    })
  }

  /** One question about all open roots, which leaves the solver free to eliminate variables. */
  function solveTogether(maxConflicts: number): void {
    const open = [...answers.keys()].filter((index) => answers[index] === 'unknown')
    const cnf = new Cnf()
    const clauses = new AigClauses(graph.aig, cnf)
    cnf.addClause(open.map((index) => clauses.literalOf(graph.roots[index])))
    const { status, model } = solveOnce(cnf, { shouldStop, plainConflicts: 0, maxConflicts })
    if (status === 'unsat') for (const index of open) answers[index] = 'none'
    if (model) simulate(graph.aig.inputs.map((node) => -model[clauses.variableOf(node) ?? 0]))
  }

  function dropSettled(): void {
    graph = graph.aig.extract(graph.roots.map((root, index) => (answers[index] === 'unknown' ? root : FALSE)))
  }

  function tryAllInputs(maxWords: number): void {
    if (isOver() || costOfExhausting(graph.aig, graph.roots) > maxWords) return
    if (!exhaust(graph.aig, graph.roots, (values) => simulate(values.map((value) => -Number(value))), isOver))
      return
    for (const [index, answer] of answers.entries()) if (answer === 'unknown') answers[index] = 'none'
  }

  const patterns = new Patterns(aig.inputs.length)
  const random = seededWords(1)
  for (let round = 0; round < RANDOM_ROUNDS && !isOver(); round++) simulate(aig.inputs.map(random))
  dropSettled()
  tryAllInputs(FIRST_EXHAUSTIVE_WORDS)
  for (
    let patience = FIRST_SWEEP_CONFLICTS;
    patience <= maxPatience && !isOver();
    patience *= PATIENCE_GROWTH
  ) {
    graph = sweep(graph, patterns, patience, shouldStop)
    solveInTurn(patience)
    if (!isOver()) solveTogether(JOINT_SHARE * patience)
    dropSettled()
    tryAllInputs(EXHAUSTIVE_WORDS_PER_PATIENCE * patience)
  }
  return answers
}
