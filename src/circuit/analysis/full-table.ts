// A truth table that has every row, in counting order.
import type { TruthTable } from '../settings'
import { inputAt, rowCount, type BooleanFunction } from './boolean-function'

export const inputCells = (row: number, inputCount: number): string[] =>
  Array.from({ length: inputCount }, (_, place) => String(inputAt(row, place, inputCount)))

export function tableOf({ inputs, outputs }: BooleanFunction): TruthTable {
  return {
    inputs: [...inputs],
    outputs: outputs.map(({ name }) => name),
    rows: Array.from({ length: rowCount({ inputs }) }, (_, row) => [
      ...inputCells(row, inputs.length),
      ...outputs.map(({ values }) => '01x'[values[row]]),
    ]),
  }
}

export const isFull = ({ inputs, rows }: TruthTable): boolean =>
  rows.length === rowCount({ inputs }) &&
  rows.every((cells, row) => inputCells(row, inputs.length).every((digit, place) => cells[place] === digit))
