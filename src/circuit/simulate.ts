import type { Bit, Gate, Netlist, Signal } from './netlist'

/** The value, 1 or 0, of every signal in one frame. */
export type Values = Uint8Array

/** Runs one frame, given a number for each input port and a bit for each latch. */
export function simulate(
  netlist: Netlist,
  inputs: readonly bigint[],
  state: readonly Bit[] = resetState(netlist),
): Values {
  const lanes = new Int32Array(netlist.gates.length)
  netlist.inputs.forEach(({ bits }, port) => {
    bits.forEach((signal, index) => (lanes[signal] = Number((inputs[port] >> BigInt(index)) & 1n)))
  })
  netlist.latches.forEach(({ current }, index) => (lanes[current] = state[index]))
  simulateLanes(netlist, lanes)
  return new Uint8Array(lanes).map((lane) => lane & 1)
}

/** The state in frame 0, taking a latch with no reset value as 0. */
export function resetState(netlist: Netlist): Bit[] {
  return netlist.latches.map(({ reset }) => reset ?? 0)
}

/** The state after the clock ticks. */
export function nextState(netlist: Netlist, values: Values): Bit[] {
  return netlist.latches.map(({ next }) => values[next] as Bit)
}

/** The number on a bus, least significant bit first. */
export function readBus(values: ArrayLike<number>, bits: readonly Signal[]): bigint {
  return bits.reduceRight((sum, signal) => (sum << 1n) | BigInt(values[signal]), 0n)
}

/** Runs 32 frames at once, one in each bit of a word. The caller has filled in the inputs and latches. */
export function simulateLanes({ gates, order }: Pick<Netlist, 'gates' | 'order'>, lanes: Int32Array): void {
  for (let i = 0; i < order.length; i++) lanes[order[i]] = evaluate(gates[order[i]], lanes, order[i])
}

function evaluate({ kind, inputs }: Gate, lanes: Int32Array, signal: Signal): number {
  switch (kind) {
    case 'input':
    case 'latch':
      return lanes[signal]
    case 'zero':
      return 0
    case 'one':
      return ~0
    case 'buffer':
      return lanes[inputs[0]]
    case 'not':
      return ~lanes[inputs[0]]
    case 'mux':
      return (~lanes[inputs[0]] & lanes[inputs[1]]) | (lanes[inputs[0]] & lanes[inputs[2]])
    case 'and':
    case 'nand': {
      let all = ~0
      for (const input of inputs) all &= lanes[input]
      return kind === 'and' ? all : ~all
    }
    case 'or':
    case 'nor': {
      let any = 0
      for (const input of inputs) any |= lanes[input]
      return kind === 'or' ? any : ~any
    }
    case 'xor':
    case 'xnor': {
      let odd = 0
      for (const input of inputs) odd ^= lanes[input]
      return kind === 'xor' ? odd : ~odd
    }
  }
}
