// Logic outside loops takes no time, with two exceptions. A gate that reads a signal and a late copy of it, as in
// `C AND NOT C`, is there to make a pulse at an edge. And in Digital, a gate before a clock pin makes that clock late.
import { sourceOf } from '../clocking'
import type { Draft, Gate, Signal } from '../netlist'
import { signalsOnLoops } from './delays'

interface Copy {
  original: Signal
  isInverted: boolean
  /** The number of parts on the way. */
  lag: number
}

/**
 * The outputs of the parts that take a round each. If a pulse reaches a loop or a clock, clear or preset pin, they are
 * all that feed those. If a clock is late, they are also those that feed what is stored. `slow` has the outputs of parts.
 */
export function laggingSignals(
  { gates, latches }: Draft,
  slow: ReadonlySet<Signal>,
  gatesDelayClocks: boolean,
): Signal[] {
  // A flip-flop takes its round already.
  const memories = new Set(latches.map(({ current }) => gates[current].origin))
  function partsFeeding(pins: (Signal | undefined)[]): Signal[] {
    const feeding = new Set(pins.filter((pin) => pin !== undefined))
    for (const signal of feeding) for (const input of gates[signal].inputs) feeding.add(input)
    return [...feeding].filter((signal) => slow.has(signal) && !memories.has(gates[signal].origin))
  }

  /** Whether the part that drives it is a gate, and no flip-flop or constant. */
  function isLate(clock: Signal): boolean {
    const way = new Set([clock])
    for (const signal of way) {
      const { inputs, origin } = gates[signal]
      if (slow.has(signal)) return !memories.has(origin) && !isConstant(gates, signal)
      way.add(inputs[0] ?? signal)
    }
    return false
  }

  function copyAt(signal: Signal): Copy {
    const copy = { original: signal, isInverted: false, lag: 0 }
    for (const seen = new Set<Signal>(); !seen.has(copy.original) && isLink(gates, copy.original);) {
      seen.add(copy.original)
      const { kind, inputs } = gates[copy.original]
      copy.isInverted = copy.isInverted !== ['not', 'nand', 'nor'].includes(kind)
      copy.lag += Number(slow.has(copy.original))
      copy.original = inputs[0]
    }
    return copy
  }

  function makesPulse({ kind, inputs }: Gate): boolean {
    if (inputs.length < 2 || kind === 'mux') return false
    const copies = inputs.map(copyAt).filter(({ original }) => !isConstant(gates, original))
    const cancel = (a: Copy, b: Copy): boolean => kind.startsWith('x') || a.isInverted !== b.isInverted
    return copies.some((a) => copies.some((b) => a.original === b.original && a.lag < b.lag && cancel(a, b)))
  }

  const steering = [
    ...signalsOnLoops(gates),
    ...latches.flatMap(({ trigger }) => [trigger?.rising, trigger?.during, trigger?.forcedBy].flat()),
  ]
  const clocks = new Set(latches.flatMap(({ trigger }) => trigger?.rising ?? []))
  if (gatesDelayClocks && [...clocks].some(isLate))
    return partsFeeding([...steering, ...latches.map(({ next }) => next)])
  const parts = partsFeeding(steering)
  return parts.some((signal) => makesPulse(gates[sourceOf(gates, signal)])) ? parts : []
}

const isConstant = (gates: readonly Gate[], signal: Signal): boolean =>
  ['zero', 'one'].includes(gates[sourceOf(gates, signal)].kind)

/** Whether it hands on one signal or its opposite, as also a NAND with its inputs tied together does. */
function isLink(gates: readonly Gate[], signal: Signal): boolean {
  const { kind, inputs } = gates[signal]
  if (kind === 'buffer' || kind === 'not') return true
  const sources = new Set(inputs.map((input) => sourceOf(gates, input)))
  return ['and', 'or', 'nand', 'nor'].includes(kind) && sources.size === 1
}
