import { InputError } from '../fault'
import { listedBriefly } from '../words'
import { alikeNames } from './loose-name'
import { bitName, namedBits, type Netlist, type Port } from './netlist'
import type { CheckSettings, Pair } from './settings'

/** For each bit of the second circuit's ports, the place of its partner among the first one's, or -1. */
export interface Pairing {
  inputs: number[]
  outputs: number[]
  /** What the names of the ports would not lead the user to expect. */
  remarks: string[]
}

/** Some port has no partner. */
export class PortMismatch extends InputError {
  constructor(
    readonly reason: string,
    readonly hint: string = '',
  ) {
    super(reason + hint)
  }
}

/** With `isPartial`, the first circuit may have ports that the second does not mention. */
export function pairPorts(
  a: Netlist,
  b: Netlist,
  settings: CheckSettings,
  isPartial: boolean = false,
): Pairing {
  const remarks: string[] = []

  function pair(noun: 'input' | 'output', pairs: readonly Pair[] = []): number[] {
    const [portsA, portsB] = [a[`${noun}s`], b[`${noun}s`]]
    const [namesA, namesB] = [portsA, portsB].map((ports) => namedBits(ports).map(({ name }) => name))
    const [extraA, extraB] = [portsA, portsB].map((ports) =>
      ports.flatMap(({ bits, isExtra }) => bits.map(() => isExtra)),
    )
    const partners = namesB.map(() => -1)
    const free = new Set(namesA.keys())
    function join(placeA: number | undefined, placeB: number): boolean {
      const canJoin = partners[placeB] < 0 && placeA !== undefined && free.delete(placeA)
      if (canJoin) partners[placeB] = placeA
      return canJoin
    }
    function joinPair({ a: nameA, b: nameB, fromRename }: Pair): void {
      const [bitsA, bitsB] = [placesOf(portsA, nameA), placesOf(portsB, nameB)]
      const isJoined =
        bitsA.length === bitsB.length && bitsB.filter((place, i) => join(bitsA[i], place)).length > 0
      const [own, other] = [`${noun} "${nameA}" of ${a.name}`, `"${nameB}" of ${b.name}`]
      if (fromRename && isJoined)
        remarks.push(`${own} is still paired with ${other}, as before one was renamed`)
      if (!fromRename && bitsA.length !== bitsB.length)
        remarks.push(`${own} is not paired with ${other}: their widths differ`)
    }

    pairs.filter(({ fromRename }) => !fromRename).forEach(joinPair)
    if (settings.match === 'position') {
      const inOrder = [...free].filter((place) => namesA.length === namesB.length || !extraA[place]).values()
      namesB.forEach((_, place) => {
        if (partners[place] < 0 && (namesA.length === namesB.length || !extraB[place]))
          join(inOrder.next().value, place)
      })
    } else {
      const placesByName = new Map<string, number[]>()
      namesA.forEach((name, place) => placesByName.set(name, [...(placesByName.get(name) ?? []), place]))
      namesB.forEach((name, place) => partners[place] < 0 && join(placesByName.get(name)?.shift(), place))
      pairs.filter(({ fromRename }) => fromRename).forEach(joinPair)
      const [leftA, leftB] = [[...free], [...partners.keys()].filter((place) => partners[place] < 0)]
      const alike = alikeNames(
        leftA.map((place) => namesA[place]),
        leftB.map((place) => namesB[place]),
      )
      for (const [i, j] of alike) join(leftA[i], leftB[j])
    }

    const alone = (names: string[], circuit: Netlist): string[] =>
      names.length > 0
        ? [`${noun} ${listedBriefly(names.map((name) => `"${name}"`))} of ${circuit.name}`]
        : []
    const unmatched = [
      ...alone(
        namesA.filter((_, place) => !isPartial && free.has(place) && !extraA[place]),
        a,
      ),
      ...alone(
        namesB.filter((_, place) => partners[place] < 0 && !extraB[place]),
        b,
      ),
    ]
    if (unmatched.length === 0) return partners
    const hint =
      settings.match !== 'position' && !isPartial && namesA.length === namesB.length
        ? '; match by position, or rename'
        : ''
    throw new PortMismatch(`no partner for ${unmatched.join(', nor for ')}`, hint)
  }

  return {
    inputs: pair('input', settings.inputPairs),
    outputs: pair('output', settings.outputPairs),
    remarks,
  }
}

/** The places, among all bits of the ports, of the port or bit with this name. */
export function placesOf(ports: readonly Port[], name: string): number[] {
  const isNamed = ports.flatMap((port) =>
    port.bits.map((_, i) => port.name === name || bitName(port, i) === name),
  )
  return [...isNamed.keys()].filter((place) => isNamed[place])
}
