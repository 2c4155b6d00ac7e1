// A latch of gates has no start value of its own. It gets the one that a flip-flop in its place would have.
import type { Bit, Netlist, Signal } from '../netlist'
import { simulateLanes } from '../simulate'
import { isDelay } from './delays'

/** A loop that has not come to rest when its gates have changed this often on average is left as it is. */
const CHANGES_PER_GATE = 4

/** Starts the delays at rest, with every input 0. One changes at a time, so that no race is a draw. */
export function poweredUp(netlist: Netlist): Netlist {
  const wishes = wishesOf(netlist)
  const lanes = new Int32Array(netlist.gates.length)
  const delays = new Map(
    netlist.latches.flatMap((latch) => (isDelay(netlist, latch) ? [[latch.current, latch.next]] : [])),
  )
  for (const { current, reset = 0 } of netlist.latches)
    lanes[current] = -(delays.has(current) ? (wishes.get(current) ?? 0) : reset)
  // Those far from the outputs give way first.
  const inTurn = [...wishes.keys()].filter((signal) => delays.has(signal)).reverse()
  for (let change = 0; change < CHANGES_PER_GATE * delays.size; change++) {
    simulateLanes(netlist, lanes)
    const restless = inTurn.find((signal) => lanes[signal] !== lanes[delays.get(signal) ?? signal])
    if (restless === undefined) break
    lanes[restless] = ~lanes[restless]
  }
  const latches = netlist.latches.map((latch) =>
    delays.has(latch.current) ? { ...latch, reset: (lanes[latch.current] & 1) as Bit } : latch,
  )
  return { ...netlist, latches }
}

/** The value of each signal that helps an output to be 0, the nearest first. Short names lead: Q before notQ. */
function wishesOf({ gates, latches, outputs }: Netlist): Map<Signal, number> {
  const nextOf = new Map(latches.map(({ current, next }) => [current, [next]]))
  const ports = outputs.toSorted((a, b) => a.name.length - b.name.length || (a.name < b.name ? -1 : 1))
  const wishes = new Map<Signal, number>()
  for (const root of [...ports.flatMap(({ bits }) => bits), ...nextOf.keys()]) {
    const reached = wishes.has(root) ? [] : [root]
    wishes.set(root, wishes.get(root) ?? 0)
    for (const signal of reached) {
      const { kind, inputs } = gates[signal]
      const wish = (wishes.get(signal) ?? 0) ^ Number(['not', 'nand', 'nor', 'xnor'].includes(kind))
      for (const input of nextOf.get(signal) ?? inputs) {
        if (!wishes.has(input)) reached.push(input)
        wishes.set(input, wishes.get(input) ?? wish)
      }
    }
  }
  return wishes
}
