import type { Origin } from '../cnf/cnf'
import { InputError, type Place } from '../fault'
import { formatNumber } from '../words'
import type {
  Bit,
  Draft,
  Gate,
  Latch,
  LogicKind,
  NamedSignal,
  Netlist,
  Port,
  Signal,
  Trigger,
} from './netlist'
import { orderGates } from './order'

/** Subcircuits that double at each level reach this at once, and are refused. */
export const MAX_GATES = 2_000_000

/** Enough of a loop to find it, in a message of one line. */
const LOOP_STEPS_SHOWN = 8

type PortDetails = Omit<Port, 'name' | 'bits'>

/** Puts a netlist together in any order. A signal keeps its number in the finished netlist. */
export class NetlistBuilder {
  /** The origin of the gates that are added from now on. */
  origin: Origin | undefined

  private readonly gates: Gate[] = []
  private readonly inputs: Port[] = []
  private readonly outputs: Port[] = []
  private readonly latches: Latch[] = []
  private readonly badSignals: NamedSignal[] = []
  private readonly constraints: NamedSignal[] = []
  private readonly constants: (Signal | undefined)[] = []

  /** `placeOf` says where to report a fault at a signal; by default, at its origin's element. */
  constructor(
    private readonly name: string = 'main',
    private readonly placeOf?: (signal: Signal) => Place | undefined,
  ) {}

  input(name: string, width: number = 1, details?: PortDetails): Signal[] {
    const bits = Array.from({ length: width }, () => this.add('input', []))
    this.inputs.push({ ...details, name, bits })
    return bits
  }

  output(name: string, bits: readonly Signal[], details?: PortDetails): void {
    this.outputs.push({ ...details, name, bits })
  }

  constant(value: Bit | boolean): Signal {
    return (this.constants[Number(value)] ??= this.add(value ? 'one' : 'zero', []))
  }

  gate(kind: LogicKind, inputs: readonly Signal[]): Signal {
    return this.add(kind, inputs)
  }

  not(input: Signal): Signal {
    return this.add('not', [input])
  }

  and(...inputs: Signal[]): Signal {
    return this.add('and', inputs)
  }

  or(...inputs: Signal[]): Signal {
    return this.add('or', inputs)
  }

  xor(...inputs: Signal[]): Signal {
    return this.add('xor', inputs)
  }

  mux(select: Signal, whenZero: Signal, whenOne: Signal): Signal {
    return this.add('mux', [select, whenZero, whenOne])
  }

  /** A signal that can be used now and given its driver later, with `drive` or `define`. */
  wire(): Signal {
    return this.add('buffer', [])
  }

  drive(wire: Signal, driver: Signal): void {
    this.gates[wire] = { kind: 'buffer', inputs: [driver], origin: this.gates[wire].origin }
  }

  /** Turns a wire into a gate of the current origin. */
  define(wire: Signal, kind: LogicKind, inputs: readonly Signal[]): void {
    this.gates[wire] = { kind, inputs, origin: this.origin }
  }

  /** The gates so far, by signal. */
  get added(): readonly Gate[] {
    return this.gates
  }

  get addedLatches(): readonly Latch[] {
    return this.latches
  }

  get outputBits(): Signal[] {
    return this.outputs.flatMap(({ bits }) => bits)
  }

  isDriven(wire: Signal): boolean {
    const { kind, inputs } = this.gates[wire]
    return kind !== 'buffer' || inputs.length > 0
  }

  /** Gives the latch's present value. `next` is usually a `wire` that is driven later. */
  latch(name: string, next: Signal, reset: Bit | undefined, trigger?: Trigger): Signal {
    const current = this.add('latch', [])
    this.latches.push({ name, current, next, reset, ...(trigger && { trigger }) })
    return current
  }

  /** A row of latches, and their present values. `next` builds the values that they take at a tick. */
  register(
    name: string,
    width: number,
    start: bigint,
    next: (current: Signal[]) => readonly Signal[],
    trigger?: Trigger,
  ): Signal[] {
    const pending = Array.from({ length: width }, () => this.wire())
    const current = pending.map((wire, bit) =>
      this.latch(width > 1 ? `${name}[${bit}]` : name, wire, (start >> BigInt(bit)) & 1n ? 1 : 0, trigger),
    )
    next(current).forEach((signal, bit) => this.drive(pending[bit], signal))
    return current
  }

  bad(name: string, signal: Signal): void {
    this.badSignals.push({ name, signal })
  }

  constraint(name: string, signal: Signal): void {
    this.constraints.push({ name, signal })
  }

  /** Copies a netlist's gates and latches, with `inputs` for its input bits. Gives the copy of each signal. */
  embed(netlist: Netlist, inputs: readonly Signal[]): Signal[] {
    const copies = netlist.gates.map(() => this.wire())
    const outer = this.origin
    netlist.inputs.flatMap(({ bits }) => bits).forEach((bit, index) => this.drive(copies[bit], inputs[index]))
    netlist.gates.forEach(({ kind, inputs: read, origin }, signal) => {
      if (kind === 'input') return
      this.gates[copies[signal]] = {
        kind,
        inputs: read.map((input) => copies[input]),
        origin: origin ?? outer,
      }
    })
    for (const { name, current, next, reset } of netlist.latches) {
      this.latches.push({ name, current: copies[current], next: copies[next], reset })
    }
    for (const { name, signal } of netlist.constraints) this.constraint(name, copies[signal])
    return copies
  }

  /** For `timing/model.ts`, which takes loops and triggers. Throws an `InputError` for a wire that nothing drives. */
  draft(): Draft {
    const { name, gates, inputs, outputs, latches, badSignals: bad, constraints } = this
    const undriven = gates.findIndex((_, signal) => !this.isDriven(signal))
    if (undriven >= 0) throw this.errorAt(undriven, `nothing drives ${this.labelOf(undriven)}`)
    return { name, gates, inputs, outputs, latches, bad, constraints }
  }

  /** Throws an `InputError` for a wire that nothing drives, or a loop. */
  build(): Netlist {
    const draft = this.draft()
    const sorted = orderGates(draft.gates)
    if ('loop' in sorted) throw this.loopError(sorted.loop)
    return { ...draft, order: sorted.order }
  }

  private add(kind: Gate['kind'], inputs: readonly Signal[]): Signal {
    if (this.gates.length >= MAX_GATES) {
      throw new InputError(`the circuit has more than ${formatNumber(MAX_GATES)} gates, which is the limit`)
    }
    return this.gates.push({ kind, inputs, origin: this.origin }) - 1
  }

  private labelOf(signal: Signal): string {
    return this.gates[signal].origin?.label ?? `signal ${signal}`
  }

  private errorAt(signal: Signal, message: string): InputError {
    return new InputError(message, this.placeOf?.(signal) ?? { element: this.gates[signal].origin?.id })
  }

  private loopError(loop: Signal[]): InputError {
    const labels = [...new Set(loop.toReversed().map((signal) => this.labelOf(signal)))]
    const shown = labels.length > LOOP_STEPS_SHOWN ? [...labels.slice(0, LOOP_STEPS_SHOWN), '…'] : labels
    const steps = [...shown, labels[0]].join(' → ')
    return this.errorAt(loop[0], `the circuit has a loop with no flip-flop in it: ${steps}`)
  }
}
