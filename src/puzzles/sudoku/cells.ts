import { consecutive } from '../form'
import type { Ref } from '../references'
import { refsIn, type Rule } from '../rules/fields'
import { NameList } from '../rules/name-list'

/** Both count from 1. */
export type Cell = { row: number; column: number }

export const cellName = ({ row, column }: Cell): string => `r${row}c${column}`

export function cellNamed(name: Ref): Cell | undefined {
  const match = typeof name === 'string' && /^r([1-9]\d?)c([1-9]\d?)$/.exec(name)
  return match ? { row: Number(match[1]), column: Number(match[2]) } : undefined
}

export const allCells = (size: number): Cell[] =>
  consecutive(size, 1).flatMap((row) => consecutive(size, 1).map((column) => ({ row, column })))

/** A cell beyond the edge is known too, since a larger size would bring it back. */
export const cellList = (size: number): NameList =>
  new NameList('cell', allCells(size).map(cellName), {
    labelOutside: (ref) => (cellNamed(ref) ? String(ref) : undefined),
  })

/** The cells that a cage, an irregular box or a sign names. */
export const cellsOfRule = ({ cells, first, second }: Rule): Cell[] =>
  (cells ? refsIn(cells) : [first as Ref, second as Ref]).flatMap((ref) => cellNamed(ref) ?? [])

export const areNeighbours = (a: Cell, b: Cell): boolean =>
  Math.abs(a.row - b.row) + Math.abs(a.column - b.column) === 1
