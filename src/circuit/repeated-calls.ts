// The questions about circuits, for a solver that starts afresh each time. It gets the graph as it is, unswept.
import { Cnf } from '../cnf/cnf'
import type { Oracle } from '../cnf/oracle'
import { edgeTo, FALSE, TRUE, wordOf, type Aig, type Edge } from './aig'
import { AigClauses } from './aig-clauses'
import type { Witness } from './satisfy'
import { Copies } from './sequential/copies'
import type { Inquiry } from './sequential/inquiry'
import { resetsOf, type Machine, type Run } from './sequential/machine'

/** The remark for a question about all frames. */
export const NEEDS_A_BOUND =
  'the other solver is not used: give a bound, as a proof for all steps needs our own'

/** As `satisfyEach`. Each call asks for any of the roots that are still open. */
export function satisfyByCalls(
  aig: Aig,
  roots: readonly Edge[],
  oracle: Oracle,
  shouldStop: () => boolean,
  firstOnly: boolean,
): Witness[] {
  let answers = roots.map((root): Witness => (root === FALSE ? 'none' : 'unknown'))
  while (answers.includes('unknown') && !(firstOnly && answers.some(Array.isArray))) {
    const open = roots.filter((_, i) => answers[i] === 'unknown')
    const isOne = askForAny(aig, open, oracle, shouldStop)
    if (isOne === 'unknown') break
    const answerTo = (root: Edge): Witness =>
      isOne === 'none' ? isOne : isOne(root) ? aig.inputs.map((node) => isOne(edgeTo(node))) : 'unknown'
    answers = answers.map((answer, i) => (answer === 'unknown' ? answerTo(roots[i]) : answer))
  }
  return answers
}

/** As `searchFrames`. Each call asks about as many frames as are safe so far; after a failure, about the earlier ones. */
export function searchFramesByCalls(
  machine: Machine,
  inquiry: Inquiry,
  bound: number,
  oracle: Oracle,
): Run | undefined {
  const copies = new Copies(machine, resetsOf(machine))
  const fails: Edge[] = []
  let wasAllowed = TRUE
  let shortest: Run | undefined
  for (let last = bound; inquiry.safeFrames <= last;) {
    const first = inquiry.safeFrames
    const end = Math.min(2 * first, last) + 1
    while (fails.length < end) {
      if (inquiry.shouldStop()) return undefined
      const { bad, allowed } = copies.addFrame()
      wasAllowed = copies.aig.and(wasAllowed, allowed)
      fails.push(copies.aig.and(wasAllowed, bad))
    }
    const isOne = askForAny(copies.aig, fails.slice(first, end), oracle, inquiry.shouldStop)
    if (isOne === 'unknown') return undefined
    if (isOne === 'none') inquiry.noteSafe(end)
    else {
      last = fails.findIndex(isOne) - 1
      shortest = copies.run(isOne).slice(0, last + 2)
    }
  }
  return shortest
}

/** Whether any of the roots can be 1, and if so the value of every edge, by simulation. */
function askForAny(
  aig: Aig,
  roots: readonly Edge[],
  oracle: Oracle,
  shouldStop: () => boolean,
): ((edge: Edge) => boolean) | 'none' | 'unknown' {
  if (roots.every((root) => root === FALSE)) return 'none'
  const cnf = new Cnf()
  const clauses = new AigClauses(aig, cnf)
  cnf.addClause(roots.map((root) => clauses.literalOf(root)))
  const { status, model } = oracle(cnf, [], shouldStop)
  if (!model) return status === 'unsat' ? 'none' : 'unknown'
  const words = new Int32Array(aig.nodeCount)
  for (const node of aig.inputs) words[node] = -model[clauses.variableOf(node) ?? 0]
  aig.simulate(words)
  const isOne = (edge: Edge): boolean => wordOf(words, edge) !== 0
  if (!roots.some(isOne)) throw new Error('the graph does not confirm a model of its clauses, which is a bug')
  return isOne
}
