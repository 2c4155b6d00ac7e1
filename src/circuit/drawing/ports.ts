// The inputs and outputs of a drawn circuit, without compiling it.
import { bitName, type Port } from '../netlist'
import type { Mention } from './check'
import type { Part, Sheet } from './drawing'
import { shownWidth } from './parts/kinds/displays'
import { widthOf } from './parts/part-type'
import { typeOf } from './parts/parts'

export type Direction = 'input' | 'output'
export const directions: readonly Direction[] = ['input', 'output']

/** Its `bits` are only their places. */
export interface DrawnPort extends Port {
  id: string
}

export const isDisplay = (part: Part): boolean => typeOf(part).shows !== undefined

export const directionOf = (part: Part): Direction | undefined =>
  part.kind === 'input' ? 'input' : part.kind === 'output' || isDisplay(part) ? 'output' : undefined

export function portOf(part: Part): DrawnPort {
  const width = isDisplay(part) ? shownWidth(part) : widthOf(part)
  return {
    id: part.id,
    name: part.label || part.id,
    bits: Array.from({ length: width }, (_, place) => place),
    indices: part.indices,
  }
}

/** Displays follow the output pins. Probes are for looking, and count only in a circuit with nothing else. */
export function portsOf(sheet: Sheet | undefined, direction: Direction): DrawnPort[] {
  const parts = sheet?.parts ?? []
  const pins = parts.filter(({ kind }) => kind === direction).map(portOf)
  if (direction === 'input') return pins
  const displays = parts.filter(isDisplay)
  const lamps = displays.filter(({ kind }) => kind !== 'probe')
  if (pins.length > 0) return [...pins, ...lamps.map((part) => ({ ...portOf(part), isExtra: true }))]
  return (lamps.length > 0 ? lamps : displays).map(portOf)
}

export const bitsOf = (ports: readonly DrawnPort[]): Required<Mention>[] =>
  ports.flatMap((port) => port.bits.map((bit) => ({ name: bitName(port, bit), port: port.id, bit })))

/** The port of this name, or else the bit. */
export function findByName(
  ports: readonly DrawnPort[],
  name: string,
): (Mention & { port: string }) | undefined {
  const port = ports.find((other) => other.name === name)
  return port ? { name, port: port.id } : bitsOf(ports).find((bit) => bit.name === name)
}

/** What a port or one of its bits is called today; undefined if it is gone. */
export function currentName(
  ports: readonly DrawnPort[],
  { port: id, bit }: Omit<Mention, 'name'>,
): string | undefined {
  const port = ports.find((other) => other.id === id)
  if (!port || bit === undefined) return port?.name
  return bit < port.bits.length ? bitName(port, bit) : undefined
}
