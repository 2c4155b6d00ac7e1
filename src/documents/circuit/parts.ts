import {
  MAX_COORDINATE,
  sheetOf,
  unusedName,
  wireKey,
  type Drawing,
  type Part,
  type PinRef,
  type Point,
  type Sheet,
} from '../../circuit/drawing/drawing'
import { partSchema } from '../../circuit/drawing/schema'
import { snap } from '../../circuit/drawing/geometry'
import { isGate, partTypes, pinsOf } from '../../circuit/drawing/parts/parts'
import { directionOf, portOf } from '../../circuit/drawing/ports'
import { withSheetEdited, type Added } from './edit'
import { issueId, noteIds } from './ids'
import { dropPairsOf, keepPartners } from './pairs'
import { showPin, wiresWithout } from './wires'

const PORT_NAMES = { input: 'abcdefghijklmnop', output: 'yzwvuts' }

export type PartChanges = Partial<Omit<Part, 'id' | 'x' | 'y' | 'circuit' | 'pinPlaces'>>

export const inBounds = (value: number): number => Math.max(-MAX_COORDINATE, Math.min(value, MAX_COORDINATE))
export const shifted = ([x, y]: Point, [dx, dy]: Point): Point => [inBounds(x + dx), inBounds(y + dy)]
/** A route may lead round a part at the very edge, where no file could hold its corners. */
export const pathInBounds = (path: Point[] | undefined): Point[] | undefined =>
  path?.map((point) => shifted(point, [0, 0]))

/** `inner` is the circuit of a subcircuit. */
export function addPart(drawing: Drawing, circuit: string, kind: string, at: Point, inner?: string): Added {
  const [x, y] = at.map((value) => inBounds(snap(value)))
  const part = {
    id: '',
    kind,
    x,
    y,
    ...partTypes[kind].initial,
    ...(inner !== undefined && { circuit: inner }),
  }
  let ids: string[] = []
  return {
    drawing: withSheetEdited(drawing, circuit, (sheet, draft) => (ids = insertParts(draft, sheet, [part]))),
    ids,
  }
}

/** Puts parts on a draft, under new ids and, for ports, names that are free. Gives the ids. */
export function insertParts(draft: Drawing, sheet: Sheet, parts: readonly Part[]): string[] {
  noteIds(sheet, sheet.parts)
  const taken = new Set(
    sheet.parts.filter(directionOf).map((part) => `${directionOf(part)} ${portOf(part).name}`),
  )
  return parts.map((given) => {
    const part = { ...structuredClone(given), id: issueId(sheet, isGate(given.kind) ? 'g' : 'p') }
    const direction = directionOf(part)
    if (direction) {
      const isTaken = (name: string): boolean => taken.has(`${direction} ${name}`)
      const wanted = part.label || [...PORT_NAMES[direction]].find((name) => !isTaken(name)) || direction
      part.label = unusedName(wanted, isTaken, '')
      taken.add(`${direction} ${part.label}`)
    }
    if (part.kind === 'input' || part.kind === 'output') {
      const pin = { name: part.id, flow: part.kind === 'input' ? 'in' : 'out' } as const
      for (const { parts: outer } of draft.circuits)
        for (const use of outer) if (use.circuit === sheet.id) showPin(use, pin)
    }
    sheet.parts.push(part)
    return part.id
  })
}

/** Wires go by their `wireKey`. A port takes with it the wires to its pin, wherever the circuit is used. */
export function remove(
  drawing: Drawing,
  circuit: string,
  partIds: readonly string[],
  wireKeys: readonly string[] = [],
): Drawing {
  const [gone, cut] = [new Set(partIds), new Set(wireKeys)]
  return withSheetEdited(drawing, circuit, (sheet, draft) => {
    const { parts, wires } = sheetOf(drawing, circuit) ?? sheet
    if (!parts.some(({ id }) => gone.has(id)) && !wires.some((wire) => cut.has(wireKey(wire)))) return
    noteIds(sheet, parts)
    const uncut = { ...sheet, parts, wires: wires.filter((wire) => !cut.has(wireKey(wire))) }
    sheet.wires = wiresWithout(uncut, drawing, ({ part }) => gone.has(part))
    sheet.parts = sheet.parts.filter(({ id }) => !gone.has(id))
    for (const outer of draft.circuits) {
      const uses = outer.parts.filter((part) => part.circuit === circuit).map(({ id }) => id)
      dropPins(outer, drawing, uses, (pin) => gone.has(pin))
    }
    dropPairsOf(draft, (end) => end.circuit === circuit && gone.has(end.port))
  })
}

/** Takes pins off some parts of a draft, with their wires and inverters. `before` still has those pins. */
function dropPins(
  sheet: Sheet,
  before: Drawing,
  ids: readonly string[],
  isGone: (pin: string) => boolean,
): void {
  const isAtGonePin = ({ part, pin }: PinRef): boolean => ids.includes(part) && isGone(pin)
  if (ids.length > 0 && sheet.wires.some(({ from, to }) => isAtGonePin(from) || isAtGonePin(to)))
    sheet.wires = wiresWithout(sheet, before, isAtGonePin)
  for (const part of ids.length > 0 ? sheet.parts.filter(({ id }) => ids.includes(id)) : []) {
    if (part.negated?.some(isGone)) part.negated = part.negated.filter((pin) => !isGone(pin))
    const places = Object.entries(part.pinPlaces ?? {})
    if (places.some(([pin]) => isGone(pin)))
      part.pinPlaces = Object.fromEntries(places.filter(([pin]) => !isGone(pin)))
  }
}

/**
 * Wires to pins that the part loses go with them; all others stay. Only a gate can become another kind,
 * and a change that could not be saved is not made.
 */
export function changePart(drawing: Drawing, circuit: string, id: string, changes: PartChanges): Drawing {
  const old = sheetOf(drawing, circuit)?.parts.find((part) => part.id === id)
  if (!old || !partSchema.safeParse({ ...old, ...changes }).success) return drawing
  if (changes.kind !== undefined && !(isGate(changes.kind) && isGate(old.kind))) return drawing
  const [before, after] = [old, { ...old, ...changes }].map((part) =>
    pinsOf(part, drawing).map(({ name }) => name),
  )
  return withSheetEdited(drawing, circuit, (sheet, draft) => {
    dropPins(sheet, drawing, [id], (pin) => !after.includes(pin))
    const part = Object.assign(sheet.parts.find((other) => other.id === id) ?? { ...old }, changes)
    if (part.width !== old.width) delete part.indices
    if (part.label !== old.label) keepPartners(draft, drawing, circuit, old)
    if (String(before) !== String(after)) delete part.pinPlaces
  })
}
