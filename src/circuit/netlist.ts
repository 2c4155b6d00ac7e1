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
}

/** One bit of memory. Every latch takes its `next` value at each tick of the one clock. */
export interface Latch {
  readonly name: string
  readonly current: Signal
  readonly next: Signal
  /** The value in frame 0; undefined if it may be either. */
  readonly reset: Bit | undefined
}

export interface NamedSignal {
  readonly name: string
  readonly signal: Signal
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
}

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
