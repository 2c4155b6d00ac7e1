// A part as it stands on the sheet: its body, its pins, and where its label could go.
import { sheetOf, type Drawing, type Part, type PinRef, type Point, type Sheet } from '../drawing'
import {
  boxAround,
  extentOf,
  isBoxed,
  onSheet,
  oriented,
  shapeOf,
  type Box,
  type Shape,
  type ShapePin,
} from '../geometry'
import { isGate } from '../parts/parts'
import { directionOf } from '../ports'

/** Where a wire ends, and the direction in which it leaves the pin. */
export interface Terminal {
  ref: PinRef
  pin: ShapePin
  at: Point
  outward: Point
}

export interface Label {
  text: string
  box: Box
  /** Which end of the text is at the part. */
  anchor: 'start' | 'middle' | 'end'
}

export interface Placed {
  part: Part
  shape: Shape
  body: Box
  /** What wires keep out of. A gate narrows to a point, so there is room beside its output. */
  solid: Box
  /** The body and the pins. */
  extent: Box
  terminals: Terminal[]
  /** The places that its label could take, best first. */
  labels: Label[]
}

const OUTWARD: Record<ShapePin['side'], Point> = {
  left: [-1, 0],
  right: [1, 0],
  top: [0, -1],
  bottom: [0, 1],
}
const NOSE = 2
const LABEL_GAP = 5
const LABEL_HEIGHT = 13
/** How much wider than its box a shortened title may be. */
const OVERHANG = 30

/** Parts are immutable, so one that is untouched is not worked out, or drawn, again. */
const known = new WeakMap<Part, { inner: Sheet | undefined; placed: Placed }>()

export function place(part: Part, drawing: Pick<Drawing, 'circuits'>): Placed {
  const inner = sheetOf(drawing, part.circuit)
  const before = known.get(part)
  if (before && before.inner === inner) return before.placed
  const shape = shapeOf(part, drawing)
  const { left, top, right, bottom } = shape.body
  const body = boxAround([onSheet(part, [left, top]), onSheet(part, [right, bottom])])
  const nose = isGate(part.kind) ? NOSE : 0
  const solid = boxAround([onSheet(part, [left, top]), onSheet(part, [right - nose, bottom])])
  const terminals = shape.pins.map((pin) => ({
    ref: { part: part.id, pin: pin.name },
    pin,
    at: onSheet(part, pin.at),
    outward: oriented(part, OUTWARD[pin.side]),
  }))
  const extent = shiftedBox(extentOf(part, shape), [part.x, part.y])
  const placed = {
    part,
    shape,
    body,
    solid,
    extent,
    terminals,
    labels: labelTextsOf(part, shape, body).flatMap((text) => placesFor(text, part, body, terminals)),
  }
  known.set(part, { inner, placed })
  return placed
}

export function shiftedBox({ left, top, right, bottom }: Box, [x, y]: Point): Box {
  return { left: left + x, top: top + y, right: right + x, bottom: bottom + y }
}

/** A little more than the label's font takes, as the engine cannot measure text. */
function textWidth(text: string): number {
  const widthOf = (character: string): number =>
    /[^\u0020-\u2e7f]|[MWmw@]/u.test(character)
      ? 12
      : /\p{Lu}/u.test(character)
        ? 9
        : /[ .,:'ijlft[\]()]/.test(character)
          ? 4.5
          : 7.6
  return [...text].reduce((total, character) => total + widthOf(character), 0)
}

/** What a part could be labelled, fullest first. The name of a port is never cut short. */
function labelTextsOf(part: Part, { circuitName }: Shape, body: Box): string[] {
  if (part.kind === 'note' || directionOf(part)) return part.label ? [part.label] : []
  // Messages and the waveform call a part with no name by its id. An imported drawing has no room for those.
  const id = part.pinPlaces ? undefined : part.id
  const own = part.kind === 'unsupported' ? part.label?.split(' (')[0] : part.label || id
  const full = isBoxed(part) ? [circuitName, own].filter(Boolean).join(' ') : ''
  return full ? [...new Set([full, shortened(own || full, body.right - body.left + OVERHANG)])] : []
}

function shortened(text: string, room: number): string {
  if (textWidth(text) <= room) return text
  let start = ''
  for (const character of text) {
    if (textWidth(`${start}${character}…`) > room) break
    start += character
  }
  return `${start}…`
}

function placesFor(text: string, part: Part, body: Box, terminals: Terminal[]): Label[] {
  const width = textWidth(text)
  const [x, y] = [(body.left + body.right) / 2, (body.top + body.bottom) / 2]
  const at = (left: number, middle: number, anchor: Label['anchor']): Label => ({
    text,
    anchor,
    box: { left, right: left + width, top: middle - LABEL_HEIGHT / 2, bottom: middle + LABEL_HEIGHT / 2 },
  })
  if (part.kind === 'note') return [at(x - width / 2, y, 'middle')]
  const rise = (LABEL_GAP + LABEL_HEIGHT) / 2
  const sides = {
    '0,-1': at(x - width / 2, body.top - rise, 'middle'),
    // Beside the pins along its top.
    corner: at(
      Math.min(x, ...terminals.flatMap(({ at: [pinX, pinY] }) => (pinY < body.top ? pinX : []))) -
        LABEL_GAP -
        width,
      body.top - rise,
      'end',
    ),
    '0,1': at(x - width / 2, body.bottom + rise, 'middle'),
    '-1,0': at(body.left - LABEL_GAP - width, y, 'end'),
    '1,0': at(body.right + LABEL_GAP, y, 'start'),
  }
  // A port's name reads best on the side away from its wire.
  const away = terminals.length === 1 ? String(terminals[0].outward.map((step) => 0 - step)) : undefined
  return Object.entries(sides)
    .filter(
      ([side]) =>
        side !== 'corner' || (terminals.length > 1 && terminals.some(({ outward }) => outward[1] < 0)),
    )
    .sort(([a], [b]) => Number(b === away) - Number(a === away))
    .map(([, label]) => label)
}
