// Can a wire be shorted, or float? Can a loop oscillate? Each is a signal of the netlist, so each is one more "can it be 1?".
import { checkBounded, replay, type Trace } from './bounded'
import { NetlistBuilder } from './builder'
import { addInputs } from './miter'
import type { Hazard, Netlist } from './netlist'
import type { CheckSettings } from './settings'

/** About all bits of one wire, or one loop. */
export type HazardAnswer = Omit<Hazard, 'signal'> &
  (
    | { status: 'unsafe'; netlist: Netlist; trace: Trace }
    | { status: 'safe'; forever: boolean }
    | { status: 'unknown' }
  )

const keyOf = ({ kind, name }: Hazard): string => `${kind} ${name}`

/** Those that can happen come first, the soonest first. One search serves for all that cannot. */
export function* checkHazards(
  circuit: Netlist,
  hazards: readonly Hazard[],
  { assumption, bound }: CheckSettings,
  shouldStop: () => boolean,
): Generator<HazardAnswer> {
  const distinct = (some: readonly Hazard[]): Omit<Hazard, 'signal'>[] =>
    [...new Map(some.map((one) => [keyOf(one), one])).values()].map(({ kind, name, element }) => ({
      kind,
      name,
      element,
    }))
  for (let open = hazards; open.length > 0;) {
    const builder = new NetlistBuilder(circuit.name)
    const copies = builder.embed(circuit, addInputs(builder, circuit, { assumption }))
    const signal = builder.gate(
      'or',
      open.map((hazard) => copies[hazard.signal]),
    )
    const netlist = builder.build()
    const isSequential = circuit.latches.length > 0
    const result = checkBounded(netlist, signal, isSequential ? bound : 0, shouldStop)
    if (result.status !== 'unsafe') {
      const rest =
        result.status === 'safe'
          ? { status: result.status, forever: result.forever || !isSequential }
          : { status: result.status }
      return yield* distinct(open).map((hazard) => ({ ...hazard, ...rest }))
    }
    const last = replay(netlist, result.trace).at(-1)
    const met = open.filter((hazard) => last?.[copies[hazard.signal]])
    yield* distinct(met).map((hazard) => ({ ...hazard, status: result.status, netlist, trace: result.trace }))
    const keys = new Set(met.map(keyOf))
    open = open.filter((hazard) => !keys.has(keyOf(hazard)))
  }
}
