// Logisim's flip-flops keep their value while what they should store has none.
import type { Draft, Gate, Signal, Trigger } from '../netlist'

/** Adds that to each latch whose trigger `needs` a signal that can float or be in error. A clear or preset still acts. */
export function withHolding(draft: Draft): Draft {
  const { lapses } = draft
  if (!lapses) return draft
  const gates = [...draft.gates]
  const add = (gate: Gate): Signal => gates.push(gate) - 1
  // The bits of a register share their trigger, and hold as one.
  const holdsBy = new Map<Trigger, Signal>()
  const latches = draft.latches.map((latch) => {
    const { current, next, trigger } = latch
    const unknown = trigger?.needs?.flatMap((signal) => lapses.get(signal)?.isUnknown ?? []) ?? []
    if (!trigger || unknown.length === 0) return latch
    const { origin } = gates[current]
    const gate = (kind: Gate['kind'], ...inputs: Signal[]): Signal => add({ kind, inputs, origin })
    const holds =
      holdsBy.get(trigger) ?? gate('and', gate('or', ...unknown), gate('nor', ...(trigger.forcedBy ?? [])))
    holdsBy.set(trigger, holds)
    return { ...latch, next: gate('mux', holds, next, current) }
  })
  return { ...draft, gates, latches }
}
