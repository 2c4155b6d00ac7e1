// What is wrong with a drawing, or worth a remark. Much of it matters only if it can reach an output,
// which is known once the netlist is whole.
import type { Fault } from '../../fault'
import { listedBriefly } from '../../words'
import { FALSE, TRUE } from '../aig'
import { signalsInUse, signalsReachedBy } from '../clocking'
import type { Draft, Netlist, Port, Signal } from '../netlist'
import { modelled, unseenClocks } from '../timing/model'
import { unsetAtStart } from '../timing/unset-loops'
import { toAig } from '../to-aig'
import { elementOf, type Sheet } from './drawing'
import { withHolding } from './holding'

export interface DrawingFault extends Fault {
  pin?: string
  /** Whether it keeps the circuit from being checked. A stray gate that feeds no output does not. */
  isBlocking: boolean
}

export class Findings {
  /** For each source of the Clock parts. Its name is empty if none of them has one. */
  readonly clocks = new Map<string | undefined, Port>()
  /** Stand-ins for the values that a fault has left undefined. */
  readonly poisoned = new Map<Signal, DrawingFault>()
  /** The faults that are a short circuit or the like, whether or not anything reads the wire. */
  readonly conflicts = new Set<DrawingFault>()
  /** The open inputs that are left to float. */
  readonly open = new Map<Signal, DrawingFault>()
  private readonly faultsByKey = new Map<string, DrawingFault>()
  private readonly remarksByKey = new Map<string, Fault>()

  /** A part that cannot be modelled leaves pins floating, and is the fault to hear of first. */
  get faults(): DrawingFault[] {
    return [...this.faultsByKey.values()].sort(
      (a, b) => Number(a.pin !== undefined) - Number(b.pin !== undefined),
    )
  }

  get remarks(): Fault[] {
    return [...this.remarksByKey.values()]
  }

  report(fault: DrawingFault): DrawingFault {
    const key = `${fault.element}\n${fault.pin ?? fault.message}`
    if (!this.faultsByKey.has(key)) this.faultsByKey.set(key, fault)
    return this.faultsByKey.get(key) ?? fault
  }

  /** A circuit that is used many times is remarked on once. */
  remark(element: string | undefined, message: string): void {
    this.remarksByKey.set(`${element}\n${message}`, { element, message })
  }

  /** Marks the faults that reach an output, and chooses the model of time. `slow` has the outputs of parts. */
  settle(
    whole: Draft,
    slow: ReadonlySet<Signal>,
    sheet: Sheet,
    displays: ReadonlySet<string | undefined>,
  ): Netlist {
    const { id: top, gatesDelayClocks, mindsUnknowns = false } = sheet
    const clocks = [...this.clocks.values()].map(({ name, bits }) => ({ name: name || 'clock', bits }))
    const draft =
      displays.size > 0 ? this.withSoundDisplays(whole, top, displays, unseenClocks(whole, clocks)) : whole
    const used = signalsInUse(draft, true)
    for (const [signal, fault] of this.poisoned) fault.isBlocking ||= used.has(signal)
    for (const { element, message, isBlocking } of this.conflicts)
      if (!isBlocking) this.remark(element, message)
    const netlist = modelled(withHolding(draft, mindsUnknowns), { clocks, slow, gatesDelayClocks })
    if (netlist.lapses) this.judgeFloating(netlist, used, fateInMemory(draft, mindsUnknowns))
    if (mindsUnknowns) this.remarkOnStart(netlist)
    return netlist
  }

  private remarkOnStart(netlist: Netlist): void {
    const labels = new Set(
      unsetAtStart(netlist).flatMap((signal) => netlist.gates[signal].origin?.label ?? []),
    )
    if (labels.size === 0) return
    this.remark(
      undefined,
      `in Logisim, a loop of gates (${listedBriefly([...labels])}) starts as E until its inputs set it; here it starts with a value`,
    )
  }

  /** A lamp on the clock holds up no check, unless all are, and nor does a faulty one beside the circuit's own outputs. */
  private withSoundDisplays(
    netlist: Draft,
    top: string,
    displays: ReadonlySet<string | undefined>,
    clocks: Signal[],
  ): Draft {
    const [ticking, faulty] = [clocks, [...this.poisoned.keys(), ...this.open.keys()]].map((sources) =>
      signalsReachedBy(netlist, sources),
    )
    const showsClock = ({ bits }: Port): boolean => bits.some((bit) => ticking.has(bit))
    const hasOthers = netlist.outputs.some((port) => !displays.has(port.id) || !showsClock(port))
    const isSound = (port: Port): boolean => {
      const { id = '', name, bits, isExtra } = port
      const why =
        hasOthers && showsClock(port)
          ? 'it shows the clock'
          : isExtra && bits.some((bit) => faulty.has(bit)) && 'what it shows has no value'
      if (why) this.remark(elementOf(top, id), `the display ${name} is left out: ${why}`)
      return !why
    }
    return { ...netlist, outputs: netlist.outputs.filter((port) => !displays.has(port.id) || isSound(port)) }
  }

  /** Open inputs hold up the check only if they leave no output with a value. */
  private judgeFloating(netlist: Netlist, used: ReadonlySet<Signal>, fate: string | undefined): void {
    const { outputs, hazards = [], lapses, finerBecause } = netlist
    const { edges } = toAig(netlist)
    const isNeverKnown = (bit: Signal): boolean => edges[lapses?.get(bit)?.isUnknown ?? -1] === TRUE
    if (outputs.every(({ bits }) => bits.every(isNeverKnown)))
      for (const [signal, fault] of this.open) fault.isBlocking ||= used.has(signal)

    const inUse = new Set([...used].map((signal) => lapses?.get(signal)?.floats))
    const floating = hazards.filter(
      ({ kind, signal }) => kind === 'float' && inUse.has(signal) && edges[signal] !== FALSE,
    )
    if (floating.length === 0) return
    const names = listedBriefly([...new Set(floating.map(({ name }) => name))])
    const stored = fate ?? (finerBecause && TAKES_ZERO)
    this.remark(undefined, `${names} may float${stored ? `; memory ${stored}` : ''}`)
  }
}

const TAKES_ZERO = 'takes that for 0'

/** What becomes of a floating value that reaches a latch, if any can. */
function fateInMemory({ latches, lapses }: Draft, clocksNeedValues: boolean): string | undefined {
  const fates: string[] = latches
    .filter(({ next }) => lapses?.has(next))
    .map(({ current, trigger }) =>
      lapses?.has(current) ? 'stores that too' : trigger?.needs ? 'then keeps its value' : TAKES_ZERO,
    )
  if (
    clocksNeedValues &&
    latches.some(({ trigger }) => lapses?.has(trigger?.rising ?? trigger?.during ?? -1))
  )
    fates.push('ignores a clock without a value')
  return [...new Set(fates)].sort().join(', or ') || undefined
}
