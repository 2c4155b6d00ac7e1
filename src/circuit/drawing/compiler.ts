// Unfolds a drawn circuit and its subcircuits into one netlist.
//
// Wires join pins into nets, one for each bit. In each use of a circuit a net has one signal, made when it is first
// needed and defined when its driver is reached, so the parts can be added in any order. A part is added in three
// steps: its inputs are read, its type builds gates on them, and the results drive the nets at its outputs.
// A net that is not simply driven by one pin is left to `wiring.ts`, which is asked last.
// A fault does not stop this. The net gets a poisoned signal, so that the rest can still be simulated.
import type { Origin } from '../../cnf/cnf'
import type { Fault } from '../../fault'
import { counted } from '../../words'
import { NetlistBuilder } from '../builder'
import { invertBus, type Bus } from '../buses'
import type { Gate, Netlist, Signal, Trigger } from '../netlist'
import { reachedFrom } from '../order'
import { elementOf, pinKey, sheetOf, type Drawing, type Part, type Sheet } from './drawing'
import { Findings, type DrawingFault } from './findings'
import { faultAt, findNets, type NetFault, type Nets, type PlacedPin } from './nets'
import { trigger } from './parts/common-options'
import { widthOf, type Site } from './parts/part-type'
import { describePart, partTypes, typeOf } from './parts/parts'
import { isDisplay, portOf, portsOf, type DrawnPort } from './ports'
import { Wiring, type Driver, type Junction } from './wiring'

/** One use of a circuit. */
export interface Instance {
  signalsAt(part: string, pin: string): Bus | undefined
  /** By the id of the subcircuit part. */
  inner: Map<string, Instance>
  /** By the id of the part: the values of the outputs and displays. */
  given: Map<string, Bus>
}

export interface Compiled {
  /** Missing if it is too large, or contains itself. */
  netlist?: Netlist
  faults: DrawingFault[]
  /** Where the netlist says less than the drawing, or something else. */
  remarks: Fault[]
  top?: Instance
  /** By signal: 1 if it depends on a fault, and so has no value. */
  isUndefined: Uint8Array
  /** By element: the signals that the part computes, in every use of its circuit. */
  results: Map<string, Signal[]>
}

/** What comes out of a pin. */
interface Drive {
  bus: Bus
  /** For each bit, if it can float: the signal that is 1 while it is driven. */
  isOn?: Bus
}

interface DrivingPin extends Driver {
  sheet: Sheet
  pin: PlacedPin
}

/** By the name of the pin. */
type Drives = Map<string, Drive>

/** One use of a circuit, while its gates are added. */
interface Use extends Instance {
  sheet: Sheet
  nets: Nets
  /** What stands before the names of its parts. It is empty in the circuit that is checked. */
  path: string
  /** The value of an input or a clock. */
  take(port: Part): Bus
  /** By net. */
  signals: Map<number, Signal>
}

/** One part in one use of its circuit, while its gates are added. */
interface Placed {
  use: Use
  part: Part
  pins: PlacedPin[]
  element: string
  label: string
  /** The signals that it computes, in this use and the earlier ones. */
  results: Signal[]
}

/** These take no time in a loop, so that it does not matter how a circuit is cut into subcircuits. */
const WIRES_ONLY = ['input', 'clock', 'subcircuit']

export class Compiler {
  private readonly builder: NetlistBuilder
  private readonly wiring: Wiring<DrivingPin>
  private readonly findings = new Findings()
  private readonly nets = new Map<Sheet, Nets>()
  private readonly results = new Map<string, Signal[]>()
  private readonly postponed: { origin?: Origin; build(): void }[] = []

  constructor(
    private readonly drawing: Pick<Drawing, 'circuits'>,
    private readonly top: Sheet,
  ) {
    this.builder = new NetlistBuilder(top.name)
    this.wiring = new Wiring(this.builder)
    this.clockOf({})
  }

  compile(): Compiled {
    const { builder, findings, wiring, top: sheet } = this
    const top = this.instantiate(sheet, '', (part) => {
      const { name, bits, ...details } = portOf(part)
      return part.kind === 'clock' ? this.clockOf(part) : builder.input(name, bits.length, details)
    })
    for (const { origin, build } of this.postponed) {
      builder.origin = origin
      build()
    }
    const outputs = portsOf(sheet, 'output')
    this.checkNames(portsOf(sheet, 'input'), 'inputs')
    this.checkNames(outputs, 'outputs')
    wiring.resolve([...top.given.values()].flat(), (first, second) => this.clash(first, second))
    for (const port of outputs) {
      const bus = top.given.get(port.id)
      if (bus)
        builder.output(
          port.name,
          bus.map((bit) => wiring.isOne(bit)),
          port,
        )
    }
    const displays = new Set(sheet.parts.filter(isDisplay).map(({ id }) => id))
    const { hazards, lapses, slow } = wiring
    const draft = { ...builder.draft(), ...(lapses.size > 0 && { hazards, lapses }) }
    const netlist = findings.settle(draft, slow, sheet.id, displays)
    return {
      netlist,
      faults: findings.faults,
      remarks: findings.remarks,
      top,
      isUndefined: this.undefinedSignals(draft.gates),
      results: this.results,
    }
  }

  private undefinedSignals(gates: readonly Gate[]): Uint8Array {
    const isUndefined = new Uint8Array(gates.length)
    const poisoned = this.findings.poisoned.keys()
    for (const signal of reachedFrom(poisoned, gates.length, (own) => gates[own].inputs))
      isUndefined[signal] = 1
    return isUndefined
  }

  private checkNames(ports: readonly DrawnPort[], noun: string): void {
    const names = new Set<string>()
    for (const { id, name } of ports) {
      if (names.has(name)) this.block(this.top, id, `two ${noun} are called "${name}"; rename one`)
      names.add(name)
    }
  }

  private instantiate(sheet: Sheet, path: string, take: Use['take']): Use {
    const nets = this.nets.get(sheet) ?? this.survey(sheet)
    const signals = new Map<number, Signal>()
    const use: Use = {
      sheet,
      nets,
      path,
      take,
      signals,
      inner: new Map(),
      given: new Map(),
      signalsAt(part, pin) {
        const bus = nets.pins.get(pinKey({ part, pin }))?.nets.map((net) => signals.get(net) ?? -1)
        return bus?.includes(-1) ? undefined : bus
      },
    }
    for (const [part, pins] of nets.pinsOfPart) this.addPart(use, part, pins)
    return use
  }

  /** What is the same in every use of a circuit. */
  private survey(sheet: Sheet): Nets {
    const nets = findNets(sheet, this.drawing)
    this.nets.set(sheet, nets)
    if (nets.loose.length > 0)
      this.findings.remark(
        undefined,
        `${counted(nets.loose.length, 'wire')} of ${sheet.name} cannot be joined: there is no such pin`,
      )
    const display = sheet !== this.top && sheet.parts.find((part) => isDisplay(part) && part.kind !== 'probe')
    if (display)
      this.findings.remark(
        elementOf(sheet.id, display.id),
        'the displays are left out, since it is a subcircuit',
      )
    return nets
  }

  private addPart(use: Use, part: Part, pins: PlacedPin[]): void {
    const { builder } = this
    const element = elementOf(use.sheet.id, part.id)
    const label = describePart(part, this.drawing)
    const placed = { use, part, pins, element, label, results: this.results.get(element) ?? [] }
    const origin = { id: element, label: `${use.path}${label}` }

    builder.origin = origin
    if (typeOf(part).passesFloating) this.wiring.passing.add(origin)
    const drives = this.build(placed, this.siteOf(placed))
    builder.origin = origin // The parts inside a subcircuit have set their own.
    for (const pin of pins.filter(({ flow }) => flow === 'out')) {
      const drive = drives.get(pin.name) ?? { bus: pin.nets.map(() => builder.constant(0)) }
      const bus = this.asResult(placed, this.negated(pin, drive.bus))
      const isOn = drive.isOn?.map((bit) => builder.gate('buffer', [bit]))
      if (!WIRES_ONLY.includes(part.kind))
        for (const bit of [...bus, ...(isOn ?? [])]) this.wiring.slow.add(bit)
      this.drive(use, pin, { bus, isOn })
    }
    if (part.kind !== 'input') this.results.set(element, placed.results)
  }

  /** Adds the gates of a part, and gives what comes out of its pins. */
  private build(placed: Placed, site: Site): Drives {
    const { use, part, pins } = placed
    const type = typeOf(part)
    if (part.kind === 'input' || part.kind === 'clock') return new Map([['out', { bus: use.take(part) }]])
    if (part.kind === 'subcircuit') return this.addSubcircuit(placed, site)
    if (type === partTypes.unsupported)
      this.block(use.sheet, part.id, part.label ?? `there is no part of the kind "${part.kind}"`)

    const drives = builtByType(placed, site)
    if (part.kind === 'output') use.given.set(part.id, this.asResult(placed, site.read('in')))
    else if (type.shows && pins.some((pin) => hasValue(use.nets, pin)))
      use.given.set(part.id, this.asResult(placed, type.shows(site)))
    return drives
  }

  /** Gives each bit a signal that is this part's alone, so that the search for a bug can vary it. */
  private asResult({ results }: Placed, bus: Bus): Bus {
    const own = bus.map((bit) => this.builder.gate('buffer', [bit]))
    results.push(...own)
    return own
  }

  private addSubcircuit({ use, part }: Placed, { read }: Site): Drives {
    const drives: Drives = new Map()
    const sheet = sheetOf(this.drawing, part.circuit)
    if (!sheet) {
      this.block(use.sheet, part.id, `there is no circuit called "${part.circuit}"`)
      return drives
    }
    const take = (port: Part): Bus => (read(port.id).length > 0 ? read(port.id) : this.clockOf(port))
    const inner = this.instantiate(sheet, `${pathOf(use, part)}/`, take)
    use.inner.set(part.id, inner)
    for (const [id, bus] of inner.given) drives.set(id, { bus })
    return drives
  }

  private siteOf(placed: Placed): Site {
    const { findings } = this
    const { use, part, pins, element, label } = placed
    const inputs = new Map<string, Bus>()
    for (const pin of pins) if (pin.flow === 'in') inputs.set(pin.name, this.readPin(placed, pin))
    const read = (pin: string): Bus => inputs.get(pin) ?? []

    const hasClock = !pins.some(({ name, nets }) => name === 'clock' && isOpen(use.nets, nets[0]))
    const ticks = hasClock || !part.needsClock
    if (!ticks) findings.remark(element, `nothing drives the clock pin of ${label}, so it never ticks`)
    return this.siteWith(
      part,
      pathOf(use, part),
      (pin) => (pin === 'clock' && !hasClock ? [] : read(pin)),
      ticks,
    )
  }

  /** `name` is that of its flip-flops. */
  private siteWith(part: Part, name: string, read: Site['read'], ticks: boolean): Site {
    const { builder } = this
    const memory = (width: number, next: (current: Bus) => Bus): Bus => {
      // An open pin is on the one clock. Any trigger but the usual needs that clock's signal.
      const needsSignal = ticks && read('clock').length === 0 && trigger.of(part) !== trigger.default
      const clocking = triggerOf(builder, part, (needsSignal ? this.clockOf({}) : read('clock'))[0])
      const forcedBy = [...read('clear'), ...read('preset')]
      return builder.register(name, width, BigInt(part.value ?? 0), next, {
        ...clocking,
        forcedBy,
      })
    }
    const unit: Site['unit'] = (unitName, steering) => {
      const steer = (pin: string): Signal => Reflect.get(steering, pin) ?? builder.constant(0)
      const buses = new Map(
        ['clock', 'clear', 'preset'].map((pin) => [pin, [builder.gate('buffer', [steer(pin)])]]),
      )
      return this.siteWith(part, `${name}/${unitName}`, (pin) => buses.get(pin) ?? [], true)
    }
    const whenWired: Site['whenWired'] = (build) => this.postponed.push({ origin: builder.origin, build })
    return { builder, part, width: widthOf(part), read, ticks, memory, unit, whenWired }
  }

  /** A bit that nothing drives takes the value of a pull resistor, or else the pin's fallback, or floats, or is a fault. */
  private readPin({ use, label }: Placed, pin: PlacedPin): Bus {
    const { builder } = this
    const bus = pin.nets.map((net) => {
      if (!isOpen(use.nets, net)) return this.withFallback(use, pin, this.signalOf(use, net))
      const fallback = use.nets.pulled.get(net) ?? pin.fallback
      if (fallback !== undefined) return builder.constant(fallback)
      const fault = faultAt(pin, `an input of ${label} is floating; wire it to an output or a constant`)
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

  /** A pin with a fallback takes it also while its wire floats. */
  private withFallback({ sheet }: Use, pin: PlacedPin, value: Signal): Signal {
    if (pin.fallback === undefined) return value
    const { origin } = this.builder
    const signal = this.builder.wire()
    this.wiring.junctions.set(signal, { origin, drivers: [{ value, sheet, pin }], pull: pin.fallback === 1 })
    return signal
  }

  /** Defines the signals of the nets at an output pin, or leaves that to the wiring. */
  private drive(use: Use, pin: PlacedPin, { bus, isOn }: Drive): void {
    const { faults, shared, pulled } = use.nets
    pin.nets.forEach((net, bit) => {
      const signal = this.signalOf(use, net)
      if (faults.has(net)) return
      if (!isOn && !shared.has(net) && !pulled.has(net))
        return this.builder.define(signal, 'buffer', [bus[bit]])
      const junction = this.wiring.junctions.get(signal) ?? this.junctionAt(use, net, pin)
      junction.drivers.push({ value: bus[bit], isOn: isOn?.[bit], sheet: use.sheet, pin })
      this.wiring.junctions.set(signal, junction)
    })
  }

  /** A wire goes by a tunnel or output on it, or else by its first driver. */
  private junctionAt({ sheet, nets, path }: Use, net: number, { owner }: PlacedPin): Junction<DrivingPin> {
    const name = nets.names.get(net)
    const label = `the wire ${name ? `${path}${name}` : `from ${path}${describePart(owner, this.drawing)}`}`
    return { origin: { id: elementOf(sheet.id, owner.id), label }, drivers: [], pull: nets.pulled.get(net) }
  }

  private clash(first: DrivingPin, { sheet, pin }: DrivingPin): Signal {
    const both = [first.pin, pin].map(({ owner }) => describePart(owner, this.drawing)).join(' and ')
    const message = `${both} drive the same wire; join them with a gate, or remove a wire`
    return this.poison(sheet, faultAt(pin, message), true)
  }

  private signalOf({ sheet, nets, signals }: Use, net: number): Signal {
    const fault = nets.faults.get(net)
    const signal = signals.get(net) ?? (fault ? this.poison(sheet, fault, true) : this.builder.wire())
    signals.set(net, signal)
    return signal
  }

  /** A clock's signal only marks which pins it reaches. An OR of nothing is a 0 that is no other gate's. */
  private clockOf({ source, label }: Partial<Part>): Bus {
    const { clocks } = this.findings
    const { name = '', bits = [this.builder.gate('or', [])] } = clocks.get(source) ?? {}
    clocks.set(source, { name: name || label || '', bits })
    return bits
  }

  private negated({ owner, name }: PlacedPin, bus: Bus): Bus {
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

  /** Reports a fault that keeps the circuit from being checked. */
  private block(sheet: Sheet, part: string, message: string): void {
    this.findings.report({ element: elementOf(sheet.id, part), message, isBlocking: true })
  }
}

/** What the part's type builds, by output pin. */
function builtByType({ part }: Placed, site: Site): Drives {
  const type = typeOf(part)
  const whenDriven = part.floats || type.isTriState ? type.drives?.(site) : undefined
  const drives: Drives = new Map()
  for (const [pin, value] of Object.entries(type.build?.(site) ?? {})) {
    const bus = [value].flat()
    const isOn = whenDriven?.[pin]
    if (part.floatsFor)
      drives.set(pin, { bus, isOn: part.floatsFor === '1' ? invertBus(site.builder, bus) : bus })
    else drives.set(pin, { bus, isOn: isOn === undefined ? undefined : bus.map(() => isOn) })
  }
  return drives
}

function triggerOf(builder: NetlistBuilder, part: Part, clock: Signal | undefined): Trigger {
  if (clock === undefined) return {}
  switch (trigger.of(part)) {
    case 'rising edge':
      return { rising: clock }
    case 'falling edge':
      return { rising: builder.not(clock) }
    case 'high level':
      return { during: clock }
    case 'low level':
      return { during: builder.not(clock) }
  }
}

const pathOf = ({ path }: Use, { label, id }: Part): string => `${path}${label || id}`

const isOpen = ({ driven, faults }: Nets, net: number): boolean => !driven.has(net) && !faults.has(net)

/** Whether anything drives or pulls a bit of the pin. */
const hasValue = (nets: Nets, pin: PlacedPin): boolean =>
  pin.nets.some((net) => !isOpen(nets, net) || nets.pulled.has(net))
