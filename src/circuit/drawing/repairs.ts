import { wideGateKinds } from '../netlist'
import { pinKey, sheetOf, type Drawing, type Part, type PinRef, type Sheet, type Wire } from './drawing'
import { findNets, type Nets } from './nets'
import { inputs as inputCount, MAX_GATE_INPUTS } from './parts/common-options'
import { describePart, isGate, isShown, pinsOf } from './parts/parts'

/** One small change to one part. */
export type Repair = { circuit: string; part: string; description: string } & (
  | { kind: 'retype'; gate: string }
  | { kind: 'invert'; pin: string }
  | { kind: 'rewire'; pin: string; from: PinRef }
  | { kind: 'add input'; gate: string; from: PinRef }
  | { kind: 'drop input'; pin: string }
)

/** What a gate of one input can become when it gets a second, and turns back into when it loses it. */
const WIDENED: Record<string, string[] | undefined> = {
  buffer: ['and', 'or', 'xor'],
  not: ['nand', 'nor', 'xnor'],
}

const numberOf = (pin: string): number => Number(pin.slice('in'.length))

export const inputCountOf = (gate: Part): number => (WIDENED[gate.kind] ? 1 : inputCount.of(gate))

/** The changes worth trying at a part: another gate type, an inverter or an input more or less, a wire from elsewhere. */
export function* repairsAt(
  drawing: Drawing,
  sheet: Sheet,
  part: Part,
  { pins, driven }: Nets = findNets(sheet, drawing),
): Generator<Repair> {
  const place = { circuit: sheet.id, part: part.id }
  const name = describePart(part, drawing)
  const inputs = pinsOf(part, drawing).filter((pin) => pin.flow === 'in' && isShown(part, pin.name))
  const pinName = (pin: string): string => {
    const label = sheetOf(drawing, part.circuit)?.parts.find(({ id }) => id === pin)?.label ?? pin
    if (inputs.length === 1) return name
    return `${isGate(part.kind) ? `input ${numberOf(pin) + 1}` : `pin ${label}`} of ${name}`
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
  for (const { name: pin } of isGate(part.kind) && inputs.length > 1 ? inputs : [])
    yield { ...place, kind: 'drop input', pin, description: `Remove ${pinName(pin)}` }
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
  if (!isGate(part.kind) || inputs.length >= MAX_GATE_INPUTS) return
  for (const gate of WIDENED[part.kind] ?? [part.kind]) {
    const change = gate === part.kind ? `Give ${name}` : `Change ${name} to ${gate.toUpperCase()}, with`
    for (const source of sources.filter((other) => other.width === inputs[0]?.width)) {
      yield {
        ...place,
        kind: 'add input',
        gate,
        from: { part: source.owner.id, pin: source.name },
        description: `${change} another input, from ${describePart(source.owner, drawing)}`,
      }
    }
  }
}

/** The inputs after one that is dropped move up. */
const closedUp = (pin: string, dropped: string): string =>
  pin.startsWith('in') && numberOf(pin) > numberOf(dropped) ? `in${numberOf(pin) - 1}` : pin

export function mendedPart(part: Part, repair: Repair): Part {
  const { negated = [] } = part
  switch (repair.kind) {
    case 'rewire':
      return part
    case 'retype':
      return { ...part, kind: repair.gate }
    case 'invert': {
      const others = negated.filter((pin) => pin !== repair.pin)
      return { ...part, negated: negated.includes(repair.pin) ? others : [...others, repair.pin] }
    }
    case 'add input':
      return { ...part, kind: repair.gate, inputs: inputCountOf(part) + 1, pinPlaces: undefined }
    case 'drop input': {
      const kept = part.negated?.filter((pin) => pin !== repair.pin).map((pin) => closedUp(pin, repair.pin))
      const narrower = { ...part, inputs: inputCountOf(part) - 1, negated: kept, pinPlaces: undefined }
      if (narrower.inputs > 1) return narrower
      const kind = WIDENED.not?.includes(part.kind) ? 'not' : 'buffer'
      return { ...narrower, kind, inputs: undefined, exactlyOne: undefined }
    }
  }
}

/** Pins that were joined only by way of this one stay joined. */
function withoutWiresAt(wires: readonly Wire[], pin: PinRef): Wire[] {
  const isAtPin = (end: PinRef): boolean => pinKey(end) === pinKey(pin)
  const [first, ...rest] = wires.flatMap((wire) =>
    isAtPin(wire.from) ? wire.to : isAtPin(wire.to) ? wire.from : [],
  )
  const kept = wires.filter((wire) => !isAtPin(wire.from) && !isAtPin(wire.to))
  return [...kept, ...rest.map((end) => ({ from: first, to: end }))]
}

function mendedWires(wires: Wire[], part: Part, repair: Repair): Wire[] {
  if (repair.kind === 'add input')
    return [...wires, { from: repair.from, to: { part: part.id, pin: `in${inputCountOf(part)}` } }]
  if (repair.kind === 'retype' || repair.kind === 'invert') return wires
  const to = { part: part.id, pin: repair.pin }
  const kept = withoutWiresAt(wires, to)
  if (repair.kind === 'rewire') return [...kept, { from: repair.from, to }]
  const moved = (end: PinRef): PinRef =>
    end.part === part.id ? { ...end, pin: closedUp(end.pin, repair.pin) } : end
  return kept.map((wire) => ({ ...wire, from: moved(wire.from), to: moved(wire.to) }))
}

export function applyRepair(drawing: Drawing, repair: Repair): Drawing {
  function mend(sheet: Sheet): Sheet {
    const part = sheet.id === repair.circuit && sheet.parts.find(({ id }) => id === repair.part)
    if (!part) return sheet
    return {
      ...sheet,
      parts: sheet.parts.map((other) => (other === part ? mendedPart(part, repair) : other)),
      wires: mendedWires(sheet.wires, part, repair),
    }
  }
  return { ...drawing, circuits: drawing.circuits.map(mend) }
}
