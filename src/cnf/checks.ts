// Clauses also come from other people's programs. A 0 or a fraction in a typed array would not fail,
// but quietly stand for another clause.
import { InputError } from '../fault'
import { formatNumber } from '../words'
import type { Literal, Variable } from './literal'

/** The highest number that a variable can be given by naming it, in a file or a clause. */
export const MAX_NAMED_VARIABLE = 10_000_000

/** Whether it is a literal of one of the first `variableCount` variables. */
export const isLiteralOf = (literal: Literal, variableCount: number): boolean =>
  typeof literal === 'number' &&
  (literal | 0) === literal &&
  literal !== 0 &&
  Math.abs(literal) <= variableCount

/** The variable of a literal that may name a new one. */
export function variableNamedBy(literal: Literal): Variable {
  requireLiteral(literal)
  return Math.abs(literal)
}

export function requireLiteral(literal: Literal): void {
  if (isLiteralOf(literal, MAX_NAMED_VARIABLE)) return
  if (literal === 0)
    throw new InputError(
      '0 is not a literal: variables count from 1, and a list of literals has no closing 0',
    )
  throw new InputError(
    Number.isInteger(literal)
      ? `variable ${Math.abs(literal)} is above the limit of ${formatNumber(MAX_NAMED_VARIABLE)}`
      : `${shown(literal)} is not a literal; give a whole number, such as 3 or -3`,
  )
}

export function requireList(list: unknown, what: string): void {
  if (typeof (list as ArrayLike<unknown> | undefined)?.length !== 'number' || typeof list !== 'object')
    throw new InputError(`${what} must be an array, not ${shown(list)}`)
}

/** A wrong argument, as a message quotes it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 24 ? `${value.slice(0, 24)}…` : value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (Array.isArray(value)) return 'an array'
  return 'kind' in value ? `a "${value.kind}"` : `an object (${value.constructor?.name ?? 'Object'})`
}
