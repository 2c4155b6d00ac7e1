import { MAX_FUNCTION_INPUTS } from '../../circuit/analysis/boolean-function'
import { needsDefinitions, readDefinitions } from '../../circuit/analysis/definitions'
import type { TruthTable } from '../../circuit/settings'
import { InputError } from '../../fault'
import { readBlock, readHeadedTable } from '../../formats/vectors/pasted-table'
import { columnsOf, setCells, withFunction, writtenOut } from './edits'

/** Values alone go in from this cell on. Whole rows, or a table with its names, take the table's place. */
export function pasteInto(table: TruthTable, row: number, column: number, text: string): TruthTable {
  if (needsDefinitions(text) || text.includes('=')) {
    const output = table.outputs[column - table.inputs.length] ?? table.outputs[0]
    return withFunction(table, readDefinitions(text, { inputs: table.inputs, output }))
  }
  const block = readBlock(text)
  if (!block) return completed(readHeadedTable(text))
  if (block.length === 0) throw new InputError('there is nothing to paste')
  const isWholeRows = block.length > 1 && block.every(({ length }) => length === columnsOf(table).length)
  return isWholeRows
    ? completed({ ...table, rows: block })
    : setCells(table, row, Math.max(column, table.inputs.length), block)
}

/** Rows of plain bits are put in order, and those left out become don't-cares. Any other table stays as it is. */
function completed(table: TruthTable): TruthTable {
  const { inputs, rows } = table
  const isPlain = rows.every((cells) =>
    cells.every((cell, column) => (column < inputs.length ? /^[01]$/ : /^[01x]$/).test(cell)),
  )
  return isPlain && inputs.length <= MAX_FUNCTION_INPUTS ? writtenOut(table) : table
}
