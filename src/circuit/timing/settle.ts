// Unrolls the rounds in which a circuit settles into the logic of one frame. What is left is a netlist like any other,
// whose latches hold the flip-flops, the loops and the last value of each input that a clock pin depends on.
import { InputError } from '../../fault'
import { formatNumber } from '../../words'
import { Aig, FALSE, invert, isInverted, nodeOf, type Edge } from '../aig'
import { MAX_GATES } from '../builder'
import { namedBits, type Gate, type Hazard, type Latch, type Netlist, type Signal } from '../netlist'
import { components } from '../order'
import { lowerGate } from '../to-aig'
import { ordered } from './delays'

/** A loop gets the time for a change to go round it twice, but no more than this. After that it counts as oscillating. */
const MAX_LOOP_ROUNDS = 64

/** A latch, and the number of rounds in which it can change. */
interface Cell {
  latch: Latch
  rounds: number
  /** If it can set itself off again: the first latch of its loop. */
  loop?: Latch
}

/** Each of `lagging` is a buffer that takes a round. */
export function settled(netlist: Netlist, lagging: ReadonlySet<Signal>): Netlist {
  const { gates, latches } = netlist
  const aig = new Aig()
  const inputs = namedBits(netlist.inputs)
  const [present, past] = [inputs, inputs].map((bits) => bits.map(() => aig.input()))
  const stored = latches.map(() => aig.input())

  let edges = new Int32Array(gates.length).fill(-1)
  let before = edges
  /** Moves on to a round in which these signals have new values. At rest nothing lags. */
  function advance(changes: [Signal, Edge][], isAtRest: boolean = false): void {
    before = edges
    edges = before.slice()
    for (const [signal, edge] of changes) edges[signal] = edge
    for (const signal of netlist.order) {
      const gate = gates[signal]
      if (lagging.has(signal)) edges[signal] = (isAtRest ? edges : before)[gate.inputs[0]]
      else if (edges[signal] < 0 || gate.inputs.some((input) => edges[input] !== before[input]))
        edges[signal] = lowerGate(aig, gate, edges)
    }
    if (aig.nodeCount > MAX_GATES)
      throw new InputError(
        `the circuit needs more than ${formatNumber(MAX_GATES)} gates to settle, which is the limit`,
      )
  }
  function nextOf({ current, next, trigger: { rising, during, forcedBy = [] } = {} }: Latch): Edge {
    const hasRisen = rising === undefined ? FALSE : aig.and(edges[rising], invert(before[rising]))
    const levels = [during ?? [], forcedBy].flat().map((signal) => edges[signal])
    return aig.mux(aig.any([hasRisen, ...levels]), edges[current], edges[next])
  }

  const driven = (values: Edge[]): [Signal, Edge][] => inputs.map(({ signal }, i) => [signal, values[i]])
  advance([...driven(past), ...latches.map(({ current }, i): [Signal, Edge] => [current, stored[i]])], true)
  advance(driven(present))
  const restless = new Map<Latch, Edge>()
  for (let round = 0, cells = cellsOf(netlist, lagging); cells.length > 0; round++) {
    for (const { latch, loop, rounds } of cells) {
      if (loop && rounds === round)
        restless.set(loop, aig.or(restless.get(loop) ?? FALSE, aig.xor(nextOf(latch), edges[latch.current])))
    }
    cells = cells.filter(({ rounds }) => rounds > round)
    advance(cells.map(({ latch }) => [latch.current, nextOf(latch)]))
  }
  advance([], true)

  const written = new Writer(netlist, aig, [...edges, ...restless.values()])
  inputs.forEach(({ name, signal }, i) => {
    written.signals[nodeOf(present[i])] = signal
    if (written.isUsed[nodeOf(past[i])])
      written.latch(past[i], { name: `${name}#before`, next: signal, reset: 0 })
  })
  latches.forEach(({ name, current, reset }, i) => written.latch(stored[i], { name, next: current, reset }))
  written.addLogic(edges)
  const oscillations = [...restless].map(([{ name, current }, edge]): Hazard => {
    const { id, label = name } = gates[current].origin ?? {}
    return {
      kind: 'oscillation',
      name: `the loop through ${label}`,
      element: id,
      signal: written.signalOf(edge),
    }
  })
  return {
    ...netlist,
    gates: written.gates,
    order: ordered(written.gates),
    latches: written.latches,
    hazards: [...(netlist.hazards ?? []), ...oscillations],
  }
}

/** A latch is at rest one round after all that can set it off. */
function cellsOf({ gates, latches }: Netlist, lagging: ReadonlySet<Signal>): Cell[] {
  const latchAt = new Map(latches.map((latch) => [latch.current, latch]))
  const causes = new Map(
    latches.map(({ current, next, trigger: { rising, during, forcedBy = [] } = {} }) => [
      current,
      [rising ?? [], during === undefined ? [] : [during, next], forcedBy].flat(),
    ]),
  )
  const causesOf = (signal: Signal): readonly Signal[] => causes.get(signal) ?? gates[signal].inputs
  const partsAmong = (nodes: readonly Signal[]): number =>
    new Set(nodes.flatMap((signal) => (lagging.has(signal) ? [gates[signal].origin] : []))).size
  const restsAfter = new Int32Array(gates.length)
  return components(gates.length, causesOf).flatMap(({ nodes, isLoop }) => {
    const own = nodes.toSorted((a, b) => a - b).flatMap((signal) => latchAt.get(signal) ?? [])
    // The bits of a register share their trigger, and move as one.
    const stages = new Set(own.map(({ trigger }) => trigger)).size + partsAmong(nodes)
    const start = nodes.flatMap(causesOf).reduce((latest, cause) => Math.max(latest, restsAfter[cause]), 0)
    const rounds = start + (isLoop ? Math.min(2 * stages + 2, MAX_LOOP_ROUNDS) : stages)
    for (const signal of nodes) restsAfter[signal] = rounds
    return own.map((latch) => ({ latch, rounds, loop: isLoop ? own[0] : undefined }))
  })
}

/** Adds the graph's nodes to the gates of a netlist. */
class Writer {
  readonly gates: Gate[]
  readonly latches: Latch[] = []
  /** By node. */
  readonly signals: Int32Array
  readonly isUsed: Uint8Array
  private readonly inverted = new Map<Edge, Signal>()

  constructor(
    netlist: Netlist,
    private readonly aig: Aig,
    roots: readonly Edge[],
  ) {
    this.gates = [...netlist.gates]
    this.isUsed = aig.cone(roots)
    this.signals = new Int32Array(aig.nodeCount)
    this.signals[nodeOf(FALSE)] = this.add('zero')
  }

  latch(edge: Edge, latch: Omit<Latch, 'current'>): void {
    const current = (this.signals[nodeOf(edge)] = this.add('latch'))
    this.latches.push({ ...latch, current })
  }

  /** Makes each of the netlist's own signals a wire from its edge. */
  addLogic(edges: Int32Array): void {
    const { aig, gates, signals } = this
    for (let node = 1; node < aig.nodeCount; node++) {
      if (this.isUsed[node] && aig.isAnd(node))
        signals[node] = this.add('and', this.signalOf(aig.left[node]), this.signalOf(aig.right[node]))
    }
    edges.forEach((edge, signal) => {
      const { kind, origin } = gates[signal]
      if (kind !== 'input') gates[signal] = { kind: 'buffer', inputs: [this.signalOf(edge)], origin }
    })
  }

  signalOf(edge: Edge): Signal {
    const plain = this.signals[nodeOf(edge)]
    if (!isInverted(edge)) return plain
    const signal = this.inverted.get(edge) ?? this.add('not', plain)
    this.inverted.set(edge, signal)
    return signal
  }

  private add(kind: Gate['kind'], ...inputs: Signal[]): Signal {
    return this.gates.push({ kind, inputs }) - 1
  }
}
