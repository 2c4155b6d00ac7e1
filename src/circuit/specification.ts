// What a circuit can be compared with besides another circuit: formulas, or a truth table.
import { InputError } from '../fault'
import { fold } from '../formula/formula'
import { parseFormula } from '../formula/parse'
import { NetlistBuilder } from './builder'
import { namedBits, type NamedSignal, type Netlist, type Port, type Signal } from './netlist'
import type { CheckSettings, TruthTable } from './settings'

export interface Reference {
  netlist: Netlist
  /** By output bit: when its value matters. Always, if left out. */
  care?: readonly Signal[]
  /** It speaks of some of the ports only. */
  isPartial?: boolean
}

/** Adds a formula's gates. A bit such as `a[3]` is written `a3` or `a_3`. Errors stand at `element`. */
export function addFormula(
  builder: NetlistBuilder,
  text: string,
  signalOf: (name: string) => Signal,
  element: string,
): Signal {
  try {
    return fold<Signal>(parseFormula(text), (formula, operands) => {
      if (formula.kind === 'constant') return builder.constant(formula.value)
      if (formula.kind === 'name') return signalOf(formula.name)
      if (formula.kind === 'implies') return builder.or(builder.not(operands[0]), operands[1])
      return builder.gate(formula.kind === 'iff' ? 'xnor' : formula.kind, operands)
    })
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, { element }) : error
  }
}

export function inputNamed(bits: readonly NamedSignal[]): (name: string) => Signal {
  const spellings = ['$1', '_$1', '[$1]'].flatMap((form) =>
    bits.map(({ name, signal }) => [name.replace(/\[(\d+)\]$/, form), signal] as const),
  )
  const signals = new Map(spellings)
  return (name) => {
    const signal = signals.get(name)
    if (signal === undefined) throw new InputError(`there is no input called "${name}"`)
    return signal
  }
}

/** Without `inputs`, every name in the formulas becomes one. */
export function formulasAsCircuit(
  formulas: NonNullable<CheckSettings['formulas']>,
  inputs?: readonly Port[],
): Reference {
  const builder = new NetlistBuilder('the formulas')
  const ports = inputs?.map((port) => ({
    ...port,
    bits: builder.input(port.name, port.bits.length, port.indices),
  }))
  const created = new Map<string, Signal>()
  const create = (name: string): Signal => {
    const signal = created.get(name) ?? builder.input(name)[0]
    created.set(name, signal)
    return signal
  }
  const given = formulas.filter(({ formula }) => formula.trim() !== '')
  if (given.length === 0) throw new InputError('write a formula for at least one output')
  for (const { output, formula } of given) {
    builder.origin = { id: `formula:${output}`, label: `formula for ${output}` }
    builder.output(output, [
      addFormula(builder, formula, ports ? inputNamed(namedBits(ports)) : create, builder.origin.id),
    ])
  }
  return { netlist: builder.build(), isPartial: true }
}

/** A sum of products. A column takes the width of the port of its name, or else of its largest value. */
export function tableAsCircuit(
  { inputs, outputs, rows }: TruthTable,
  ports: readonly Port[] = [],
): Reference {
  const builder = new NetlistBuilder('the table')
  builder.origin = { id: 'table', label: 'truth table' }
  const columns = [...inputs, ...outputs].map((name, column) => {
    const cells = rows.map((row, index) => readCell(row[column] ?? '', index))
    const widest = cells.reduce((most, cell) => Math.max(most, cell?.length ?? 1), 1)
    const width = ports.find((port) => port.name === name)?.bits.length ?? widest
    if (widest > width)
      throw new InputError(`a value of "${name}" does not fit in ${width} bits`, { element: 'table' })
    return {
      name,
      width,
      digitAt: (row: number, bit: number) => (cells[row] ? (cells[row][bit] ?? '0') : 'x'),
    }
  })
  const inputBits = columns
    .slice(0, inputs.length)
    .flatMap(({ name, width, digitAt }) =>
      builder
        .input(name, width)
        .map((one, bit) => ({ one, zero: builder.not(one), digitAt: (row: number) => digitAt(row, bit) })),
    )
  const matches = rows.map((_, row) =>
    builder.gate(
      'and',
      inputBits.flatMap(({ one, zero, digitAt }) => ({ '0': [zero], '1': [one] })[digitAt(row)] ?? []),
    ),
  )
  const care: Signal[] = []
  for (const { name, width, digitAt } of columns.slice(inputs.length)) {
    const rowsWith = (digits: string, bit: number): Signal =>
      builder.gate(
        'or',
        matches.filter((_, row) => digits.includes(digitAt(row, bit))),
      )
    builder.output(
      name,
      Array.from({ length: width }, (_, bit) => rowsWith('1', bit)),
    )
    for (let bit = 0; bit < width; bit++) care.push(rowsWith('01', bit))
  }
  return { netlist: builder.build(), care, isPartial: true }
}

/** The digits 0, 1 and x, least significant first; undefined for "any value". */
function readCell(cell: string, row: number): string[] | undefined {
  const text = cell.trim().toLowerCase()
  if (['', 'x', '-', '?'].includes(text)) return undefined
  if (/^0b[01x]+$/.test(text)) return [...text.slice(2)].reverse()
  if (/^(\d+|0x[\da-f]+)$/.test(text)) return [...BigInt(text).toString(2)].reverse()
  throw new InputError(`row ${row + 1}: "${cell}" is neither a number nor x`, { element: 'table' })
}
