// Logisim's memories keep their value while what they should store has none, or their clock has none.
import type { Draft, Gate, Signal, Trigger } from '../netlist'

/**
 * Adds that to each latch whose trigger `needs` a signal that can float or be in error. A clear or preset still acts.
 * If `clocksNeedValues`, an edge also has to go all the way from 0 to 1.
 */
export function withHolding(draft: Draft, clocksNeedValues: boolean): Draft {
  const { lapses } = draft
  if (!lapses) return draft
  const gates = [...draft.gates]
  const lapseOf = (signal: Signal | undefined): Signal[] => [lapses.get(signal ?? -1)?.isUnknown ?? []].flat()

  function guard(trigger: Trigger, gate: AddGate): Guard {
    const { rising, during, needs = [], forcedBy = [] } = trigger
    const noClock = clocksNeedValues ? lapseOf(rising ?? during) : []
    const unknown = needs.flatMap(lapseOf)
    let guarded = trigger
    if (noClock.length > 0 && rising !== undefined) {
      // A clock without a value counts as 1, so no edge starts there. The latch holds at an edge that ends there.
      guarded = { ...trigger, rising: gate('or', rising, ...noClock) }
      unknown.push(...noClock)
    } else if (noClock.length > 0 && during !== undefined)
      guarded = { ...trigger, during: gate('and', during, gate('not', ...noClock)) }
    if (unknown.length === 0) return { trigger: guarded }
    return { trigger: guarded, holds: gate('and', gate('or', ...unknown), gate('nor', ...forcedBy)) }
  }

  // The bits of a register share their trigger, and hold as one.
  const guards = new Map<Trigger, Guard>()
  const latches = draft.latches.map((latch) => {
    if (!latch.trigger) return latch
    const { current, next } = latch
    const gate: AddGate = (kind, ...inputs) => gates.push({ kind, inputs, origin: gates[current].origin }) - 1
    const { trigger, holds } = guards.get(latch.trigger) ?? guard(latch.trigger, gate)
    guards.set(latch.trigger, { trigger, holds })
    return { ...latch, trigger, next: holds === undefined ? next : gate('mux', holds, next, current) }
  })
  return { ...draft, gates, latches }
}

type AddGate = (kind: Gate['kind'], ...inputs: Signal[]) => Signal

interface Guard {
  trigger: Trigger
  /** The latch keeps its value while this is 1. */
  holds?: Signal
}
