// What is wrong with a drawing, or worth a remark. Much of it matters only if it can reach an output,
// which is known once the netlist is whole.
import type { Fault } from '../../fault'
import { TRUE } from '../aig'
import { findClock, signalsInUse, signalsReachedBy, withoutClock, type ClockedPart } from '../clocking'
import type { Netlist, Port, Signal } from '../netlist'
import { toAig } from '../to-aig'
import { elementOf } from './drawing'

export interface DrawingFault extends Fault {
  pin?: string
  /** Whether it keeps the circuit from being checked. A stray gate that feeds no output does not. */
  isBlocking: boolean
}

/** An output that its part does not always drive. */
export interface Floating {
  isDriven: Signal
  element: string
  label: string
}

export class Findings {
  /** The signal of each source of the Clock parts. */
  readonly clocks = new Map<string | undefined, Signal>()
  readonly clocked: ClockedPart[] = []
  /** Stand-ins for the values that a fault has left undefined. */
  readonly poisoned = new Map<Signal, DrawingFault>()
  /** The faults that are a short circuit or the like, whether or not anything reads the wire. */
  readonly conflicts = new Set<DrawingFault>()
  /** The wires that can float and have no pull resistor. */
  readonly floating = new Map<Signal, Floating>()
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

  /** Marks the faults that reach an output, and takes the clock out of the inputs. `top` is the circuit's id. */
  settle(whole: Netlist, top: string, displays: ReadonlySet<string | undefined>): Netlist {
    const { source, faults } = findClock(whole, [...this.clocks.values()], this.clocked)
    const clocks = [...this.clocks.values(), ...(source === undefined ? [] : [source])]
    const netlist = displays.size > 0 ? this.withSoundDisplays(whole, top, displays, clocks) : whole
    const used = signalsInUse(netlist)
    for (const [signal, fault] of this.poisoned) fault.isBlocking ||= used.has(signal)
    for (const fault of faults) this.report({ ...fault, isBlocking: true })
    if (netlist.inputs.some(({ bits }) => bits.length > 1 && bits.some((bit) => bit === source)))
      this.report({ message: 'the clock is one bit of a bus; give it an input of its own', isBlocking: true })
    else if (clocks.some((clock) => used.has(clock)))
      this.report({
        message: 'the clock is also used as data, which the one-clock model does not cover',
        isBlocking: true,
      })
    for (const { element, message, isBlocking } of this.conflicts)
      if (!isBlocking) this.remark(element, message)
    this.remarkOnFloating(netlist, used)
    return source === undefined ? netlist : withoutClock(netlist, source)
  }

  /** A lamp on the clock holds up no check, and nor does a faulty one beside the circuit's own outputs. */
  private withSoundDisplays(
    netlist: Netlist,
    top: string,
    displays: ReadonlySet<string | undefined>,
    clocks: Signal[],
  ): Netlist {
    const [ticking, faulty] = [clocks, this.poisoned.keys()].map((sources) =>
      signalsReachedBy(netlist, sources),
    )
    const isSound = ({ id = '', name, bits, isExtra }: Port): boolean => {
      const why = bits.some((bit) => ticking.has(bit))
        ? 'it shows the clock'
        : isExtra && bits.some((bit) => faulty.has(bit)) && 'what it shows has no value'
      if (why) this.remark(elementOf(top, id), `the display ${name} is left out: ${why}`)
      return !why
    }
    return { ...netlist, outputs: netlist.outputs.filter((port) => !displays.has(port.id) || isSound(port)) }
  }

  private remarkOnFloating(netlist: Netlist, used: ReadonlySet<Signal>): void {
    const inUse = [...this.floating].filter(([signal]) => used.has(signal))
    if (inUse.length === 0) return
    const { edges } = toAig(netlist)
    for (const [, { isDriven, element, label }] of inUse) {
      if (edges[isDriven] !== TRUE)
        this.remark(element, `${label} can leave an output floating; here that reads as 0`)
    }
  }
}
