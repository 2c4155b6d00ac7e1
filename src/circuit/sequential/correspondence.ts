// Register correspondence. Two versions of a circuit mostly keep the same things in their registers. Simulation
// suggests which are equal. If they all start equal, and their being equal makes them equal after a tick, then they
// always are; a state that shows otherwise splits the groups, and the rest is tried again. Once equal registers are
// merged, comparing the circuits often needs no thought of time at all.
//
// Follows van Eijk and Jess, "Detection of Equivalent State Variables in Finite State Machine Verification" (1995).
import { edgeTo, FALSE, follow, type Aig, type Edge } from '../aig'
import { AigSolver } from '../aig-solver'
import { satisfyEach } from '../satisfy'
import {
  IDLE_TICKS,
  IDLE_TICKS_FROM_RESET,
  QUICK_CONFLICTS,
  WORK_PER_COPIED_NODE,
  WORK_PER_SWEEP_CONFLICT,
} from '../tuning'
import type { Inquiry, Stepwise } from './inquiry'
import { nextEdges, resetsOf, substituted, type Equalities, type Machine } from './machine'
import { RegisterClasses } from './register-classes'

export interface Correspondence {
  equalities: Equalities
  /** The equalities alone rule out a bad frame. */
  suffices: boolean
  /** No question was too hard, so more patience would find nothing more. */
  isComplete: boolean
}

/** The value of each leaf, or undefined where it does not matter; or that no values will do; or not known. */
type Answer = ((node: number) => boolean | undefined) | 'none' | 'unknown'

/** `patience` is that of the last turn of sweeping that a hard question gets. */
export function* findCorrespondence(
  machine: Machine,
  inquiry: Inquiry,
  patience: number,
): Stepwise<Correspondence> {
  const classes = new RegisterClasses(machine, inquiry)
  const [resets, nexts] = [resetsOf(machine), nextEdges(machine)]
  let isComplete = true

  /** Asks whether the registers, as `read` gives them, are equal wherever `assumed` holds. False if a group was split. */
  function* isConfirmed(assumed: Equalities, read: (edge: Edge) => Edge): Stepwise<boolean> {
    const { aig, imageOf } = substituted(machine, assumed)
    inquiry.work += WORK_PER_COPIED_NODE * aig.nodeCount
    const differs = (a: Edge, b: Edge): Edge =>
      aig.and(imageOf(machine.allowed), aig.xor(imageOf(read(a)), imageOf(read(b))))
    const claims = [...classes.equalities]
      .map(([node, leader]) => ({ node, leader, root: differs(edgeTo(node), leader) }))
      .filter(({ root }) => root !== FALSE)
    const stands = ({ node, leader }: (typeof claims)[number]): boolean =>
      classes.equalities.get(node) === leader

    const solver = new AigSolver(aig, inquiry.shouldStop, { vivify: false })
    const hard: typeof claims = []
    for (const claim of claims) {
      const answer = stands(claim) ? askQuickly(solver, claim.root, inquiry) : 'none'
      if (answer === 'unknown') hard.push(claim)
      else if (answer !== 'none') classes.simulate(assumed, IDLE_TICKS, answer)
      yield
    }
    if (!claims.every(stands)) return false
    const roots = hard.map(({ root }) => root)
    const answers = askPatiently(aig, roots, inquiry, patience)
    for (const answer of answers) if (typeof answer !== 'string') classes.simulate(assumed, 1, answer)
    if (!claims.every(stands)) return false
    const unproved = hard.filter((_, i) => answers[i] !== 'none')
    for (const { node } of unproved) classes.separate(node)
    isComplete &&= unproved.length === 0
    return unproved.length === 0
  }

  classes.simulate(resets, IDLE_TICKS_FROM_RESET)
  while (!(yield* isConfirmed(resets, (edge) => edge))) yield
  do {
    while (classes.simulate(classes.equalities, IDLE_TICKS)) yield
  } while (!(yield* isConfirmed(new Map(classes.equalities), (edge) => follow(nexts, edge))))

  const { aig, imageOf } = substituted(machine, classes.equalities)
  const isBad = aig.and(imageOf(machine.allowed), imageOf(machine.bad))
  const quick = askQuickly(new AigSolver(aig, inquiry.shouldStop), isBad, inquiry)
  const [answer] = quick === 'unknown' ? askPatiently(aig, [isBad], inquiry, patience) : [quick]
  return {
    equalities: classes.equalities,
    suffices: answer === 'none',
    isComplete: isComplete && answer !== 'unknown',
  }
}

function askQuickly(solver: AigSolver, root: Edge, inquiry: Inquiry): Answer {
  const before = solver.statistics.propagations
  solver.confineTo([root])
  const status = solver.solve([root], QUICK_CONFLICTS)
  inquiry.work += solver.statistics.propagations - before
  return status === 'sat' ? (node) => solver.valueOf(edgeTo(node)) : status === 'unsat' ? 'none' : status
}

function askPatiently(aig: Aig, roots: readonly Edge[], inquiry: Inquiry, patience: number): Answer[] {
  if (roots.length === 0) return []
  inquiry.work += WORK_PER_SWEEP_CONFLICT * patience
  return satisfyEach(aig, roots, inquiry.shouldStop, false, patience).map((witness) =>
    Array.isArray(witness) ? (node) => witness[node - 1] : witness,
  )
}
