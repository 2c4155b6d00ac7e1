import { signalsInUse, withoutClock } from './clocking'
import type { Netlist } from './netlist'

/**
 * A file that has no notion of a clock, such as AIGER, keeps it as an input that nothing reads. That input needs no
 * partner in a circuit whose own clock has its name.
 */
export function withoutIdleClock(netlist: Netlist, other: Netlist): Netlist {
  const port = netlist.inputs.find(({ name, bits }) => name === other.clockName && bits.length === 1)
  if (!port || netlist.finerBecause !== undefined || other.finerBecause !== undefined) return netlist
  const watched = [...netlist.bad, ...netlist.constraints].map(({ name, signal }) => ({
    name,
    bits: [signal],
  }))
  const used = signalsInUse({ ...netlist, outputs: [...netlist.outputs, ...watched] }, true)
  return used.has(port.bits[0]) ? netlist : withoutClock(netlist, port.bits[0])
}
