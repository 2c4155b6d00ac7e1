import { COST, type Budget } from '../../csp/budget'
import type { CspBuilder } from '../../csp/build'
import { domainOf, range, unionOf } from '../../csp/domain'
import type { Variable } from '../../csp/model'
import { InputError } from '../../fault'
import { consecutive } from '../form'

const MAX_ELEMENTS = 10_000
export const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u

/** A variable, or an array of them with indices from 1. */
export interface Declaration {
  name: string
  sizes: number[]
}

export interface Scope {
  arrays: Map<string, Declaration & { variables: Variable[] }>
  /** Every named value. They share one numbering, so that two variables can be compared. */
  valueNames: string[]
  valueNumbers: Map<string, number>
  budget: Budget
}

/** "x", "x[4]" or "x[3,3]". A cell may hold several, with commas between. */
export function readDeclarations(text: string): Declaration[] {
  return text.split(/,(?![^[]*\])/).map((piece) => {
    const match = new RegExp(`^\\s*(${NAME.source})\\s*(?:\\[([\\d\\s,]+)\\])?\\s*$`, 'u').exec(piece)
    if (!match)
      throw new InputError(
        `"${piece.trim()}" is not a name; write letters and digits, or x[3,3] for an array`,
      )
    const sizes = match[2]?.split(',').map(Number) ?? []
    const total = sizes.reduce((product, size) => product * size, 1)
    if (total < 1 || total > MAX_ELEMENTS)
      throw new InputError(`an array has from 1 to ${MAX_ELEMENTS} elements`)
    return { name: match[1], sizes }
  })
}

/** The indices of the elements, row by row: all of them, or those that agree with the ones given. */
export const indicesOf = (
  sizes: readonly number[],
  given: readonly (number | undefined)[] = [],
): number[][] =>
  sizes.reduce<number[][]>(
    (rows, size, axis) => {
      const index = given[axis]
      return rows.flatMap((row) =>
        (index === undefined ? consecutive(size, 1) : [index]).map((one) => [...row, one]),
      )
    },
    [[]],
  )

export const elementName = (name: string, indices: readonly number[]): string =>
  indices.length > 0 ? `${name}[${indices}]` : name

/** `values` is "0..9", "1, 3, 5", "red, green" or "true, false". */
export function declare(csp: CspBuilder, scope: Scope, names: string, values: string): void {
  const description = readValues(scope, values)
  for (const declaration of readDeclarations(names)) {
    const { name, sizes } = declaration
    if (scope.arrays.has(name) || scope.valueNumbers.has(name))
      throw new InputError(`the name "${name}" is already in use`)
    const indices = indicesOf(sizes)
    csp.budget.expect(indices.length * (COST.cell + sizes.length * COST.slot), `"${name}" makes`)
    csp.budget.spend(indices.length * sizes.length * COST.slot)
    scope.arrays.set(name, {
      ...declaration,
      variables: indices.map((at) => csp.variable({ name: elementName(name, at), ...description })),
    })
  }
}

function readValues(
  { valueNames, valueNumbers, arrays }: Scope,
  text: string,
): Pick<Variable, 'domain' | 'isBoolean' | 'valueNames'> {
  const words = text
    .replace(/[{}]/g, '')
    .split(',')
    .map((word) => word.trim())
    .filter(Boolean)
  if (words.length === 0) throw new InputError('give its values, such as 0..9 or red, green, blue')
  if (/^(bool(ean)?|true,false|false,true)$/i.test(words.join()))
    return { domain: range(0, 1), isBoolean: true }
  if (words.some((word) => /\d\.\d|^(real|float)$/i.test(word)))
    throw new InputError(
      'clauses can hold only finitely many values, so use whole numbers; scale them if need be',
    )
  const ranges = words.map((word) => /^(-?\d{1,15})(?:\s*(?:\.\.|…|to|–|-)\s*(-?\d{1,15}))?$/.exec(word))
  if (ranges.every((match) => match !== null)) {
    if (ranges.some(([, low, high = low]) => Number(low) > Number(high)))
      throw new InputError('a range goes from the lower number to the higher')
    return { domain: unionOf(ranges.map(([, low, high = low]) => [Number(low), Number(high)])) }
  }
  const odd = words.find((word) => NAME.exec(word)?.[0] !== word || arrays.has(word))
  if (odd)
    throw new InputError(`"${odd}" cannot be a value here; write whole numbers, or new names, but not both`)
  for (const word of words) if (!valueNumbers.has(word)) valueNumbers.set(word, valueNames.push(word) - 1)
  return { domain: domainOf(words.map((word) => valueNumbers.get(word) ?? 0)), valueNames }
}
