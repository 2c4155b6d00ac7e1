import { NetlistBuilder } from './builder'
import { namedBits, type Netlist, type Signal } from './netlist'
import { pairPorts, type Pairing } from './pairing'
import type { CheckSettings } from './settings'
import { addFormula, inputNamed, type Reference } from './specification'

/** Two circuits on the same inputs. It has an output for each compared port, which is 1 where they differ. */
export interface Miter {
  netlist: Netlist
  /** Some output differs. */
  differs: Signal
  pairing: Pairing
  /** For each of the two circuits, the copy of each of its signals. */
  copies: [Signal[], Signal[]]
}

export function buildMiter(
  a: Netlist,
  { netlist: b, care, isPartial }: Reference,
  settings: CheckSettings,
): Miter {
  const pairing = pairPorts(a, b, settings, isPartial)
  const builder = new NetlistBuilder()
  const inputs = addInputs(builder, a, settings)
  const copiesA = builder.embed(a, inputs)
  const copiesB = builder.embed(
    b,
    pairing.inputs.map((place) => inputs[place]),
  )
  const bitsB = namedBits(b.outputs)
  const partners = new Map(pairing.outputs.map((placeA, placeB) => [placeA, placeB]))
  const differences: Signal[] = []
  let placeA = 0
  for (const { name, bits } of a.outputs) {
    builder.origin = { id: 'miter', label: `${name} differs` }
    const unequal = bits.flatMap((bit) => {
      const placeB = partners.get(placeA++)
      if (placeB === undefined) return []
      const differ = builder.xor(copiesA[bit], copiesB[bitsB[placeB].signal])
      return care ? builder.and(differ, copiesB[care[placeB]]) : differ
    })
    if (unequal.length === 0) continue
    differences.push(builder.gate('or', unequal))
    builder.output(name, differences.slice(-1))
  }
  builder.origin = { id: 'miter', label: 'some output differs' }
  const differs = builder.gate('or', differences)
  return { netlist: builder.build(), differs, pairing, copies: [copiesA, copiesB] }
}

/** Adds the circuit's input ports, and the user's assumption about them as a constraint. */
export function addInputs(
  builder: NetlistBuilder,
  { inputs }: Netlist,
  { assumption }: CheckSettings,
): Signal[] {
  const bits = namedBits(
    inputs.map((port) => ({ ...port, bits: builder.input(port.name, port.bits.length, port.indices) })),
  )
  if (assumption?.trim()) {
    builder.origin = { id: 'assumption', label: 'the assumption' }
    builder.constraint('assumption', addFormula(builder, assumption, inputNamed(bits), 'assumption'))
    builder.origin = undefined
  }
  return bits.map(({ signal }) => signal)
}
