import { FALSE } from '../../cnf/gates'
import type { Variable } from '../../cnf/literal'
import { InputError } from '../../fault'
import type { Cell, CellValue, Encoded, Problem, Spelling } from '../problem'

const TRUTH_VALUES = [false, true]

export const booleanCells = (names: readonly string[]): Cell[] =>
  names.map((name) => ({ name, values: TRUTH_VALUES }))

/** Each cell is one variable. */
export const booleanSpelling = (variables: readonly Variable[]): Spelling => ({
  read: (model) => variables.map((variable) => model[variable] === 1),
  variablesOf: (cell) => [variables[cell]],
  literalsOf: (cell, value) => [
    typeof value !== 'boolean' ? FALSE : value ? variables[cell] : -variables[cell],
  ],
})

/** Whether it can only be false or true, or 0 or 1. */
export const isBinary = ({ values }: Cell): boolean =>
  values?.every((value: CellValue) => typeof value === 'boolean' || value === 0 || value === 1) ?? false

export interface PlacedCell extends Cell {
  place: number
}

export interface Layout {
  spelling: Spelling
  cells: PlacedCell[]
  /** Those that tell solutions apart. */
  telling: PlacedCell[]
}

export function layoutOf(problem: Problem, encoded: Encoded): Layout {
  const spelling = encoded.spelling?.()
  if (!spelling || !problem.cells)
    throw new InputError('the solutions of this kind of file cannot be browsed')
  const projected = new Set(encoded.projection)
  const cells = problem.cells().map((cell, place) => ({ ...cell, place }))
  const telling = cells.filter(({ place }) => spelling.variablesOf(place).every((one) => projected.has(one)))
  return { spelling, cells, telling }
}
