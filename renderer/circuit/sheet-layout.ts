import {
  extentOf,
  junctionsOf,
  pinKey,
  route,
  shapeOf,
  terminalOf,
  type Box,
  type Drawing,
  type Part,
  type Point,
  type Shape,
  type ShapePin,
  type Sheet,
  type Wire,
} from '@engine/window/circuits'

export interface LaidPart {
  part: Part
  shape: Shape
  /** Relative to the part's origin. */
  extent: Box
}

export interface LaidWire {
  wire: Wire
  from: { part: Part; pin: ShapePin }
  to: { part: Part; pin: ShapePin }
  points: Point[]
}

export interface Layout {
  parts: LaidPart[]
  wires: LaidWire[]
  junctions: { at: Point; wire: Wire }[]
}

/** Parts are immutable, so an untouched one keeps its layout and is not drawn again. */
const laid = new WeakMap<Part, LaidPart>()

function layPart(part: Part, drawing: Drawing): LaidPart {
  const known = part.kind === 'subcircuit' ? undefined : laid.get(part)
  if (known) return known
  const shape = shapeOf(part, drawing)
  const fresh = { part, shape, extent: extentOf(part, shape) }
  laid.set(part, fresh)
  return fresh
}

export function layOut(sheet: Sheet, drawing: Drawing): Layout {
  const parts = sheet.parts.map((part) => layPart(part, drawing))
  const pins = new Map(
    parts.flatMap(({ part, shape }) =>
      shape.pins.map((pin) => [pinKey({ part: part.id, pin: pin.name }), { part, pin }] as const),
    ),
  )
  const wires = sheet.wires.flatMap((wire) => {
    const [from, to] = [pins.get(pinKey(wire.from)), pins.get(pinKey(wire.to))]
    return from && to
      ? {
          wire,
          from,
          to,
          points: route(terminalOf(from.part, from.pin), terminalOf(to.part, to.pin), wire.via),
        }
      : []
  })
  const bySource = new Map<string, LaidWire[]>()
  for (const wire of wires)
    if (!bySource.get(pinKey(wire.wire.from))?.push(wire)) bySource.set(pinKey(wire.wire.from), [wire])
  const junctions = [...bySource.values()].flatMap((net) =>
    junctionsOf(net.map(({ points }) => points)).map((at) => ({ at, wire: net[0].wire })),
  )
  return { parts, wires, junctions }
}

export const pathThrough = (points: readonly Point[]): string => `M${points.join(' L')}`
