// A formula that a user has typed, as gates of a circuit.
import { InputError } from '../fault'
import { fold, type Formula } from '../formula/formula'
import type { NetlistBuilder } from './builder'
import { parseWithQuotes } from './formula-names'
import type { Copied } from './lapses'
import type { Signal } from './netlist'

/** Adds a formula's gates. Errors stand at `element`. */
export function addFormula(
  builder: NetlistBuilder,
  text: string,
  signalOf: (name: string) => Signal,
  element: string,
): Signal {
  return foldText(text, signalOf, element, (formula, operands) => addConnective(builder, formula, operands))
}

/** The same for names that can be without a value. Its signal is 1 only where the others are enough to make it true. */
export function addSureFormula(
  builder: NetlistBuilder,
  text: string,
  bitOf: (name: string) => Copied,
  element: string,
): Signal {
  const isSure = ({ value, isUnknown }: Copied, wanted: boolean): Signal => {
    const matches = wanted ? value : builder.not(value)
    return isUnknown === undefined ? matches : builder.and(matches, builder.not(isUnknown))
  }
  const whole = foldText<Copied>(text, bitOf, element, (formula, operands) => {
    const value = addConnective(
      builder,
      formula,
      operands.map((operand) => operand.value),
    )
    const unknowns = operands.flatMap(({ isUnknown }) => isUnknown ?? [])
    if (unknowns.length === 0) return { value }
    const decisive = operands.flatMap((operand, place) => {
      if (formula.kind === 'implies') return isSure(operand, place === 1)
      return formula.kind === 'and' || formula.kind === 'or' ? isSure(operand, formula.kind === 'or') : []
    })
    return { value, isUnknown: builder.and(builder.gate('or', unknowns), builder.gate('nor', decisive)) }
  })
  return isSure(whole, true)
}

type Connective = Exclude<Formula, { kind: 'name' }>

function foldText<Value>(
  text: string,
  valueOf: (name: string) => Value,
  element: string,
  combine: (formula: Connective, operands: Value[]) => Value,
): Value {
  try {
    const { formula: whole, nameOf } = parseWithQuotes(text)
    return fold<Value>(whole, (formula, operands) =>
      formula.kind === 'name' ? valueOf(nameOf(formula.name)) : combine(formula, operands),
    )
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { element }) : error
  }
}

function addConnective(builder: NetlistBuilder, formula: Connective, operands: Signal[]): Signal {
  if (formula.kind === 'constant') return builder.constant(formula.value)
  if (formula.kind === 'implies') return builder.or(builder.not(operands[0]), operands[1])
  return builder.gate(formula.kind === 'iff' ? 'xnor' : formula.kind, operands)
}
