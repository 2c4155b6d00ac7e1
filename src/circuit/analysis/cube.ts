// A cube is the set of rows on which some inputs have given values: a group on a Karnaugh map.
import { join, name, not, type Formula } from '../../formula/formula'

export interface Cube {
  /** A 1 for each input that has a value, in the places that a row's number gives the inputs. */
  readonly fixed: number
  /** Their values. The other bits are 0. */
  readonly bits: number
}

/** A sum of products covers the 1s with cubes, and a product of sums covers the 0s. */
export type Form = 'sum' | 'product'

export const forms: readonly Form[] = ['sum', 'product']
export const formTitles: Record<Form, string> = { sum: 'sum of products', product: 'product of sums' }
export const coveredValue = (form: Form): 0 | 1 => (form === 'sum' ? 1 : 0)

export const covers = ({ fixed, bits }: Cube, row: number): boolean => (row & fixed) === bits
export const literalCount = ({ fixed }: Cube): number => fixed.toString(2).replaceAll('0', '').length

export interface Size {
  terms: number
  literals: number
}

export const sizeOf = (cubes: readonly Cube[]): Size => ({
  terms: cubes.length,
  literals: cubes.reduce((sum, cube) => sum + literalCount(cube), 0),
})

/** Fewer terms, or else fewer literals. */
export const isSmaller = (a: Size, b: Size): boolean => (a.terms - b.terms || a.literals - b.literals) < 0

/** In rising order. */
export function rowsOf({ fixed, bits }: Cube, inputCount: number): number[] {
  let rows = [bits]
  for (let bit = 1; bit < 2 ** inputCount; bit *= 2)
    if (!(fixed & bit)) rows = [...rows, ...rows.map((row) => row | bit)]
  return rows
}

/** 0, 1 or - for each input. */
export function patternOf({ fixed, bits }: Cube, inputCount: number): string {
  return Array.from({ length: inputCount }, (_, place) => {
    const bit = 1 << (inputCount - 1 - place)
    return fixed & bit ? (bits & bit ? '1' : '0') : '-'
  }).join('')
}

/** The literals of the term that a cube stands for. A sum is 0 on its cube, so its literals are the opposite ones. */
export function literalsOf(
  cube: Cube,
  form: Form,
  inputCount: number,
): { place: number; isPlain: boolean }[] {
  return [...patternOf(cube, inputCount)].flatMap((digit, place) =>
    digit === '-' ? [] : { place, isPlain: Number(digit) === coveredValue(form) },
  )
}

export function termOf(cube: Cube, form: Form, inputs: readonly string[]): Formula {
  const literals = literalsOf(cube, form, inputs.length).map(({ place, isPlain }) =>
    isPlain ? name(inputs[place]) : not(name(inputs[place])),
  )
  return join(form === 'sum' ? 'and' : 'or', literals)
}

export const formulaOf = (cubes: readonly Cube[], form: Form, inputs: readonly string[]): Formula =>
  join(
    form === 'sum' ? 'or' : 'and',
    cubes.map((cube) => termOf(cube, form, inputs)),
  )
