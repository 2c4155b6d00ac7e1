import type { Cell } from './netlist'

/** A drawn part, in every use of the circuit that it is drawn in. */
export type PartRef = Pick<Cell, 'circuit' | 'part'>

export type Change =
  | { kind: 'retype'; gate: NonNullable<Cell['gate']> }
  /** Adds an inverter before an input pin, or removes the one that is there. */
  | { kind: 'invert'; pin: string }
  /** Feeds an input pin from another part's output in the same circuit. */
  | { kind: 'rewire'; pin: string; from: { part: string; pin: string } }

/** One change to one part that has been proved to make two circuits equal. */
export type Repair = PartRef & Change & { description: string }
