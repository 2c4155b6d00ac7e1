// The signals that a waveform can show, and their lines.
import {
  driverOf,
  holdsState,
  namedBits,
  sheetOf,
  type Drawing,
  type Instance,
  type Level,
  type Pairing,
  type Part,
  type Port,
} from '@engine/window/circuits'
import type { Side } from '../use-simulation'

export interface Wave {
  key: string
  name: string
  /** Which circuit's frames hold its bits. */
  side: number
  bits: readonly number[]
  /** Whose radix it is written in. */
  part?: Part
  role: 'input' | 'flip-flop' | 'probe' | 'output'
  /** The name of its circuit, where there are two. */
  owner?: string
  /** Of an output of the second circuit: the bits of the first that it is compared with. */
  partner?: Pick<Wave, 'side' | 'bits'>
  /** A flip-flop that is wired straight to outputs, and so shows there. */
  isRepeat?: boolean
}

export interface ChartRow extends Pick<Wave, 'key' | 'name' | 'owner' | 'part'> {
  width: number
  /** Its value in each step. */
  levels: Level[]
  /** The steps in which it is not as in the row above. */
  differsAt?: number[]
}

/** The probes and flip-flops of a circuit, and of the circuits inside it. */
function innerWaves(
  drawing: Drawing,
  circuit: string | undefined,
  instance: Instance | undefined,
): Omit<Wave, 'side'>[] {
  return (sheetOf(drawing, circuit)?.parts ?? []).flatMap((part) => {
    const name = part.label || part.id
    if (part.kind === 'subcircuit' && instance)
      return innerWaves(drawing, part.circuit, instance.inner.get(part.id)).map((wave) => ({
        ...wave,
        key: `${part.id}\n${wave.key}`,
        name: `${name}/${wave.name}`,
      }))
    const isProbe = part.kind === 'probe'
    const bits = isProbe
      ? instance?.given.get(part.id)
      : holdsState(part) && instance?.signalsAt(part.id, 'q')
    return bits ? { key: part.id, name, bits, part, role: isProbe ? 'probe' : 'flip-flop' } : []
  })
}

/** The inputs are the same on both sides, so only the first gives them. */
export function wavesOf(
  drawing: Drawing,
  { id, compiled: { netlist, top } }: Pick<Side, 'id' | 'compiled'>,
  side: number,
): Wave[] {
  if (!netlist) return []
  const parts = new Map(sheetOf(drawing, id)?.parts.map((part) => [part.id, part]))
  const ofPorts = (ports: readonly Port[], role: Wave['role']): Omit<Wave, 'side'>[] =>
    ports.map(({ id: key = '', name, bits }) => ({ key, name, bits, part: parts.get(key), role }))
  const driver = (signal: number): number => driverOf(netlist.gates, signal)
  const atOutputs = new Set(namedBits(netlist.outputs).map(({ signal }) => driver(signal)))
  return [
    ...ofPorts(side === 0 ? netlist.inputs : [], 'input'),
    ...innerWaves(drawing, id, top),
    ...ofPorts(netlist.outputs, 'output').filter(({ part }) => part?.kind !== 'probe'),
  ].map((wave) => ({
    ...wave,
    side,
    key: `${id}\n${wave.key}`,
    isRepeat: wave.role === 'flip-flop' && wave.bits.every((bit) => atOutputs.has(driver(bit))),
  }))
}

/** Of two circuits: what is inside them, and then each output above the one that it is compared with. */
export function arranged(waves: Wave[], sides: readonly Side[], pairing: Pairing | undefined): Wave[] {
  if (sides.length < 2) return waves
  const owned = waves.map((wave) =>
    wave.role === 'input' ? wave : { ...wave, owner: sides[wave.side].name },
  )
  const [first, second] = [0, 1].map((own) =>
    owned.filter(({ role, side }) => role === 'output' && side === own),
  )
  const [bitsA, bitsB] = sides.map(({ compiled }) =>
    (compiled.netlist?.outputs ?? []).flatMap(({ name, bits }) =>
      bits.map((signal) => ({ port: name, signal })),
    ),
  )
  const paired = second.map((wave) => {
    const facing = bitsB.flatMap(({ port }, own) =>
      port === wave.name ? (bitsA[pairing?.outputs[own] ?? -1] ?? []) : [],
    )
    const partner =
      facing.length === wave.bits.length ? { side: 0, bits: facing.map(({ signal }) => signal) } : undefined
    return { wave: { ...wave, partner }, above: first.find(({ name }) => name === facing[0]?.port) }
  })
  const below = (output: Wave | undefined): Wave[] =>
    paired.flatMap(({ wave, above }) => (above === output ? wave : []))
  return [
    ...owned.filter(({ role }) => role !== 'output'),
    ...first.flatMap((wave) => [wave, ...below(wave)]),
    ...below(undefined),
  ]
}

/** The stretches of steps over which a value stays the same. */
export function stretchesOf<Value>(values: readonly Value[]): { value: Value; from: number; to: number }[] {
  const starts = values.flatMap((value, step) => (value === values[step - 1] ? [] : step))
  return starts.map((from, i) => ({ value: values[from], from, to: starts[i + 1] ?? values.length }))
}
