import type { Literal } from '../cnf/literal'

/** A literal as an array index: twice its variable, plus one if negated. `code ^ 1` is its negation. */
export type Code = number

export const toCode = (literal: Literal): Code => (literal > 0 ? literal << 1 : (-literal << 1) | 1)
export const toLiteral = (code: Code): Literal => (code & 1 ? -(code >> 1) : code >> 1)

type Numbers = Int8Array | Uint8Array | Int32Array | Float64Array

/** A copy of the array with room for `length` numbers. */
export function resized<T extends Numbers>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length)
  larger.set(array)
  return larger
}
