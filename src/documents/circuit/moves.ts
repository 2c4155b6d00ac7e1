// Edits that change only the picture. A wire with one end that moves keeps its corners, as a wish to the router.
import {
  sheetOf,
  wireKey,
  type Drawing,
  type Part,
  type Point,
  type Sheet,
} from '../../circuit/drawing/drawing'
import { turned } from '../../circuit/drawing/geometry'
import { routesToKeep } from '../../circuit/drawing/routing/route-sheet'
import { withSheetEdited } from './edit'
import { inBounds, pathInBounds, shifted } from './parts'

type Motion = (point: Point) => Point

/** `motionOf` gives the same function for parts that move as one, and the wires between those go along. */
function withPartsMoved(
  drawing: Drawing,
  circuit: string,
  motionOf: (id: string) => Motion | undefined,
  change?: (part: Part) => void,
): Drawing {
  const before = sheetOf(drawing, circuit)
  if (!before?.parts.some(({ id }) => motionOf(id))) return drawing
  const found = routesToKeep(before, drawing)
  return withSheetEdited(drawing, circuit, ({ parts, wires }) => {
    before.parts.forEach(({ id, x, y }, index) => {
      const motion = motionOf(id)
      if (!motion) return
      ;[parts[index].x, parts[index].y] = motion([x, y]).map(inBounds)
      change?.(parts[index])
    })
    before.wires.forEach((wire, index) => {
      const motion = motionOf(wire.from.part)
      const via = found?.get(wire) ?? wire.via
      if (via && motion && motion === motionOf(wire.to.part)) wires[index].via = pathInBounds(via.map(motion))
      else if (via !== wire.via) wires[index].via = pathInBounds(via)
    })
  })
}

export function moveParts(drawing: Drawing, circuit: string, shifts: ReadonlyMap<string, Point>): Drawing {
  const motions = new Map(
    [...shifts.values()]
      .filter((shift) => shift.some(Boolean))
      .map((shift): [string, Motion] => [String(shift), (point) => shifted(point, shift)]),
  )
  return withPartsMoved(drawing, circuit, (id) => motions.get(String(shifts.get(id))))
}

/** Applies a motion around the part that is nearest to the middle, so that doing it again and again comes full circle. */
function withPartsSwung(
  drawing: Drawing,
  circuit: string,
  ids: readonly string[],
  swing: Motion,
  change: (part: Part) => void,
): Drawing {
  const chosen = new Set(ids)
  const parts = sheetOf(drawing, circuit)?.parts.filter(({ id }) => chosen.has(id)) ?? []
  if (parts.length === 0) return drawing
  const [sumX, sumY] = parts.reduce(([x, y], part) => [x + part.x, y + part.y], [0, 0])
  const offCentre = ({ x, y }: Part): number =>
    (x * parts.length - sumX) ** 2 + (y * parts.length - sumY) ** 2
  const pivot = parts.reduce((best, part) => (offCentre(part) < offCentre(best) ? part : best))
  const motion: Motion = ([x, y]) => shifted(swing([x - pivot.x, y - pivot.y]), [pivot.x, pivot.y])
  const swung = withPartsMoved(drawing, circuit, (id) => (chosen.has(id) ? motion : undefined), change)
  // Corners that suited a pin which now faces another way would only make a detour.
  return withSheetEdited(swung, circuit, ({ wires }) => {
    for (const wire of wires) if (chosen.has(wire.from.part) !== chosen.has(wire.to.part)) delete wire.via
  })
}

/** A quarter turn clockwise, of the parts as a whole. */
export const turnParts = (drawing: Drawing, circuit: string, ids: readonly string[]): Drawing =>
  withPartsSwung(
    drawing,
    circuit,
    ids,
    (point) => turned(point, 1),
    (part) => (part.turns = ((part.turns ?? 0) + 1) % 4),
  )

/** Swaps left and right, of the parts as a whole. */
export const mirrorParts = (drawing: Drawing, circuit: string, ids: readonly string[]): Drawing =>
  withPartsSwung(
    drawing,
    circuit,
    ids,
    ([x, y]) => [-x, y],
    (part) => {
      if (part.turns) part.turns = 4 - part.turns
      if (part.mirrored) delete part.mirrored
      else part.mirrored = true
    },
  )

/** Takes the places of the parts and the corners of the wires from `layout`, and nothing else. */
export function arrange(drawing: Drawing, circuit: string, layout: Pick<Sheet, 'parts' | 'wires'>): Drawing {
  const places = new Map(layout.parts.map(({ id, x, y }) => [id, { x: inBounds(x), y: inBounds(y) }]))
  const corners = new Map(layout.wires.map((wire) => [wireKey(wire), wire.via]))
  return withSheetEdited(drawing, circuit, ({ parts, wires }) => {
    for (const part of parts) Object.assign(part, places.get(part.id))
    for (const wire of wires) wire.via = pathInBounds(corners.get(wireKey(wire)))
  })
}
