// What the registers of two circuits hold along a run, for a waveform.
import { replay, type Trace } from '../../circuit/bounded'
import type { Miter } from '../../circuit/miter'
import type { Netlist, Signal } from '../../circuit/netlist'
import { registersOf } from '../../circuit/reset'
import { readBus } from '../../circuit/simulate'
import { plainNumber, type PlainNumber } from './traces'

/** Of each circuit. More would bury the outputs. */
const MAX_REGISTERS = 8
/** A name that somebody wrote, and perhaps the number of a bit. */
const WRITTEN_NAME = /^([a-z_][\w./]*)(?:\[(\d+)\])?$/i

export interface RegisterRun {
  name: string
  /** Which of the two circuits has it. */
  side: number
  width: number
  values: PlainNumber[]
}

/** The flip-flops `state[0]` and `state[1]` are one bus. A register that is an output shows there. */
function namedRegisters(netlist: Netlist): [name: string, bits: Signal[]][] {
  const buses = new Map<string, { index: number; signal: Signal }[]>()
  for (const { name, current, next } of registersOf(netlist)) {
    const [, bus, index = 0] = WRITTEN_NAME.exec(name) ?? []
    if (!bus || netlist.outputs.some((port) => port.name === bus)) continue
    // In the finer model a step already shows the effect of its edge.
    const signal = netlist.finerBecause === undefined ? current : next
    buses.set(bus, [...(buses.get(bus) ?? []), { index: Number(index), signal }])
  }
  return [...buses]
    .slice(0, MAX_REGISTERS)
    .map(([name, bits]) => [name, bits.sort((a, b) => a.index - b.index).map(({ signal }) => signal)])
}

export function registersAlong({ netlist, circuits, copies }: Miter, trace: Trace): RegisterRun[] {
  const frames = replay(netlist, trace)
  return circuits.flatMap((circuit, side) =>
    namedRegisters(circuit).map(([name, bits]) => {
      const copied = bits.map((bit) => copies[side][bit])
      return {
        name,
        side,
        width: bits.length,
        values: frames.map((values) => plainNumber(readBus(values, copied))),
      }
    }),
  )
}
