// A formula that a user has typed, as gates of a circuit. It is logic, where + is "or", unless it has or gives numbers.
import { InputError } from '../fault'
import { and, fold, type Formula, type Span } from '../formula/formula'
import { parseLogic } from '../formula/parse'
import { printFormula } from '../formula/print'
import { counted } from '../words'
import type { NetlistBuilder } from './builder'
import { addConnective, isSurely } from './formula-logic'
import type { Scope } from './formula-names'
import { Arithmetic } from './formula-numbers'
import { FormulaError, hasNumbers, parseTerm, printTerm } from './formula-terms'
import type { Copied } from './lapses'
import type { Signal } from './netlist'

/** What a formula can name. `bitOf` throws an `InputError` for a name that it does not know. */
export interface Names {
  scope: Scope
  bitOf(name: string): Copied
}

export interface Added {
  /** Least significant first. Each is 1 only where the names that have a value are enough to make it so. */
  bits: Signal[]
  /** How the text was understood, if it is algebra or arithmetic. */
  reading?: string
  /** The same meaning, in signs that are read alike beside any others. */
  plain: string
  isArithmetic?: boolean
  /** Its value can need more bits than were asked for. */
  isCut?: boolean
}

/** Adds a formula's gates. Without a `width` it gives as many bits as it needs. Errors stand at `element`. */
export function addFormula(
  builder: NetlistBuilder,
  text: string,
  names: Names,
  element: string,
  width?: number,
): Added {
  const bitAt = (name: string, at: Span): Copied => {
    try {
      return names.bitOf(name)
    } catch (error) {
      throw error instanceof InputError ? new FormulaError(error.message, at) : error
    }
  }
  return inField(element, text, () => {
    if ((width ?? 1) === 1 && !hasNumbers(text, names.scope))
      return addLogic(builder, text, names.scope, bitAt)
    const term = parseTerm(text, names.scope)
    const arithmetic = new Arithmetic(builder, bitAt)
    const plain = printTerm(term)
    const reading = `read as arithmetic: ${plain}`
    if (width === 1) {
      const truth = arithmetic.truth(term)
      return { bits: [isSurely(builder, truth, true)], reading, plain, isArithmetic: true }
    }
    const amount = arithmetic.amount(term)
    const bits = arithmetic.fitted(amount, width ?? amount.bits.length)
    const isCut = bits.length < amount.bits.length
    const notes = [
      isCut && `cut to its lowest ${counted(bits.length, 'bit')}`,
      width === undefined && bits.length > 1 && `in ${counted(bits.length, 'bit')}`,
      amount.min < 0n && 'in two’s complement',
    ]
    return { bits, reading: [reading, ...notes.filter(Boolean)].join(', '), plain, isArithmetic: true, isCut }
  })
}

function addLogic(
  builder: NetlistBuilder,
  text: string,
  scope: Scope,
  bitAt: (name: string, at: Span) => Copied,
): Added {
  const { statements } = parseLogic(text, scope.bits)
  const goal = statements.find(({ isGoal }) => isGoal)
  if (goal) throw new FormulaError('expected a formula here, not a goal', goal.span)
  const formula = and(statements.map(({ formula }) => formula))
  const whole = addParsedFormula(builder, formula, (name, span) =>
    bitAt(name, span ?? { start: 0, end: text.length }),
  )
  const plain = printFormula(formula)
  const reading = statements.some(({ isAlgebra }) => isAlgebra) ? `read as ${plain}` : undefined
  return { bits: [isSurely(builder, whole, true)], reading, plain }
}

export function addParsedFormula(
  builder: NetlistBuilder,
  whole: Formula,
  bitOf: (name: string, span?: Span) => Copied,
): Copied {
  return fold<Copied>(whole, (formula, operands) => {
    if (formula.kind === 'name') return bitOf(formula.name, formula.span)
    if (formula.kind === 'constant') return { value: builder.constant(formula.value) }
    return addConnective(builder, formula.kind, operands)
  })
}

/** Runs `read`, placing an `InputError` at its characters in one of the element's fields. */
export function inField<T>(
  element: string,
  text: string,
  read: () => T,
  field: 'formula' | 'output' = 'formula',
): T {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const { line = 1, column = 1 } = error.place
    const offset = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1)
    const { start, end } = error instanceof FormulaError ? error.at : { start: offset, end: offset + 1 }
    throw new InputError(error.message, { element, span: { field, text, from: start, to: end } })
  }
}
