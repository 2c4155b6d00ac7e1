import { NetlistBuilder } from '../../circuit/builder'
import { signalsInUse, sourceOf, withoutClock } from '../../circuit/clocking'
import type { LogicKind, Netlist, Signal } from '../../circuit/netlist'
import { InputError, type Place, type Warn } from '../../fault'

/** The clock pin of a flip-flop. */
export interface ClockPin {
  signal: Signal
  name?: string
  place?: Place
}

/** A builder that knows the place of each net, so that a loop or an undriven net is reported there. */
export class LocatedBuilder extends NetlistBuilder {
  private readonly undriven: Signal[] = []

  constructor(
    name: string,
    readonly places: Map<Signal, Place | undefined> = new Map(),
  ) {
    super(name, (signal) => ({ ...places.get(signal) }))
  }

  /** As `build`, but a net needs no driver if no output depends on it. */
  buildDriven(warn: Warn): Netlist {
    for (const signal of this.places.keys()) {
      if (this.isDriven(signal)) continue
      this.undriven.push(signal)
      this.drive(signal, this.constant(0))
    }
    const netlist = this.build()
    const used = this.undriven.length > 0 ? signalsInUse(netlist) : undefined
    for (const signal of this.undriven) {
      const message = `nothing drives ${netlist.gates[signal].origin?.label}`
      if (used?.has(signal)) throw new InputError(message, this.places.get(signal))
      warn({ ...this.places.get(signal), message: `${message}, but no output depends on it` })
    }
    return netlist
  }

  /** The flip-flops must all be clocked by one input, which is then no input of the finished netlist. */
  buildClocked(clocks: readonly ClockPin[], warn: Warn): Netlist {
    const netlist = this.buildDriven(warn)
    if (clocks.length === 0) return netlist
    const clock = sourceOf(netlist.gates, clocks[0].signal)
    const isInput = netlist.gates[clock].kind === 'input'
    const odd = clocks.find(({ signal }) => !isInput || sourceOf(netlist.gates, signal) !== clock)
    if (odd) {
      const subject = odd.name === undefined ? 'this is' : `${odd.name} has`
      throw new InputError(`${subject} a gated or second clock; only one plain clock is modelled`, odd.place)
    }
    if (signalsInUse(netlist).has(clock))
      throw new InputError(
        'the clock is also used as data, which the one-clock model does not cover',
        clocks[0].place,
      )
    return withoutClock(netlist, clock)
  }
}

/** The nets of a text netlist, which may be used before they are defined. */
export class NamedNets {
  private readonly signals = new Map<string, Signal>()

  constructor(
    private readonly builder: LocatedBuilder,
    private readonly prefix: string = '',
  ) {}

  /** Whether something drives a net of this name already. */
  has(name: string): boolean {
    const signal = this.signals.get(name)
    return signal !== undefined && this.builder.isDriven(signal)
  }

  use(name: string, line: number): Signal {
    let signal = this.signals.get(name)
    if (signal === undefined) {
      this.builder.origin = { id: this.prefix + name, label: this.prefix + name }
      this.signals.set(name, (signal = this.builder.wire()))
      this.builder.places.set(signal, { line })
    }
    return signal
  }

  define(name: string, line: number, kind: LogicKind, inputs: readonly Signal[]): void {
    const signal = this.use(name, line)
    if (this.builder.isDriven(signal)) {
      throw new InputError(`${name} is already driven on line ${this.builder.places.get(signal)?.line}`, {
        line,
      })
    }
    this.builder.origin = { id: this.prefix + name, label: this.prefix + name }
    this.builder.define(signal, kind, inputs)
    this.builder.places.set(signal, { line })
  }
}

/** The file may be sound, but has no circuit of the name that was asked for. */
export class NoSuchCircuit extends InputError {}

/** The module that no other uses, or the one asked for. */
export function chooseTop<Module extends { name: string }>(
  modules: readonly Module[],
  isUsed: (name: string) => boolean,
  wanted: string | undefined,
): Module {
  const candidates = modules.filter(({ name }) => (wanted === undefined ? !isUsed(name) : name === wanted))
  if (candidates.length === 1) return candidates[0]
  if (modules.length === 0) throw new InputError('there is no circuit in this file', { line: 1 })
  const cause =
    wanted === undefined ? 'it is not clear which circuit is meant' : `there is no circuit called "${wanted}"`
  throw new (wanted === undefined ? InputError : NoSuchCircuit)(
    `${cause}; give --circuit as one of ${modules
      .slice(0, 12)
      .map(({ name }) => name)
      .join(', ')}`,
  )
}

const MAX_DEPTH = 200
const MAX_INSTANCES = 500_000

/** Refuses modules that contain themselves or unfold to too much, before any is built. */
export function checkUnfolding(
  top: string,
  usesOf: (name: string) => readonly { module: string; line: number }[],
): void {
  const sizes = new Map<string, number>()
  function sizeOf(name: string, path: string[]): number {
    let size = 1
    for (const { module, line } of usesOf(name)) {
      if (path.includes(module)) throw new InputError(`${module} contains itself`, { line })
      if (path.length > MAX_DEPTH)
        throw new InputError(`circuits are nested more than ${MAX_DEPTH} deep`, { line })
      size += sizes.get(module) ?? sizeOf(module, [...path, module])
      if (size > MAX_INSTANCES)
        throw new InputError('this unfolds to more than the limit of 500,000 subcircuits', { line })
    }
    sizes.set(name, size)
    return size
  }
  sizeOf(top, [top])
}
