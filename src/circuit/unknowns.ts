// Whether a signal that has no defined value makes any difference. Beside each signal runs a second one, which
// is 1 while the first is unknown: a 0 at an AND hides an unknown input, and so does the select of a multiplexer.
import { Stopped } from '../fault'
import { FALSE, invert, wordOf, type Aig, type Edge } from './aig'
import type { Gate, Latch, Netlist, Signal } from './netlist'
import { satisfyEach } from './satisfy'
import { toAig } from './to-aig'

/**
 * One of `unknowns` that, for some inputs and state, gets through to an output or into a flip-flop. It is
 * "undecided" if that takes more than `maxPatience` to tell.
 */
export function unknownThatShows(
  netlist: Netlist,
  unknowns: ReadonlySet<Signal>,
  shouldStop: () => boolean,
  maxPatience?: number,
): Signal | 'undecided' | undefined {
  if (unknowns.size === 0) return undefined
  const { gates, order, outputs, latches } = netlist
  const { aig, edges } = toAig(netlist)
  const isUnknown = new Int32Array(gates.length).fill(FALSE)
  /** For each input of a gate, when it makes the gate unknown. */
  const passed = (signal: Signal): Edge[] => passedBy(aig, gates[signal], edges, isUnknown)
  for (const signal of order)
    isUnknown[signal] = unknowns.has(signal) ? invert(FALSE) : aig.any(passed(signal))

  const ends = [
    ...outputs.flatMap(({ bits }) => bits),
    ...latches.flatMap(({ next, trigger }) => [next, trigger?.rising ?? trigger?.during ?? next]),
  ]
  const shows = aig.any(ends.map((end) => isUnknown[end]))
  const [witness] = satisfyEach(aig, [shows], shouldStop, true, maxPatience)
  if (shouldStop()) throw new Stopped()
  if (witness === 'unknown') return 'undecided'
  if (witness === 'none') return undefined
  const words = new Int32Array(aig.nodeCount)
  aig.inputs.forEach((node, index) => (words[node] = -Number(witness[index])))
  aig.simulate(words)
  const holds = (edge: Edge): boolean => wordOf(words, edge) !== 0
  let signal = ends.find((end) => holds(isUnknown[end]))
  while (signal !== undefined && !unknowns.has(signal))
    signal = gates[signal].inputs[passed(signal).findIndex(holds)]
  return signal
}

/** A latch that, for some inputs and state, takes its value from a wire that floats or is shorted. */
export function latchThatTakesLapse(netlist: Netlist, shouldStop: () => boolean): Latch | undefined {
  const suspects = netlist.latches.flatMap((latch) => {
    const lapse = netlist.lapses?.get(latch.next)
    return lapse ? { latch, lapse } : []
  })
  if (suspects.length === 0) return undefined
  const { aig, edges } = toAig(netlist)
  const roots = suspects.map(({ latch, lapse }) => {
    const during = latch.trigger?.during
    return aig.all([edges[lapse.isUnknown], ...(during === undefined ? [] : [edges[during]])])
  })
  const witnesses = satisfyEach(aig, roots, shouldStop, true)
  const found = suspects[witnesses.findIndex(Array.isArray)]
  if (!found && witnesses.includes('unknown')) throw new Stopped()
  return found?.latch
}

function passedBy(aig: Aig, { kind, inputs }: Gate, edges: Int32Array, isUnknown: Int32Array): Edge[] {
  const unknown = inputs.map((input) => isUnknown[input])
  if (unknown.every((edge) => edge === FALSE)) return unknown
  const values = inputs.map((input) => edges[input])
  if (kind === 'mux') {
    const [select] = values
    return [unknown[0], aig.all([invert(select), unknown[1]]), aig.all([select, unknown[2]])]
  }
  if (!['and', 'nand', 'or', 'nor'].includes(kind)) return unknown
  const deciding = kind.endsWith('and') ? values.map(invert) : values
  const isDecided = aig.any(deciding.map((edge, i) => aig.all([edge, invert(unknown[i])])))
  return unknown.map((edge) => aig.all([edge, invert(isDecided)]))
}
