// Test vectors. Unlike a truth table they do not say which columns are inputs, and they may tick a clock.
import { namedLike } from '../loose-name'
import { namedBits, type Netlist, type Port } from '../netlist'
import type { TruthTable } from '../settings'

/** The cell of a clock that ticks once the row's inputs are set, and before its outputs are read. */
export const TICK = 'c'

/** The cell of an output that nothing may drive. */
export const FLOATING = 'z'

/** The cell of a column that the row's own test case lacks. An input is then at rest, and an output is free. */
export const ABSENT = ''

export interface VectorRow {
  line: number
  /** As in a `TruthTable`, or `TICK`, `FLOATING`, `ABSENT` or a negative number. */
  cells: string[]
}

export interface Vectors {
  file: string
  columns: string[]
  /** Each starts from reset. */
  runs: VectorRow[][]
  /**
   * As in Digital: a value that is too wide loses its high bits, a row's inputs change at once, and a row with `x` for
   * an input is run with 0 and then with 1.
   */
  isFromDigital?: boolean
  /** The inputs that are not 0 while no column gives them a value. */
  resting?: { name: string; value: string }[]
}

/** A port, or one of its bits. */
export function portNamed(ports: readonly Port[], name: string): Port | undefined {
  const bits = namedBits(ports).map((bit) => ({ name: bit.name, bits: [bit.signal] }))
  return namedLike(ports, name) ?? namedLike(bits, name)
}

export function fitted(cell: string, port: Port | undefined, { isFromDigital }: Vectors): string {
  const isCut = cell.startsWith('-') || (isFromDigital && /^\d+$/.test(cell))
  return port && isCut ? String(BigInt.asUintN(port.bits.length, BigInt(cell))) : cell
}

export const restingValue = (port: Port | undefined, vectors: Vectors): string =>
  fitted((port && namedLike(vectors.resting ?? [], port.name)?.value) ?? '0', port, vectors)

/** A table has no cells for ticks and floating outputs. */
export const fitInTable = ({ runs }: Vectors): boolean =>
  runs.every((rows) => rows.every(({ cells }) => !cells.includes(TICK) && !cells.includes(FLOATING)))

/**
 * For a circuit without flip-flops. Of the columns that name no port, the first are taken for its other inputs.
 * Any input that is still left is held at rest.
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
    cell === ABSENT ? restingValue(asInputs[i], vectors) : fitted(cell, asInputs[i], vectors)
  return {
    inputs: [...inputs.map((i) => columns[i]), ...spare.map(({ name }) => name)],
    outputs: outputs.map((i) => columns[i]),
    rows: runs
      .flat()
      .map(({ cells }) => [
        ...inputs.map((i) => inputCell(cells[i], i)),
        ...spare.map((port) => restingValue(port, vectors)),
        ...outputs.map((i) => fitted(cells[i], asOutputs[i], vectors)),
      ]),
  }
}
