// Where the pins of a Digital subcircuit lie, in each of the shapes that it can have.
import type { Part, Point } from '../../circuit/drawing/drawing'
import type { Attributes } from './attributes'
import { box, STEP } from './digital-parts'
import { Unsupported } from './sketch'

const SHAPES = ['DEFAULT', 'SIMPLE', 'DIL', 'LAYOUT', 'MINIMIZED', 'CUSTOM'] as const

export interface Interior {
  /** In order, with their attributes. */
  ports: Map<Part, Attributes>
  settings: Attributes
  /** The pins of its custom shape, by label. */
  drawnPins: Map<string, Point>
}

/** By the id of the port. */
type PinPlaces = Record<string, Point>

export function subcircuitPins(interior: Interior, use: Attributes): PinPlaces {
  const { ports, settings, drawnPins } = interior
  if (settings.flag('isGeneric')) throw new Unsupported('is a generic circuit')
  const shape = [use, settings].map((a) => a.choice('shapeType', SHAPES)).find((type) => type !== 'DEFAULT')
  if (shape === 'LAYOUT') return layout(interior)
  if (shape === 'MINIMIZED') return minimised([...ports.keys()])
  if (shape === 'DIL' || (!shape && settings.flag('isDIL'))) return chip(interior)
  if (shape === 'CUSTOM' && drawnPins.size > 0) return custom(interior)
  const idsOf = (isOutput: boolean): string[] =>
    [...ports.keys()].filter(({ kind }) => (kind === 'output') === isOutput).map(({ id }) => id)
  return box(idsOf(false), idsOf(true), sizeOf(settings, 'Width'))
}

const sizeOf = (settings: Attributes, key: 'Width' | 'Height'): number => settings.number(key, 3, 1, 1000)

/** Each pin is on the side that its port has in the circuit, and the pins of a side are spread evenly. */
function layout({ ports, settings }: Interior): PinPlaces {
  const sideOf = ({ kind, turns = 0 }: Part): number => (turns + (kind === 'output' ? 2 : 0)) % 4
  const [left, top, right, bottom] = [0, 1, 2, 3].map((side) =>
    [...ports.keys()]
      .filter((port) => sideOf(port) === side)
      .sort((a, b) => (side % 2 === 0 ? a.y - b.y : a.x - b.x)),
  )
  const width = Math.max(sizeOf(settings, 'Width'), top.length + 1, bottom.length + 1)
  const height = Math.max(sizeOf(settings, 'Height'), left.length + 1, right.length + 1)
  function spread(side: Part[], length: number, placeAt: (offset: number) => Point): [string, Point][] {
    const gap = Math.floor((length + 2) / (side.length + 1))
    const start = Math.trunc((length - gap * (side.length - 1)) / 2)
    return side.map(({ id }, i) => [id, placeAt(STEP * (start + gap * i))])
  }
  return Object.fromEntries([
    ...spread(left, height, (y) => [0, y]),
    ...spread(right, height, (y) => [STEP * width, y]),
    ...spread(top, width, (x) => [x, 0]),
    ...spread(bottom, width, (x) => [x, STEP * height]),
  ])
}

/** The circuit itself at half its size. */
function minimised(ports: Part[]): PinPlaces {
  const left = Math.min(...ports.map(({ x }) => x))
  const top = Math.min(...ports.map(({ y }) => y))
  const halved = (length: number): number => STEP * Math.round(length / 2 / STEP)
  return Object.fromEntries(ports.map(({ id, x, y }) => [id, [halved(x - left), halved(y - top)]]))
}

/** Pins are numbered down the left side and up the right. */
function chip({ ports, settings }: Interior): PinPlaces {
  const numbers = new Map([...ports].map(([{ id }, a]) => [id, Number(a.text('pinNumber'))]))
  if ([...numbers.values()].some((number) => !(number > 0)))
    throw new Unsupported('is a chip with a pin that has no number')
  const count = 2 * Math.ceil(Math.max(settings.number('pinCount', 0, 0, 1000), ...numbers.values()) / 2)
  const right = STEP * (sizeOf(settings, 'Width') + 1)
  const placeOf = (number: number): Point =>
    number <= count / 2 ? [0, 2 * STEP * (number - 1)] : [right, 2 * STEP * (count - number)]
  return Object.fromEntries([...numbers].map(([id, number]) => [id, placeOf(number)]))
}

function custom({ ports, drawnPins }: Interior): PinPlaces {
  return Object.fromEntries(
    [...ports.keys()].flatMap(({ id, label = '' }) => {
      const place = drawnPins.get(label)
      return place ? [[id, [...place]]] : []
    }),
  )
}
