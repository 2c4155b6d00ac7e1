import {
  describePart,
  disconnect,
  drawWire,
  driverAmong,
  objectionTo,
  pinKey,
  routingOf,
  splitAt,
  squared,
  terminalsJoinedTo,
  wiredPins,
  withoutStraightPoints,
  type Drawing,
  type Point,
  type Terminal,
} from '@engine/window/circuits'
import { hitAt, nearestTo, type WireHit } from '../hit'
import { snapped, type Gesture, type Pointer, type Sketch, type Stage } from './gesture'

/** One end of the new wire: a pin, and the way from it along its net to where the new line starts. */
interface End {
  terminal: Terminal
  way: Point[]
}

const endAt = (terminal: Terminal): End => ({ terminal, way: [terminal.at] })

function endOn({ wires: [{ from, path = [] }], at }: WireHit): End {
  return { terminal: from, way: splitAt(path, at)?.[0] ?? [from.at] }
}

/** From an input that has a wire, this picks that wire up. With `byClicks`, the button is not held. */
export function wiringFromPin(stage: Stage, terminal: Terminal, byClicks: boolean): Gesture {
  const { drawing, circuit } = stage
  const others = terminalsJoinedTo(drawing, circuit, terminal.ref).filter(
    ({ ref }) => pinKey(ref) !== pinKey(terminal.ref),
  )
  if (terminal.pin.flow !== 'in' || others.length === 0)
    return wiring(stage, drawing, endAt(terminal), byClicks)
  return wiring(
    stage,
    disconnect(drawing, circuit, terminal.ref),
    endAt(driverAmong(others) ?? others[0]),
    byClicks,
    terminal,
  )
}

export const wiringFromWire = (stage: Stage, hit: WireHit): Gesture =>
  wiring(stage, stage.drawing, endOn(hit), false)

/** `base` is the drawing without the wire, and `takenFrom` the pin where it ended, if it was picked up. */
function wiring(stage: Stage, base: Drawing, origin: End, byClicks: boolean, takenFrom?: Terminal): Gesture {
  const { circuit } = stage
  const corners: Point[] = []
  const tip = origin.way[origin.way.length - 1]
  const startsLevel =
    origin.way.length > 1 ? origin.way[origin.way.length - 2][0] === tip[0] : origin.terminal.outward[0] !== 0
  const lineTo = (point: Point): Point[] => squared([tip, ...corners, point], startsLevel)
  let known: { key: string; sketch: Sketch } | undefined

  /** Undefined if it is only from pin to pin, and best left to the router. */
  function cornersTo({ terminal, way }: End): Point[] | undefined {
    if (corners.length + origin.way.length + way.length === 2) return undefined
    const drawn = corners.length > 0 ? lineTo(corners[corners.length - 1]) : [tip]
    const lastLeg = squared(
      [drawn[drawn.length - 1], way[way.length - 1]],
      way.length > 1 ? startsLevel : terminal.outward[0] === 0,
    )
    return withoutStraightPoints([...origin.way, ...drawn, ...lastLeg, ...way.toReversed()]).slice(1, -1)
  }

  function sketchAt({ at }: Pointer): Sketch {
    const end = findEnd(stage, base, origin, at)
    const loose = { draft: base, line: lineTo(snapped(at)) }
    if (typeof end === 'string') return { ...loose, objection: end }
    if (!end)
      return { ...loose, hint: byClicks ? HINTS.clicking : takenFrom ? HINTS.pickedUp : HINTS.dragging }
    const target = end.way[end.way.length - 1]
    const key = `${target} ${corners.length}`
    if (known?.key === key) return known.sketch
    const [from, to] = [origin.terminal.ref, end.terminal.ref]
    const objection = objectionTo(base, circuit, from, to)
    // A wire that is taken off its input and let go on another source gives that input the new source.
    if (objection && takenFrom && !objectionTo(base, circuit, to, takenFrom.ref)) {
      known = { key, sketch: { target, draft: drawWire(base, circuit, to, takenFrom.ref) } }
      return known.sketch
    }
    const isPutBack = takenFrom && pinKey(takenFrom.ref) === pinKey(to) && corners.length === 0
    const sketch = objection
      ? { draft: base, line: lineTo(target), objection }
      : { target, draft: isPutBack ? stage.drawing : drawWire(base, circuit, from, to, cornersTo(end)) }
    known = { key, sketch }
    return sketch
  }

  /** A branch leaves its net where the drag began. */
  function offerPart(at: Point): void {
    const via =
      origin.way.length > 1
        ? withoutStraightPoints([...origin.way, ...squared([tip, at], false)]).slice(1, -1)
        : undefined
    stage.offerPart(at, origin.terminal.ref, via)
  }

  const state: Gesture = {
    move(pointer) {
      stage.sketch.value = sketchAt(pointer)
      return state
    },
    release(pointer) {
      const { draft = base, target, objection } = sketchAt(pointer)
      if (objection) stage.object(objection)
      else if (target) stage.commit(draft)
      else if (byClicks && corners.push(snapped(pointer.at))) return state.move(pointer)
      else if (takenFrom) stage.commit(base)
      else offerPart(snapped(pointer.at))
      return undefined
    },
  }
  return state
}

const HINTS = {
  dragging: 'Let go on a pin, a part or a wire, or anywhere else to pick a part',
  pickedUp: 'Let go on another pin, or anywhere else to remove the wire',
  clicking: 'Click for a corner, or on a pin, a part or a wire to end. Escape cancels',
}

/** Where a wire would end if it were let go here; or why it cannot end on the part that is here. */
function findEnd(stage: Stage, drawing: Drawing, origin: End, at: Point): End | string | undefined {
  const { circuit } = stage
  const hit = hitAt(routingOf(drawing, circuit), at, 1.5 * stage.reach)
  if (hit.on === 'nothing') return undefined
  if (hit.on === 'wire') return endOn(hit)
  if (hit.on === 'pin')
    return pinKey(hit.terminal.ref) === pinKey(origin.terminal.ref)
      ? 'a wire needs two different pins'
      : endAt(hit.terminal)
  const joined = terminalsJoinedTo(drawing, circuit, origin.terminal.ref)
  const wired = wiredPins(drawing, circuit)
  const wantsSource = joined.every(({ pin }) => pin.flow === 'in')
  const suitable = hit.placed.terminals.filter(({ ref, pin }) =>
    wantsSource ? pin.flow !== 'in' : pin.flow !== 'out' && !wired.has(pinKey(ref)),
  )
  const nearest = nearestTo(at, suitable)
  return nearest
    ? endAt(nearest)
    : `${describePart(hit.placed.part, drawing)} has no ${wantsSource ? 'output' : 'free input'}`
}
