// What a circuit can be compared with besides another circuit: formulas, or a truth table.
import { InputError, type Fault } from '../fault'
import { NetlistBuilder } from './builder'
import { namedLike } from './loose-name'
import type { Netlist, Signal } from './netlist'
import type { TruthTable } from './settings'
import { rowMatcher } from './table-rows'

export interface Reference {
  netlist: Netlist
  /** By output bit: when its value matters, or undefined if it never does. Without the list, all always matter. */
  care?: readonly (Signal | undefined)[]
  /** It speaks of some of the ports only. */
  isPartial?: boolean
  /** It names the circuit's own ports, so there is no other way to pair them. */
  isByName?: boolean
  remarks?: string[]
  /** How its formulas of algebra and arithmetic were read. */
  readings?: Fault[]
}

/** A column takes the width of the port of its name, or else of its largest value. */
export function tableAsCircuit(
  { inputs, outputs, rows }: TruthTable,
  ports: Pick<Netlist, 'inputs' | 'outputs'> = { inputs: [], outputs: [] },
): Reference {
  const builder = new NetlistBuilder('the table')
  builder.origin = { id: 'table', label: 'truth table' }
  const long = rows.findIndex(({ length }) => length > inputs.length + outputs.length)
  const remarks =
    long < 0
      ? []
      : [`row ${long + 1} of the table has more values than there are columns; the rest is left out`]
  const columns = [...inputs, ...outputs].map((name, column) => {
    const cells = rows.map((row, index) => readCell(row[column] ?? '', index))
    const widest = cells.reduce((most, cell) => Math.max(most, cell?.length ?? 1), 1)
    const port = namedLike(ports[column < inputs.length ? 'inputs' : 'outputs'], name)
    const width = port?.bits.length ?? widest
    if (widest > width)
      throw new InputError(`a value of "${name}" does not fit in ${width} bits`, { element: 'table' })
    return {
      name,
      width,
      indices: port?.indices,
      digitAt: (row: number, bit: number) => (cells[row] ? (cells[row][bit] ?? '0') : 'x'),
    }
  })
  const inputBits = columns
    .slice(0, inputs.length)
    .flatMap(({ name, width, indices, digitAt }) =>
      builder
        .input(name, width, { indices })
        .map((signal, bit) => ({ signal, digitAt: (row: number) => digitAt(row, bit) })),
    )
  const care: (Signal | undefined)[] = []
  const patterns = rows.map((_, row) => inputBits.map(({ digitAt }) => digitAt(row)).join(''))
  const matching = rowMatcher(
    builder,
    inputBits.map(({ signal }) => signal),
    patterns,
  )
  for (const { name, width, indices, digitAt } of columns.slice(inputs.length)) {
    const rowsWith = (digits: string, bit: number): Signal =>
      matching((row) => digits.includes(digitAt(row, bit)))
    builder.output(
      name,
      Array.from({ length: width }, (_, bit) => rowsWith('1', bit)),
      { indices },
    )
    const digits = Array.from({ length: width }, (_, bit) => rows.map((_, row) => digitAt(row, bit)))
    digits.forEach((column, bit) =>
      care.push(column.some((digit) => digit !== 'x') ? rowsWith('01', bit) : undefined),
    )
    const clash = digits.map((column) => findClash(patterns, column)).find(Boolean)
    if (clash)
      remarks.push(
        `rows ${clash[0] + 1} and ${clash[1] + 1} of the table disagree about ${name}; where both apply, a 1 wins`,
      )
  }
  return { netlist: builder.build(), care, isPartial: true, remarks }
}

/** Two rows that cover one input, and ask for both 0 and 1 there. A pattern has 0, 1 or x for each input bit. */
function findClash(patterns: readonly string[], values: readonly string[]): [number, number] | undefined {
  const [zeros, ones] = ['0', '1'].map((value) => [...values.keys()].filter((row) => values[row] === value))
  const onesByPattern = new Map(ones.map((row) => [patterns[row], row]))
  const looseOnes = ones.filter((row) => patterns[row].includes('x'))
  const overlap = (a: string, b: string): boolean =>
    [...a].every((digit, i) => digit === b[i] || digit === 'x' || b[i] === 'x')
  for (const zero of zeros) {
    const pattern = patterns[zero]
    const one =
      onesByPattern.get(pattern) ??
      (pattern.includes('x') ? ones : looseOnes).find((row) => overlap(pattern, patterns[row]))
    if (one !== undefined) return [Math.min(zero, one), Math.max(zero, one)]
  }
  return undefined
}

/** The digits 0, 1 and x, least significant first; undefined for "any value". */
function readCell(cell: string, row: number): string[] | undefined {
  const text = cell.trim().toLowerCase()
  if (['', 'x', '-', '?'].includes(text)) return undefined
  if (/^0b[01x]+$/.test(text)) return [...text.slice(2)].reverse()
  if (/^(\d+|0x[\da-f]+)$/.test(text)) return [...BigInt(text).toString(2)].reverse()
  throw new InputError(`row ${row + 1}: "${cell}" is neither a number nor x`, { element: 'table' })
}
