import {
  distance,
  nearestOn,
  snap,
  splitAt,
  type Box,
  type Placed,
  type Point,
  type RoutedNet,
  type RoutedWire,
  type Routing,
  type Stretch,
  type Terminal,
} from '@engine/window/circuits'

export interface WireHit {
  on: 'wire'
  net: RoutedNet
  /** Those that run through `at`. */
  wires: RoutedWire[]
  /** Undefined for a wire that has no route. */
  stretch?: Stretch
  at: Point
}

export type Hit =
  | { on: 'pin'; placed: Placed; terminal: Terminal }
  | { on: 'part' | 'label'; placed: Placed }
  | WireHit
  | { on: 'nothing' }

export const isWithin = ({ left, top, right, bottom }: Box, [x, y]: Point, margin: number = 0): boolean =>
  x >= left - margin && x <= right + margin && y >= top - margin && y <= bottom + margin

export const overlaps = (a: Box, b: Box, margin: number = 0): boolean =>
  a.left < b.right + margin &&
  b.left < a.right + margin &&
  a.top < b.bottom + margin &&
  b.top < a.bottom + margin

export const nearestTo = (point: Point, terminals: readonly Terminal[]): Terminal | undefined =>
  terminals.toSorted((a, b) => distance(a.at, point) - distance(b.at, point)).at(0)

const areaOf = ({ body: { left, top, right, bottom } }: Placed): number => (right - left) * (bottom - top)

/** The order in which parts are painted: the largest first, so that none is hidden wholly. */
export const backToFront = (parts: readonly Placed[]): Placed[] =>
  parts.toSorted((a, b) => areaOf(b) - areaOf(a))

/** What is under the pointer. Pins and wires are thin, so `reach` beside them counts too. */
export function hitAt({ parts, labels, nets }: Routing, point: Point, reach: number): Hit {
  const near = backToFront(parts.filter(({ extent }) => isWithin(extent, point, reach))).reverse()
  const terminal = nearestTo(
    point,
    near.flatMap(({ terminals }) => terminals),
  )
  const owner = near.find(({ terminals }) => terminal && terminals.includes(terminal))
  const under = near.find(({ body }) => isWithin(body, point))
  const gap = terminal && Math.hypot(terminal.at[0] - point[0], terminal.at[1] - point[1])
  if (terminal && owner && gap !== undefined && gap <= (under ? reach / 2 : reach))
    return { on: 'pin', placed: owner, terminal }
  if (under) return { on: 'part', placed: under }
  const wire = wireAt(nets, point, reach)
  if (wire) return wire
  const labelled = parts.find(({ part }) => {
    const label = labels.get(part)
    return label && isWithin(label.box, point)
  })
  return labelled ? { on: 'label', placed: labelled } : { on: 'nothing' }
}

function wireAt(nets: readonly RoutedNet[], point: Point, reach: number): WireHit | undefined {
  let best: { net: RoutedNet; stretch: Stretch } | undefined
  let least = reach
  for (const net of nets) {
    for (const stretch of net.stretches) {
      const gap = distance(point, nearestOn(stretch, point))
      if (gap < least) [best, least] = [{ net, stretch }, gap]
    }
    const stranded = net.wires.find(({ path, from, to }) => !path && gapToLine(point, from.at, to.at) < reach)
    if (stranded) return { on: 'wire', net, wires: [stranded], at: point }
  }
  if (!best) return undefined
  const at = nearestOn(best.stretch, [snap(point[0]), snap(point[1])])
  const exact = nearestOn(best.stretch, point)
  const wires = best.net.wires.filter(({ path }) => path && splitAt(path, exact))
  return wires.length > 0 ? { on: 'wire', ...best, wires, at } : undefined
}

function gapToLine([x, y]: Point, [x1, y1]: Point, [x2, y2]: Point): number {
  const [dx, dy] = [x2 - x1, y2 - y1]
  const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)))
  return Math.hypot(x - x1 - along * dx, y - y1 - along * dy)
}
