// Which of a circuit's signals a question takes for its outputs.
import type { Warn } from '../fault'
import { listedBriefly } from '../words'
import { sourceOf } from './clocking'
import type { Netlist, Port, Signal } from './netlist'

/** Makes a test for whether a port only repeats signals that are among `bits`. */
export function repeatTest({ gates }: Netlist, bits: readonly Signal[]): (port: Port) => boolean {
  const sources = new Set(bits.map((bit) => sourceOf(gates, bit)))
  return (port) => port.bits.every((bit) => sources.has(sourceOf(gates, bit)))
}

/** The circuit without the displays that stand beside its own outputs. */
export function withoutExtras(netlist: Netlist, warn: Warn): Netlist {
  if (!netlist.outputs.some(({ isExtra }) => isExtra)) return netlist
  const outputs = netlist.outputs.filter(({ isExtra }) => !isExtra)
  const repeats = repeatTest(
    netlist,
    outputs.flatMap(({ bits }) => bits),
  )
  const names = netlist.outputs.filter((port) => !repeats(port)).map(({ name }) => name)
  if (names.length > 0) {
    const displays = names.length > 1 ? `displays ${listedBriefly(names)} are` : `display ${names[0]} is`
    warn({ message: `the ${displays} left out: ${netlist.name} has output pins` })
  }
  return { ...netlist, outputs }
}

/** The circuit with its bad-state properties as further outputs. */
export function withBadAsOutputs(netlist: Netlist): Netlist {
  const ports = netlist.bad.map(({ name, signal }) => ({ name, bits: [signal] }))
  return { ...netlist, outputs: [...netlist.outputs, ...ports], bad: [] }
}
