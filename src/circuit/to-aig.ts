import { Aig, FALSE, invert, TRUE, type Edge } from './aig'
import type { Gate, Netlist } from './netlist'

/** The graph's inputs are the bits of the netlist's input ports, then its latches. `edges` is by signal. */
export function toAig(netlist: Netlist): { aig: Aig; edges: Int32Array } {
  const aig = new Aig()
  const edges = new Int32Array(netlist.gates.length)
  for (const { bits } of netlist.inputs) for (const signal of bits) edges[signal] = aig.input()
  for (const { current } of netlist.latches) edges[current] = aig.input()
  for (const signal of netlist.order) {
    const gate = netlist.gates[signal]
    if (gate.kind !== 'input' && gate.kind !== 'latch') edges[signal] = lowerGate(aig, gate, edges)
  }
  return { aig, edges }
}

/** Adds a constant or logic gate to the graph, given the edge of each signal that it reads. */
export function lowerGate(aig: Aig, gate: Gate, edges: Int32Array): Edge {
  const inputs = gate.inputs.map((signal) => edges[signal])
  switch (gate.kind) {
    case 'zero':
      return FALSE
    case 'one':
      return TRUE
    case 'buffer':
      return inputs[0]
    case 'not':
      return invert(inputs[0])
    case 'mux':
      return aig.mux(inputs[0], inputs[1], inputs[2])
    case 'and':
      return aig.all(inputs)
    case 'nand':
      return invert(aig.all(inputs))
    case 'or':
      return aig.any(inputs)
    case 'nor':
      return invert(aig.any(inputs))
    case 'xor':
      return inputs.reduce((a, b) => aig.xor(a, b), FALSE)
    case 'xnor':
      return inputs.reduce((a, b) => aig.xor(a, b), TRUE)
    default:
      throw new Error(`an ${gate.kind} is not a function of other signals`)
  }
}
