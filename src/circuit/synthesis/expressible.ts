// Which functions a set of kinds can make. With free constants there are only six cases, as in Post's
// lattice: everything, the monotone functions, the parities, products, sums, and single literals.
import { InputError } from '../../fault'
import { listed } from '../../words'
import {
  describeRow,
  DONT_CARE,
  rowsWith,
  type BooleanFunction,
  type Entry,
  type FunctionOutput,
} from '../analysis/boolean-function'
import { inverterAmong, type Kind } from './chain'

type Rule = (row: number) => boolean

/** Whether every function can be made of these. */
export const areUniversal = (kinds: readonly Kind[]): boolean =>
  inverterAmong(kinds) !== undefined && kinds.some((kind) => ['and', 'or', 'nand', 'nor'].includes(kind))

/**
 * The function with its don't-cares filled in so that the kinds can make it, unless they can make anything.
 * Throws an `InputError` with the reason if there is no such way.
 */
export function expressible(target: BooleanFunction, kinds: readonly Kind[]): BooleanFunction {
  if (kinds.length === 0) throw new InputError('choose at least one kind of gate')
  if (areUniversal(kinds)) return target
  const outputs = target.outputs.map((output) => {
    const rule = ruleFor(output, target.inputs, kinds)
    return { ...output, values: output.values.map((_, row): Entry => (rule(row) ? 1 : 0)) }
  })
  return { ...target, outputs }
}

function ruleFor({ name, values }: FunctionOutput, inputs: readonly string[], kinds: readonly Kind[]): Rule {
  const [ones, zeros] = [rowsWith(values, 1), rowsWith(values, 0)]
  if (ones.length === 0 || zeros.length === 0) return () => ones.length > 0
  const refusal = (reason: string): InputError =>
    new InputError(`${listed(kinds.map((kind) => kind.toUpperCase()))} gates cannot make ${name}: ${reason}`)
  function firstToFit(rules: Rule[], reason: string): Rule {
    const fitting = rules.find((rule) =>
      values.every((value, row) => value === DONT_CARE || rule(row) === (value === 1)),
    )
    if (!fitting) throw refusal(reason)
    return fitting
  }

  if (kinds.includes('xor') || kinds.includes('xnor')) {
    const reason = 'they only tell whether an odd number of some inputs are 1. Add AND or OR'
    return firstToFit(parities([...values.keys()]), reason)
  }
  if (kinds.includes('not')) {
    const reason = 'it depends on more than one input. Add AND or OR'
    return firstToFit(parities(inputs.map((_, bit) => 1 << bit)), reason)
  }
  for (const one of ones) {
    const above = zeros.find((zero) => (zero & one) === one)
    if (above === undefined) continue
    throw refusal(
      `it is 1 at ${describeRow(inputs, one)} and 0 at ${describeRow(inputs, above)}, but with these gates no output falls when inputs rise. Add NOT`,
    )
  }
  if (!kinds.includes('or')) {
    const shared = ones.reduce((a, b) => a & b)
    return firstToFit([(row) => (row & shared) === shared], 'it is not a product of inputs. Add OR')
  }
  if (!kinds.includes('and')) {
    const barred = zeros.reduce((a, b) => a | b)
    return firstToFit([(row) => (row & ~barred) !== 0], 'it is not a sum of inputs. Add AND')
  }
  return (row) => ones.some((one) => (row & one) === one)
}

/** The parity of each set of inputs, and its negation. */
const parities = (sets: readonly number[]): Rule[] =>
  sets.flatMap((set) => [(row: number) => isOdd(row & set), (row: number) => !isOdd(row & set)])

const isOdd = (bits: number): boolean => bits !== 0 && !isOdd(bits & (bits - 1))
