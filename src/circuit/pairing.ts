import { InputError } from '../fault'
import { counted, listed } from '../words'
import { bitName, namedBits, type Netlist, type Port } from './netlist'
import type { CheckSettings, Pair } from './settings'

/** For each bit of the second circuit's ports, the place of its partner among the first one's. */
export interface Pairing {
  inputs: number[]
  outputs: number[]
}

const NAMES_SHOWN = 4

/** With `isPartial`, the first circuit may have ports that the second does not mention. */
export function pairPorts(
  a: Netlist,
  b: Netlist,
  settings: CheckSettings,
  isPartial: boolean = false,
): Pairing {
  function pair(noun: 'input' | 'output', byHand: readonly Pair[] = []): number[] {
    const [portsA, portsB] = [a[`${noun}s`], b[`${noun}s`]]
    const [namesA, namesB] = [portsA, portsB].map((ports) => namedBits(ports).map(({ name }) => name))
    const partners = namesB.map(() => -1)
    const free = new Set(namesA.keys())
    function join(placeA: number | undefined, placeB: number): void {
      if (partners[placeB] < 0 && placeA !== undefined && free.delete(placeA)) partners[placeB] = placeA
    }
    for (const { a: nameA, b: nameB } of byHand) {
      const [bitsA, bitsB] = [placesOf(portsA, nameA), placesOf(portsB, nameB)]
      if (bitsA.length === bitsB.length) bitsB.forEach((place, i) => join(bitsA[i], place))
    }
    const placesByName = new Map<string, number[]>()
    namesA.forEach((name, place) => placesByName.set(name, [...(placesByName.get(name) ?? []), place]))
    const inOrder = free.values()
    namesB.forEach((name, place) => {
      if (partners[place] >= 0) return
      join(settings.match === 'position' ? inOrder.next().value : placesByName.get(name)?.shift(), place)
    })

    const alone = (names: string[], circuit: Netlist): string[] => {
      const shown = names.slice(0, NAMES_SHOWN).map((name) => `"${name}"`)
      if (names.length > NAMES_SHOWN) shown.push(counted(names.length - NAMES_SHOWN, 'other'))
      return names.length > 0 ? [`${noun} ${listed(shown)} of ${circuit.name}`] : []
    }
    const unmatched = [
      ...alone(isPartial ? [] : [...free].map((place) => namesA[place]), a),
      ...alone(
        namesB.filter((_, place) => partners[place] < 0),
        b,
      ),
    ]
    if (unmatched.length === 0) return partners
    const hint =
      settings.match !== 'position' && namesA.length === namesB.length ? '; match by position, or rename' : ''
    throw new InputError(`no partner for ${unmatched.join(', nor for ')}${hint}`)
  }

  return { inputs: pair('input', settings.inputPairs), outputs: pair('output', settings.outputPairs) }
}

/** The places, among all bits of the ports, of the port or bit with this name. */
export function placesOf(ports: readonly Port[], name: string): number[] {
  const isNamed = ports.flatMap((port) =>
    port.bits.map((_, i) => port.name === name || bitName(port, i) === name),
  )
  return [...isNamed.keys()].filter((place) => isNamed[place])
}
