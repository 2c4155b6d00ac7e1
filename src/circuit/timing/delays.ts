// Within a frame, time passes in rounds. Flip-flops take one round, and so does each gate that lies on a loop; all other
// logic takes none. So no result depends on the order of the parts, and logic outside loops has no glitches.
// `lagging.ts` has the exceptions.
import { InputError } from '../../fault'
import { sourceOf } from '../clocking'
import type { Draft, Gate, Latch, Netlist, Signal } from '../netlist'
import { components, orderGates } from '../order'

/**
 * Puts a latch that is always open behind each gate on a loop, which leaves no loop of gates. A clear or preset gets one
 * too: it outlasts the change that it causes, so a ripple counter that clears itself does not count its own falling bits.
 */
export function withDelays(draft: Draft, slow?: ReadonlySet<Signal>): Netlist {
  const gates: Gate[] = [...draft.gates, { kind: 'one', inputs: [] }]
  const always = gates.length - 1
  const delays: Latch[] = []
  function delay(current: Signal): void {
    const { origin } = gates[current]
    const name = `${origin?.label ?? 'delay'}#${current}`
    delays.push({
      name,
      current,
      next: gates.push(gates[current]) - 1,
      reset: 0,
      trigger: { during: always },
    })
    gates[current] = { kind: 'latch', inputs: [], origin }
  }

  for (const wire of new Set(draft.latches.flatMap(({ trigger }) => trigger?.forcedBy ?? []))) {
    if (gates[wire].kind === 'buffer' && gates[sourceOf(gates, wire)].kind !== 'zero') delay(wire)
  }
  signalsOnLoops(gates)
    .filter((signal) => slow?.has(signal) ?? gates[signal].kind !== 'buffer')
    .forEach(delay)
  return { ...draft, gates, order: ordered(gates), latches: [...draft.latches, ...delays] }
}

/** A circuit of the finer model as it was read, with its loops and triggers. Any other is left as it is. */
export function withLoops(netlist: Netlist): Draft {
  const { unsettled } = netlist
  if (!unsettled) return netlist
  const gates = [...unsettled.gates]
  for (const { current, next } of unsettled.latches.filter((latch) => isDelay(unsettled, latch))) {
    gates[current] = gates[next]
    gates[next] = { kind: 'zero', inputs: [] }
  }
  return { ...netlist, gates, latches: unsettled.latches.filter((latch) => !isDelay(unsettled, latch)) }
}

export const signalsOnLoops = (gates: readonly Gate[]): Signal[] =>
  components(gates.length, (signal) => gates[signal].inputs).flatMap(({ nodes, isLoop }) =>
    isLoop ? nodes : [],
  )

export const isDelay = ({ gates }: Draft, { trigger }: Latch): boolean =>
  trigger?.during !== undefined && gates[trigger.during].kind === 'one'

/** Throws an `InputError` for a loop. */
export function ordered(gates: readonly Gate[]): Int32Array {
  const sorted = orderGates(gates)
  if ('order' in sorted) return sorted.order
  const { id, label = 'a wire' } = gates[sorted.loop[0]].origin ?? {}
  throw new InputError(`${label} is on a loop of wires that nothing drives`, { element: id })
}
