import { InputError } from '../fault'
import { writtenName } from '../formula/print'
import { listed } from '../words'
import { NetlistBuilder } from './builder'
import { addFormula, type Names } from './formula-gates'
import { scopeOf, spellingsOf } from './formula-names'
import { copyOf } from './lapses'
import { addInputs } from './miter'
import { namedBits, type Netlist, type Signal } from './netlist'
import { placesOf } from './pairing'
import type { CheckSettings } from './settings'

/** The circuit under the user's assumption, and the signal that is asked about: can it be 1? A property's is 1 where it fails. */
export function watchSignal(circuit: Netlist, settings: CheckSettings): { netlist: Netlist; signal: Signal } {
  const builder = new NetlistBuilder(circuit.name)
  const copies = builder.embed(circuit, addInputs(builder, circuit, settings))
  const signal =
    settings.property === undefined
      ? builder.gate(
          'or',
          chosenSignals(circuit, settings.signal).map((chosen) => copies[chosen]),
        )
      : addFailure(builder, settings.property, namesOfSignals(circuit, copies))
  return { netlist: builder.build(), signal }
}

/** A signal that is named outside the document goes before what the document asks. */
export const askingAbout = (settings: CheckSettings, signal: string | undefined): CheckSettings =>
  signal === undefined ? settings : { ...settings, signal, property: undefined }

function addFailure(builder: NetlistBuilder, property: string, names: Names): Signal {
  if (property.trim() === '') throw new InputError('write a formula that should always hold')
  builder.origin = { id: 'property', label: 'the property' }
  return builder.not(addFormula(builder, property, names, 'property', 1).bits[0])
}

/** What a property can name. `copies` has the signal that stands for each of the circuit's. */
export function namesOfSignals(circuit: Netlist, copies: readonly Signal[]): Names {
  return {
    scope: scopeOf([...circuit.inputs, ...circuit.outputs], circuit.latches),
    bitOf: (name) => copyOf(circuit, copies, signalNamed(circuit, name)),
  }
}

/** A port goes before a flip-flop of its name, which it mostly shows. */
function signalNamed({ inputs, outputs, latches }: Netlist, name: string): Signal {
  const ports = [...inputs, ...outputs]
  const flipFlops = latches.map((latch) => ({ name: latch.name, signal: latch.current }))
  for (const bits of [namedBits(ports), flipFlops]) {
    const found = spellingsOf(bits).get(name)
    if (!found) continue
    if (bits.some((other) => other.name === found.name && other.signal !== found.signal))
      throw new InputError(`two signals are called "${found.name}"; rename one of them`)
    return found.signal
  }
  const bit = [...namedBits(ports), ...flipFlops].find((other) => other.name.startsWith(`${name}[`))
  if (bit) throw new InputError(`"${name}" is a bus; name one of its bits, such as ${writtenName(bit.name)}`)
  throw new InputError(`there is no input, output or flip-flop called "${name}"`)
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
