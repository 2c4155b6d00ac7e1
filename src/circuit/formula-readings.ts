// How an assumption or a property is understood, if it is algebra or arithmetic. Each throws what checking it would.
import type { Fault } from '../fault'
import { NetlistBuilder } from './builder'
import { namesOfInputs } from './formula-circuit'
import { addFormula } from './formula-gates'
import type { Netlist } from './netlist'
import type { CheckSettings } from './settings'
import { namesOfSignals } from './watched'

export type Condition = 'assumption' | 'property'

export function readingOf(condition: Condition, text: string, circuit: Netlist): string | undefined {
  // The gates are thrown away, so it does not matter which signals they are given.
  const names = condition === 'assumption' ? namesOfInputs(circuit.inputs) : namesOfSignals(circuit, [])
  const builder = new NetlistBuilder()
  const anyBit = { value: builder.constant(0) }
  return addFormula(builder, text, { ...names, bitOf: (name) => names.bitOf(name) && anyBit }, condition, 1)
    .reading
}

export function readingsOf(settings: Pick<CheckSettings, Condition>, circuit: Netlist): Fault[] {
  return (['assumption', 'property'] as const).flatMap((element) => {
    const reading = readingOf(element, settings[element] ?? '', circuit)
    return reading ? { element, message: `the ${element} is ${reading}`, isReading: true } : []
  })
}
