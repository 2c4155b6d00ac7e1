import { InputError } from '../fault'
import { listed } from '../words'
import { NetlistBuilder } from './builder'
import { addInputs } from './miter'
import { namedBits, type Netlist, type Signal } from './netlist'
import { placesOf } from './pairing'
import type { CheckSettings } from './settings'

/** The circuit under the user's assumption, and the signal that is asked about: can it be 1? */
export function watchSignal(circuit: Netlist, settings: CheckSettings): { netlist: Netlist; signal: Signal } {
  const builder = new NetlistBuilder(circuit.name)
  const copies = builder.embed(circuit, addInputs(builder, circuit, settings))
  const signal = builder.gate(
    'or',
    chosenSignals(circuit, settings.signal).map((chosen) => copies[chosen]),
  )
  return { netlist: builder.build(), signal }
}

function chosenSignals({ bad, outputs, name: circuit }: Netlist, name: string | undefined): Signal[] {
  const ports = [...bad.map(({ name, signal }) => ({ name, bits: [signal] })), ...outputs]
  const bits = namedBits(ports)
  if (name === undefined && bad.length > 0) return bad.map(({ signal }) => signal)
  const own = outputs.filter(({ isExtra }) => !isExtra)
  if (name === undefined && own.length === 1) return [...own[0].bits]
  const places = name === undefined ? [] : placesOf(ports, name)
  if (places.length > 0) return places.map((place) => bits[place].signal)
  if (ports.length === 0) throw new InputError(`${circuit} has no output to ask about`)
  const choices = listed(
    ports.slice(0, 6).map((port) => `"${port.name}"`),
    'or',
  )
  const cause = name === undefined ? 'has several outputs' : `has no output "${name}"`
  throw new InputError(`${circuit} ${cause}; name the signal to ask about (--signal), such as ${choices}`)
}
