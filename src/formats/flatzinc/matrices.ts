import { sizeOf, type Domain } from '../../csp/domain'
import type { Matrix, Term } from '../../csp/model'
import type { Value } from './arguments'

const isTerm = (value: Value): value is Term => typeof value !== 'object' || value.kind !== 'set'

/** An array of numbers or Booleans in several dimensions, as one matrix. Anything else gives none. */
export function matrixOf(items: Value | Value[] | undefined, ranges: Domain[] = []): Matrix[] {
  if (!Array.isArray(items) || ranges.length < 2 || !items.every(isTerm)) return []
  const width = items.length / sizeOf(ranges[0])
  if (!Number.isInteger(width) || width === 0) return []
  return [
    Array.from({ length: items.length / width }, (_, row) => items.slice(row * width, (row + 1) * width)),
  ]
}
