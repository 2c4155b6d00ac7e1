import { InputError, toFault, type Fault } from '../../fault'
import { listed } from '../../words'
import { MAX_GATES, NetlistBuilder } from '../builder'
import type { Bus } from '../buses'
import type { Bit, Netlist, Signal } from '../netlist'
import { findClock, signalsInUse, withoutClock, type ClockedPart } from '../clocking'
import { elementOf, pinKey, sheetNamed, type Drawing, type Part, type Sheet } from './drawing'
import { faultAt, findNets, type NetFault, type Nets, type PlacedPin } from './nets'
import { widthOf } from './parts/part-type'
import { describePart, typeOf } from './parts/parts'

const MAX_DEPTH = 200

export interface DrawingFault extends Fault {
  pin?: string
  /** Whether it keeps the circuit from being checked. A stray gate that feeds no output does not. */
  isBlocking: boolean
}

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
  top?: Instance
  /** By signal: 1 if it depends on a fault, and so has no value. */
  isUndefined: Uint8Array
  /** By element: the signals that the part computes, in every use of its circuit. */
  results: Map<string, Signal[]>
}

export function compile(drawing: Pick<Drawing, 'circuits'>, name: string): Compiled {
  try {
    return new Compiler(drawing, name).compile()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return {
      faults: [{ ...toFault(error), isBlocking: true }],
      isUndefined: new Uint8Array(),
      results: new Map(),
    }
  }
}

/** Throws an `InputError` for the first fault that matters. */
export function netlistOf(
  drawing: Pick<Drawing, 'circuits'>,
  name: string,
  compiled = compile(drawing, name),
): Netlist {
  const fault = compiled.faults.find(({ isBlocking }) => isBlocking)
  if (!fault && compiled.netlist) return compiled.netlist
  const [sheet, id] = fault?.element?.split('\n') ?? []
  const part = sheetNamed(drawing, sheet)?.parts.find((other) => other.id === id)
  throw new InputError(`${part ? `in ${sheet} at (${part.x}, ${part.y}): ` : ''}${fault?.message}`, {
    element: fault?.element,
  })
}

class Compiler {
  private readonly builder: NetlistBuilder
  private readonly clock: Signal
  private readonly nets = new Map<Sheet, Nets>()
  private readonly sizes = new Map<Sheet, number>()
  private readonly faults = new Map<string, DrawingFault>()
  /** Stand-ins for the values that a fault has left undefined. */
  private readonly poisoned = new Map<Signal, DrawingFault>()
  private readonly results = new Map<string, Signal[]>()
  private readonly clocked: ClockedPart[] = []

  constructor(
    private readonly drawing: Pick<Drawing, 'circuits'>,
    private readonly name: string,
  ) {
    this.builder = new NetlistBuilder(name)
    this.clock = this.builder.gate('or', [])
  }

  compile(): Compiled {
    const { builder } = this
    const sheet = sheetNamed(this.drawing, this.name)
    if (!sheet) {
      const names = listed(this.drawing.circuits.slice(0, 12).map(({ name }) => `"${name}"`))
      throw new InputError(`there is no circuit called "${this.name}"; there are ${names}`)
    }
    this.measure(sheet, [])
    const names = new Set<string>()
    const nameOf = (port: Part): string => {
      const name = port.label || port.id
      if (names.has(port.kind + name))
        this.report(sheet, port.id, `two ${port.kind}s are called "${name}"; rename one`, true)
      names.add(port.kind + name)
      return name
    }
    const top = this.instantiate(sheet, '', {
      take: (port) => (port.kind === 'clock' ? [this.clock] : builder.input(nameOf(port), widthOf(port))),
      give: (port, bus) => builder.output(nameOf(port), bus),
    })
    const netlist = this.checked(builder.build())
    const isUndefined = new Uint8Array(netlist.gates.length)
    for (const signal of netlist.order) {
      isUndefined[signal] = Number(
        this.poisoned.has(signal) || netlist.gates[signal].inputs.some((input) => isUndefined[input]),
      )
    }
    // A part that cannot be modelled leaves pins floating, and is the fault to hear of first.
    const faults = [...this.faults.values()].sort(
      (a, b) => Number(a.pin !== undefined) - Number(b.pin !== undefined),
    )
    return { netlist, faults, top, isUndefined, results: this.results }
  }

  /** Counts the parts that a circuit unfolds to, so that recursion and blow-ups are refused before any work. */
  private measure(sheet: Sheet, path: Sheet[]): number {
    let size = this.sizes.get(sheet)
    if (size !== undefined) return size
    size = sheet.parts.length
    for (const part of sheet.parts) {
      const inner = part.kind === 'subcircuit' && sheetNamed(this.drawing, part.circuit)
      if (!inner) continue
      const place = { element: elementOf(sheet.name, part.id) }
      if ([...path, sheet].includes(inner))
        throw new InputError(`${inner.name} contains itself; remove this use of it`, place)
      if (path.length >= MAX_DEPTH)
        throw new InputError(`subcircuits are nested more than ${MAX_DEPTH} deep`, place)
      size += this.measure(inner, [...path, sheet])
      if (size > MAX_GATES / 4)
        throw new InputError('its subcircuits unfold to more than the limit of 500,000 parts', place)
    }
    this.sizes.set(sheet, size)
    return size
  }

  private instantiate(
    sheet: Sheet,
    path: string,
    ports: { take(port: Part): Bus; give(port: Part, bus: Bus): void },
  ): Instance {
    const { builder } = this
    const nets = this.nets.get(sheet) ?? findNets(sheet, this.drawing)
    this.nets.set(sheet, nets)
    const signals = new Map<number, Signal>()
    const signalOf = (net: number): Signal => {
      const fault = nets.faults.get(net)
      const signal = signals.get(net) ?? (fault ? this.poison(sheet, fault) : builder.wire())
      signals.set(net, signal)
      return signal
    }
    const isOpen = (net: number): boolean => !nets.driven.has(net) && !nets.faults.has(net)
    const inner = new Map<string, Instance>()

    for (const [part, pins] of nets.pinsOfPart) {
      const element = elementOf(sheet.name, part.id)
      const origin = (builder.origin = { id: element, label: `${path}${describePart(part)}` })
      const negated = (pin: string, bus: Bus): Bus =>
        part.negated?.includes(pin) ? bus.map((bit) => builder.not(bit)) : bus
      const openValue = (pin: PlacedPin, fallback: Bit | boolean | undefined): Signal =>
        fallback === undefined
          ? this.poison(
              sheet,
              faultAt(
                pin,
                `an input of ${describePart(part)} is floating; wire it to an output or a constant`,
              ),
            )
          : builder.constant(fallback)
      const inputs = new Map(
        pins
          .filter(({ flow }) => flow === 'in')
          .map((pin) => [
            pin.name,
            negated(
              pin.name,
              pin.nets.map((net) =>
                isOpen(net) ? openValue(pin, nets.pulled.get(net) ?? pin.fallback) : signalOf(net),
              ),
            ),
          ]),
      )
      const read = (pin: string): Bus => inputs.get(pin) ?? []
      const memory = (width: number, next: (current: Bus) => Bus): Bus => {
        const hasClock = !pins.some((pin) => pin.name === 'clock' && isOpen(pin.nets[0]))
        this.clocked.push({
          element,
          label: describePart(part),
          clock: hasClock ? read('clock')[0] : undefined,
          overrides: [...read('clear'), ...read('preset')],
        })
        return this.addLatches(`${path}${part.label || part.id}`, width, BigInt(part.value ?? 0), next)
      }

      const outputs = new Map(
        Object.entries(typeOf(part).build?.({ builder, part, width: widthOf(part), read, memory }) ?? {}),
      )
      const computed = this.results.get(element) ?? []
      const own = (bus: Bus): Bus =>
        bus.map((bit) => computed[computed.push(builder.gate('buffer', [bit])) - 1])
      const used = part.kind === 'subcircuit' ? sheetNamed(this.drawing, part.circuit) : undefined
      if (part.kind === 'input' || part.kind === 'clock') outputs.set('out', ports.take(part))
      else if (part.kind === 'output') ports.give(part, own(read('in')))
      else if (used) {
        const take = (port: Part): Bus => inputs.get(port.id) ?? [this.clock]
        const instance = this.instantiate(used, `${path}${part.label || part.id}/`, {
          take,
          give: (port, bus) => outputs.set(port.id, bus),
        })
        inner.set(part.id, instance)
        builder.origin = origin
      } else if (part.kind === 'subcircuit')
        this.report(sheet, part.id, `there is no circuit called "${part.circuit}"`, true)
      else if (typeOf(part).sign === '?')
        this.report(sheet, part.id, part.label ?? `there is no part of the kind "${part.kind}"`, true)

      for (const pin of pins.filter(({ flow }) => flow === 'out')) {
        const bus = own(
          negated(pin.name, [outputs.get(pin.name) ?? pin.nets.map(() => builder.constant(0))].flat()),
        )
        pin.nets.forEach((net, bit) =>
          nets.faults.has(net) ? signalOf(net) : builder.define(signalOf(net), 'buffer', [bus[bit]]),
        )
      }
      if (part.kind !== 'input') this.results.set(element, computed)
    }
    return {
      inner,
      signalsAt(part, pin) {
        const bus = nets.pins.get(pinKey({ part, pin }))?.nets.map((net) => signals.get(net) ?? -1)
        return bus?.includes(-1) ? undefined : bus
      },
    }
  }

  private addLatches(name: string, width: number, start: bigint, next: (current: Bus) => Bus): Bus {
    const { builder } = this
    const pending = Array.from({ length: width }, () => builder.wire())
    const current = pending.map((wire, bit) =>
      builder.latch(width > 1 ? `${name}[${bit}]` : name, wire, (start >> BigInt(bit)) & 1n ? 1 : 0),
    )
    next(current).forEach((signal, bit) => builder.drive(pending[bit], signal))
    return current
  }

  /** Marks the faults that reach an output, and takes the clock out of the inputs. */
  private checked(netlist: Netlist): Netlist {
    const used = signalsInUse(netlist)
    for (const [signal, fault] of this.poisoned) fault.isBlocking ||= used.has(signal)
    const { source = this.clock, faults } = findClock(netlist, this.clock, this.clocked)
    for (const fault of faults) this.faults.set(fault.message, { ...fault, isBlocking: true })
    if (used.has(source) || used.has(this.clock)) {
      this.faults.set('clock', {
        message: 'the clock is also used as data, which the one-clock model does not cover',
        isBlocking: true,
      })
    }
    if (netlist.inputs.some(({ bits }) => bits.length > 1 && bits.includes(source))) {
      this.faults.set('clock', {
        message: 'the clock is one bit of a bus; give it an input of its own',
        isBlocking: true,
      })
    }
    return withoutClock(netlist, source)
  }

  private poison(sheet: Sheet, { part, pin, message }: NetFault): Signal {
    const signal = this.builder.gate('or', [])
    this.poisoned.set(signal, this.report(sheet, part, message, false, pin))
    return signal
  }

  private report(
    sheet: Sheet,
    part: string,
    message: string,
    isBlocking: boolean,
    pin?: string,
  ): DrawingFault {
    const element = elementOf(sheet.name, part)
    const key = `${element}\n${pin}`
    const fault = this.faults.get(key) ?? { element, pin, message, isBlocking }
    this.faults.set(key, fault)
    return fault
  }
}
