// Lists the states by trying every input in each, breadth first from the start.
import { InputError, Stopped } from '../../fault'
import { groupBy } from '../../group-by'
import { formatNumber } from '../../words'
import { groupBits } from '../bit-groups'
import { NetlistBuilder } from '../builder'
import { writeLapse } from '../lapses'
import { addInputs } from '../miter'
import type { Latch, Netlist, Signal } from '../netlist'
import type { CheckSettings } from '../settings'
import { simulateLanes } from '../simulate'
import { patternsOf, type Pattern } from './input-patterns'
import type { State, StateTable, Transition, Words } from './state-table'

const MAX_STATES = 256
const MAX_INPUT_BITS = 10

type Reading = (signal: Signal) => number

/** Inputs that break the assumption or a constraint never occur. A flip-flop without a start value may have either. */
export function reachableStates(
  netlist: Netlist,
  settings: CheckSettings,
  shouldStop: () => boolean,
): StateTable {
  checkSuits(netlist)
  const registers = registersOf(netlist)
  const latches = registers.flatMap((register) => register.latches)
  const inputWidths = netlist.inputs.map(({ bits }) => bits.length)
  const assumed = assumedRows(netlist, settings)
  const places = new Map<string, number>()
  const states: State[] = []

  function placeOf(bits: string, isStart: boolean): number {
    const known = places.get(bits)
    if (known !== undefined) return known
    if (states.length === MAX_STATES) throw tooManyStates(netlist, isStart)
    places.set(bits, states.length)
    const widths = registers.map((register) => register.latches.length)
    return states.push({ code: cut(bits, widths), isStart }) - 1
  }

  const open = latches.filter(({ reset }) => reset === undefined).reverse()
  for (let start = 0; start < 2 ** open.length; start++)
    placeOf(
      latches.map((latch) => latch.reset ?? Math.floor(start / 2 ** open.indexOf(latch)) % 2).join(''),
      true,
    )

  const transitions: Transition[] = []
  const isMoore = netlist.outputs.map(() => true)
  // A map's iterator also visits what is added on the way.
  for (const [bits, from] of places) {
    if (shouldStop()) throw new Stopped()
    const lanes = new Int32Array(netlist.gates.length)
    latches.forEach(({ current }, place) => (lanes[current] = -Number(bits[place])))
    const steps: { row: number; to: number; outputs: Words }[] = []
    forEachInput(netlist, lanes, (row, read) => {
      if (!assumed.has(row) || !meetsConstraints(netlist, read)) return
      const to = placeOf(latches.map(({ next }) => read(next)).join(''), false)
      steps.push({ row, to, outputs: netlist.outputs.map((port) => wordOn(netlist, port.bits, read)) })
    })
    for (const alike of groupBy(steps, ({ to, outputs }) => `${to} ${outputs}`).values()) {
      const { to, outputs } = alike[0]
      outputs.forEach((word, port) => (isMoore[port] &&= word === steps[0].outputs[port]))
      const width = widthOf(netlist)
      for (const pattern of patternsOf(
        alike.map(({ row }) => row),
        width,
      ))
        transitions.push({ from, to, inputs: cut(written(pattern, width), inputWidths), outputs })
    }
  }
  if (transitions.length === 0)
    throw new InputError('no input meets the assumption and the constraints at the start')

  return {
    registers: registers.map(({ name, latches }) => ({ name, bits: latches.map(({ current }) => current) })),
    inputs: netlist.inputs.map(({ name }) => name),
    outputs: netlist.outputs.map(({ name }, port) => ({ name, isMoore: isMoore[port] })),
    states,
    transitions,
    unreachable: String(2n ** BigInt(latches.length) - BigInt(states.length)),
  }
}

const widthOf = ({ inputs }: Netlist): number => inputs.reduce((sum, { bits }) => sum + bits.length, 0)

function checkSuits(netlist: Netlist): void {
  const { name, latches, finerBecause } = netlist
  if (latches.length === 0) throw new InputError(`${name} has no flip-flops, so it has no states`)
  if (finerBecause)
    throw new InputError(`states are listed for flip-flops on one clock, but in ${name} ${finerBecause}`)
  if (widthOf(netlist) > MAX_INPUT_BITS)
    throw new InputError(
      `${name} has ${widthOf(netlist)} input bits; a table of states is limited to ${MAX_INPUT_BITS}`,
    )
}

function tooManyStates({ name }: Netlist, areStarts: boolean): InputError {
  const cause = areStarts ? ', since so many of its flip-flops have no start value' : ''
  return new InputError(
    `${name} reaches more than ${formatNumber(MAX_STATES)} states${cause}; that is the limit for a table of states`,
  )
}

function registersOf({ latches }: Netlist): { name: string; latches: Latch[] }[] {
  return groupBits(latches.map(({ name }) => name)).map(({ name, places, indices = [] }) => ({
    name,
    latches: places
      .toSorted((a, b) => indices[b - places[0]] - indices[a - places[0]])
      .map((place) => latches[place]),
  }))
}

function assumedRows(netlist: Netlist, settings: CheckSettings): Set<number> {
  const builder = new NetlistBuilder()
  addInputs(builder, netlist, settings)
  const assumption = builder.build()
  const rows = new Set<number>()
  forEachInput(assumption, new Int32Array(assumption.gates.length), (row, read) => {
    if (meetsConstraints(assumption, read)) rows.add(row)
  })
  return rows
}

const meetsConstraints = ({ constraints }: Netlist, read: Reading): boolean =>
  constraints.every(({ signal }) => read(signal) === 1)

/** Counts up, with the first port most significant. The caller has filled in the latches. */
function forEachInput(
  netlist: Netlist,
  lanes: Int32Array,
  visit: (row: number, read: Reading) => void,
): void {
  const bits = netlist.inputs.toReversed().flatMap((port) => port.bits)
  for (let first = 0; first < 2 ** bits.length; first += 32) {
    bits.forEach((signal, place) => {
      lanes[signal] = 0
      for (let lane = 0; lane < 32; lane++) lanes[signal] |= (((first + lane) >> place) & 1) << lane
    })
    simulateLanes(netlist, lanes)
    for (let lane = 0; lane < Math.min(32, 2 ** bits.length); lane++)
      visit(first + lane, (signal) => (lanes[signal] >> lane) & 1)
  }
}

const wordOn = ({ lapses }: Netlist, bits: readonly Signal[], read: Reading): string =>
  bits.reduce((word, bit) => (writeLapse(lapses, [bit], read) ?? read(bit)) + word, '')

const written = ({ row, free }: Pattern, width: number): string =>
  Array.from({ length: width }, (_, bit) => ((free >> bit) & 1 ? 'x' : (row >> bit) & 1))
    .reverse()
    .join('')

function cut(bits: string, widths: readonly number[]): Words {
  let end = 0
  return widths.map((width) => bits.slice(end, (end += width)))
}
