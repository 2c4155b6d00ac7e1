// Unfolds a drawn circuit and its subcircuits into one netlist.
import type { Fault } from '../../fault'
import { counted } from '../../words'
import { NetlistBuilder } from '../builder'
import type { Bus } from '../buses'
import type { Netlist, Signal } from '../netlist'
import { elementOf, pinKey, sheetOf, type Drawing, type Part, type Sheet } from './drawing'
import { Findings, type DrawingFault, type Floating } from './findings'
import { faultAt, findNets, type NetFault, type Nets, type PlacedPin } from './nets'
import { widthOf, type Site } from './parts/part-type'
import { describePart, typeOf } from './parts/parts'
import { isDisplay, portOf, portsOf, type DrawnPort } from './ports'

/** One use of a circuit. */
export interface Instance {
  signalsAt(part: string, pin: string): Bus | undefined
  /** By the id of the subcircuit part. */
  inner: Map<string, Instance>
}

export interface Compiled {
  /** Missing if there is a loop, or it is too large. */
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

/** What comes out of a pin. Each bit may float. */
interface Drive {
  bus: Bus
  floating?: (Floating | undefined)[]
}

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
  floating: Map<number, Floating>
  /** By the id of the part: the values of the outputs and displays. */
  given: Map<string, Bus>
}

export class Compiler {
  private readonly builder: NetlistBuilder
  private readonly findings = new Findings()
  private readonly nets = new Map<Sheet, Nets>()
  private readonly results = new Map<string, Signal[]>()

  constructor(
    private readonly drawing: Pick<Drawing, 'circuits'>,
    private readonly top: Sheet,
  ) {
    this.builder = new NetlistBuilder(top.name)
    this.clockOf(undefined)
  }

  compile(): Compiled {
    const { builder, findings, top: sheet } = this
    const top = this.instantiate(sheet, '', (part) => {
      const { name, bits, ...details } = portOf(part)
      return part.kind === 'clock' ? this.clockOf(part.source) : builder.input(name, bits.length, details)
    })
    const outputs = portsOf(sheet, 'output')
    this.checkNames(portsOf(sheet, 'input'), 'inputs')
    this.checkNames(outputs, 'outputs')
    for (const port of outputs) {
      const bus = top.given.get(port.id)
      if (bus) builder.output(port.name, bus, port)
    }
    const displays = new Set(sheet.parts.filter(isDisplay).map(({ id }) => id))
    const netlist = findings.settle(builder.build(), sheet.id, displays)
    const isUndefined = new Uint8Array(netlist.gates.length)
    for (const signal of netlist.order) {
      isUndefined[signal] = Number(
        findings.poisoned.has(signal) || netlist.gates[signal].inputs.some((input) => isUndefined[input]),
      )
    }
    return {
      netlist,
      faults: findings.faults,
      remarks: findings.remarks,
      top,
      isUndefined,
      results: this.results,
    }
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
      floating: new Map(),
      given: new Map(),
      signalsAt(part, pin) {
        const bus = nets.pins.get(pinKey({ part, pin }))?.nets.map((net) => signals.get(net) ?? -1)
        return bus?.includes(-1) ? undefined : bus
      },
    }
    for (const [part, pins] of nets.pinsOfPart) this.addPart(use, part, pins)
    // What only leaves a subcircuit floats on in the circuit around it, where it may yet be pulled.
    for (const { flow, owner, nets: read } of use.floating.size > 0 ? nets.pins.values() : []) {
      for (const net of flow === 'in' && !(path && owner.kind === 'output') ? read : []) {
        const floating = use.floating.get(net)
        if (floating) this.findings.floating.set(this.signalOf(use, net), floating)
      }
    }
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
    const type = typeOf(part)
    const element = elementOf(use.sheet.id, part.id)
    const label = describePart(part, this.drawing)
    const origin = (builder.origin = { id: element, label: `${use.path}${label}` })
    const site = this.siteOf(use, part, pins, { element, label })
    const computed = this.results.get(element) ?? []
    const own = (bus: Bus): Bus =>
      bus.map((bit) => computed[computed.push(builder.gate('buffer', [bit])) - 1])

    const drives = new Map<string, Drive>()
    const whenDriven = part.floats ? type.drives?.(site) : undefined
    for (const [pin, value] of Object.entries(type.build?.(site) ?? {})) {
      const [bus, isDriven] = [[value].flat(), whenDriven?.[pin]]
      drives.set(pin, {
        bus,
        floating: isDriven === undefined ? undefined : bus.map(() => ({ isDriven, element, label })),
      })
    }
    if (part.kind === 'input' || part.kind === 'clock') drives.set('out', { bus: use.take(part) })
    else if (part.kind === 'output') use.given.set(part.id, own(site.read('in')))
    else if (type.shows && pins.some(({ nets }) => nets.some((net) => !isUnset(use.nets, net))))
      use.given.set(part.id, own(type.shows(site)))
    else if (part.kind === 'subcircuit') this.addSubcircuit(use, part, site, drives)
    else if (type.sign === '?')
      this.block(use.sheet, part.id, part.label ?? `there is no part of the kind "${part.kind}"`)

    builder.origin = origin
    for (const pin of pins.filter(({ flow }) => flow === 'out')) {
      const drive = drives.get(pin.name) ?? { bus: pin.nets.map(() => builder.constant(0)) }
      this.drive(use, pin, { ...drive, bus: own(this.negated(pin, drive.bus)) })
    }
    if (part.kind !== 'input') this.results.set(element, computed)
  }

  private addSubcircuit(use: Use, part: Part, { read }: Site, drives: Map<string, Drive>): void {
    const sheet = sheetOf(this.drawing, part.circuit)
    if (!sheet) return this.block(use.sheet, part.id, `there is no circuit called "${part.circuit}"`)
    const take = ({ id, source }: Part): Bus => (read(id).length > 0 ? read(id) : this.clockOf(source))
    const inner = this.instantiate(sheet, `${use.path}${part.label || part.id}/`, take)
    use.inner.set(part.id, inner)
    for (const [id, bus] of inner.given) {
      const nets =
        inner.floating.size > 0 ? inner.nets.pins.get(pinKey({ part: id, pin: 'in' }))?.nets : undefined
      drives.set(id, { bus, floating: nets?.map((net) => inner.floating.get(net)) })
    }
  }

  private siteOf(
    use: Use,
    part: Part,
    pins: PlacedPin[],
    { element, label }: { element: string; label: string },
  ): Site {
    const { builder, findings } = this
    const valueOf = (pin: PlacedPin, net: number): Signal => {
      if (!isOpen(use.nets, net)) return this.signalOf(use, net)
      const fallback = use.nets.pulled.get(net) ?? pin.fallback
      if (fallback !== undefined) return builder.constant(fallback)
      return this.poison(
        use.sheet,
        faultAt(pin, `an input of ${label} is floating; wire it to an output or a constant`),
      )
    }
    const inputs = new Map(
      pins
        .filter(({ flow }) => flow === 'in')
        .map((pin) => [
          pin.name,
          this.negated(
            pin,
            pin.nets.map((net) => valueOf(pin, net)),
          ),
        ]),
    )
    const read = (pin: string): Bus => inputs.get(pin) ?? []
    const hasClock = !pins.some(({ name, nets }) => name === 'clock' && isOpen(use.nets, nets[0]))
    const ticks = hasClock || !part.needsClock
    if (!ticks) findings.remark(element, `nothing drives the clock pin of ${label}, so it never ticks`)
    const memory = (width: number, next: (current: Bus) => Bus): Bus => {
      const overrides = [...read('clear'), ...read('preset')]
      findings.clocked.push({ element, label, clock: hasClock ? read('clock')[0] : undefined, overrides })
      return builder.register(`${use.path}${part.label || part.id}`, width, BigInt(part.value ?? 0), next)
    }
    return { builder, part, width: widthOf(part), read, ticks, memory }
  }

  private drive(use: Use, pin: PlacedPin, { bus, floating }: Drive): void {
    const { builder } = this
    pin.nets.forEach((net, bit) => {
      const signal = this.signalOf(use, net)
      if (use.nets.faults.has(net)) return
      const [float, pull] = [floating?.[bit], use.nets.pulled.get(net)]
      if (float && pull !== undefined)
        builder.define(signal, 'mux', [float.isDriven, builder.constant(pull), bus[bit]])
      else builder.define(signal, 'buffer', [bus[bit]])
      if (float && pull === undefined) use.floating.set(net, float)
    })
  }

  private signalOf({ sheet, nets, signals }: Use, net: number): Signal {
    const fault = nets.faults.get(net)
    const signal = signals.get(net) ?? (fault ? this.poison(sheet, fault, true) : this.builder.wire())
    signals.set(net, signal)
    return signal
  }

  private clockOf(source: string | undefined): Bus {
    const signal = this.findings.clocks.get(source) ?? this.builder.gate('or', [])
    this.findings.clocks.set(source, signal)
    return [signal]
  }

  private negated({ owner, name }: PlacedPin, bus: Bus): Bus {
    return owner.negated?.includes(name) ? bus.map((bit) => this.builder.not(bit)) : bus
  }

  private poison(sheet: Sheet, { part, pin, message }: NetFault, isConflict: boolean = false): Signal {
    const signal = this.builder.gate('or', [])
    const fault = this.findings.report({
      element: elementOf(sheet.id, part),
      pin,
      message,
      isBlocking: false,
    })
    this.findings.poisoned.set(signal, fault)
    if (isConflict) this.findings.conflicts.add(fault)
    return signal
  }

  private block(sheet: Sheet, part: string, message: string): void {
    this.findings.report({ element: elementOf(sheet.id, part), message, isBlocking: true })
  }
}

const isOpen = ({ driven, faults }: Nets, net: number): boolean => !driven.has(net) && !faults.has(net)
const isUnset = (nets: Nets, net: number): boolean => isOpen(nets, net) && !nets.pulled.has(net)
