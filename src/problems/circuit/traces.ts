import type { Trace } from '../../circuit/bounded'
import type { Netlist } from '../../circuit/netlist'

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
