// Where the pins of a Logisim subcircuit lie, relative to its anchor, in each style of appearance.
import type { Part, Point } from '../../circuit/drawing/drawing'
import { turned } from '../../circuit/drawing/geometry'
import { childOf, childrenOf, numberAt, type XmlElement } from './xml'

export const FACINGS = ['east', 'south', 'west', 'north']

export interface Appearance {
  /** By the id of the port, with the subcircuit facing east. */
  pinPlaces: Record<string, Point>
  /** The way that it faces as it was designed. */
  turns: number
}

const byRow = (a: Part, b: Part): number => a.y - b.y || a.x - b.x
const byColumn = (a: Part, b: Part): number => a.x - b.x || a.y - b.y

/** The appearances that the circuit may have, likeliest first. Some versions do not record which. */
export function appearancesOf(
  circuit: XmlElement,
  ports: Part[],
  setting: (name: string) => string | undefined,
  isEvolution: boolean,
): Appearance[] {
  const style = setting('appearance')
  const drawn = childOf(circuit, 'appear')
  const name = circuit.attributes.name ?? ''
  const isFixed = setting('circuitnamedboxfixedsize') === 'true'
  if (drawn?.children.length && (style ?? 'custom') === 'custom') return [custom(drawn, ports)]
  if (style === 'classic' || !isEvolution) return [classic(ports)]
  if (style === 'logisim_evolution') return [namedBox(ports, name, isFixed)]
  const boxes = [namedBox(ports, name, isFixed), namedBox(ports, name, !isFixed)]
  const narrowBoxes = Array.from({ length: 12 }, (_, step) => twoSided(ports, 100 + 10 * step, 10))
  return setting('circuitnamedbox') === 'true'
    ? [...boxes, classic(ports)]
    : [classic(ports), ...boxes, ...narrowBoxes]
}

function custom(drawn: XmlElement, ports: Part[]): Appearance {
  function centreOf(element: XmlElement): Point {
    const { x, y, width = '0', height = '0' } = element.attributes
    const middle = (start: string | undefined, length: string): number =>
      numberAt(element, String(Math.round(Number(start) + Number(length) / 2)), 'a coordinate', -1e6, 1e6)
    return [middle(x, width), middle(y, height)]
  }
  const anchor = childOf(drawn, 'circ-anchor') ?? childOf(drawn, 'circ-origin')
  const [anchorX, anchorY] = anchor ? centreOf(anchor) : [100, 100]
  const turns = Math.max(0, FACINGS.indexOf(anchor?.attributes.facing ?? 'east'))
  const entries = childrenOf(drawn, 'circ-port').flatMap((element) => {
    const port = ports.find(({ x, y }) => element.attributes.pin?.replace(/\s/g, '') === `${x},${y}`)
    const [x, y] = centreOf(element)
    return port ? [[port.id, turned([x - anchorX, y - anchorY], (4 - turns) % 4)]] : []
  })
  return { pinPlaces: Object.fromEntries(entries), turns }
}

/** A small box. Each pin is on the side that it faces away from. */
function classic(ports: Part[]): Appearance {
  // An output was turned round when it was read, so that its pin is on its left.
  const facingOf = (port: Part): number => ((port.turns ?? 0) + (port.kind === 'output' ? 2 : 0)) % 4
  const [west, north, east, south] = [0, 1, 2, 3].map((turns) =>
    ports.filter((port) => facingOf(port) === turns).sort(turns % 2 ? byColumn : byRow),
  )
  const [across, down] = [Math.max(north.length, south.length), Math.max(east.length, west.length)]
  const extent = (own: number, other: number): number => (own < 3 ? 30 : 10 * own + (other > 0 ? 10 : 0))
  const start = (side: Part[], own: number, other: number): number =>
    (other > 0 || own === 2 ? 10 : own < 2 ? 15 : 5) + 10 * Math.floor((own - side.length) / 2)
  const level = (side: Part[], y: number): [string, Point][] =>
    side.map(({ id }, i) => [id, [start(side, across, down) + 10 * i, y]])
  const upright = (side: Part[], x: number): [string, Point][] =>
    side.map(({ id }, i) => [id, [x, start(side, down, across) + 10 * i]])
  return anchoredAtFirst([
    ...upright(east, extent(across, down)),
    ...level(north, 0),
    ...upright(west, 0),
    ...level(south, extent(down, across)),
  ])
}

/** Logisim-evolution's box, as wide as its labels in a font of 8 units. */
function namedBox(ports: Part[], name: string, isFixed: boolean): Appearance {
  const longest = (kind: string): number =>
    Math.max(0, ...ports.filter((port) => port.kind === kind).map(({ label }) => label?.length ?? 0))
  const text = isFixed ? 200 : Math.max(8 * (longest('input') + longest('output')) + 35, 8 * name.length + 15)
  return twoSided(ports, 10 * Math.floor(text / 10) + 20, 20)
}

function twoSided(ports: Part[], width: number, pitch: number): Appearance {
  const side = (kind: string, x: number): [string, Point][] =>
    ports
      .filter((port) => port.kind === kind)
      .sort(byRow)
      .map(({ id }, i) => [id, [x, pitch * i]])
  return anchoredAtFirst([...side('output', width), ...side('input', 0)])
}

function anchoredAtFirst(places: [string, Point][]): Appearance {
  const [anchorX, anchorY] = places[0]?.[1] ?? [0, 0]
  return {
    pinPlaces: Object.fromEntries(places.map(([id, [x, y]]) => [id, [x - anchorX, y - anchorY]])),
    turns: 0,
  }
}
