// Test vectors. Unlike a truth table they do not say which columns are inputs, and they may tick a clock.
import { namedLike } from '../loose-name'
import { namedBits, type Netlist, type Port } from '../netlist'
import type { TruthTable } from '../settings'

/** The cell of a clock that ticks once the row's inputs are set, and before its outputs are read. */
export const TICK = 'c'

/** The cell of a column that the row's own test case lacks. An input is then 0, and an output is free. */
export const ABSENT = ''

export interface VectorRow {
  line: number
  /** As in a `TruthTable`, or `TICK`, `ABSENT` or a negative number. */
  cells: string[]
}

export interface Vectors {
  file: string
  columns: string[]
  /** Each starts from reset. */
  runs: VectorRow[][]
  /** A value that is too wide for its port loses its high bits, as in Digital. */
  wraps?: boolean
}

/** A port, or one of its bits. */
export function portNamed(ports: readonly Port[], name: string): Port | undefined {
  const bits = namedBits(ports).map((bit) => ({ name: bit.name, bits: [bit.signal] }))
  return namedLike(ports, name) ?? namedLike(bits, name)
}

export function fitted(cell: string, port: Port | undefined, { wraps }: Vectors): string {
  const isCut = cell.startsWith('-') || (wraps && /^\d+$/.test(cell))
  return port && isCut ? String(BigInt.asUintN(port.bits.length, BigInt(cell))) : cell
}

export const hasTicks = ({ runs }: Vectors): boolean =>
  runs.some((rows) => rows.some(({ cells }) => cells.includes(TICK)))

/**
 * For a circuit without flip-flops. Of the columns that name no port, the first are taken for its other inputs.
 * Any input that is still left is held at 0.
 */
export function vectorsAsTable(vectors: Vectors, netlist: Netlist): TruthTable {
  const { columns, runs } = vectors
  const [asInputs, asOutputs] = [netlist.inputs, netlist.outputs].map((ports) =>
    columns.map((name) => portNamed(ports, name)),
  )
  const named = new Set(asInputs.flatMap((port) => port?.bits ?? []))
  const spare = netlist.inputs.filter(({ bits }) => !bits.some((bit) => named.has(bit)))
  const isInput = columns.map((_, i) => Boolean(asInputs[i] ?? (!asOutputs[i] && spare.shift())))
  const [inputs, outputs] = [true, false].map((side) =>
    [...columns.keys()].filter((i) => isInput[i] === side),
  )
  const inputCell = (cell: string, i: number): string =>
    cell === ABSENT ? '0' : fitted(cell, asInputs[i], vectors)
  return {
    inputs: [...inputs.map((i) => columns[i]), ...spare.map(({ name }) => name)],
    outputs: outputs.map((i) => columns[i]),
    rows: runs
      .flat()
      .map(({ cells }) => [
        ...inputs.map((i) => inputCell(cells[i], i)),
        ...spare.map(() => '0'),
        ...outputs.map((i) => fitted(cells[i], asOutputs[i], vectors)),
      ]),
  }
}
