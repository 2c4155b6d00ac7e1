import {
  addPart,
  changePart,
  drawWire,
  findSplice,
  GRID,
  place,
  routingOf,
  sheetOf,
  shiftedBox,
  splice,
  terminalsJoinedTo,
  type Drawing,
  type Part,
  type PinRef,
  type Point,
} from '@engine/window/circuits'
import type { PaletteEntry } from '../palette'
import { selectionOf, type Stage } from './gestures/gesture'
import { overlaps } from './hit'

/** Where a new part goes: on a point, or with one of its pins there and wired to another. */
export interface Landing {
  at?: Point
  wiredTo?: PinRef
  via?: Point[]
}

/** Without a point, inputs go to the left of the view, outputs to its right, and the rest in between. */
const ACROSS: Record<string, number> = { input: 0.15, clock: 0.15, output: 0.85, led: 0.85, display: 0.85 }

export function addAt(
  stage: Stage,
  { kind, circuit: inner, settings }: PaletteEntry,
  { at, wiredTo, via }: Landing,
): void {
  const { drawing, circuit, viewport } = stage
  function added([x, y]: Point): { drawing: Drawing; part: Part } {
    const { drawing: plain, ids } = addPart(drawing, circuit, kind, [x, y], inner)
    const made = settings ? changePart(plain, circuit, ids[0], settings) : plain
    return { drawing: made, part: sheetOf(made, circuit)?.parts.at(-1) as Part }
  }
  const { left, top, right, bottom } = viewport.visible.value
  const wanted = added(at ?? [left + (right - left) * (ACROSS[kind] ?? 0.5), top + (bottom - top) / 6])
  const { part } = wanted
  const { terminals, extent } = place(part, wanted.drawing)
  const into = at && !wiredTo ? findSplice(drawing, circuit, part) : undefined

  const wantsSource =
    wiredTo && terminalsJoinedTo(drawing, circuit, wiredTo).every(({ pin }) => pin.flow === 'in')
  const partner = wiredTo && terminals.find(({ pin }) => pin.flow !== (wantsSource ? 'in' : 'out'))
  const shift: Point = partner ? [part.x - partner.at[0], part.y - partner.at[1]] : [0, 0]
  const taken = routingOf(drawing, circuit).parts
  while (taken.some((other) => overlaps(other.extent, shiftedBox(extent, shift), at ? GRID : 3 * GRID)))
    shift[1] += GRID
  const placed = added([part.x + shift[0], part.y + shift[1]])

  if (into) stage.commit(splice(wanted.drawing, circuit, part.id, into))
  else stage.commit(partner ? drawWire(placed.drawing, circuit, wiredTo, partner.ref, via) : placed.drawing)
  if (wiredTo && !partner) stage.object(`it has no ${wantsSource ? 'output' : 'input'}, so it is not wired`)
  stage.selection.value = selectionOf([part.id])
  if (!into) viewport.reveal(shiftedBox(extent, shift))
}
