// Test vectors. Unlike a truth table they do not say which columns are inputs, and they may tick a clock.
import { InputError } from '../../fault'
import { listedBriefly } from '../../words'
import type { Trace } from '../bounded'
import { namedLike } from '../loose-name'
import { namedBits, type Netlist, type Port, type Signal } from '../netlist'
import { PortMismatch } from '../pairing'
import type { TruthTable } from '../settings'
import { readLevel } from '../lapses'
import { nextState, resetState, simulate } from '../simulate'

/** The cell of a clock that ticks once the row's inputs are set, and before its outputs are read. */
export const TICK = 'c'

export interface VectorRow {
  line: number
  /** As in a `TruthTable`, or `TICK`, or a negative number. */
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
function portNamed(ports: readonly Port[], name: string): Port | undefined {
  const bits = namedBits(ports).map((bit) => ({ name: bit.name, bits: [bit.signal] }))
  return namedLike(ports, name) ?? namedLike(bits, name)
}

function fitted(cell: string, port: Port | undefined, { wraps }: Vectors): string {
  const isCut = cell.startsWith('-') || (wraps && /^\d+$/.test(cell))
  return port && isCut ? String(BigInt.asUintN(port.bits.length, BigInt(cell))) : cell
}

export const hasTicks = ({ runs }: Vectors): boolean =>
  runs.some((rows) => rows.some(({ cells }) => cells.includes(TICK)))

/** For a circuit without flip-flops. Of the columns that name no port, the first are taken for its other inputs. */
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
  return {
    inputs: inputs.map((i) => columns[i]),
    outputs: outputs.map((i) => columns[i]),
    rows: runs
      .flat()
      .map(({ cells }) =>
        [...inputs, ...outputs].map((i) => fitted(cells[i], asInputs[i] ?? asOutputs[i], vectors)),
      ),
  }
}

export interface VectorRun {
  /** The outputs that some row gives a value, and whether they always had it. */
  outputs: Map<string, boolean>
  unchecked: string[]
  /** The first row that fails, the outputs that are wrong in it, and the ticks that lead there. */
  failure?: { line: number; outputs: string[]; trace: Trace }
}

/** 0, 1 or x for each bit, lowest first. */
function digitsOf(cell: string, { bits }: Port, place: { file: string; line: number }): string[] {
  if (cell === TICK) throw new InputError('only the one clock of the flip-flops can be ticked', place)
  if (cell === 'x') return bits.map(() => 'x')
  const digits = [...(cell.startsWith('0b') ? cell.slice(2) : BigInt(cell).toString(2))].reverse()
  if (digits.slice(bits.length).includes('1'))
    throw new PortMismatch(`the value ${cell} is too wide for its port`)
  return bits.map((_, i) => digits[i] ?? '0')
}

/**
 * In the finer model a row is several steps: the data change, then the clocks, and those that tick fall again. Gives the
 * inputs of each, from the inputs `before` and the bits that the row `sets` to 1 or `ticks`.
 */
function stepsOfRow(
  { inputs }: Netlist,
  before: bigint[],
  sets: Set<Signal>,
  ticks: Set<Signal>,
): bigint[][] {
  const frameOf = (ones: Set<Signal>): bigint[] => inputs.map(({ bits }) => numberOn(bits, ones))
  const after = frameOf(sets)
  const data = inputs.map(({ isClock }, i) => (isClock ? before[i] : after[i]))
  return [data, frameOf(new Set([...sets, ...ticks])), after].filter(
    (frame, i, all) => i === 0 || String(frame) !== String(all[i - 1]),
  )
}

const numberOn = (bits: readonly Signal[], ones: Set<Signal>): bigint =>
  bits.reduceRight((sum, bit) => (sum << 1n) | BigInt(ones.has(bit)), 0n)

/** Runs the rows in turn. The one column that names no port is the clock, which ticks on `TICK` and on rising from 0. */
export function runVectors(vectors: Vectors, netlist: Netlist): VectorRun {
  const { file, columns, runs } = vectors
  const [inputs, outputs] = [netlist.inputs, netlist.outputs].map((ports) =>
    columns.map((name) => portNamed(ports, name)),
  )
  const strays = columns.filter((_, i) => !inputs[i] && !outputs[i])
  const clock = columns.indexOf(strays[0])
  const ticking = columns.filter((_, i) => runs.some((rows) => rows.some(({ cells }) => cells[i] === TICK)))
  const isFiner = netlist.finerBecause !== undefined
  if (isFiner && clock >= 0)
    inputs[clock] = netlist.inputs.find((port) => port.isClock && !inputs.includes(port))
  const unknown = isFiner
    ? strays.slice(inputs[clock] ? 1 : 0)
    : ticking.length > 0
      ? strays.filter((name) => name !== ticking[0])
      : strays.slice(1)
  if (unknown.length > 0) {
    const names = (ticking.length > 0 ? unknown : strays).map((name) => `"${name}"`)
    throw new PortMismatch(`no partner for ${listedBriefly(names)} of the test vectors`)
  }
  if (!isFiner && clock < 0 && ticking.length === 0)
    throw new PortMismatch(
      `${netlist.name} has flip-flops, and the test vectors have no column for its clock`,
    )

  const result: VectorRun = { outputs: new Map(), unchecked: [] }
  for (const rows of runs) {
    let [state, level] = [resetState(netlist), '0']
    const trace: Trace = { start: state, inputs: [] }
    for (const { line, cells } of rows) {
      const digitsAt = (port: Port, i: number): string[] =>
        digitsOf(fitted(cells[i], port, vectors), port, { file, line })
      const ones = new Set(
        inputs.flatMap((port, i) => {
          const digits = port && !(isFiner && cells[i] === TICK) ? digitsAt(port, i) : []
          return port?.bits.filter((_, bit) => digits[bit] === '1') ?? []
        }),
      )
      const frame = netlist.inputs.map(({ bits }) => numberOn(bits, ones))
      const given = cells[clock] === TICK ? TICK : /^(0b)?0*1$/.test(cells[clock]) ? '1' : '0'
      const rises = given === TICK || (given === '1' && level !== '1')
      const ticks = new Set(inputs.flatMap((port, i) => (port && cells[i] === TICK ? port.bits : [])))
      const before = trace.inputs.at(-1) ?? frame.map(() => 0n)
      for (const step of isFiner ? stepsOfRow(netlist, before, ones, ticks) : rises ? [frame] : []) {
        state = nextState(netlist, simulate(netlist, step, state))
        trace.inputs.push(step)
      }
      level = given
      const values = simulate(netlist, frame, state)
      const wrong = outputs.flatMap((port, i) => {
        if (!port || inputs[i] || cells[i] === 'x') return []
        const isRight = digitsAt(port, i).every(
          (digit, bit) => digit === 'x' || BigInt(digit) === readLevel(netlist, [port.bits[bit]], values),
        )
        result.outputs.set(port.name, isRight && result.outputs.get(port.name) !== false)
        return isRight ? [] : port.name
      })
      if (wrong.length > 0)
        result.failure ??= { line, outputs: wrong, trace: { ...trace, inputs: [...trace.inputs, frame] } }
    }
  }
  if (result.outputs.size === 0) throw new PortMismatch('the test vectors give none of its outputs a value')
  const checked = new Set(outputs.flatMap((port) => (port && result.outputs.has(port.name) ? port.bits : [])))
  const left = netlist.outputs.filter(
    ({ bits, isExtra }) => !isExtra && !bits.every((bit) => checked.has(bit)),
  )
  return { ...result, unchecked: left.map(({ name }) => name) }
}
