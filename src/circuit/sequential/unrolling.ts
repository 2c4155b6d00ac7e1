// Bounded model checking: the circuit is copied once for each tick, and the solver is asked about each
// frame in turn, so the first failure found is a shortest one.
//
// Follows Biere et al., "Symbolic Model Checking without BDDs" (1999).
import type { Status } from '../../sat/solver'
import { FALSE, invert, TRUE, type Edge } from '../aig'
import { AigSolver } from '../aig-solver'
import { CONFLICTS_PER_TURN, MAX_UNROLLED_SIZE, WORK_PER_COPIED_NODE } from '../tuning'
import { Copies } from './copies'
import type { Inquiry, Stepwise } from './inquiry'
import { resetsOf, type Equalities, type Machine, type Run } from './machine'

/** Looks for a bad frame up to `bound`. With no bound, it ends before the copies would fill the memory. */
export function* searchFrames(machine: Machine, inquiry: Inquiry, bound?: number): Stepwise<Run | undefined> {
  const unrolling = new Unrolling(machine, resetsOf(machine), inquiry)
  for (
    let frame = 0;
    bound === undefined ? unrolling.copies.size < MAX_UNROLLED_SIZE : frame <= bound;
    frame++
  ) {
    const isBad = unrolling.addFrame()
    const conflicts = bound === undefined ? CONFLICTS_PER_TURN : Infinity
    // Another method may have been here first.
    while (inquiry.safeFrames <= frame) {
      const status = isBad === FALSE ? 'unsat' : unrolling.solve(isBad, conflicts)
      if (status === 'sat') return unrolling.run()
      if (status === 'unsat') inquiry.noteSafe(frame + 1)
      else yield
    }
    unrolling.solver.requireAny([invert(isBad)])
    yield
  }
  return undefined
}

export class Unrolling {
  readonly copies: Copies
  readonly solver: AigSolver

  /** A register that `start` leaves out may start with either value. */
  constructor(
    private readonly machine: Machine,
    start: Equalities,
    private readonly inquiry: Inquiry,
  ) {
    this.copies = new Copies(machine, start)
    // Vivifying has to propagate through every frame, and costs more than it saves.
    this.solver = new AigSolver(this.copies.aig, inquiry.shouldStop, { vivify: false })
  }

  /** Adds a frame in which the constraints hold, and gives its bad signal. */
  addFrame(): Edge {
    const { bad, allowed } = this.copies.addFrame()
    this.inquiry.work += WORK_PER_COPIED_NODE * this.machine.aig.nodeCount
    if (this.machine.allowed !== TRUE) this.solver.requireAny([allowed])
    return bad
  }

  solve(edge: Edge, maxConflicts: number): Status {
    const before = this.solver.statistics.propagations
    const status = this.solver.solve([edge], maxConflicts)
    this.inquiry.work += this.solver.statistics.propagations - before
    return status
  }

  /** After `sat`. */
  run(): Run {
    return this.copies.run((edge) => this.solver.valueOf(edge))
  }
}
