// Bounded model checking: the circuit is copied once for each tick, and the solver is asked about each
// frame in turn, so the first failure found is a shortest one.
//
// Follows Biere et al., "Symbolic Model Checking without BDDs" (1999); the induction, Sheeran, Singh and
// Stålmarck, "Checking Safety Properties Using Induction and a SAT-Solver" (2000).
import { Aig, FALSE, follow, invert, nodeOf, TRUE, type Edge } from './aig'
import { AigSolver } from './aig-solver'
import type { Bit, Netlist, Signal } from './netlist'
import { nextState, readBus, simulate, type Values } from './simulate'
import { toAig } from './to-aig'
import { INDUCTION_CONFLICTS, MAX_INDUCTION_DEPTH } from './tuning'

/** The latches in frame 0, and for each frame a number for each input port. */
export interface Trace {
  start: Bit[]
  inputs: bigint[][]
}

export type Bounded =
  | { status: 'unsafe'; trace: Trace }
  /** `forever` if induction has shown that it is safe past the bound as well. */
  | { status: 'safe'; forever: boolean }
  | { status: 'unknown'; safeFrames: number }

export function checkBounded(
  netlist: Netlist,
  bad: Signal,
  bound: number,
  shouldStop: () => boolean,
  onFrame: (frame: number) => void = () => {},
): Bounded {
  const machine = machineOf(netlist, bad)
  const run = new Unrolling(machine, true, shouldStop)
  for (let frame = 0; frame <= bound; frame++) {
    onFrame(frame)
    const isBad = run.addFrame()
    const status = shouldStop() ? 'unknown' : isBad === FALSE ? 'unsat' : run.solver.solve([isBad])
    if (status === 'unknown') return { status, safeFrames: frame }
    if (status === 'sat') return { status: 'unsafe', trace: confirmed(netlist, bad, run.trace()) }
    run.solver.requireAny([invert(isBad)])
  }
  return {
    status: 'safe',
    forever: isInductive(machine, Math.min(bound + 1, MAX_INDUCTION_DEPTH), shouldStop),
  }
}

/** The values of every signal in each frame of a trace. */
export function replay(netlist: Netlist, { start, inputs }: Trace): Values[] {
  let state = start
  return inputs.map((frame) => {
    const values = simulate(netlist, frame, state)
    state = nextState(netlist, values)
    return values
  })
}

function confirmed(netlist: Netlist, bad: Signal, trace: Trace): Trace {
  const frames = replay(netlist, trace)
  const isAllowed = frames.every((values) => netlist.constraints.every(({ signal }) => values[signal]))
  if (isAllowed && frames[frames.length - 1][bad]) return trace
  throw new Error('the simulator does not confirm a trace, which is a bug')
}

/** k-induction: no run of k good frames, from any state and without repeating one, leads to a bad frame. */
function isInductive(machine: Machine, maxDepth: number, shouldStop: () => boolean): boolean {
  const run = new Unrolling(machine, false, shouldStop)
  for (let depth = 0; depth <= maxDepth; depth++) {
    const isBad = run.addFrame()
    let status
    do status = run.solver.solve([isBad], INDUCTION_CONFLICTS - run.solver.statistics.conflicts)
    while (status === 'sat' && run.forbidRepeatedState())
    if (status !== 'sat') return status === 'unsat'
    run.solver.requireAny([invert(isBad)])
  }
  return false
}

interface Machine {
  netlist: Netlist
  aig: Aig
  edges: Int32Array
  bad: Edge
  /** The ANDs and latches that can reach the bad signal or a constraint, in any number of ticks. */
  ands: number[]
  latches: number[]
}

function machineOf(netlist: Netlist, bad: Signal): Machine {
  const { aig, edges } = toAig(netlist)
  const nextOf = new Map(netlist.latches.map(({ current, next }) => [nodeOf(edges[current]), edges[next]]))
  const used = new Set([bad, ...netlist.constraints.map(({ signal }) => signal)].map((s) => nodeOf(edges[s])))
  for (const node of used) {
    if (aig.isAnd(node)) used.add(nodeOf(aig.left[node])).add(nodeOf(aig.right[node]))
    else used.add(nodeOf(nextOf.get(node) ?? FALSE))
  }
  const ands = [...used].filter((node) => aig.isAnd(node)).sort((a, b) => a - b)
  const latches = [...netlist.latches.keys()].filter((i) =>
    used.has(nodeOf(edges[netlist.latches[i].current])),
  )
  return { netlist, aig, edges, bad: edges[bad], ands, latches }
}

class Unrolling {
  private readonly frames = new Aig()
  readonly solver: AigSolver
  private readonly states: Edge[][]
  private readonly inputs: Edge[][][] = []

  constructor(
    private readonly machine: Machine,
    fromReset: boolean,
    shouldStop: () => boolean,
  ) {
    // Vivifying has to propagate through every frame, and costs more than it saves.
    this.solver = new AigSolver(this.frames, shouldStop, { vivify: false })
    const startOf = (reset: Bit | undefined): Edge =>
      fromReset && reset !== undefined ? [FALSE, TRUE][reset] : this.frames.input()
    this.states = [machine.netlist.latches.map(({ reset }) => startOf(reset))]
  }

  /** Adds a frame in which the constraints hold, and gives its bad signal. */
  addFrame(): Edge {
    const { netlist, aig, edges, bad, ands } = this.machine
    const images = new Int32Array(aig.nodeCount)
    const state = this.states[this.inputs.length]
    netlist.latches.forEach(({ current }, index) => (images[nodeOf(edges[current])] = state[index]))
    this.inputs.push(
      netlist.inputs.map(({ bits }) => bits.map((bit) => (images[nodeOf(edges[bit])] = this.frames.input()))),
    )
    for (const node of ands)
      images[node] = this.frames.and(follow(images, aig.left[node]), follow(images, aig.right[node]))
    this.states.push(netlist.latches.map(({ next }) => follow(images, edges[next])))
    for (const { signal } of netlist.constraints) this.solver.requireAny([follow(images, edges[signal])])
    return follow(images, bad)
  }

  trace(): Trace {
    const bitOf = (edge: Edge): Bit => (edge === TRUE || this.solver.valueOf(edge) ? 1 : 0)
    const numberOf = (bus: Edge[]): bigint => readBus(bus.map(bitOf), [...bus.keys()])
    return { start: this.states[0].map(bitOf), inputs: this.inputs.map((ports) => ports.map(numberOf)) }
  }

  /** If the solver's run is in one state twice, rules that out and gives true. */
  forbidRepeatedState(): boolean {
    const states = this.states.slice(0, -1).map((state) => this.machine.latches.map((index) => state[index]))
    const known = this.solver.solver.variableCount
    for (const edge of states.flat()) this.solver.literalOf(edge)
    // A state that the model did not cover needs another call before it can be read.
    if (this.solver.solver.variableCount > known) return true
    const keys = states.map((state) => state.map((edge) => Number(this.solver.valueOf(edge))).join(''))
    const again = keys.findIndex((key, frame) => keys.indexOf(key) < frame)
    if (again < 0) return false
    const first = states[keys.indexOf(keys[again])]
    this.solver.requireAny(first.map((edge, index) => this.frames.xor(edge, states[again][index])))
    return true
  }
}
