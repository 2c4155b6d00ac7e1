import { NetlistBuilder } from '../../circuit/builder'
import { signalsInUse, sourceOf, withoutClock } from '../../circuit/clocking'
import type { LogicKind, Netlist, Signal } from '../../circuit/netlist'
import { InputError } from '../../fault'

/** A builder that knows the line of each net, so that a loop or an undriven net is reported there. */
export class LocatedBuilder extends NetlistBuilder {
  constructor(
    name: string,
    readonly lines: Map<Signal, number> = new Map(),
  ) {
    super(name, (signal) => ({ line: lines.get(signal) }))
  }

  /** The flip-flops must all be clocked by one input, which is then no input of the finished netlist. */
  buildClocked(clocks: readonly { line: number; signal: Signal }[]): Netlist {
    const netlist = this.build()
    if (clocks.length === 0) return netlist
    const clock = sourceOf(netlist.gates, clocks[0].signal)
    const port = netlist.inputs.find(({ bits }) => bits.length === 1 && bits[0] === clock)
    const odd = clocks.find(({ signal }) => !port || sourceOf(netlist.gates, signal) !== clock)
    if (odd)
      throw new InputError('this is a gated or second clock; only one plain clock is modelled', {
        line: odd.line,
      })
    if (signalsInUse(netlist).has(clock)) {
      throw new InputError('the clock is also used as data, which the one-clock model does not cover', {
        line: clocks[0].line,
      })
    }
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
      this.builder.lines.set(signal, line)
    }
    return signal
  }

  define(name: string, line: number, kind: LogicKind, inputs: readonly Signal[]): void {
    const signal = this.use(name, line)
    if (this.builder.isDriven(signal)) {
      throw new InputError(`${name} is already driven on line ${this.builder.lines.get(signal)}`, { line })
    }
    this.builder.origin = { id: this.prefix + name, label: this.prefix + name }
    this.builder.define(signal, kind, inputs)
    this.builder.lines.set(signal, line)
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
