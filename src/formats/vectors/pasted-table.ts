// A truth table as it comes from a spreadsheet or a page of notes, where nothing may mark the outputs.
import type { TruthTable } from '../../circuit/settings'
import { InputError } from '../../fault'
import { readTableFile } from './table-file'

const CELL = /^(?:[-–?*xd]?|t|f|true|false|\d+|0x[\da-f]+|0b[01x]+)$/i

/** A cell as a table stores it. */
export function cellOf(text: string): string {
  const cell = text.trim().toLowerCase()
  if (!CELL.test(cell)) throw new InputError(`"${text}" is neither a number nor x`)
  return /^\d/.test(cell) ? cell : cell.startsWith('t') ? '1' : cell.startsWith('f') ? '0' : 'x'
}

const isRule = (line: string): boolean => /^[\s|+:=-]*$/.test(line) && /-{3}|={3}/.test(line)

/** Without rules, and without columns that are empty all the way down. */
function cellsIn(text: string): string[][] {
  const all = text.replace(/\r?\n$/, '').split(/\r?\n/)
  // In a single column, an empty line is an empty cell.
  const isColumn = all.every((line) => !/[\s;,|]/.test(line.trim()))
  const lines = all.filter((line) => !isRule(line) && (isColumn || /[^ ]/.test(line)))
  const separator = ['\t', ';', ','].find((sign) => text.includes(sign))
  const rows = lines.map((line) =>
    (separator ? line.split(separator) : line.replaceAll('|', ' ').trim().split(/\s+/)).map((cell) =>
      cell.trim().replace(/^"(.*)"$/, '$1'),
    ),
  )
  const isUsed: boolean[] = []
  for (const cells of rows) cells.forEach((cell, column) => (isUsed[column] ||= !/^\|?$/.test(cell)))
  return rows.map((cells) => cells.filter((_, column) => isUsed[column]))
}

/** The values, if the text has no line of names. */
export function readBlock(text: string): string[][] | undefined {
  const rows = cellsIn(text)
  // `x`, `d`, `t` and `f` are values, but also the names of inputs.
  const [first = []] = rows
  const mayBeNames =
    first.length > 1 && new Set(first).size === first.length && /^\p{L}+$/u.test(first.join(''))
  const isHeaded =
    !first.every((cell) => CELL.test(cell)) || (mayBeNames && /\d/.test(String(rows)) && rows.length > 2)
  return isHeaded ? undefined : rows.map((cells) => cells.map(cellOf))
}

/** Unless a bar or `out:` marks the outputs, the inputs are the fewest first columns that tell all rows apart. */
export function readHeadedTable(text: string): TruthTable {
  const heading = text.trim().split('\n')[0]
  if (heading.includes('out:') || heading.split('|').length === 2) {
    const read = readTableFile({ name: 'table', content: text }, 'txt')
    if ('table' in read) return { ...read.table, rows: read.table.rows.map((cells) => cells.map(cellOf)) }
  }
  const [names, ...lines] = cellsIn(text)
  if (lines.length === 0) throw new InputError('expected a line of names, and rows of values below it')
  if (names.includes('') || new Set(names).size < names.length)
    throw new InputError('each column needs a name of its own')
  const rows = lines.map((cells, row) => {
    if (cells.length !== names.length)
      throw new InputError(`row ${row + 1} has ${cells.length} values, not ${names.length}`)
    return cells.map(cellOf)
  })
  const count = names.findIndex(
    (_, count) =>
      count > 0 && new Set(rows.map((cells) => String(cells.slice(0, count)))).size === rows.length,
  )
  if (count < 0)
    throw new InputError('the outputs are unclear; put | before the first of them, as in "a b | y"')
  return { inputs: names.slice(0, count), outputs: names.slice(count), rows }
}
