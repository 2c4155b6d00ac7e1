// Unfolds a drawn circuit and its subcircuits into one netlist.
//
// A part is added in three steps: its inputs are read, its type builds gates on them, and the results drive the nets at
// its outputs. The first and the last are left to `connections.ts`.
import type { Origin } from '../../cnf/cnf'
import type { Fault } from '../../fault'
import { counted } from '../../words'
import { NetlistBuilder } from '../builder'
import { invertBus, type Bus } from '../buses'
import type { Gate, Netlist, Signal } from '../netlist'
import { reachedFrom } from '../order'
import { Connections, hasValue, isOpen, type Drive, type NetsInUse } from './connections'
import { elementOf, pinKey, sheetOf, type Drawing, type Part, type Sheet } from './drawing'
import { Findings, type DrawingFault } from './findings'
import { findNets, type Nets, type PlacedPin } from './nets'
import { passesFloating } from './parts/common-options'
import type { Site } from './parts/part-type'
import { describePart, partTypes, typeOf } from './parts/parts'
import { isDisplay, portOf, portsOf, type DrawnPort } from './ports'
import { siteWith, type Surroundings } from './site'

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

/** By the name of the pin. */
type Drives = Map<string, Drive>

/** One use of a circuit, while its gates are added. */
interface Use extends Instance, NetsInUse {
  /** The value of an input or a clock. */
  take(port: Part): Bus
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
  private readonly connections: Connections
  private readonly surroundings: Surroundings
  private readonly findings = new Findings()
  private readonly nets = new Map<Sheet, Nets>()
  private readonly results = new Map<string, Signal[]>()
  private readonly postponed: { origin?: Origin; build(): void }[] = []

  constructor(
    private readonly drawing: Pick<Drawing, 'circuits'>,
    private readonly top: Sheet,
  ) {
    this.builder = new NetlistBuilder(top.name)
    this.connections = new Connections(drawing, this.builder, this.findings)
    this.surroundings = {
      builder: this.builder,
      oneClock: this.clockOf({}),
      whenWired: (build) => this.postponed.push({ origin: this.builder.origin, build }),
    }
  }

  compile(): Compiled {
    const { builder, findings, connections, top: sheet } = this
    const { wiring } = connections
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
    connections.resolve(outputs.flatMap(({ id }) => top.given.get(id) ?? []))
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
    const netlist = findings.settle(draft, slow, sheet, displays)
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

  private instantiate(sheet: Sheet, path: string, take: Use['take'], user?: Placed): Use {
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
    for (const [part, [port]] of nets.pinsOfPart) {
      const pin = part.isTwoWay && user?.pins.find(({ name }) => name === part.id)
      if (user && pin) this.connections.join(user.use, pin, use, port)
    }
    for (const [part, pins] of nets.pinsOfPart) if (!user || !part.isTwoWay) this.addPart(use, part, pins)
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
    if (isDisplay(part) && !pins.some((pin) => hasValue(use.nets, pin))) return
    const { builder, connections } = this
    const element = elementOf(use.sheet.id, part.id)
    const label = describePart(part, this.drawing)
    const placed = { use, part, pins, element, label, results: this.results.get(element) ?? [] }
    const origin = { id: element, label: `${use.path}${label}` }

    builder.origin = origin
    if (typeOf(part).passesFloating || passesFloating.of(part)) connections.wiring.passing.add(origin)
    const drives = this.build(placed, this.siteOf(placed))
    builder.origin = origin // The parts inside a subcircuit have set their own.
    for (const pin of pins.filter(({ flow, isTwoWay }) => flow === 'out' && !isTwoWay)) {
      const drive = drives.get(pin.name) ?? { bus: pin.nets.map(() => builder.constant(0)) }
      const bus = this.asResult(placed, connections.negated(pin, drive.bus))
      const isOn = drive.isOn?.map((bit) => builder.gate('buffer', [bit]))
      if (!WIRES_ONLY.includes(part.kind))
        for (const bit of [...bus, ...(isOn ?? [])]) connections.wiring.slow.add(bit)
      connections.drive(use, pin, { bus, isOn })
    }
    if (part.kind !== 'input') this.results.set(element, placed.results)
  }

  /** Adds the gates of a part, and gives what comes out of its pins. */
  private build(placed: Placed, site: Site): Drives {
    const { use, part } = placed
    const type = typeOf(part)
    if (part.kind === 'input' || part.kind === 'clock') return new Map([['out', { bus: use.take(part) }]])
    if (part.kind === 'subcircuit') return this.addSubcircuit(placed, site)
    if (type === partTypes.unsupported)
      this.block(use.sheet, part.id, part.label ?? `there is no part of the kind "${part.kind}"`)

    const drives = builtByType(placed, site)
    if (part.kind === 'output') use.given.set(part.id, this.asResult(placed, site.read('in')))
    else if (type.shows) use.given.set(part.id, this.asResult(placed, type.shows(site)))
    return drives
  }

  /** Gives each bit a signal that is this part's alone, so that the search for a bug can vary it. */
  private asResult({ results }: Placed, bus: Bus): Bus {
    const own = bus.map((bit) => this.builder.gate('buffer', [bit]))
    results.push(...own)
    return own
  }

  private addSubcircuit(placed: Placed, { read }: Site): Drives {
    const { use, part } = placed
    const drives: Drives = new Map()
    const sheet = sheetOf(this.drawing, part.circuit)
    if (!sheet) {
      this.block(use.sheet, part.id, `there is no circuit called "${part.circuit}"`)
      return drives
    }
    const take = (port: Part): Bus => (read(port.id).length > 0 ? read(port.id) : this.clockOf(port))
    const inner = this.instantiate(sheet, `${pathOf(use, part)}/`, take, placed)
    use.inner.set(part.id, inner)
    for (const [id, bus] of inner.given) drives.set(id, { bus })
    return drives
  }

  private siteOf({ use, part, pins, element, label }: Placed): Site {
    const inputs = new Map<string, Bus>()
    for (const pin of pins)
      if (pin.flow === 'in') inputs.set(pin.name, this.connections.read(use, pin, label))
    const read = (pin: string): Bus => inputs.get(pin) ?? []

    const hasClock = !pins.some(({ name, nets }) => name === 'clock' && isOpen(use.nets, nets[0]))
    const ticks = hasClock || !part.needsClock
    if (!ticks) this.findings.remark(element, `nothing drives the clock pin of ${label}, so it never ticks`)
    return siteWith(
      this.surroundings,
      part,
      pathOf(use, part),
      (pin) => (pin === 'clock' && !hasClock ? [] : read(pin)),
      ticks,
    )
  }

  /** A clock's signal only marks which pins it reaches. An OR of nothing is a 0 that is no other gate's. */
  private clockOf({ source, label }: Partial<Part>): Bus {
    const { clocks } = this.findings
    const { name = '', bits = [this.builder.gate('or', [])] } = clocks.get(source) ?? {}
    clocks.set(source, { name: name || label || '', bits })
    return bits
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

const pathOf = ({ path }: Use, { label, id }: Part): string => `${path}${label || id}`
