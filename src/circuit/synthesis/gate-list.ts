// A synthesised circuit as plain data, which can leave a worker.
import { counted, formatNumber, listed } from '../../words'
import type { BooleanFunction } from '../analysis/boolean-function'
import { groupBits } from '../bit-groups'
import { NetlistBuilder } from '../builder'
import type { Netlist, Signal } from '../netlist'
import { gateKinds, inverterAmong, type Chain, type Kind, type Step } from './chain'

/** The name of an input or of an earlier gate, or a constant. */
export type Operand = string | 0 | 1

export interface GateList {
  inputs: readonly string[]
  gates: { name: string; kind: Kind; inputs: Operand[] }[]
  outputs: { name: string; from: Operand }[]
}

/** Makes each inverter of a kind that was chosen. */
export function gateListOf(chain: Chain, target: BooleanFunction, chosen: readonly Kind[]): GateList {
  const ports = [...target.inputs, ...target.outputs.map(({ name }) => name)]
  let prefix = 'g'
  while (ports.some((name) => new RegExp(`^${prefix}\\d+$`).test(name))) prefix += '_'
  const names = chain.steps.map((_, place) => `${prefix}${place + 1}`)
  const operands: Operand[] = [0, 1, ...target.inputs, ...names]

  function gateOf({ kind, a, b }: Step): { kind: Kind; inputs: Operand[] } {
    const inverter = kind === 'not' ? inverterAmong(chosen) : undefined
    if (!inverter) return { kind, inputs: [operands[Math.min(a, b)], operands[Math.max(a, b)]] }
    const second: Operand[] =
      inverter === 'not' ? [] : [inverter === 'xor' ? 1 : inverter === 'xnor' ? 0 : operands[a]]
    return { kind: inverter, inputs: [operands[a], ...second] }
  }

  return {
    inputs: target.inputs,
    gates: chain.steps.map((step, place) => ({ name: names[place], ...gateOf(step) })),
    outputs: target.outputs.map(({ name }, place) => ({ name, from: operands[chain.outputs[place]] })),
  }
}

export function netlistOfGates({ inputs, gates, outputs }: GateList): Netlist {
  const builder = new NetlistBuilder('Smallest')
  const signals = new Map<string, Signal>()
  // The lists have a bus's highest bit first, and a port its lowest.
  for (const { name, places, indices } of groupBits(inputs)) {
    const bits = builder.input(name, places.length, { indices: indices?.toReversed() }).toReversed()
    places.forEach((place, bit) => signals.set(inputs[place], bits[bit]))
  }
  const signalOf = (operand: Operand): Signal =>
    typeof operand === 'number' ? builder.constant(operand) : (signals.get(operand) as Signal)
  for (const gate of gates) signals.set(gate.name, builder.gate(gate.kind, gate.inputs.map(signalOf)))
  for (const { name, places, indices } of groupBits(outputs.map((output) => output.name))) {
    const bits = places.map((place) => signalOf(outputs[place].from))
    builder.output(name, bits.toReversed(), { indices: indices?.toReversed() })
  }
  return builder.build()
}

/** "2 AND, 1 OR and 2 XOR". */
export function describeGates({ gates }: GateList): string {
  return listed(
    gateKinds.flatMap((kind) => {
      const count = gates.filter((gate) => gate.kind === kind).length
      return count > 0 ? `${formatNumber(count)} ${kind.toUpperCase()}` : []
    }),
  )
}

/** The count says what it counts, since wider gates can do with fewer. */
export function describeGateCount({ gates }: GateList): string {
  return gates.some(({ kind }) => kind === 'not')
    ? `${counted(gates.length, 'gate')} (two-input or NOT)`
    : counted(gates.length, 'two-input gate')
}
