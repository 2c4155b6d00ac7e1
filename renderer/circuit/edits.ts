// The edits that the canvas can make. Each changes a draft of one circuit.
import {
  pinKey,
  unusedName,
  type Drawing,
  type Part,
  type PinRef,
  type Point,
  type Sheet,
  type Wire,
} from '@engine/circuit/drawing/drawing'
import { snap } from '@engine/circuit/drawing/geometry'
import { isGate, partTypes, pinsOf } from '@engine/circuit/drawing/parts/parts'
import { wireKey } from './sheet-layout'

export type Fragment = Pick<Sheet, 'parts' | 'wires'>

const PORT_NAMES: Record<string, string> = { input: 'abcdefghijklmnop', output: 'yzwvuts' }

function freshId({ parts }: Sheet, kind: string): string {
  const taken = new Set(parts.map(({ id }) => id))
  const prefix = isGate(kind) ? 'g' : 'p'
  let number = 1
  while (taken.has(`${prefix}${number}`)) number++
  return `${prefix}${number}`
}

function freshPortName({ parts }: Sheet, kind: string, wanted?: string): string {
  const isTaken = (name: string): boolean => parts.some((part) => part.kind === kind && part.label === name)
  return unusedName(wanted ?? [...PORT_NAMES[kind]].find((name) => !isTaken(name)) ?? kind, isTaken, '')
}

export function addPart(sheet: Sheet, description: Partial<Part> & { kind: string }, [x, y]: Point): string {
  const { kind } = description
  const id = freshId(sheet, kind)
  const part: Part = { ...description, id, x: snap(x), y: snap(y) }
  sheet.parts.push(kind in PORT_NAMES ? { ...part, label: freshPortName(sheet, kind, part.label) } : part)
  return id
}

export const newPart = (kind: string, circuit?: string): Partial<Part> & { kind: string } => ({
  ...partTypes[kind].initial,
  kind,
  circuit,
})

/** A wire runs from the pin that gives to the pin that takes, whichever way it was drawn. */
export function connect(sheet: Sheet, drawing: Drawing, a: PinRef, b: PinRef): void {
  const flowOf = ({ part, pin }: PinRef): string | undefined =>
    sheet.parts
      .filter(({ id }) => id === part)
      .flatMap((found) => pinsOf(found, drawing))
      .find(({ name }) => name === pin)?.flow
  const wire = flowOf(a) === 'in' || flowOf(b) === 'out' ? { from: b, to: a } : { from: a, to: b }
  const isThere = sheet.wires.some((other) =>
    [wireKey(wire), wireKey({ from: wire.to, to: wire.from })].includes(wireKey(other)),
  )
  if (!isThere && pinKey(a) !== pinKey(b)) sheet.wires.push(wire)
}

export function remove(sheet: Sheet, parts: readonly string[], wires: readonly string[]): void {
  sheet.parts = sheet.parts.filter(({ id }) => !parts.includes(id))
  sheet.wires = sheet.wires.filter(
    (wire) =>
      !wires.includes(wireKey(wire)) && !parts.includes(wire.from.part) && !parts.includes(wire.to.part),
  )
}

/** A wire moves along if both its ends do, and otherwise finds a new way. */
export function moveParts(sheet: Sheet, shifts: ReadonlyMap<string, Point>): void {
  for (const part of sheet.parts) {
    const shift = shifts.get(part.id)
    if (shift) Object.assign(part, { x: part.x + shift[0], y: part.y + shift[1] })
  }
  for (const wire of sheet.wires) {
    const [from, to] = [shifts.get(wire.from.part), shifts.get(wire.to.part)]
    if (wire.via && (from || to))
      wire.via = from && String(from) === String(to) ? shifted(wire.via, from) : undefined
  }
}

const shifted = (points: Point[], [dx, dy]: Point): Point[] => points.map(([x, y]) => [x + dx, y + dy])

export function turnParts(sheet: Sheet, ids: readonly string[]): void {
  for (const part of sheet.parts) if (ids.includes(part.id)) part.turns = ((part.turns ?? 0) + 1) % 4
  for (const wire of wiresAt(sheet, ids)) delete wire.via
}

const wiresAt = ({ wires }: Sheet, ids: readonly string[]): Wire[] =>
  wires.filter(({ from, to }) => ids.includes(from.part) || ids.includes(to.part))

/** Wires to pins that the part no longer has go with them; all others stay. */
export function changePart(sheet: Sheet, drawing: Drawing, id: string, changes: Partial<Part>): void {
  const part = sheet.parts.find((other) => other.id === id)
  if (!part) return
  const namesOf = (): string[] => pinsOf(part, drawing).map(({ name }) => name)
  const before = namesOf()
  Object.assign(part, changes)
  const after = namesOf()
  if (String(before) === String(after)) return
  delete part.pinPlaces
  const exists = (end: PinRef): boolean => end.part !== id || after.includes(end.pin)
  sheet.wires = sheet.wires.filter(({ from, to }) => exists(from) && exists(to))
  for (const wire of wiresAt(sheet, [id])) delete wire.via
}

export function copyOf({ parts, wires }: Sheet, ids: readonly string[]): Fragment {
  return {
    parts: parts.filter(({ id }) => ids.includes(id)),
    wires: wires.filter(({ from, to }) => ids.includes(from.part) && ids.includes(to.part)),
  }
}

/** Gives the ids of the new parts. */
export function paste(sheet: Sheet, { parts, wires }: Fragment, shift: Point): string[] {
  const ids = new Map(
    parts.map((part) => [part.id, addPart(sheet, part, [part.x + shift[0], part.y + shift[1]])]),
  )
  const renamed = ({ part, pin }: PinRef): PinRef => ({ part: ids.get(part) ?? part, pin })
  sheet.wires.push(
    ...wires.map(({ from, to, via }) => ({
      from: renamed(from),
      to: renamed(to),
      via: via && shifted(via, shift),
    })),
  )
  return [...ids.values()]
}

export function renameCircuit(drawing: Drawing, from: string, to: string): void {
  for (const sheet of drawing.circuits) {
    if (sheet.name === from) sheet.name = to
    for (const part of sheet.parts) if (part.circuit === from) part.circuit = to
  }
  if (drawing.main === from) drawing.main = to
  if (drawing.other === from) drawing.other = to
}

/** Adds another drawing's circuits under names that are free. Gives the new name of its main circuit. */
export function adopt(drawing: Drawing, other: Drawing): string {
  const copy = JSON.parse(JSON.stringify(other)) as Drawing
  for (const { name } of other.circuits) {
    const isTaken = (wanted: string): boolean =>
      [...drawing.circuits, ...(wanted === name ? [] : copy.circuits)].some((sheet) => sheet.name === wanted)
    renameCircuit(copy, name, unusedName(name, isTaken))
  }
  drawing.circuits.push(...copy.circuits)
  return copy.main
}
