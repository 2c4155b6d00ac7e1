// Circuits are checked tick by tick on one clock. This finds where a circuit steps outside that model.
import type { Gate, Netlist, Signal } from './netlist'

export interface ClockedPart {
  element: string
  label: string
  /** Undefined if its clock pin is open. */
  clock: Signal | undefined
  /** The signals that clear or preset it without waiting for the tick. */
  overrides: Signal[]
}

/** The gate that a signal comes from, through wires. */
export function sourceOf(
  gates: readonly Gate[],
  signal: Signal,
  through: readonly string[] = ['buffer'],
): Signal {
  let source = signal
  while (through.includes(gates[source].kind)) source = gates[source].inputs[0]
  return source
}

/** `clocks` are the signals of the Clock parts. An input port may serve as the clock instead. */
export function findClock(
  { gates }: Netlist,
  clocks: readonly Signal[],
  parts: readonly ClockedPart[],
): { source?: Signal; faults: { element: string; message: string }[] } {
  const faults = []
  let source: Signal | undefined
  for (const { element, label, overrides, clock: pin } of parts) {
    const own = pin === undefined ? undefined : sourceOf(gates, pin)
    source ??= own !== undefined && (clocks.includes(own) || gates[own].kind === 'input') ? own : undefined
    if (own !== undefined && own !== source) {
      faults.push({
        element,
        message: `${label} has a gated, inverted or second clock; only one plain clock is modelled, so use its enable pin`,
      })
    }
    if (
      overrides.some(
        (signal) =>
          !['input', 'zero', 'one'].includes(gates[sourceOf(gates, signal, ['buffer', 'not'])].kind),
      )
    ) {
      faults.push({
        element,
        message: `${label} is cleared or preset by logic between ticks, which is not modelled; feed that pin from an input`,
      })
    }
  }
  return { source, faults }
}

/** The signals that can reach an output, in any number of ticks. */
export function signalsInUse({ gates, latches, outputs }: Netlist): Set<Signal> {
  const nextOf = new Map(latches.map(({ current, next }) => [current, next]))
  const used = new Set(outputs.flatMap(({ bits }) => bits))
  for (const signal of used) {
    for (const input of gates[signal].inputs) used.add(input)
    used.add(nextOf.get(signal) ?? signal)
  }
  return used
}

/** The signals that one of `sources` can reach, in any number of ticks. */
export function signalsReachedBy({ gates, latches }: Netlist, sources: Iterable<Signal>): Set<Signal> {
  const readers = gates.map((): Signal[] => [])
  gates.forEach(({ inputs }, signal) => inputs.forEach((input) => readers[input].push(signal)))
  for (const { current, next } of latches) readers[next].push(current)
  const reached = new Set(sources)
  for (const signal of reached) for (const reader of readers[signal]) reached.add(reader)
  return reached
}

/** The netlist without the input that only serves as its clock. */
export function withoutClock(netlist: Netlist, clock: Signal): Netlist {
  return {
    ...netlist,
    gates: netlist.gates.with(clock, { kind: 'zero', inputs: [] }),
    inputs: netlist.inputs.filter(({ bits }) => !bits.includes(clock)),
  }
}
