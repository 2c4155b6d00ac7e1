// A circuit is checked tick by tick on one clock if it can be, and otherwise in a finer model. There the clocks are
// inputs, a frame is one change of the inputs, and the circuit settles within the frame. Both give a plain netlist.
//
// A reader gives each latch its `Trigger`, leaves loops as they are, and calls `modelled(builder.draft())`.
import { signalsInUse, sourceOf, withoutClock } from '../clocking'
import type { Draft, Gate, Netlist, Port, Signal } from '../netlist'
import { orderGates } from '../order'
import { withDelays } from './delays'
import { laggingSignals } from './lagging'
import { poweredUp } from './power-up'
import { settled } from './settle'

export interface Timing {
  /** Clocks that are no ports, the main one first. Each is a gate without inputs. */
  clocks?: readonly Port[]
  /** The signals that take time in a loop. Without this, every gate but a buffer does. */
  slow?: ReadonlySet<Signal>
  /** A clock that passes a gate comes late, and so races with the data. It needs `slow`. */
  gatesDelayClocks?: boolean
}

/** Where logic gates a clock, only the name tells the clock from its enable. */
const CLOCK_NAME = /^(clk|clock)[\s_]?\d*$/i

export function modelled(draft: Draft, timing: Timing = {}): Netlist {
  const own = timing.clocks?.flatMap(({ bits }) => bits) ?? []
  const clock = plainClockOf(draft, own)
  const atLatch = latchOutside(draft, clock)
  const sorted = orderGates(draft.gates)
  if ('loop' in sorted) {
    const label = sorted.loop.map((signal) => draft.gates[signal].origin?.label).find(Boolean)
    return inFinerModel(draft, atLatch ?? `it has a loop${label ? ` through ${label}` : ''}`, timing)
  }
  const reason = atLatch ?? clockOutside(draft, own.concat(clock ?? []))
  if (reason) return inFinerModel(draft, reason, timing)
  const netlist = { ...draft, order: sorted.order }
  return clock === undefined ? netlist : withoutClock(netlist, clock)
}

/** The clocks that have no value in a frame, so long as no output reads them: those of a circuit on one clock. */
export function unseenClocks(draft: Draft, clocks: readonly Port[]): Signal[] {
  if ('loop' in orderGates(draft.gates)) return []
  const own = clocks.flatMap(({ bits }) => bits)
  const clock = plainClockOf(draft, own)
  return latchOutside(draft, clock) ? [] : own.concat(clock ?? [])
}

/** The first clock or input that is wired straight to a flip-flop. */
function plainClockOf(draft: Draft, clocks: readonly Signal[]): Signal | undefined {
  return edgeSources(draft).find((source) => clocks.includes(source) || draft.gates[source].kind === 'input')
}

const edgeSources = ({ gates, latches }: Draft, through?: string[]): Signal[] =>
  latches.flatMap(({ trigger }) =>
    trigger?.rising === undefined ? [] : sourceOf(gates, trigger.rising, through),
  )

function isInvertedInput(gates: Draft['gates'], signal: Signal): boolean {
  const { kind, inputs } = gates[sourceOf(gates, signal)]
  return kind === 'not' && gates[sourceOf(gates, inputs[0])].kind === 'input'
}

function latchOutside({ gates, latches }: Draft, clock: Signal | undefined): string | undefined {
  const isFromLogic = (signal: Signal): boolean =>
    !['input', 'zero', 'one'].includes(gates[sourceOf(gates, signal, ['buffer', 'not'])].kind)
  for (const { name, current, trigger: { rising, during, forcedBy } = {} } of latches) {
    const label = gates[current].origin?.label ?? name
    if (during !== undefined) return `${label} is a latch`
    if (rising !== undefined && sourceOf(gates, rising) !== clock)
      return `${label} ${isInvertedInput(gates, rising) ? 'is clocked on the falling edge' : 'has a gated or second clock'}`
    if (forcedBy?.some(isFromLogic)) return `${label} is cleared or preset by logic`
  }
  return undefined
}

function clockOutside(draft: Draft, clocks: readonly Signal[]): string | undefined {
  if (draft.inputs.some(({ bits }) => bits.length > 1 && bits.some((bit) => clocks.includes(bit))))
    return 'its clock is one bit of a bus'
  const used = signalsInUse(draft)
  return clocks.some((clock) => used.has(clock)) ? 'its clock is also used as data' : undefined
}

/** Every signal keeps its number, and has the value at which it settles. */
export function inFinerModel(draft: Draft, because: string, timing: Timing = {}): Netlist {
  const { clocks, slow, gatesDelayClocks = false } = timing
  const gates: Gate[] = [...draft.gates, { kind: 'zero', inputs: [] }]
  const spare = { name: draft.clockName ?? 'clock', bits: [draft.gates.length] }
  const netlist = withClockInputs(withDelays({ ...draft, gates }, slow), clocks ?? [spare])
  // Those on loops have become latches.
  const lagging = (slow ? laggingSignals(draft, slow, gatesDelayClocks) : []).filter(
    (signal) => netlist.gates[signal].kind === 'buffer',
  )
  return { ...settled(poweredUp(netlist), new Set(lagging)), finerBecause: because, unsettled: netlist }
}

/** Makes ports of the clocks that are used, and marks the inputs that are clocks. */
function withClockInputs(netlist: Netlist, clocks: readonly Port[]): Netlist {
  const own = clocks.flatMap(({ bits }) => bits)
  const main = plainClockOf(netlist, own) ?? own[0]
  const latches = netlist.latches.map(({ trigger, ...latch }) => ({
    ...latch,
    trigger: (trigger?.rising ?? trigger?.during) === undefined ? { ...trigger, rising: main } : trigger,
  }))
  const used = signalsInUse({ ...netlist, latches }, true)
  const sources = new Set(edgeSources(netlist, ['buffer', 'not']))
  const inputs = netlist.inputs.map((port) =>
    port.bits.length === 1 && (sources.has(port.bits[0]) || CLOCK_NAME.test(port.name))
      ? { ...port, isClock: true }
      : port,
  )
  const gates = [...netlist.gates]
  for (const port of clocks.filter(({ bits }) => used.has(bits[0]))) {
    gates[port.bits[0]] = { kind: 'input', inputs: [] }
    inputs.push({ ...port, name: freeName(port.name, inputs), isClock: true })
  }
  return { ...netlist, gates, inputs, latches }
}

function freeName(wanted: string, ports: readonly Port[]): string {
  let free = wanted
  for (let copy = 2; ports.some(({ name }) => name === free); copy++) free = `${wanted}${copy}`
  return free
}
