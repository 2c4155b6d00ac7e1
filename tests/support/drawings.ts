import type { Drawing, Sheet } from '@engine/circuit/drawing/drawing'
import { drawNetlist } from '@engine/circuit/drawing/from-netlist'
import { NetlistBuilder } from '@engine/circuit/builder'
import { wideGateKinds, type Netlist } from '@engine/circuit/netlist'
import { truthTable } from '@engine/circuit/table'
import fc from 'fast-check'

export const tableOf = (netlist: Netlist) => [...truthTable(netlist)].map((row) => row.map(Number))

export const anyGates = (maxLength: number) =>
  fc.array(fc.tuple(fc.constantFrom(...wideGateKinds, 'not'), fc.nat(), fc.nat()), {
    minLength: 3,
    maxLength,
    size: 'max',
  })

/** Each gate reads two earlier signals. The last two are the outputs, and those before them feed the latches. */
export function netlistFrom(gates, inputCount: number, resets: (0 | 1 | undefined)[] = []) {
  const builder = new NetlistBuilder()
  const nexts = resets.map(() => builder.wire())
  const signals = [
    ...Array.from({ length: inputCount }, (_, i) => builder.input(`i${i}`)[0]),
    ...resets.map((reset, i) => builder.latch(`l${i}`, nexts[i], reset)),
  ]
  for (const [kind, a, b] of gates)
    signals.push(
      builder.gate(
        kind,
        [a, b].slice(kind === 'not' ? 1 : 0).map((n) => signals[n % signals.length]),
      ),
    )
  nexts.forEach((next, i) => builder.drive(next, signals.at(-3 - i)!))
  for (const i of [0, 1]) builder.output(`o${i}`, [signals.at(-1 - i)!])
  return builder.build()
}

export const drawn = (netlist: Netlist, name: string): Sheet => ({ ...drawNetlist(netlist), id: name, name })

/** A drawing from parts, and wires written as "a.out g.in0". */
export function drawingOf(parts: Record<string, object>, ...wires: string[]): Drawing {
  const end = (text: string) => ({ part: text.split('.')[0], pin: text.split('.')[1] })
  const sheet = {
    id: 'main',
    name: 'main',
    parts: Object.entries(parts).map(([id, part]) => ({ id, x: 0, y: 0, ...part })),
    wires: wires.map((wire) => ({ from: end(wire.split(' ')[0]), to: end(wire.split(' ')[1]) })),
  }
  return { circuits: [sheet], main: 'main', check: {} }
}
