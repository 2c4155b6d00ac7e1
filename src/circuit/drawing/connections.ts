// What a pin reads from its nets, and what it puts on them.
//
// In each use of a circuit a net has one signal, made when it is first needed and defined when its driver is reached,
// so the parts can be added in any order. A net that is not simply driven by one pin is left to `wiring.ts`.
// A fault does not stop this. The net gets a poisoned signal, so that the rest can still be simulated.
import type { NetlistBuilder } from '../builder'
import type { Bus } from '../buses'
import type { Signal } from '../netlist'
import { elementOf, type Drawing, type Sheet } from './drawing'
import type { DrawingFault, Findings } from './findings'
import { faultAt, type NetFault, type Nets, type PlacedPin } from './nets'
import { describePart, typeOf } from './parts/parts'
import { Wiring, type Driver, type Junction } from './wiring'

/** The nets of a circuit, in one use of it. */
export interface NetsInUse {
  sheet: Sheet
  nets: Nets
  /** What stands before the names of its parts. It is empty in the circuit that is checked. */
  path: string
  /** By net. */
  signals: Map<number, Signal>
}

/** What comes out of a pin. */
export interface Drive {
  bus: Bus
  /** For each bit, if it can float: the signal that is 1 while it is driven. */
  isOn?: Bus
}

interface DrivingPin extends Driver {
  sheet: Sheet
  pin: PlacedPin
}

export class Connections {
  readonly wiring: Wiring<DrivingPin>

  constructor(
    private readonly drawing: Pick<Drawing, 'circuits'>,
    private readonly builder: NetlistBuilder,
    private readonly findings: Findings,
  ) {
    this.wiring = new Wiring(builder)
  }

  /** Defines the nets that were left to the wiring, once every part is added. */
  resolve(outputs: Bus): void {
    this.wiring.resolve(outputs, (first, second) => this.clash(first, second))
  }

  /** A bit that nothing drives takes the value of a pull resistor, or else the pin's fallback, or floats, or is a fault. */
  read(use: NetsInUse, pin: PlacedPin, label: string): Bus {
    const { builder } = this
    const bus = pin.nets.map((net) => {
      if (!isOpen(use.nets, net)) return this.withFallback(use, pin, this.signalOf(use, net))
      const fallback = use.nets.pulled.get(net) ?? pin.fallback
      if (fallback !== undefined) return builder.constant(fallback)
      const fault = faultAt(
        pin,
        `${describeInput(pin, label)} is floating; wire it to an output or a constant`,
      )
      if (!use.sheet.openInputsFloat) return this.poison(use.sheet, fault)
      const signal = builder.wire()
      const origin = {
        id: elementOf(use.sheet.id, pin.owner.id),
        label: `an open input of ${use.path}${label}`,
      }
      this.wiring.junctions.set(signal, { origin, drivers: [] })
      this.findings.open.set(signal, this.report(use.sheet, fault))
      return signal
    })
    // The finer model delays a clear or preset, which must hold up nothing else.
    const isOverride = pin.name === 'clear' || pin.name === 'preset'
    return this.negated(pin, bus).map((bit) => (isOverride ? builder.gate('buffer', [bit]) : bit))
  }

  /** A pin with a fallback takes it also while its wire floats, but Logisim's clock pins tell that from a 0. */
  private withFallback({ sheet }: NetsInUse, pin: PlacedPin, value: Signal): Signal {
    if (pin.fallback === undefined || (pin.name === 'clock' && sheet.mindsUnknowns)) return value
    const { origin } = this.builder
    const signal = this.builder.wire()
    this.wiring.junctions.set(signal, { origin, drivers: [{ value, sheet, pin }], pull: pin.fallback === 1 })
    return signal
  }

  /** Defines the signals of the nets at an output pin, or leaves that to the wiring. */
  drive(use: NetsInUse, pin: PlacedPin, { bus, isOn }: Drive): void {
    const { faults, shared, pulled } = use.nets
    pin.nets.forEach((net, bit) => {
      const signal = this.signalOf(use, net)
      if (faults.has(net)) return
      if (!isOn && !shared.has(net) && !pulled.has(net) && !this.wiring.junctions.has(signal))
        return this.builder.define(signal, 'buffer', [bus[bit]])
      const junction = this.wiring.junctions.get(signal) ?? this.junctionAt(use, net, pin)
      junction.drivers.push({ value: bus[bit], isOn: isOn?.[bit], sheet: use.sheet, pin })
      this.wiring.junctions.set(signal, junction)
    })
  }

  /** Makes one wire of the nets at a subcircuit's two-way pin and at its port. Call it before the inner parts are added. */
  join(outer: NetsInUse, pin: PlacedPin, inner: NetsInUse, port: PlacedPin): void {
    pin.nets.forEach((net, bit) => {
      const [signal, own] = [this.signalOf(outer, net), port.nets[bit]]
      const fault = outer.nets.faults.get(net) ?? inner.nets.faults.get(own)
      const isTaken = (inner.signals.get(own) ?? signal) !== signal
      if (!outer.nets.faults.has(net)) {
        const junction = this.wiring.junctions.get(signal) ?? this.junctionAt(outer, net, pin)
        junction.pull ??= inner.nets.pulled.get(own)
        this.wiring.junctions.set(signal, junction)
      }
      if (!fault && !isTaken) return void inner.signals.set(own, signal)
      const message =
        fault?.message ??
        `two pins of ${inner.sheet.name} carry values both ways on one wire, which cannot be modelled`
      this.report(outer.sheet, faultAt(pin, message)).isBlocking = true
    })
  }

  /** A wire goes by a tunnel or output on it, or else by its first driver. */
  private junctionAt(
    { sheet, nets, path }: NetsInUse,
    net: number,
    { owner }: PlacedPin,
  ): Junction<DrivingPin> {
    const name = nets.names.get(net)
    const label = `the wire ${name ? `${path}${name}` : `from ${path}${describePart(owner, this.drawing)}`}`
    return { origin: { id: elementOf(sheet.id, owner.id), label }, drivers: [], pull: nets.pulled.get(net) }
  }

  private clash(first: DrivingPin, { sheet, pin }: DrivingPin): Signal {
    const both = [first.pin, pin].map(({ owner }) => describePart(owner, this.drawing)).join(' and ')
    const message = `${both} drive the same wire; join them with a gate, or remove a wire`
    return this.poison(sheet, faultAt(pin, message), true)
  }

  private signalOf({ sheet, nets, signals }: NetsInUse, net: number): Signal {
    const fault = nets.faults.get(net)
    const signal = signals.get(net) ?? (fault ? this.poison(sheet, fault, true) : this.builder.wire())
    signals.set(net, signal)
    return signal
  }

  negated({ owner, name }: PlacedPin, bus: Bus): Bus {
    return owner.negated?.includes(name) ? bus.map((bit) => this.builder.not(bit)) : bus
  }

  /** Reports a fault, and gives a signal that stands for the value that it leaves undefined. */
  private poison(sheet: Sheet, netFault: NetFault, isConflict: boolean = false): Signal {
    const signal = this.builder.gate('or', [])
    const fault = this.report(sheet, netFault)
    this.findings.poisoned.set(signal, fault)
    if (isConflict) this.findings.conflicts.add(fault)
    return signal
  }

  /** Reports a fault that blocks only if it turns out to matter. */
  private report(sheet: Sheet, { part, pin, message }: NetFault): DrawingFault {
    return this.findings.report({ element: elementOf(sheet.id, part), pin, message, isBlocking: false })
  }
}

/** The pins of a gate have no names that the user sees, and those of a subcircuit go by ids. */
function describeInput({ owner, name }: PlacedPin, label: string): string {
  return typeOf(owner).sign === undefined || /^in\d*$/.test(name)
    ? `an input of ${label}`
    : `the input "${name}" of ${label}`
}

export const isOpen = ({ driven, faults }: Nets, net: number): boolean => !driven.has(net) && !faults.has(net)

/** Whether anything drives or pulls a bit of the pin. */
export const hasValue = (nets: Nets, pin: PlacedPin): boolean =>
  pin.nets.some((net) => !isOpen(nets, net) || nets.pulled.has(net))
