// A gate that reads a signal and a late copy of it, as in `C AND NOT C`, is there to make a pulse at an edge.
// Logic that takes no time would lose the pulse, so such a circuit gets time for all that steers its memory.
import { sourceOf } from '../clocking'
import type { Draft, Gate, Signal } from '../netlist'

interface Copy {
  original: Signal
  isInverted: boolean
  /** The number of parts on the way. */
  lag: number
}

/**
 * The signals that take time outside loops: none, unless a pulse reaches a loop or a clock, clear or preset pin.
 * `slow` holds the outputs of parts.
 */
export function timedForPulses(
  { gates, latches }: Draft,
  onLoops: readonly Signal[],
  slow: ReadonlySet<Signal>,
): Signal[] {
  const pins = latches.flatMap(({ trigger }) => [trigger?.rising, trigger?.during, trigger?.forcedBy].flat())
  const steering = new Set([...onLoops, ...pins.filter((pin) => pin !== undefined)])
  for (const signal of steering) for (const input of gates[signal].inputs) steering.add(input)
  // A flip-flop takes its round already.
  const memories = new Set(latches.map(({ current }) => gates[current].origin))
  const parts = [...steering].filter((signal) => slow.has(signal) && !memories.has(gates[signal].origin))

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
    const copies = inputs
      .map(copyAt)
      .filter(({ original }) => !['zero', 'one'].includes(gates[original].kind))
    const cancel = (a: Copy, b: Copy): boolean => kind.startsWith('x') || a.isInverted !== b.isInverted
    return copies.some((a) => copies.some((b) => a.original === b.original && a.lag < b.lag && cancel(a, b)))
  }

  return parts.some((signal) => makesPulse(gates[sourceOf(gates, signal)])) ? parts : []
}

/** Whether it hands on one signal or its opposite, as also a NAND with its inputs tied together does. */
function isLink(gates: readonly Gate[], signal: Signal): boolean {
  const { kind, inputs } = gates[signal]
  if (kind === 'buffer' || kind === 'not') return true
  const sources = new Set(inputs.map((input) => sourceOf(gates, input)))
  return ['and', 'or', 'nand', 'nor'].includes(kind) && sources.size === 1
}
