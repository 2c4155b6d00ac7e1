import {
  pinKey,
  sheetOf,
  wireKey,
  type Drawing,
  type Part,
  type PinRef,
  type Point,
  type Sheet,
  type Wire,
} from '../../circuit/drawing/drawing'
import { GRID } from '../../circuit/drawing/geometry'
import type { Pin } from '../../circuit/drawing/parts/part-type'
import { pinsOf } from '../../circuit/drawing/parts/parts'
import { withSheetEdited } from './edit'

/** A wire runs from the pin that gives to the pin that takes, whichever way it was drawn. `via` leads from `a` to `b`. */
export function connect(drawing: Drawing, circuit: string, a: PinRef, b: PinRef, via?: Point[]): Drawing {
  return withSheetEdited(drawing, circuit, (sheet) => {
    const [first, second] = [a, b].map((end) => {
      const part = sheet.parts.find(({ id }) => id === end.part)
      const pin = part && pinsOf(part, drawing).find(({ name }) => name === end.pin)
      return pin && { part, pin }
    })
    if (!first || !second || pinKey(a) === pinKey(b)) return
    const keys = [wireKey({ from: a, to: b }), wireKey({ from: b, to: a })]
    if (sheet.wires.some((wire) => keys.includes(wireKey(wire)))) return
    for (const { part, pin } of [first, second]) showPin(part, pin)
    const isBackwards = first.pin.flow === 'in' || second.pin.flow === 'out'
    const wire = isBackwards ? { from: b, to: a } : { from: a, to: b }
    sheet.wires.push(via ? { ...wire, via: isBackwards ? via.toReversed() : via } : wire)
  })
}

/** Takes a pin off its net, and leaves the rest of the net joined. */
export function disconnect(drawing: Drawing, circuit: string, pin: PinRef): Drawing {
  const before = sheetOf(drawing, circuit)
  const isThere = (end: PinRef): boolean => pinKey(end) === pinKey(pin)
  if (!before?.wires.some(({ from, to }) => isThere(from) || isThere(to))) return drawing
  return withSheetEdited(drawing, circuit, (sheet) => (sheet.wires = wiresWithout(before, drawing, isThere)))
}

/** Gives a pin a place on an imported part that lacks it, below the others. */
export function showPin({ pinPlaces }: Part, { name, flow }: Pick<Pin, 'name' | 'flow'>): void {
  if (!pinPlaces || Object.hasOwn(pinPlaces, name)) return
  const places = Object.values(pinPlaces)
  const edge = (flow === 'in' ? Math.min : Math.max)(0, ...places.map(([x]) => x))
  pinPlaces[name] = [edge, Math.max(0, ...places.map(([, y]) => y)) + GRID]
}

/**
 * The wires that are left when the pins that `isGone` picks go. A wire may run by way of one input to the
 * next, as those of an imported drawing do; the pins that stay are then still joined.
 */
export function wiresWithout(
  sheet: Sheet,
  drawing: Pick<Drawing, 'circuits'>,
  isGone: (end: PinRef) => boolean,
): Wire[] {
  const parts = new Map(sheet.parts.map((part) => [part.id, part]))
  const flowOf = ({ part, pin }: PinRef): Pin['flow'] | undefined => {
    const owner = parts.get(part)
    return owner && pinsOf(owner, drawing).find(({ name }) => name === pin)?.flow
  }
  const wires = new Set<Wire>()
  const wiresAt = new Map<string, { end: PinRef; own: Wire[] }>()
  function add(wire: Wire): void {
    wires.add(wire)
    for (const end of [wire.from, wire.to].filter(isGone)) {
      if (!wiresAt.get(pinKey(end))?.own.push(wire)) wiresAt.set(pinKey(end), { end, own: [wire] })
    }
  }
  sheet.wires.forEach(add)

  for (const [key, { end, own }] of wiresAt) {
    const here = own.filter((wire) => wires.delete(wire))
    const arriving = here.filter(({ to }) => pinKey(to) === key).map(({ from }) => from)
    const leaving = here.filter(({ from }) => pinKey(from) === key).map(({ to }) => to)
    const flow = flowOf(end)
    if (flow === 'out' || (flow !== 'in' && arriving.length === 0)) continue
    const [from, ...others] = [...arriving, ...leaving].filter((other) => pinKey(other) !== key)
    // Two outputs that met at this pin were a short circuit, which goes with it.
    for (const to of others) {
      if (pinKey(from) !== pinKey(to) && !(flowOf(from) === 'out' && flowOf(to) === 'out')) add({ from, to })
    }
  }
  return [...new Map([...wires].map((wire) => [wireKey(wire), wire])).values()]
}
