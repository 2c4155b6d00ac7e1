import { InputError } from '../fault'
import { inQuotes, outOfQuotes } from '../formula/names'
import type { TruthTable } from './settings'

const QUOTED = /"(?:[^"]|"")*"/g

const cellsOf = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean)

/** Names, a bar, more names; then a row of values on each line. The CSV that `table` writes is read too. */
export function readTable(text: string): TruthTable {
  const [heading = '', ...lines] = text.split('\n').filter((line) => !/^[\s|+-]*$/.test(line))
  const [inputs, outputs = [], ...more] = namesIn(heading)
  if (outputs.length === 0 || more.length > 0)
    throw new InputError('the first line names the inputs, then | and the outputs, as in "a b | y"')
  const rows = lines.map((line) => cellsOf(line.replace('|', ' ')))
  const odd = rows.findIndex(({ length }) => length !== inputs.length + outputs.length)
  if (odd >= 0)
    throw new InputError(
      `row ${odd + 1} has ${rows[odd].length} values, not ${inputs.length + outputs.length}`,
    )
  return { inputs, outputs, rows }
}

/** The names between the bars. Commas part them if there are any, and else spaces do. */
function namesIn(heading: string): string[][] {
  const quoted: string[] = []
  const plain = heading.replace(QUOTED, (name) => {
    const [, mark = '', rest] = /^((?:in|out):)?(.*)$/s.exec(outOfQuotes(name)) ?? []
    return heading.includes('|') ? `"${quoted.push(mark + rest) - 1}"` : `${mark}"${quoted.push(rest) - 1}"`
  })
  const marked = plain.includes('out:') ? plain.replace('out:', '|').replace(/\b(in|out):/g, '') : plain
  return marked
    .split('|')
    .map((names) => (names.includes(',') ? names.split(',').map((name) => name.trim()) : cellsOf(names)))
    .map((names) => names.filter(Boolean).map((name) => name.replace(/"(\d+)"/, (_, place) => quoted[place])))
}

export function writeTable({ inputs, outputs, rows }: TruthTable): string {
  const names = [...inputs, ...outputs].map((name) =>
    /[\s,;:|"]|^[+-]*$/.test(name) ? inQuotes(name) : name,
  )
  const line = (cells: string[]): string =>
    `${cells.slice(0, inputs.length).join(' ')} | ${cells.slice(inputs.length).join(' ')}`
  return [names, ...rows.map((row) => names.map((_, column) => row[column]?.trim() || 'x'))]
    .map(line)
    .join('\n')
}
