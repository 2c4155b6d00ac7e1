import { replay, type Trace } from '../../circuit/bounded'
import { writeLapse } from '../../circuit/lapses'
import type { Miter } from '../../circuit/miter'
import { namedBits, type Netlist } from '../../circuit/netlist'
import { readBus } from '../../circuit/simulate'

/** A number, or a decimal string where a number would lose digits. */
export type PlainNumber = number | string

export const plainNumber = (value: bigint): PlainNumber =>
  value <= Number.MAX_SAFE_INTEGER ? Number(value) : String(value)

/** A run of a circuit as plain data: the flip-flops at the start, and each frame's inputs by name. */
export interface PlainTrace {
  start: Record<string, number>
  frames: Record<string, PlainNumber>[]
}

export function plainTrace({ inputs: ports, latches }: Netlist, { start, inputs }: Trace): PlainTrace {
  return {
    start: Object.fromEntries(
      latches.flatMap(({ name, reset }, i) => (reset === undefined ? [[name, start[i]]] : [])),
    ),
    frames: inputs.map((frame) =>
      Object.fromEntries(ports.map(({ name }, i) => [name, plainNumber(frame[i])])),
    ),
  }
}

/** What the two circuits give at one of the first one's outputs. A text such as `Z` stands for no value. */
export interface OutputPair {
  name: string
  a: PlainNumber
  b: PlainNumber
}

/** The compared outputs in each frame of a run. */
export function outputsAlong({ netlist, pairing, circuits, copies }: Miter, trace: Trace): OutputPair[][] {
  const [first, second] = circuits
  const partners = new Map(namedBits(second.outputs).map(({ signal }, own) => [pairing.outputs[own], signal]))
  let place = 0
  const ports = first.outputs.flatMap(({ name, bits }) => {
    const theirs = bits.flatMap(() => partners.get(place++) ?? [])
    return theirs.length < bits.length ? [] : { name, buses: [bits, theirs] }
  })
  return replay(netlist, trace).map((values) =>
    ports.map(({ name, buses }) => {
      const [a, b] = buses.map((bus, side) => {
        const copied = bus.map((bit) => copies[side][bit])
        const lapse = writeLapse(circuits[side].lapses, bus, (signal) => values[copies[side][signal]])
        return lapse ?? plainNumber(readBus(values, copied))
      })
      return { name, a, b }
    }),
  )
}
