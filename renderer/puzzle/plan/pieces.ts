// What stands in the cells of a picture, and what moving it does to the plan.
import {
  readable,
  type Entries,
  type GridCell,
  type KeptPlan,
  type Landing,
  type Piece,
} from '@engine/window/plans'
import type { GridPicture } from '@engine/window/puzzles'

export interface Spot {
  row: number
  column: number
  /** Which of the cell's pieces. Without it, the cell as a whole. */
  piece?: number
}

export const piecesIn = ({ pieces, variable, text }: GridCell): Piece[] =>
  pieces ?? (variable === undefined ? [] : [{ text, variables: [variable] }])

/** A row for each cell of the plan, which suits any form. */
export const listPicture = ({ sheet }: KeptPlan, values: KeptPlan['values']): GridPicture => ({
  kind: 'grid',
  columns: ['Value'],
  rows: sheet.variables.map(({ name }) => readable(name)),
  cells: sheet.variables.map(({ name, index }) => [{ text: readable(values[index] ?? ''), variable: name }]),
})

export const landed = ({ sheet }: KeptPlan, variables: readonly string[], { values }: Landing): Entries =>
  new Map(values.slice(0, variables.length).map((value, i) => [sheet.placeNamed(variables[i]), value]))

/** Onto another piece it swaps with that, and otherwise it just goes there. Undefined if it cannot. */
export function dropped(
  plan: KeptPlan,
  piece: Piece,
  onto: GridCell,
  other: Piece | undefined,
): Entries | undefined {
  const { sheet, values } = plan
  const { landing } = onto
  if (landing && !landing.movers.includes(piece.variables[0])) return undefined
  if (!other) return landing && landed(plan, piece.variables, landing)
  const pairs = piece.variables
    .slice(0, Math.min(landing?.values.length ?? 1, other.variables.length))
    .map((name, i) => [name, other.variables[i]].map((one) => sheet.placeNamed(one)))
  const takes = (place: number, from: number): boolean =>
    values[from] === null ||
    (sheet.variables[place].valueNames?.includes(String(values[from])) ??
      typeof values[from] === (sheet.variables[place].isBoolean ? 'boolean' : 'number'))
  if (!pairs.every(([a, b]) => takes(a, b) && takes(b, a))) return undefined
  return new Map(pairs.flatMap(([a, b]) => [[a, values[b]] as const, [b, values[a]] as const]))
}
