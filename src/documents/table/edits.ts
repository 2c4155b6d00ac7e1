// Edits of a truth table. Columns are numbered across the inputs and then the outputs. A full table stays full.
import { checkInputCount, functionOf, type BooleanFunction } from '../../circuit/analysis/boolean-function'
import { isFull, tableOf } from '../../circuit/analysis/full-table'
import type { TruthTable } from '../../circuit/settings'
import { tableAsCircuit } from '../../circuit/specification'
import { InputError } from '../../fault'
import { cellOf } from '../../formats/vectors/pasted-table'
import { counted } from '../../words'

export const columnsOf = ({ inputs, outputs }: TruthTable): string[] => [...inputs, ...outputs]

export const blankTable = (inputs: string[], outputs: string[], value: 0 | 2): TruthTable =>
  tableOf({
    inputs,
    outputs: outputs.map((name) => ({ name, values: Array<0 | 2>(2 ** inputs.length).fill(value) })),
  })

/** A stored row may be short, and is then open in the rest. */
const paddedRows = (table: TruthTable): string[][] =>
  table.rows.map((cells) => [...cells, ...columnsOf(table).slice(cells.length).fill('x')])

function withColumns(names: string[], inputCount: number, rows: string[][]): TruthTable {
  return { inputs: names.slice(0, inputCount), outputs: names.slice(inputCount), rows }
}

/** Puts a block of cells with its first at this row and column. */
export function setCells(
  table: TruthTable,
  top: number,
  left: number,
  block: readonly string[][],
): TruthTable {
  const width = block.reduce((most, { length }) => Math.max(most, length), 0)
  if (top + block.length > table.rows.length || left + width > columnsOf(table).length)
    throw new InputError(
      `${counted(block.length, 'row')} of ${counted(width, 'value')} will not fit from this cell on`,
    )
  const rows = paddedRows(table)
  block.forEach((cells, row) => rows[top + row].splice(left, cells.length, ...cells.map(cellOf)))
  return String(rows) === String(table.rows) ? table : { ...table, rows }
}

export function renameColumn(table: TruthTable, column: number, text: string): TruthTable {
  const [names, name] = [columnsOf(table), text.trim()]
  if (name === names[column]) return table
  if (name === '') throw new InputError('a column needs a name')
  if (names.includes(name)) throw new InputError(`there is a column called "${name}" already`)
  if (/^#|\[\d+\.\.0\]$/.test(name))
    throw new InputError('a name cannot start with # or end in a range of bits')
  return withColumns(names.with(column, name), table.inputs.length, table.rows)
}

/** The first free letter after the last name, in the same case. */
function nextName(table: TruthTable, last: string = '`'): string {
  const taken = columnsOf(table)
  const letters = [...'abcdefghijklmnopqrstuvwxyz'].map((letter) =>
    /^[A-Z]$/.test(last) ? letter.toUpperCase() : letter,
  )
  const from = letters.indexOf(last) + 1
  const choices = [...letters.slice(from), ...letters, ...taken.map((_, i) => `y${i + 1}`)]
  return choices.find((name) => !taken.includes(name)) ?? 'y0'
}

/** The outputs do not depend on it yet. */
export function addInput(table: TruthTable): TruthTable {
  const { inputs } = table
  const digits = isFull(table) ? ['0', '1'] : ['x']
  if (isFull(table)) checkInputCount(inputs.length + 1)
  return {
    ...table,
    inputs: [...inputs, nextName(table, inputs.at(-1))],
    rows: paddedRows(table).flatMap((cells) =>
      digits.map((digit) => cells.toSpliced(inputs.length, 0, digit)),
    ),
  }
}

export function addOutput(table: TruthTable): TruthTable {
  const outputs = [...table.outputs, nextName(table, table.outputs.at(-1))]
  const end = columnsOf(table).length
  return { ...table, outputs, rows: paddedRows(table).map((cells) => cells.toSpliced(end, 0, '0')) }
}

/** A full table that loses an input keeps the rows in which it was 0. */
export function removeColumn(table: TruthTable, column: number): TruthTable {
  const isInput = column < table.inputs.length
  if ((isInput ? table.inputs : table.outputs).length === 1)
    throw new InputError(`a table needs at least one ${isInput ? 'input' : 'output'}`)
  const halves = isInput && isFull(table)
  const rows = paddedRows(table)
    .filter((cells) => !halves || cells[column] === '0')
    .map((cells) => cells.toSpliced(column, 1))
  return withColumns(columnsOf(table).toSpliced(column, 1), table.inputs.length - Number(isInput), rows)
}

/** Exchanges a column with the next one. Both are inputs, or both outputs. */
export function swapColumns(table: TruthTable, left: number): TruthTable {
  const swapped = (cells: string[]): string[] => cells.toSpliced(left, 2, cells[left + 1], cells[left])
  const rows = paddedRows(table).map(swapped)
  const numberOf = (cells: string[]): number => parseInt(cells.slice(0, table.inputs.length).join(''), 2)
  if (isFull(table)) rows.sort((a, b) => numberOf(a) - numberOf(b))
  return withColumns(swapped(columnsOf(table)), table.inputs.length, rows)
}

export const addRow = (table: TruthTable): TruthTable => ({
  ...table,
  rows: [...table.rows, columnsOf(table).fill('x')],
})

export const removeRow = (table: TruthTable, row: number): TruthTable => ({
  ...table,
  rows: table.rows.toSpliced(row, 1),
})

/** A column for each bit and a row for each input. `ports` gives the widths of a circuit's buses. */
export function writtenOut(table: TruthTable, ports?: Parameters<typeof tableAsCircuit>[1]): TruthTable {
  const reference = tableAsCircuit(table, ports)
  const [remark] = reference.remarks ?? []
  if (remark) throw new InputError(remark.replace(/;.*/, ''))
  return tableOf(functionOf(reference))
}

/** Over the same inputs, the function's outputs join the table's. Otherwise it takes the table's place. */
export function withFunction(table: TruthTable, given: BooleanFunction): TruthTable {
  const other = tableOf(given)
  if (!isFull(table) || String(other.inputs) !== String(table.inputs)) return other
  const outputs = [...new Set([...table.outputs, ...other.outputs])]
  const rows = paddedRows(table).map((cells, row) => [
    ...cells.slice(0, table.inputs.length),
    ...outputs.map((name, place) =>
      other.outputs.includes(name)
        ? other.rows[row][table.inputs.length + other.outputs.indexOf(name)]
        : cells[table.inputs.length + place],
    ),
  ])
  return { ...table, outputs, rows }
}
