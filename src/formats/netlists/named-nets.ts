import { NetlistBuilder } from '../../circuit/builder'
import { signalsInUse } from '../../circuit/clocking'
import type { Draft, LogicKind, Signal } from '../../circuit/netlist'
import { InputError, type Place, type Warn } from '../../fault'

/** A builder that knows the place of each net, so that a loop or an undriven net is reported there. */
export class LocatedBuilder extends NetlistBuilder {
  constructor(
    name: string,
    readonly places: Map<Signal, Place | undefined> = new Map(),
  ) {
    super(name, (signal) => ({ ...places.get(signal) }))
  }

  /** As `draft`, but a net needs no driver if no output depends on it. */
  drivenDraft(warn: Warn): Draft {
    const undriven = [...this.places.keys()].filter((signal) => !this.isDriven(signal))
    for (const signal of undriven) this.drive(signal, this.constant(0))
    const draft = this.draft()
    const used = undriven.length > 0 ? signalsInUse(draft, true) : undefined
    for (const signal of undriven) {
      const message = `nothing drives ${draft.gates[signal].origin?.label}`
      if (used?.has(signal)) throw new InputError(message, this.places.get(signal))
      warn({ ...this.places.get(signal), message: `${message}, but no output depends on it` })
    }
    return draft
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
