// Where a part's body and pins lie. Everything keeps to a grid of 10.
import { sheetOf, type Drawing, type Part, type Point } from './drawing'
import { faceOf, valueLength } from './parts/looks'
import type { Pin } from './parts/part-type'
import { isGate, pinsOf, typeOf } from './parts/parts'

export const GRID = 10
const PITCH = 20
const SPINE = 8
const CHARACTER_WIDTH = 7
const DIGIT_WIDTH = 6.6

export interface Box {
  left: number
  top: number
  right: number
  bottom: number
}

export interface ShapePin extends Pin {
  caption: string
  at: Point
}

/** A part around its own origin, before it is turned. */
export interface Shape {
  body: Box
  pins: ShapePin[]
  /** The name of a subcircuit's circuit. */
  circuitName?: string
}

export const snap = (value: number): number => Math.round(value / GRID) * GRID
const roundUp = (value: number, step: number): number => Math.ceil(value / step) * step

/** The room that the longest value of a port or probe takes. */
const valueWidth = (part: Part): number => valueLength(part) * DIGIT_WIDTH + 8

/** Whether it is drawn as a box with the names of its pins. */
export const isBoxed = (part: Part): boolean => part.kind === 'subcircuit' || typeOf(part).sign !== undefined

export function shapeOf(part: Part, drawing: Pick<Drawing, 'circuits'>): Shape {
  const inner = sheetOf(drawing, part.circuit)
  const captioned = pinsOf(part, drawing).map((pin) => ({
    ...pin,
    caption: inner?.parts.find(({ id }) => id === pin.name)?.label ?? pin.name.replace(/^(in|out)(?=\d)/, ''),
  }))
  const { pinPlaces } = part
  const circuitName = inner?.name ?? part.circuit
  if (!pinPlaces) return { ...standardShape(part, captioned), circuitName }
  const pins = captioned
    .filter(({ name }) => Object.hasOwn(pinPlaces, name))
    .map((pin) => ({ ...pin, at: pinPlaces[pin.name] }))
  const body = bodyAround(part, pins)
  return {
    body,
    circuitName,
    pins: pins.map((pin) => ({ ...pin, side: nearestSide(body, pin.at, pin.side) })),
  }
}

function standardShape(part: Part, pins: Omit<ShapePin, 'at'>[]): Shape {
  const on = (side: Pin['side']): typeof pins => pins.filter((pin) => pin.side === side)
  const rows = Math.max(on('left').length, on('right').length, 1)
  const longest = (side: Pin['side']): number => Math.max(0, ...on(side).map(({ caption }) => caption.length))
  const hasEndPins = on('top').length + on('bottom').length > 0
  const face = faceOf(part)
  let [width, height] = [PITCH, rows * PITCH]
  if (isGate(part.kind)) width = rows === 1 ? 40 : 60
  else if (face === 'switch' || part.kind === 'driver') width = 40
  else if (face === 'digit') [width, height] = [60, 80]
  else if (face === 'segments') width = 100
  else if (part.kind === 'note') width = roundUp((part.label?.length ?? 1) * CHARACTER_WIDTH, PITCH)
  else if (part.kind === 'tunnel') width = roundUp((part.label?.length ?? 1) * CHARACTER_WIDTH + 16, PITCH)
  else if (isBoxed(part)) {
    const signLength = part.circuit ? 0 : (typeOf(part).sign?.length ?? 0)
    width = Math.max(60, roundUp((longest('left') + longest('right') + signLength) * 6 + 24, PITCH))
    height += hasEndPins ? 2 * PITCH : PITCH
  } else if (part.kind !== 'splitter' && (part.width ?? 1) > 1)
    width = roundUp(Math.max((part.width ?? 1) * 0.31 * CHARACTER_WIDTH + 16, valueWidth(part)), PITCH)
  const body = { left: -width / 2, right: width / 2, top: -height / 2, bottom: height / 2 }
  const placed = pins.map((pin): ShapePin => {
    const along = (on(pin.side).indexOf(pin) - (on(pin.side).length - 1) / 2) * PITCH
    const edge = body[pin.side] + (pin.side === 'left' || pin.side === 'top' ? -GRID : GRID)
    return { ...pin, at: pin.side === 'left' || pin.side === 'right' ? [edge, along] : [along, edge] }
  })
  return { body, pins: placed }
}

/** An imported part keeps its pins where they were, and its body is fitted between them. */
function bodyAround(part: Part, pins: readonly ShapePin[]): Box {
  // The size of a part that is not understood is unknown, and other parts may touch its origin.
  if (pins.length === 0) return { left: -18, right: -2, top: -18, bottom: -2 }
  const { left, right, top, bottom } = boxAround(pins.map(({ at }) => at))
  if (isGate(part.kind)) {
    const reach = Math.max(-top + pins[pins.length - 1].at[1], bottom - pins[pins.length - 1].at[1])
    const half = Math.max(reach + 5, Math.min((right - left) / 3, 22), 7)
    const middle = pins[pins.length - 1].at[1]
    return {
      // An input with an inverter stands out from the others.
      left: Math.max(left + (part.negated?.length ? GRID : 0), ...pins.slice(0, -1).map(({ at }) => at[0])),
      right,
      top: middle - half,
      bottom: middle + half,
    }
  }
  if (part.kind === 'driver') return { left, right, top: -GRID, bottom: GRID }
  if (part.kind === 'splitter' && left < right) {
    // Its spine keeps close to the bus, as other tools lead wires right past it.
    const spine = pins[0].at[0] === right ? { left: right - SPINE, right } : { left, right: left + SPINE }
    return { ...spine, top: top - SPINE / 2, bottom: bottom + SPINE / 2 }
  }
  if (faceOf(part) === 'digit') return { left: left - 15, right: left + 25, top: top - 60, bottom: top }
  // The three pins of a colour LED are in one column, with the wires on their left.
  if (part.pinWidths?.red && left === right)
    return { left, right: left + 30, top: top - 8, bottom: bottom + 8 }
  if (pins.length === 1 && !isBoxed(part)) {
    const length =
      part.kind === 'tunnel'
        ? (part.label?.length ?? 1) * 6 + 12
        : (part.width ?? 1) > 1
          ? Math.max(14 + (part.width ?? 1) * 2, Math.floor(valueWidth(part)))
          : faceOf(part) === 'switch'
            ? 40
            : 18
    return {
      top: top - 9,
      bottom: top + 9,
      ...(pins[0].flow === 'out' ? { left: left - length, right } : { left, right: left + length }),
    }
  }
  const isInside = ({ at: [x] }: ShapePin): boolean => x > left && x < right
  const margin = (edge: number): number => (pins.some((pin) => isInside(pin) && pin.at[1] === edge) ? 0 : 8)
  return {
    left: Math.min(left, right - PITCH),
    right,
    top: top - margin(top),
    bottom: bottom + margin(bottom),
  }
}

function nearestSide({ left, right, top, bottom }: Box, [x, y]: Point, usual: Pin['side']): Pin['side'] {
  if (x <= left || x >= right) return x <= left ? 'left' : 'right'
  return y <= top ? 'top' : y >= bottom ? 'bottom' : usual
}

export const diagonalOf = ({ left, top, right, bottom }: Box): [Point, Point] => [
  [left, top],
  [right, bottom],
]

export function boxAround(points: readonly Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x)
    box.right = Math.max(box.right, x)
    box.top = Math.min(box.top, y)
    box.bottom = Math.max(box.bottom, y)
  }
  return box
}

export function turned([x, y]: Point, turns: number = 0): Point {
  return turns === 0 ? [x + 0, y + 0] : turned([0 - y, x], (turns + 3) % 4)
}

/** A point or a direction of the part's shape, as the part is mirrored and turned. */
export const oriented = ({ mirrored, turns }: Part, [x, y]: Point): Point =>
  turned([mirrored ? 0 - x : x, y], turns)

/** Where a point of the part's shape lies on the sheet. */
export function onSheet(part: Part, point: Point): Point {
  const [x, y] = oriented(part, point)
  return [part.x + x, part.y + y]
}

/** The box around the turned body and pins, relative to the part's origin. */
export function extentOf(part: Part, { body, pins }: Shape): Box {
  const corners: Point[] = [[body.left, body.top], [body.right, body.bottom], ...pins.map(({ at }) => at)]
  return boxAround(corners.map((point) => oriented(part, point)))
}
