import { namedBits, readLevel, type Level } from '@engine/window/circuits'
import type { Simulation } from '../use-simulation'

export interface OutputRow {
  id?: string
  name: string
  value: Level
  /** What the other circuit gives on the paired bits, and the names of its ports for them. */
  other?: { value: Level; names: string[] }
}

/** The main circuit's outputs in a frame, beside the other's. */
export function outputRows({ sides, pairing }: Simulation, frame: number): OutputRow[] {
  const [main, second] = sides.value
  const values = main.frames[frame]
  const ports = second?.compiled.netlist?.outputs ?? []
  const owners = ports.flatMap(({ name, bits }) => bits.map(() => name))
  const partners = new Map(pairing.value?.outputs.map((place, own) => [place, own]))
  const bitsOfOther = namedBits(ports)
  let place = 0
  return (values ? (main.compiled.netlist?.outputs ?? []) : []).map(({ id, name, bits }) => {
    const paired = bits.map(() => partners.get(place++) ?? -1)
    const other = paired.includes(-1)
      ? undefined
      : {
          value: readLevel(
            second.compiled.netlist,
            paired.map((own) => bitsOfOther[own].signal),
            second.frames[frame],
          ),
          names: paired.map((own) => owners[own]),
        }
    return { id, name, value: readLevel(main.compiled.netlist, bits, values), other }
  })
}

/** For each side, the outputs on which the two now disagree. */
export function differingOutputs(simulation: Simulation): [string[], string[]] {
  const isSound = simulation.sides.value.every(
    ({ compiled }) => !compiled.faults.some(({ isBlocking }) => isBlocking),
  )
  const rows = isSound
    ? outputRows(simulation, simulation.frame.value).filter(
        ({ value, other }) => other && other.value !== value,
      )
    : []
  return [rows.map(({ name }) => name), rows.flatMap(({ other }) => other?.names ?? [])]
}
