// Following signals through wires and flip-flops, to find what a clock reaches.
import type { Draft, Gate, Netlist, Signal } from './netlist'
import { reachedFrom } from './order'

/** The gate that a signal comes from, through wires. On a loop of wires, one of them. */
export function sourceOf(
  gates: readonly Gate[],
  signal: Signal,
  through: readonly string[] = ['buffer'],
): Signal {
  let source = signal
  for (let step = 0; step < gates.length && through.includes(gates[source].kind); step++)
    source = gates[source].inputs[0]
  return source
}

/** The signals that can reach an output, in any number of ticks. They do so as data, unless `alsoAsClocks`. */
export function signalsInUse({ gates, latches, outputs }: Draft, alsoAsClocks: boolean = false): Set<Signal> {
  const latchAt = new Map(latches.map((latch) => [latch.current, latch]))
  const used = new Set(outputs.flatMap(({ bits }) => bits))
  for (const signal of used) {
    for (const input of gates[signal].inputs) used.add(input)
    const { next = signal, trigger } = latchAt.get(signal) ?? {}
    used.add(next)
    if (alsoAsClocks) used.add(trigger?.rising ?? next).add(trigger?.during ?? next)
  }
  return used
}

/** The signals that one of `sources` can reach as data, in any number of ticks. */
export function signalsReachedBy({ gates, latches }: Draft, sources: Iterable<Signal>): Set<Signal> {
  const nextOf = new Map(latches.map(({ current, next }) => [current, [next]]))
  return reachedFrom(sources, gates.length, (signal) => nextOf.get(signal) ?? gates[signal].inputs)
}

/** The netlist without the input that only serves as its clock. */
export function withoutClock(netlist: Netlist, clock: Signal): Netlist {
  return {
    ...netlist,
    gates: netlist.gates.with(clock, { kind: 'zero', inputs: [] }),
    inputs: netlist.inputs.filter(({ bits }) => !bits.includes(clock)),
    clockName: netlist.inputs.find(({ bits }) => bits.includes(clock))?.name,
  }
}
