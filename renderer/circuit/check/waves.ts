// The signals that a waveform can show, and their lines.
import {
  holdsState,
  sheetOf,
  type Drawing,
  type Instance,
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
  { id, name: circuit, compiled: { netlist, top } }: Pick<Side, 'id' | 'name' | 'compiled'>,
  side: number,
): Wave[] {
  if (!netlist) return []
  const parts = new Map(sheetOf(drawing, id)?.parts.map((part) => [part.id, part]))
  const ofPorts = (ports: readonly Port[], role: Wave['role']): Omit<Wave, 'side'>[] =>
    ports.map(({ id: key = '', name, bits }) => ({ key, name, bits, part: parts.get(key), role }))
  return [
    ...ofPorts(side === 0 ? netlist.inputs : [], 'input'),
    ...innerWaves(drawing, id, top),
    ...ofPorts(netlist.outputs, 'output').filter(({ part }) => part?.kind !== 'probe'),
  ].map((wave) => ({
    ...wave,
    side,
    key: `${id}\n${wave.key}`,
    name: side > 0 ? `${wave.name} (${circuit})` : wave.name,
  }))
}

/** The stretches of steps over which a value stays the same. */
export function stretchesOf<Value>(values: readonly Value[]): { value: Value; from: number; to: number }[] {
  const starts = values.flatMap((value, step) => (value === values[step - 1] ? [] : step))
  return starts.map((from, i) => ({ value: values[from], from, to: starts[i + 1] ?? values.length }))
}
