import type { Matrix, Term } from '../../csp/model'
import type { Value } from './arguments'
import type { FlatZinc } from './syntax'

/**
 * MiniZinc writes every array with one dimension that starts at 1, under a new name if it was otherwise. The model for the
 * output gives it back its name and its shape.
 */
const RESHAPING = /: (?:'([^']+)'|(\w+)) = array(\d)d\((-?\d+)\.\.(-?\d+),[-\d.,]*(\w+)\);$/gm

export function noteReshaping({ declarations }: FlatZinc, outputModel: string): void {
  const notes = new Map(
    Array.from(outputModel.matchAll(RESHAPING), ([, quoted, plain, dimensions, low, high, name]) => [
      name,
      { ownName: quoted ?? plain, rowCount: dimensions === '1' ? undefined : +high - +low + 1 },
    ]),
  )
  for (const declaration of declarations) Object.assign(declaration, notes.get(declaration.name))
}

const isTerm = (value: Value): value is Term => typeof value !== 'object' || value.kind !== 'set'

/** An array of numbers or Booleans in so many rows, as one matrix. Anything else gives none. */
export function matrixOf(items: Value | Value[] | undefined, rowCount: number | undefined): Matrix[] {
  if (!rowCount || !Array.isArray(items) || !items.every(isTerm)) return []
  const width = items.length / rowCount
  if (!Number.isInteger(width) || width === 0) return []
  return [Array.from({ length: rowCount }, (_, row) => items.slice(row * width, (row + 1) * width))]
}
