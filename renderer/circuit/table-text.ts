import type { TruthTable } from '@engine/circuit/settings'
import { InputError } from '@engine/fault'

const cellsOf = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean)

/** Names, a bar, more names; then a row of values on each line. The CSV that `table` writes is read too. */
export function readTable(text: string): TruthTable {
  const [heading = '', ...lines] = text.split('\n').filter((line) => !/^[\s|+-]*$/.test(line))
  const marked = heading.includes('out:') ? heading.replace('out:', '|').replace(/\b(in|out):/g, '') : heading
  const [inputs, outputs = []] = marked.split('|').map((names) =>
    names.includes(',')
      ? names
          .split(',')
          .map((name) => name.trim())
          .filter(Boolean)
      : cellsOf(names),
  )
  if (outputs.length === 0)
    throw new InputError('the first line names the inputs, then | and the outputs, as in "a b | y"')
  const rows = lines.map((line) => cellsOf(line.replace('|', ' ')))
  const odd = rows.findIndex(({ length }) => length !== inputs.length + outputs.length)
  if (odd >= 0)
    throw new InputError(
      `row ${odd + 1} has ${rows[odd].length} values, not ${inputs.length + outputs.length}`,
    )
  return { inputs, outputs, rows }
}

export function writeTable({ inputs, outputs, rows }: TruthTable): string {
  const between = [...inputs, ...outputs].some((name) => /\s/.test(name)) ? ', ' : ' '
  const line = (cells: string[]): string =>
    `${cells.slice(0, inputs.length).join(between)} | ${cells.slice(inputs.length).join(between)}`
  return [[...inputs, ...outputs], ...rows].map(line).join('\n')
}
