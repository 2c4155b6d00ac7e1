import { wideGateKinds } from '../netlist'
import { pinKey, sheetOf, type Drawing, type Part, type PinRef, type Sheet } from './drawing'
import { findNets } from './nets'
import { describePart, isGate, isShown, pinsOf } from './parts/parts'

/** One small change to one part. */
export type Repair = { circuit: string; part: string; description: string } & (
  | { kind: 'retype'; gate: string }
  | { kind: 'invert'; pin: string }
  | { kind: 'rewire'; pin: string; from: PinRef }
)

/** The changes worth trying at a part: another gate type, an inverter more or less, a wire from elsewhere. */
export function* repairsAt(drawing: Drawing, sheet: Sheet, part: Part): Generator<Repair> {
  const place = { circuit: sheet.id, part: part.id }
  const name = describePart(part, drawing)
  const inputs = pinsOf(part, drawing).filter((pin) => pin.flow === 'in' && isShown(part, pin.name))
  const pinName = (pin: string): string => {
    const label = sheetOf(drawing, part.circuit)?.parts.find(({ id }) => id === pin)?.label ?? pin
    if (inputs.length === 1) return name
    return `${isGate(part.kind) ? `input ${Number(pin.slice(2)) + 1}` : `pin ${label}`} of ${name}`
  }
  if (part.kind === 'not') yield { ...place, kind: 'retype', gate: 'buffer', description: `Remove ${name}` }
  for (const gate of isGate(part.kind) && inputs.length > 1 ? wideGateKinds : []) {
    if (gate !== part.kind)
      yield { ...place, kind: 'retype', gate, description: `Change ${name} to ${gate.toUpperCase()}` }
  }
  for (const { name: pin } of part.kind === 'not' ? [] : inputs) {
    const verb = part.negated?.includes(pin) ? 'Remove the inverter at' : 'Add an inverter at'
    yield { ...place, kind: 'invert', pin, description: `${verb} ${pinName(pin)}` }
  }
  const { pins, driven } = findNets(sheet, drawing)
  const sources = [...pins.values()].filter(
    ({ name: pin, flow, owner, nets }) =>
      flow !== 'in' &&
      isShown(owner, pin) &&
      owner !== part &&
      owner.kind !== 'tunnel' &&
      nets.every((net) => driven.has(net)),
  )
  for (const { name: pin, width } of inputs) {
    for (const source of sources.filter((other) => other.width === width)) {
      const from = { part: source.owner.id, pin: source.name }
      yield {
        ...place,
        kind: 'rewire',
        pin,
        from,
        description: `Wire ${pinName(pin)} from ${describePart(source.owner, drawing)}`,
      }
    }
  }
}

export function applyRepair(drawing: Drawing, repair: Repair): Drawing {
  function mendPart(part: Part): Part {
    if (part.id !== repair.part || repair.kind === 'rewire') return part
    if (repair.kind === 'retype') return { ...part, kind: repair.gate }
    const { negated = [] } = part
    return {
      ...part,
      negated: negated.includes(repair.pin)
        ? negated.filter((pin) => pin !== repair.pin)
        : [...negated, repair.pin],
    }
  }
  function mendWires({ wires }: Sheet): Sheet['wires'] {
    if (repair.kind !== 'rewire') return wires
    const to = { part: repair.part, pin: repair.pin }
    const isAtPin = (end: PinRef): boolean => pinKey(end) === pinKey(to)
    // Pins that were joined only by way of this one stay joined.
    const [first, ...rest] = wires.flatMap((wire) =>
      isAtPin(wire.from) ? wire.to : isAtPin(wire.to) ? wire.from : [],
    )
    const kept = wires.filter((wire) => !isAtPin(wire.from) && !isAtPin(wire.to))
    return [...kept, ...rest.map((end) => ({ from: first, to: end })), { from: repair.from, to }]
  }
  const mend = (sheet: Sheet): Sheet => ({
    ...sheet,
    parts: sheet.parts.map(mendPart),
    wires: mendWires(sheet),
  })
  return {
    ...drawing,
    circuits: drawing.circuits.map((sheet) => (sheet.id === repair.circuit ? mend(sheet) : sheet)),
  }
}
