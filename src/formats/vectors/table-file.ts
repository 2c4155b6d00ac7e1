// A truth table or test vectors, as a text file.
import type { Vectors } from '../../circuit/marking/vectors'
import type { TruthTable } from '../../circuit/settings'
import { readTable } from '../../circuit/table-text'
import { InputError } from '../../fault'
import type { SourceFile } from '../file'
import { readText } from '../text'
import { readLogisimVectors } from './logisim-vectors'

export const tableExtensions = ['csv', 'tsv', 'txt', 'vec', 'truth']

/** A heading that marks its outputs, by `|` or `out:`, makes it a table. */
export function readTableFile(
  file: SourceFile,
  format: string,
): { table: TruthTable } | { vectors: Vectors } {
  const text = readText(file)
  const lines = text.split('\n').map((line) => line.replace(/^\s*(#.*|~+\s*)$/, ''))
  const heading = lines.find((line) => line.trim()) ?? ''
  if (/\||out:/.test(heading)) return { table: withLogisimBuses(readTable(lines.join('\n'))) }
  const isSheet = format === 'csv' || format === 'tsv'
  return { vectors: isSheet ? readSheet(file.name, lines) : readLogisimVectors(file.name, text) }
}

/** Logisim exports a bus as `a[3..0]`, with values in binary. */
function withLogisimBuses({ inputs, outputs, rows }: TruthTable): TruthTable {
  const range = /\[\d+\.\.0\]$/
  const isBus = [...inputs, ...outputs].map((name) => range.test(name))
  const bare = (name: string): string => name.replace(range, '')
  return {
    inputs: inputs.map(bare),
    outputs: outputs.map(bare),
    rows: rows.map((row) => row.map((cell, i) => (isBus[i] ? `0b${cell.replaceAll('-', 'x')}` : cell))),
  }
}

function readSheet(file: string, lines: readonly string[]): Vectors {
  const [heading, ...rows] = lines
    .map((text, i) => ({
      line: i + 1,
      cells: text.split(/[,;\t]/).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')),
    }))
    .filter(({ cells }) => cells.some(Boolean))
  if (rows.length === 0) throw new InputError('expected a line of names, and rows of values below it')
  const checked = rows.map(({ line, cells }) => {
    if (cells.length !== heading.cells.length)
      throw new InputError(`this row has ${cells.length} values, not ${heading.cells.length}`, { line })
    const odd = cells.find((cell) => !/^([-x?c]?|-?\d+|0x[\da-f]+|0b[01x]+)$/i.test(cell))
    if (odd) throw new InputError(`"${odd}" is neither a number nor x`, { line })
    return { line, cells: cells.map((cell) => (/^[-?]?$/.test(cell) ? 'x' : cell.toLowerCase())) }
  })
  return { file, columns: heading.cells, runs: [checked] }
}
