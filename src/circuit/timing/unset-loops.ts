// Which loops of gates owe their start to `power-up.ts`. A simulator that knows unknown values leaves those unknown.
import { Aig, FALSE, TRUE } from '../aig'
import { signalsInUse } from '../clocking'
import type { Netlist, Signal } from '../netlist'
import { lowerGate } from '../to-aig'
import { isDelay } from './delays'

/** The gates on loops that reach an output, and whose value does not follow from every input being 0. */
export function unsetAtStart({ unsettled: netlist }: Netlist): Signal[] {
  if (!netlist) return []
  const { gates, latches, order } = netlist
  const aig = new Aig()
  const edges = new Int32Array(gates.length).fill(FALSE)
  const unset = new Set(latches.filter((latch) => isDelay(netlist, latch)))
  for (const latch of latches)
    edges[latch.current] = unset.has(latch) ? aig.input() : latch.reset ? TRUE : FALSE
  const logic = order.filter((signal) => !['input', 'latch'].includes(gates[signal].kind))
  for (let before = Infinity; unset.size > 0 && unset.size < before;) {
    before = unset.size
    for (const signal of logic) edges[signal] = lowerGate(aig, gates[signal], edges)
    for (const latch of unset) {
      if (edges[latch.next] !== FALSE && edges[latch.next] !== TRUE) continue
      edges[latch.current] = edges[latch.next]
      unset.delete(latch)
    }
  }
  const used = signalsInUse(netlist, true)
  // A clear or preset has a delay too, though it need not lie on a loop.
  const forcing = new Set(latches.flatMap(({ trigger }) => trigger?.forcedBy ?? []))
  return [...unset].map(({ current }) => current).filter((signal) => used.has(signal) && !forcing.has(signal))
}
