// The reachable states of a circuit and the ways between them, as plain data.
import { counted, formatNumber, roundedDown } from '../../words'
import type { Signal } from '../netlist'

/** For each register or port, its bits with the highest first. An `x` is an input bit that does not matter. */
export type Words = string[]

export interface State {
  code: Words
  isStart: boolean
}

export interface Transition {
  /** Places in `states`. */
  from: number
  to: number
  inputs: Words
  /** Before the tick. */
  outputs: Words
}

export interface StateTable {
  /** Each has its highest bit first. */
  registers: { name: string; bits: Signal[] }[]
  inputs: string[]
  /** A Moore output depends on the state alone. */
  outputs: { name: string; isMoore: boolean }[]
  /** In the order in which they are first reached. */
  states: State[]
  transitions: Transition[]
  /** How many other values the flip-flops could hold, in decimal. */
  unreachable: string
}

/** "3 of 4 states are reachable; 1 is not". */
export function describeReach({ states: { length }, unreachable }: StateTable): string {
  const others = BigInt(unreachable)
  if (others === 0n)
    return length === 2 ? 'Both states are reachable' : `All ${counted(length, 'state')} are reachable`
  const reached = `${formatNumber(length)} of ${roundedDown(others + BigInt(length))} states`
  return `${reached} ${length === 1 ? 'is' : 'are'} reachable; ${roundedDown(others)} ${others === 1n ? 'is' : 'are'} not`
}

/** Each row as the present state, the inputs, the next state and the outputs. */
export const rowsOf = ({ states, transitions }: StateTable): Words[][] =>
  transitions.map(({ from, inputs, to, outputs }) => [states[from].code, inputs, states[to].code, outputs])
