import type { Origin } from '../cnf/cnf'

/** One bit of a circuit, named by the index of the gate that drives it. */
export type Signal = number

export type Bit = 0 | 1

/** The gates that take any number of inputs. `xor` is 1 when an odd number of them are. */
export const wideGateKinds = ['and', 'or', 'xor', 'nand', 'nor', 'xnor'] as const

/** `buffer` and `not` take one input; `mux` takes select, the value when 0 and the value when 1. */
export type LogicKind = (typeof wideGateKinds)[number] | 'buffer' | 'not' | 'mux'

export type GateKind = LogicKind | 'zero' | 'one' | 'input' | 'latch'

export interface Gate {
  readonly kind: GateKind
  readonly inputs: readonly Signal[]
  /** The drawn part or line of a file that it came from. */
  readonly origin?: Origin
}

/** A named bus, least significant bit first. */
export interface Port {
  readonly name: string
  readonly bits: readonly Signal[]
  /** The number by which each bit is known, where that is not its place. */
  readonly indices?: readonly number[]
  /** The id of its part, in a drawing. */
  readonly id?: string
  /** A display beside the circuit's own outputs. It is compared if it has a partner, and needs none. */
  readonly isExtra?: boolean
  /** An input that is a clock, in the finer model. */
  readonly isClock?: boolean
}

/** When a latch takes its next value, as its reader found it. With neither `rising` nor `during`, at each tick. */
export interface Trigger {
  /** Whenever this goes from 0 to 1. For a falling edge, invert the clock. */
  readonly rising?: Signal
  /** For as long as this is 1. */
  readonly during?: Signal
  /** For as long as one of these is 1: its clear and preset, each a buffer. They alone must then decide the value. */
  readonly forcedBy?: readonly Signal[]
  /** It keeps its value unless all of these have one. Only drawings have this. */
  readonly needs?: readonly Signal[]
}

/** One bit of memory. Every latch takes its `next` value at each tick of the one clock. */
export interface Latch {
  readonly name: string
  readonly current: Signal
  readonly next: Signal
  /** The value in frame 0; undefined if it may be either. */
  readonly reset: Bit | undefined
  /** Only `timing` reads this. In a finished netlist it has been accounted for. */
  readonly trigger?: Trigger
}

export interface NamedSignal {
  readonly name: string
  readonly signal: Signal
}

/** Something that can go wrong on a wire or in a loop, whose name it has. The signal is 1 while it does. */
export interface Hazard extends NamedSignal {
  readonly kind: 'short' | 'float' | 'oscillation'
  readonly element?: string
}

/** When a signal is neither 0 nor 1. */
export interface Lapse {
  /** It floats, is shorted, or depends on a wire that does. */
  readonly isUnknown: Signal
  /** Nothing drives it. Left out if something always does. */
  readonly floats?: Signal
}

/** What somebody wrote, as against the gates that it is read as. */
export interface WrittenPart {
  /** A kind of drawn part, or `operator` for any other operation on numbers. */
  readonly kind: string
  /** What finds it in the text, if it is a single gate: the net that it drives, or `on line 3`. */
  readonly label?: string
}

/** A flat circuit of one-bit gates, with no loop that does not pass through a latch. */
export interface Netlist {
  readonly name: string
  readonly gates: readonly Gate[]
  /** Every signal, each after the inputs of its gate. */
  readonly order: Int32Array
  readonly inputs: readonly Port[]
  readonly outputs: readonly Port[]
  readonly latches: readonly Latch[]
  /** Signals that should never be 1. */
  readonly bad: readonly NamedSignal[]
  /** Signals that are assumed to be 1 in every frame. */
  readonly constraints: readonly NamedSignal[]
  readonly hazards?: readonly Hazard[]
  /** For the signals that can be without a value. */
  readonly lapses?: ReadonlyMap<Signal, Lapse>
  /** The name of the input that was taken out because it is the one clock. */
  readonly clockName?: string
  /** Set in the finer model, where a frame is a change of the inputs and not a tick: what called for it. */
  readonly finerBecause?: string
  /** In the finer model: the circuit before its rounds were unrolled, with its triggers, and a delay in each loop. */
  readonly unsettled?: Netlist
  /** The parts of a text, each at one signal that it gives. Without this, each gate is one. */
  readonly written?: ReadonlyMap<Signal, WrittenPart>
}

/** A circuit as it was read: it may have loops, and latches with triggers of their own. */
export type Draft = Omit<Netlist, 'order'>

/** `carry` for a port of one bit, `sum[3]` for a bit of a bus. */
export function bitName(port: Port, index: number): string {
  return port.bits.length === 1 && !port.indices
    ? port.name
    : `${port.name}[${port.indices?.[index] ?? index}]`
}

/** The bits of all the ports, in order. */
export function namedBits(ports: readonly Port[]): NamedSignal[] {
  return ports.flatMap((port) => port.bits.map((signal, index) => ({ name: bitName(port, index), signal })))
}
