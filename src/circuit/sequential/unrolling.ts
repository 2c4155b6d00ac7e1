// Bounded model checking: the circuit is copied once for each tick, and the solver is asked about each
// frame in turn, so the first failure found is a shortest one.
//
// Follows Biere et al., "Symbolic Model Checking without BDDs" (1999).
import type { Status } from '../../sat/solver'
import { Aig, FALSE, follow, invert, TRUE, type Edge } from '../aig'
import { AigSolver } from '../aig-solver'
import { CONFLICTS_PER_TURN, MAX_UNROLLED_SIZE, WORK_PER_COPIED_NODE } from '../tuning'
import type { Inquiry, Stepwise } from './inquiry'
import { copyGates, resetsOf, type Equalities, type Machine, type Run } from './machine'

/** Looks for a bad frame up to `bound`. With no bound, it ends before the copies would fill the memory. */
export function* searchFrames(machine: Machine, inquiry: Inquiry, bound?: number): Stepwise<Run | undefined> {
  const unrolling = new Unrolling(machine, resetsOf(machine), inquiry)
  for (let frame = 0; bound === undefined ? unrolling.size < MAX_UNROLLED_SIZE : frame <= bound; frame++) {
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
  readonly frames = new Aig()
  readonly solver: AigSolver
  /** For each frame and the one to come: the edge of each register. */
  readonly states: Edge[][]
  private readonly inputs: Edge[][] = []
  private readonly images: Int32Array

  /** A register that `start` leaves out may start with either value. */
  constructor(
    private readonly machine: Machine,
    start: Equalities,
    private readonly inquiry: Inquiry,
  ) {
    // Vivifying has to propagate through every frame, and costs more than it saves.
    this.solver = new AigSolver(this.frames, inquiry.shouldStop, { vivify: false })
    this.states = [machine.registers.map(({ node }) => start.get(node) ?? this.frames.input())]
    this.images = new Int32Array(machine.aig.nodeCount)
  }

  /** A frame takes room even if it adds no node. */
  get size(): number {
    return this.frames.nodeCount + this.states.length * (this.machine.registers.length + 1)
  }

  /** Adds a frame in which the constraints hold, and gives its bad signal. */
  addFrame(): Edge {
    const { images, frames } = this
    const { aig, inputs, registers, bad, allowed } = this.machine
    const state = this.states[this.inputs.length]
    registers.forEach(({ node }, index) => (images[node] = state[index]))
    this.inputs.push(inputs.map((node) => (images[node] = frames.input())))
    copyGates(aig, frames, images)
    this.inquiry.work += WORK_PER_COPIED_NODE * aig.nodeCount
    this.states.push(registers.map(({ next }) => follow(images, next)))
    if (allowed !== TRUE) this.solver.requireAny([follow(images, allowed)])
    return follow(images, bad)
  }

  solve(edge: Edge, maxConflicts: number): Status {
    const before = this.solver.statistics.propagations
    const status = this.solver.solve([edge], maxConflicts)
    this.inquiry.work += this.solver.statistics.propagations - before
    return status
  }

  /** After `sat`. */
  run(): Run {
    const { inputs, registers } = this.machine
    const run = this.inputs.map((edges) => inputs.filter((_, i) => this.solver.valueOf(edges[i])))
    const ones = registers.filter((_, i) => this.solver.valueOf(this.states[0][i]))
    return run.with(0, [...run[0], ...ones.map(({ node }) => node)])
  }
}
