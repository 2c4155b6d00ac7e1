// Takes a circuit through test vectors, row by row.
import { listedBriefly } from '../../words'
import type { Trace } from '../bounded'
import type { Netlist, Port, Signal } from '../netlist'
import { PortMismatch } from '../pairing'
import { nextState, resetState, simulate, type Values } from '../simulate'
import {
  ABSENT,
  fitted,
  FLOATING,
  portNamed,
  restingValue,
  TICK,
  type VectorRow,
  type Vectors,
} from './vectors'

/** Each doubles the row. */
const MAX_FREE_INPUTS = 16

export interface VectorRun {
  /** The outputs that some row gives a value, and whether they always had it. */
  outputs: Map<string, boolean>
  unchecked: string[]
  /** The first row that fails, the outputs that are wrong in it, and the steps that lead there. */
  failure?: { line: number; outputs: string[]; trace: Trace }
  /** The last row up to that one in which Digital would change a clock together with other inputs. */
  raceLine?: number
}

/** By column. */
interface Wiring {
  inputs: (Port | undefined)[]
  outputs: (Port | undefined)[]
  /** The column of the one clock, which is no port of the netlist; or -1. */
  clock: number
}

/** One column may name no port, and is then the clock. */
function wire({ columns, runs }: Vectors, netlist: Netlist): Wiring {
  const [inputs, outputs] = [netlist.inputs, netlist.outputs].map((ports) =>
    columns.map((name) => portNamed(ports, name)),
  )
  const strays = columns.filter((_, i) => !inputs[i] && !outputs[i])
  const ticking = columns.filter((_, i) => runs.some((rows) => rows.some(({ cells }) => cells[i] === TICK)))
  const spareClock = netlist.inputs.find((port) => port.isClock && !inputs.includes(port))
  const isOnOneClock = netlist.latches.length > 0 && netlist.finerBecause === undefined
  const candidates = ticking.length > 0 ? strays.filter((name) => ticking.includes(name)) : strays
  const clock = candidates.length === 1 && (isOnOneClock || spareClock) ? candidates[0] : undefined
  const unknown = strays.filter((name) => name !== clock).map((name) => `"${name}"`)
  if (unknown.length > 0)
    throw new PortMismatch(`no partner for ${listedBriefly(unknown)} of the test vectors`)
  const column = columns.findIndex((name) => name === clock)
  if (!isOnOneClock) return { inputs: clock ? inputs.with(column, spareClock) : inputs, outputs, clock: -1 }
  const other = ticking.find((name) => name !== clock)
  if (other)
    throw new PortMismatch(`the test vectors tick "${other}", which is not the clock of ${netlist.name}`)
  if (!clock)
    throw new PortMismatch(
      `${netlist.name} has flip-flops, and the test vectors have no column for its clock`,
    )
  return { inputs, outputs, clock: column }
}

const isFree = (cell: string): boolean => cell === 'x' || cell === ABSENT

/** 0, 1 or x for each bit, lowest first. */
function digitsOf(cell: string, port: Port, vectors: Vectors): string[] {
  if (isFree(cell) || cell === TICK) return port.bits.map(() => 'x')
  if (cell === FLOATING)
    throw new PortMismatch(
      `the test vectors leave the input "${port.name}" floating, which cannot be checked`,
    )
  const own = fitted(cell, port, vectors)
  const digits = [...(own.startsWith('0b') ? own.slice(2) : BigInt(own).toString(2))].reverse()
  if (digits.slice(port.bits.length).includes('1'))
    throw new PortMismatch(`the value ${cell} is too wide for "${port.name}"`)
  return port.bits.map((_, i) => digits[i] ?? '0')
}

/** A run from reset. Each row gives the circuit's values once it has been applied. */
function startRun(
  vectors: Vectors,
  netlist: Netlist,
  { inputs, clock }: Wiring,
): { trace: Trace; apply(cells: string[]): Values; frame(): bigint[] } {
  let state = resetState(netlist)
  let wasHigh = false
  const trace: Trace = { start: state, inputs: [] }
  const ones = new Set<Signal>()
  const frame = (): bigint[] =>
    netlist.inputs.map(({ bits }) => bits.reduceRight((sum, bit) => (sum << 1n) | BigInt(ones.has(bit)), 0n))

  function set(port: Port, cell: string): void {
    digitsOf(cell === ABSENT ? restingValue(port, vectors) : cell, port, vectors).forEach((digit, i) =>
      digit === '1' ? ones.add(port.bits[i]) : ones.delete(port.bits[i]),
    )
  }
  for (const port of netlist.inputs) set(port, ABSENT)

  function step(): Values {
    trace.inputs.push(frame())
    const values = simulate(netlist, frame(), state)
    state = nextState(netlist, values)
    return values
  }

  function onOneClock(cells: string[]): Values {
    inputs.forEach((port, i) => port && set(port, cells[i]))
    const isHigh = /^(0b)?0*1$/.test(cells[clock])
    if (cells[clock] === TICK || (isHigh && !wasHigh)) step()
    wasHigh = isHigh
    return simulate(netlist, frame(), state)
  }

  /** Where clocks are inputs, they change after the data. In Digital only those that tick do. */
  function inSteps(cells: string[]): Values {
    const given = inputs.flatMap((port, i) => (port ? { port, cell: cells[i] } : []))
    const clocks = given.filter(({ port, cell }) => cell === TICK || (port.isClock && !vectors.isFromDigital))
    for (const { port, cell } of given.filter((input) => !clocks.includes(input))) set(port, cell)
    let values = step()
    const levels = clocks.some(({ cell }) => cell === TICK) ? ['1', '0'] : clocks.length > 0 ? ['0'] : []
    for (const level of levels) {
      for (const { port, cell } of clocks) set(port, cell === TICK ? level : cell)
      values = step()
    }
    return values
  }

  return { trace, frame, apply: clock < 0 ? inSteps : onOneClock }
}

/** The rows as they are applied: Digital tries 0 and 1 for each input that is `x`, the leftmost changing fastest. */
function* spelledOut(
  rows: VectorRow[],
  { isFromDigital }: Vectors,
  { inputs, clock }: Wiring,
): Generator<VectorRow> {
  for (const { line, cells } of rows) {
    const free = [...cells.keys()].filter(
      (i) => isFromDigital && cells[i] === 'x' && (inputs[i] || i === clock),
    )
    if (free.length > MAX_FREE_INPUTS)
      throw new PortMismatch(
        `the test on line ${line} has x for more than the limit of ${MAX_FREE_INPUTS} inputs`,
      )
    for (let turn = 0; turn < 2 ** free.length; turn++)
      yield {
        line,
        cells: cells.map((cell, i) => (free.includes(i) ? String((turn >> free.indexOf(i)) & 1) : cell)),
      }
  }
}

/** Whether a clock that does not tick changes in the same row as another input. On one clock, only its rise counts. */
function isRace(before: string[], cells: string[], { inputs, clock }: Wiring): boolean {
  const level = (cell: string = '0'): string => (cell === TICK ? '0' : cell)
  const changed = [...cells.keys()].filter((i) => level(cells[i]) !== level(before[i]) && cells[i] !== ABSENT)
  return (
    changed.some((i) => (i === clock ? cells[i] === '1' : inputs[i]?.isClock)) &&
    changed.some((i) => inputs[i] && !inputs[i].isClock)
  )
}

/** A wire that floats or is shorted is neither 0 nor 1. */
function shows(port: Port, cell: string, values: Values, vectors: Vectors, { lapses }: Netlist): boolean {
  if (cell === FLOATING) return port.bits.every((bit) => values[lapses?.get(bit)?.floats ?? -1])
  const has = (bit: Signal, digit: string): boolean =>
    digit === 'x' || (values[bit] === Number(digit) && !values[lapses?.get(bit)?.isUnknown ?? -1])
  return digitsOf(cell, port, vectors).every((digit, i) => has(port.bits[i], digit))
}

/** Undefined if it was stopped. */
export function runVectors(
  vectors: Vectors,
  netlist: Netlist,
  shouldStop: () => boolean,
): VectorRun | undefined {
  const wiring = wire(vectors, netlist)
  const outputs = new Map<string, boolean>()
  const checked = new Set<Signal>()
  let failure: VectorRun['failure']
  let raceLine: number | undefined
  for (const rows of vectors.runs) {
    const { trace, apply, frame } = startRun(vectors, netlist, wiring)
    let before: string[] = []
    let lastRace: number | undefined
    for (const { line, cells } of spelledOut(rows, vectors, wiring)) {
      if (shouldStop()) return undefined
      const values = apply(cells)
      if (vectors.isFromDigital && isRace(before, cells, wiring)) lastRace = line
      before = cells
      const wrong = wiring.outputs.flatMap((port, i) => {
        if (!port || wiring.inputs[i] || isFree(cells[i])) return []
        const isRight = shows(port, cells[i], values, vectors, netlist)
        for (const bit of port.bits) checked.add(bit)
        outputs.set(port.name, isRight && outputs.get(port.name) !== false)
        return isRight ? [] : port.name
      })
      if (wrong.length === 0 || failure) continue
      const inputs = wiring.clock < 0 ? [...trace.inputs] : [...trace.inputs, frame()]
      failure = { line, outputs: wrong, trace: { ...trace, inputs } }
      raceLine = lastRace
    }
  }
  if (outputs.size === 0) throw new PortMismatch('the test vectors give none of its outputs a value')
  const left = netlist.outputs.filter(
    ({ bits, isExtra }) => !isExtra && !bits.every((bit) => checked.has(bit)),
  )
  return { outputs, unchecked: left.map(({ name }) => name), failure, raceLine }
}
