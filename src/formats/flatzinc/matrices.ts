import type { Matrix, Term } from '../../csp/model'
import type { Value } from './arguments'
import type { FlatZinc } from './syntax'

/** MiniZinc writes every array with one dimension, and gives it back its others in the model for the output. */
const RESHAPING = /= array[2-6]d\((-?\d+)\.\.(-?\d+),[-\d.,]+(\w+)\);$/gm

export function noteRowCounts({ declarations }: FlatZinc, outputModel: string): void {
  const counts = new Map(
    Array.from(outputModel.matchAll(RESHAPING), ([, low, high, name]) => [name, +high - +low + 1]),
  )
  for (const declaration of declarations) declaration.rowCount = counts.get(declaration.name)
}

const isTerm = (value: Value): value is Term => typeof value !== 'object' || value.kind !== 'set'

/** An array of numbers or Booleans in so many rows, as one matrix. Anything else gives none. */
export function matrixOf(items: Value | Value[] | undefined, rowCount: number | undefined): Matrix[] {
  if (!rowCount || !Array.isArray(items) || !items.every(isTerm)) return []
  const width = items.length / rowCount
  if (!Number.isInteger(width) || width === 0) return []
  return [Array.from({ length: rowCount }, (_, row) => items.slice(row * width, (row + 1) * width))]
}
