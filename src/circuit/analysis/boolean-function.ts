// A combinational function, written out in full: what minimising and synthesis start from.
import { InputError } from '../../fault'
import { bitName, type Netlist, type Port, type Signal } from '../netlist'
import { simulateLanes } from '../simulate'
import type { Reference } from '../specification'

/** 4,096 rows. */
export const MAX_FUNCTION_INPUTS = 12

export const DONT_CARE = 2

export type Entry = 0 | 1 | typeof DONT_CARE

export interface FunctionOutput {
  readonly name: string
  /** One for each row. */
  readonly values: readonly Entry[]
}

/** Inputs and outputs are single bits. Rows count up from 0, and the first input is the most significant. */
export interface BooleanFunction {
  readonly inputs: readonly string[]
  readonly outputs: readonly FunctionOutput[]
}

export const rowCount = ({ inputs }: Pick<BooleanFunction, 'inputs'>): number => 2 ** inputs.length

/** The value that the input in this place has in a row. */
export const inputAt = (row: number, place: number, inputCount: number): 0 | 1 =>
  (row >> (inputCount - 1 - place)) & 1 ? 1 : 0

export const rowsWith = (values: readonly Entry[], entry: Entry): number[] =>
  [...values.keys()].filter((row) => values[row] === entry)

/** "a = 0, b = 1". */
export const describeRow = (inputs: readonly string[], row: number): string =>
  inputs.map((name, place) => `${name} = ${inputAt(row, place, inputs.length)}`).join(', ')

export function checkInputCount(count: number): void {
  if (count > MAX_FUNCTION_INPUTS)
    throw new InputError(`there are ${count} input bits; a function is limited to ${MAX_FUNCTION_INPUTS}`)
}

/** A bus is split into its bits, the highest first. A row that breaks a constraint is a don't-care. */
export function functionOf({ netlist, care }: Pick<Reference, 'netlist' | 'care'>): BooleanFunction {
  const { name, latches, finerBecause, constraints, lapses } = netlist
  if (latches.length > 0)
    throw new InputError(`${name} has no truth table, since ${finerBecause ?? 'it has flip-flops'}`)
  const inputs = highestFirst(netlist.inputs)
  checkInputCount(inputs.length)
  const names = inputs.map((input) => input.name)
  const outputs = highestFirst(netlist.outputs).map((output) => ({ ...output, values: [] as Entry[] }))
  if (outputs.length === 0) throw new InputError(`${name} has no output`)

  simulateRows(netlist, inputs, (row, isOne) => {
    const occurs = constraints.every(({ signal }) => isOne(signal))
    for (const { name, signal, place, values } of outputs) {
      const matters = occurs && (!care || isOne(care[place]))
      if (matters && isOne(lapses?.get(signal)?.isUnknown))
        throw new InputError(`${name} is neither 0 nor 1 when ${describeRow(names, row)}`)
      values.push(matters ? (isOne(signal) ? 1 : 0) : DONT_CARE)
    }
  })
  return { inputs: names, outputs: outputs.map(({ name, values }) => ({ name, values })) }
}

/** `place` is a bit's position among all the bits, each port's lowest first. */
function highestFirst(ports: readonly Port[]): { name: string; signal: Signal; place: number }[] {
  let place = 0
  return ports.flatMap((port) =>
    port.bits.map((signal, bit) => ({ name: bitName(port, bit), signal, place: place++ })).reverse(),
  )
}

function simulateRows(
  netlist: Netlist,
  inputs: readonly { signal: Signal }[],
  visit: (row: number, isOne: (signal: Signal | undefined) => boolean) => void,
): void {
  const lanes = new Int32Array(netlist.gates.length)
  const rows = 2 ** inputs.length
  for (let first = 0; first < rows; first += 32) {
    inputs.forEach(({ signal }, place) => {
      lanes[signal] = 0
      for (let lane = 0; lane < 32; lane++)
        lanes[signal] |= inputAt(first + lane, place, inputs.length) << lane
    })
    simulateLanes(netlist, lanes)
    for (let lane = 0; lane < Math.min(32, rows); lane++)
      visit(first + lane, (signal) => signal !== undefined && ((lanes[signal] >> lane) & 1) === 1)
  }
}
