import { InputError } from '../fault'
import { writeLapse, type Level } from './lapses'
import type { Netlist } from './netlist'
import { simulateLanes } from './simulate'

/** A table with more inputs, and so over 16 million rows, is refused. */
const MAX_TABLE_INPUTS = 24

/** A row for each input, counting up with the first port most significant: the inputs, then the outputs. */
export function* truthTable(netlist: Netlist): Generator<Level[]> {
  const { inputs, outputs, latches, name } = netlist
  const bits = inputs.toReversed().flatMap((port) => port.bits)
  if (netlist.finerBecause && latches.length > 0)
    throw new InputError(`${name} has no truth table, since ${netlist.finerBecause}`)
  if (latches.length > 0) throw new InputError(`${name} has flip-flops, so it has no truth table`)
  if (bits.length > MAX_TABLE_INPUTS) {
    throw new InputError(
      `${name} has ${bits.length} input bits; a truth table is limited to ${MAX_TABLE_INPUTS}`,
    )
  }
  const ports = [...inputs, ...outputs]
  const lanes = new Int32Array(netlist.gates.length)
  for (let first = 0; first < 2 ** bits.length; first += 32) {
    bits.forEach((signal, place) => {
      lanes[signal] = 0
      for (let lane = 0; lane < 32; lane++) lanes[signal] |= (((first + lane) >> place) & 1) << lane
    })
    simulateLanes(netlist, lanes)
    for (let lane = 0; lane < Math.min(32, 2 ** bits.length); lane++) {
      const valueOf = (bit: number): number => (lanes[bit] >> lane) & 1
      yield ports.map(
        (port) =>
          writeLapse(netlist.lapses, port.bits, valueOf) ??
          port.bits.reduceRight((sum, bit) => (sum << 1n) | (valueOf(bit) ? 1n : 0n), 0n),
      )
    }
  }
}
