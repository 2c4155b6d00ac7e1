// Circuits that are right, and small enough to start from.
import { DONT_CARE, type BooleanFunction, type Entry } from '../analysis/boolean-function'
import { namedBits, type Gate, type Netlist } from '../netlist'
import { FIRST_INPUT, type Chain, type Kind } from './chain'
import { ChainBuilder } from './chain-builder'
import type { Goal } from './tables'

type Column = readonly Entry[]

const negated = (column: Column): Column => column.map((value) => (value === 0 ? 1 : value === 1 ? 0 : value))
const agree = (a: Column, b: Column): boolean => a.every((value, row) => value + b[row] !== 1)
const merged = (a: Column, b: Column): Column => a.map((value, row) => (value === DONT_CARE ? b[row] : value))

/**
 * Splits on one input after another, as a decision diagram does. Given a function from `expressible`, it
 * needs only the kinds at hand: a monotone one takes no inverter, and a parity no AND.
 */
export function byDecomposition(target: BooleanFunction, goal: Goal, kinds: readonly Kind[]): Chain {
  const builder = new ChainBuilder(goal, kinds)
  const made = new Map<string, number>()

  function signalFor(column: Column): number {
    if (!column.includes(1)) return 0
    if (!column.includes(0)) return 1
    const key = column.join('')
    const signal = made.get(key) ?? split(column)
    made.set(key, signal)
    return signal
  }

  function split(column: Column): number {
    const input = FIRST_INPUT + goal.inputCount - Math.log2(column.length)
    const [low, high] = [column.slice(0, column.length / 2), column.slice(column.length / 2)]
    if (agree(low, high)) return signalFor(merged(low, high))
    if (!low.includes(1)) return builder.gate('and', input, signalFor(high))
    if (!high.includes(0)) return builder.gate('or', input, signalFor(low))
    if (agree(low, negated(high))) return builder.gate('xor', input, signalFor(merged(low, negated(high))))
    const [whenZero, whenOne] = [signalFor(low), signalFor(high)]
    const onlyRises = builder.tables[whenZero].every(
      (word, at) => (word & ~builder.tables[whenOne][at] & goal.given[1][at]) === 0,
    )
    return onlyRises
      ? builder.gate('or', whenZero, builder.gate('and', input, whenOne))
      : builder.mux(input, whenZero, whenOne)
  }

  return builder.finish(target.outputs.map(({ values }) => signalFor(values)))
}

/** The user's own circuit in the kinds at hand, which have to be universal. */
export function byTranslation(
  netlist: Netlist,
  target: BooleanFunction,
  goal: Goal,
  kinds: readonly Kind[],
): Chain {
  const builder = new ChainBuilder(goal, kinds)
  const copies: number[] = []
  const named = new Map([...namedBits(netlist.outputs), ...netlist.bad].map((bit) => [bit.name, bit.signal]))
  for (const { name, signal } of namedBits(netlist.inputs))
    copies[signal] = FIRST_INPUT + target.inputs.indexOf(name)
  for (const signal of netlist.order) copies[signal] ??= translated(netlist.gates[signal], copies, builder)
  return builder.finish(target.outputs.map(({ name }) => copies[named.get(name) ?? -1]))
}

function translated({ kind, inputs }: Gate, copies: readonly number[], builder: ChainBuilder): number {
  const read = inputs.map((input) => copies[input])
  const wide = (inner: 'and' | 'or' | 'xor', last: Exclude<Kind, 'not'>): number => {
    const neutral = inner === 'and' ? 1 : 0
    const others = read.slice(1).reduce((a, b) => builder.gate(inner, a, b), neutral)
    return builder.gate(last, read[0] ?? neutral, others)
  }
  switch (kind) {
    case 'zero':
      return 0
    case 'one':
      return 1
    case 'buffer':
      return read[0]
    case 'not':
      return builder.not(read[0])
    case 'mux':
      return builder.mux(read[0], read[1], read[2])
    case 'and':
    case 'nand':
      return wide('and', kind)
    case 'or':
    case 'nor':
      return wide('or', kind)
    case 'xor':
    case 'xnor':
      return wide('xor', kind)
    default:
      throw new Error(`an ${kind} is not a function of other signals`)
  }
}
