// Wires that have no driver, several, or one that can let go. Beside its value, such a wire and all that it feeds get a
// signal for "has no value", worked out as in three-valued logic: an AND with a 0 is 0, whatever else it reads.
import type { Origin } from '../../cnf/cnf'
import type { NetlistBuilder } from '../builder'
import type { Hazard, Lapse, Latch, Signal } from '../netlist'
import { reachedFrom } from '../order'

export interface Driver {
  value: Signal
  /** Left out if it drives whenever it has a value. */
  isOn?: Signal
}

/** One bit of a wire. */
export interface Junction<Own extends Driver = Driver> {
  /** Its label is what the wire is called. */
  origin?: Origin
  drivers: Own[]
  /** Its value while nothing drives it. */
  pull?: boolean
}

export class Wiring<Own extends Driver> {
  /** By the signal, which `resolve` defines. */
  readonly junctions = new Map<Signal, Junction<Own>>()
  /** The parts whose outputs float where they depend on an input that does. */
  readonly passing = new Set<Origin | undefined>()
  /** The signals that take time in a loop. */
  readonly slow = new Set<Signal>()
  readonly lapses = new Map<Signal, Lapse>()
  readonly hazards: Hazard[] = []
  private floatable = new Set<Signal>()
  /** The latches of the parts that pass floating on, by their present value. They store the lack of a value too. */
  private keeping = new Map<Signal, Latch>()

  constructor(private readonly builder: NetlistBuilder) {}

  /**
   * `watched` are the signals that leave the circuit. Two drivers that never let go are a mistake, not a
   * bus: `refuse` is told, and gives a stand-in.
   */
  resolve(watched: readonly Signal[], refuse: (first: Own, second: Own) => Signal): void {
    const { builder, junctions, lapses } = this
    const keeping = builder.addedLatches.filter(({ current }) =>
      this.passing.has(builder.added[current].origin),
    )
    this.keeping = new Map(keeping.map((latch) => [latch.current, latch]))
    const keepers = new Set(keeping.map(({ current }) => builder.added[current].origin))
    const open = [...junctions].flatMap(([signal, { drivers, pull }]) =>
      pull === undefined && drivers.every(({ isOn }) => isOn !== undefined) ? signal : [],
    )
    this.floatable = this.reachedFrom(open, (signal) => this.passesFloating(signal))
    for (const [signal, { drivers }] of junctions) {
      const [first, second] = drivers.filter((driver) => !this.canLetGo(driver))
      if (second === undefined) continue
      builder.drive(signal, refuse(first, second))
      junctions.delete(signal)
      this.floatable.delete(signal)
    }
    const shared = [...junctions].flatMap(([signal, { drivers }]) => (drivers.length > 1 ? signal : []))
    const doubtful = this.reachedFrom([...this.floatable, ...shared], () => true)
    const read = [...doubtful].flatMap((signal) =>
      this.isReader(signal) ? builder.added[signal].inputs : [],
    )
    const stored = [...doubtful]
      .filter((signal) => keepers.has(builder.added[signal].origin))
      .flatMap((signal) => builder.added[signal].inputs)
      .filter((input) => !keepers.has(builder.added[this.floatingSource(input)].origin))

    for (const signal of doubtful) {
      builder.origin = builder.added[signal].origin
      const floats = this.floatable.has(signal) ? builder.wire() : undefined
      const isUnknown = builder.wire()
      lapses.set(signal, { isUnknown, floats })
      if (this.slow.has(signal)) this.slow.add(isUnknown).add(floats ?? isUnknown)
    }
    for (const [signal, lapse] of lapses) if (!junctions.has(signal)) this.followGate(signal, lapse)
    for (const [signal, junction] of junctions) this.join(signal, junction)
    for (const source of new Set(
      [...watched, ...read, ...stored].map((signal) => this.floatingSource(signal)),
    )) {
      const { id = '', label } = builder.added[source].origin ?? {}
      const name = junctions.has(source) ? `${label}` : `the output of ${label}`
      this.note('float', { id, label: name }, lapses.get(source)?.floats)
    }
  }

  /** The signal as an output, which must not pass for 1 while it has no value. */
  isOne(signal: Signal): Signal {
    const { builder, lapses } = this
    const lapse = lapses.get(signal)
    if (!lapse) return signal
    builder.origin = builder.added[signal].origin
    const masked = builder.and(signal, builder.not(lapse.isUnknown))
    lapses.set(masked, lapse)
    return masked
  }

  private reachedFrom(sources: Signal[], passes: (signal: Signal) => boolean): Set<Signal> {
    const gates = this.builder.added
    const inputsOf = (signal: Signal): readonly Signal[] =>
      this.junctions.get(signal)?.drivers.flatMap(({ value, isOn = value }) => [value, isOn]) ??
      (this.keeping.has(signal) ? [this.keeping.get(signal)?.next ?? signal] : gates[signal].inputs)
    return reachedFrom(sources, gates.length, (signal) => (passes(signal) ? inputsOf(signal) : []))
  }

  private passesFloating(signal: Signal): boolean {
    const junction = this.junctions.get(signal)
    const { kind, origin } = this.builder.added[signal]
    return junction ? junction.pull === undefined : kind === 'buffer' || this.passing.has(origin)
  }

  private isReader(signal: Signal): boolean {
    return !this.junctions.has(signal) && !this.passesFloating(signal)
  }

  private canLetGo({ value, isOn }: Driver): boolean {
    return isOn !== undefined || this.floatable.has(value)
  }

  /** The wire or part from which a floating value comes, through plain wires. */
  private floatingSource(signal: Signal): Signal {
    const seen = new Set([signal])
    let source = signal
    for (source of seen) {
      const { kind, inputs } = this.builder.added[source]
      if (kind === 'buffer' && !this.junctions.has(source) && this.floatable.has(source)) seen.add(inputs[0])
    }
    return source
  }

  private followGate(signal: Signal, { isUnknown, floats }: Lapse): void {
    const { builder, lapses } = this
    builder.origin = builder.added[signal].origin
    const latch = this.keeping.get(signal)
    const follow = (aspect: keyof Lapse): Signal => {
      const lapseOf = (input: Signal): Signal | undefined => lapses.get(input)?.[aspect]
      if (!latch) return this.isDecidedBy(signal, lapseOf)
      return builder.latch(
        `${latch.name}#${aspect}`,
        lapseOf(latch.next) ?? builder.constant(0),
        0,
        latch.trigger,
      )
    }
    builder.drive(isUnknown, follow('isUnknown'))
    if (floats !== undefined) builder.drive(floats, follow('floats'))
  }

  /** Whether the inputs that have a value leave a gate's output open. */
  private isDecidedBy(signal: Signal, lapseOf: (input: Signal) => Signal | undefined): Signal {
    const { builder } = this
    const { kind, inputs } = builder.added[signal]
    const lapsed = inputs.map((input) => lapseOf(input) ?? builder.constant(0))
    if (kind === 'mux') return builder.or(lapsed[0], builder.mux(inputs[0], lapsed[1], lapsed[2]))
    const some = builder.gate('or', lapsed)
    if (!['and', 'nand', 'or', 'nor'].includes(kind)) return some
    const idle = inputs.map((input, i) =>
      builder.or(lapsed[i], kind.endsWith('or') ? builder.not(input) : input),
    )
    return builder.and(some, ...idle)
  }

  /** A wire that floats reads as 0, and one that is shorted as 1. Only memory ever uses those values. */
  private join(signal: Signal, { origin, drivers, pull }: Junction): void {
    const { builder, lapses } = this
    builder.origin = origin
    const lapse = lapses.get(signal)
    if (drivers.length === 1 && !this.canLetGo(drivers[0])) {
      builder.define(signal, 'buffer', [drivers[0].value])
      if (lapse) this.followGate(signal, lapse)
      return
    }
    const zero = builder.constant(0)
    const active = drivers.map(({ value, isOn = builder.constant(1) }) =>
      builder.gate('nor', [
        builder.not(isOn),
        lapses.get(isOn)?.floats ?? zero,
        lapses.get(value)?.floats ?? zero,
      ]),
    )
    const anyActive = (holds: (value: Signal) => Signal): Signal =>
      builder.gate(
        'or',
        drivers.map(({ value }, i) => builder.and(active[i], holds(value))),
      )
    const [high, low] = [anyActive((value) => value), anyActive((value) => builder.not(value))]
    const floats = builder.gate('nor', active)
    builder.define(signal, 'or', pull ? [high, floats] : [high])
    const isShorted = builder.and(high, low)
    if (drivers.length > 1) this.note('short', origin, isShorted)
    if (!lapse) return

    // A driver whose enable floats is off. One whose enable is otherwise unknown may be on.
    const mayBeOn = drivers.flatMap(({ isOn = zero }) => {
      const enable = lapses.get(isOn)
      return enable ? builder.and(enable.isUnknown, builder.not(enable.floats ?? zero)) : []
    })
    const isGarbled = builder.or(
      isShorted,
      anyActive((value) => lapses.get(value)?.isUnknown ?? zero),
      ...mayBeOn,
    )
    builder.define(lapse.isUnknown, 'or', pull === undefined ? [isGarbled, floats] : [isGarbled])
    if (lapse.floats !== undefined) builder.define(lapse.floats, 'and', [floats, builder.not(isGarbled)])
  }

  private note(kind: Hazard['kind'], origin: Origin | undefined, signal: Signal | undefined): void {
    if (signal !== undefined)
      this.hazards.push({ kind, name: origin?.label ?? 'a wire', element: origin?.id, signal })
  }
}
