// A sum of products or a product of sums for each output, as gates. Outputs share their terms and inverters.
import { NetlistBuilder } from '../builder'
import { MAX_GATE_INPUTS } from '../drawing/parts/common-options'
import type { LogicKind, Netlist, Signal } from '../netlist'
import { coveredValue, literalsOf, type Cube, type Form } from './cube'

interface GateStyle {
  title: string
  form: Form
  /** The gate of each term, and the gate that joins the terms. */
  term: LogicKind
  whole: LogicKind
}

export const gateStyles = {
  'and-or': { title: 'AND, then OR', form: 'sum', term: 'and', whole: 'or' },
  'or-and': { title: 'OR, then AND', form: 'product', term: 'or', whole: 'and' },
  nand: { title: 'NAND only', form: 'sum', term: 'nand', whole: 'nand' },
  nor: { title: 'NOR only', form: 'product', term: 'nor', whole: 'nor' },
} satisfies Record<string, GateStyle>

export type GateStyleName = keyof typeof gateStyles

/** The cubes are those of the style's form. */
export function twoLevelCircuit(
  inputs: readonly string[],
  outputs: readonly { name: string; cubes: readonly Cube[] }[],
  style: GateStyleName,
): Netlist {
  const { form, term, whole }: GateStyle = gateStyles[style]
  /** By De Morgan's law, the two inversions between the levels cancel. */
  const inverts = term === whole
  const builder = new NetlistBuilder('Built')
  const signals = inputs.map((name) => builder.input(name)[0])
  const made = new Map<string, Signal>()

  function gate(kind: LogicKind, operands: readonly Signal[]): Signal {
    const key = `${kind} ${operands}`
    const signal = made.get(key) ?? builder.gate(kind, operands)
    made.set(key, signal)
    return signal
  }
  const inverse = (signal: Signal): Signal => (inverts ? gate(term, [signal, signal]) : gate('not', [signal]))
  const literal = (place: number, isPlain: boolean): Signal =>
    isPlain ? signals[place] : inverse(signals[place])

  /** With `isAlone` it drives the output itself, and no second level undoes its inversion. */
  function termSignal(cube: Cube, isAlone: boolean): Signal {
    const literals = literalsOf(cube, form, inputs.length)
    if (literals.length === 0) return builder.constant(coveredValue(form))
    if (literals.length === 1)
      return literal(literals[0].place, literals[0].isPlain !== (inverts && !isAlone))
    const signal = gate(
      term,
      literals.map(({ place, isPlain }) => literal(place, isPlain)),
    )
    return inverts && isAlone ? inverse(signal) : signal
  }

  function joined(terms: readonly Signal[]): Signal {
    if (terms.length <= MAX_GATE_INPUTS) return gate(whole, terms)
    const first = gate(whole, terms.slice(0, MAX_GATE_INPUTS))
    return joined([...terms.slice(MAX_GATE_INPUTS), inverts ? inverse(first) : first])
  }

  for (const { name, cubes } of outputs) {
    const terms = cubes.map((cube) => termSignal(cube, cubes.length === 1))
    builder.output(name, [
      terms.length > 1 ? joined(terms) : (terms[0] ?? builder.constant(form === 'product')),
    ])
  }
  return builder.build()
}
