// Which bits of which pins are one and the same signal. Wires and tunnels join whole pins; a splitter
// joins single bits, in whichever direction the value flows.
import { counted } from '../../words'
import { pinKey, type Drawing, type Part, type PinRef, type Sheet, type Wire } from './drawing'
import type { Pin } from './parts/part-type'
import { canShareWire, describePart, pinsOf } from './parts/parts'

export interface PlacedPin extends Pin {
  owner: Part
  /** For each bit, the number of its net. */
  nets: number[]
}

/** Why a net has no value, and the pin at which to say so. */
export interface NetFault extends PinRef {
  message: string
}

export interface Nets {
  pins: Map<string, PlacedPin>
  pinsOfPart: Map<Part, PlacedPin[]>
  driven: Set<number>
  /** The nets with more than one driver. */
  shared: Set<number>
  /** The value that a pull resistor gives to a net. */
  pulled: Map<number, boolean>
  /** The name of a tunnel or output on a net. */
  names: Map<number, string | undefined>
  faults: Map<number, NetFault>
  /** The wires with an end at a pin that does not exist. */
  loose: Wire[]
}

export function findNets(sheet: Sheet, drawing: Pick<Drawing, 'circuits'>): Nets {
  const parents: number[] = []
  const rootOf = (net: number): number => {
    while (parents[net] !== net) net = parents[net] = parents[parents[net]]
    return net
  }
  const join = (a: number, b: number): void => void (parents[rootOf(a)] = rootOf(b))
  const newNets = (width: number): number[] =>
    Array.from({ length: width }, () => parents.push(parents.length) - 1)
  const pinsOfPart = new Map(
    sheet.parts.map((owner) => [
      owner,
      pinsOf(owner, drawing).map((pin) => ({ ...pin, owner, nets: newNets(pin.width) })),
    ]),
  )
  const all = [...pinsOfPart.values()].flat()
  const pins = new Map(all.map((pin) => [pinKey({ part: pin.owner.id, pin: pin.name }), pin]))

  const mismatches: [PlacedPin, PlacedPin][] = []
  function connect(a: PlacedPin | undefined, b: PlacedPin | undefined): void {
    if (!a || !b || a.width === 0 || b.width === 0) return
    if (a.width === b.width) a.nets.forEach((net, bit) => join(net, b.nets[bit]))
    else mismatches.push([a, b])
  }
  for (const { from, to } of sheet.wires) connect(pins.get(pinKey(from)), pins.get(pinKey(to)))
  const tunnels = new Map<string | undefined, PlacedPin>()
  for (const [part, [first, ...ends]] of pinsOfPart) {
    if (part.kind === 'tunnel') {
      connect(tunnels.get(part.label), first)
      tunnels.set(part.label, first)
    } else if (part.kind === 'splitter') {
      part.ends?.forEach((bits, end) =>
        bits.forEach((bit, i) => bit < first.width && join(first.nets[bit], ends[end].nets[i])),
      )
    }
  }
  for (const pin of all) pin.nets = pin.nets.map(rootOf)

  const nameOf = ({ owner }: PlacedPin): string => describePart(owner, drawing)
  const faults = new Map<number, NetFault>()
  const drivers = new Map<number, PlacedPin>()
  const shared = new Set<number>()
  for (const pin of all.filter(({ flow }) => flow === 'out')) {
    for (const net of pin.nets) {
      if (drivers.has(net)) shared.add(net)
      drivers.set(net, pin)
    }
  }
  for (const [a, b] of mismatches) {
    const widths = `${counted(a.width, 'bit')} from ${nameOf(a)} meet ${counted(b.width, 'bit')} at ${nameOf(b)}`
    const fault = faultAt(b, `${widths}; change a width, or use a splitter`)
    for (const net of [...a.nets, ...b.nets]) faults.set(net, fault)
  }
  const pulled = new Map<number, boolean>()
  for (const pin of all.filter(({ owner }) => owner.kind === 'pull' || owner.pull)) {
    const isUp = (pin.owner.pull ?? pin.owner.value) === '1'
    for (const net of pin.nets) {
      // A part that always drives the wire overrules both resistors.
      const driver = drivers.get(net)?.owner
      if (pulled.get(net) === !isUp && (!driver || canShareWire(driver)))
        faults.set(net, faultAt(pin, 'one wire is pulled both up and down; remove a resistor'))
      pulled.set(net, isUp)
    }
  }
  return {
    pins,
    pinsOfPart,
    pulled,
    driven: new Set(drivers.keys()),
    shared,
    names: new Map(
      all.flatMap(({ owner: { kind, label }, nets }) =>
        kind === 'tunnel' || kind === 'output' ? nets.map((net) => [net, label] as const) : [],
      ),
    ),
    faults,
    loose: sheet.wires.filter((wire) => isLoose(wire, pins)),
  }
}

const isLoose = ({ from, to }: Wire, pins: { has(key: string): boolean }): boolean =>
  !pins.has(pinKey(from)) || !pins.has(pinKey(to))

export function findLooseWires(
  { parts, wires }: Pick<Sheet, 'parts' | 'wires'>,
  drawing: Pick<Drawing, 'circuits'>,
): Wire[] {
  const pins = new Set(
    parts.flatMap((part) => pinsOf(part, drawing).map(({ name }) => pinKey({ part: part.id, pin: name }))),
  )
  return wires.filter((wire) => isLoose(wire, pins))
}

export const faultAt = ({ owner, name }: PlacedPin, message: string): NetFault => ({
  part: owner.id,
  pin: name,
  message,
})
