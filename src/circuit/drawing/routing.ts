import type { Part, Point } from './drawing'
import { GRID, onSheet, snap, turned, type ShapePin } from './geometry'

/** Where a wire ends, and the direction in which it leaves the pin. */
export interface Terminal {
  at: Point
  outward: Point
}

const OUTWARD: Record<ShapePin['side'], Point> = {
  left: [-1, 0],
  right: [1, 0],
  top: [0, -1],
  bottom: [0, 1],
}

export function terminalOf(part: Part, pin: ShapePin): Terminal {
  return { at: onSheet(part, pin.at), outward: turned(OUTWARD[pin.side], part.turns) }
}

/** The corners of a wire, with only level and upright stretches between them. */
export function route(from: Terminal, to: Terminal, via?: readonly Point[]): Point[] {
  const waypoints = [from.at, ...(via ?? directRoute(from, to)), to.at]
  const points = [from.at]
  waypoints.slice(1).forEach((next, index) => {
    const [x, y] = points[points.length - 1]
    const startsLevel = index === waypoints.length - 2 ? to.outward[0] === 0 : from.outward[0] !== 0
    if (x !== next[0] && y !== next[1]) points.push(startsLevel ? [next[0], y] : [x, next[1]])
    points.push(next)
  })
  return withoutStraightPoints(points)
}

function directRoute(from: Terminal, to: Terminal): Point[] {
  const step = ({ at, outward }: Terminal): Point => [at[0] + GRID * outward[0], at[1] + GRID * outward[1]]
  const [[x1, y1], [x2, y2]] = [from.at, to.at]
  if (from.outward[0] === 0 || to.outward[0] === 0) return [step(from), step(to)]
  if (from.outward[0] === -to.outward[0] && (x2 - x1) * from.outward[0] >= 0) {
    // Wires that set out from different heights turn at different places, so that they do not overlap.
    const lanes = Math.min(Math.floor(Math.abs(x2 - x1) / GRID) - 1, 5)
    const lane = lanes > 0 ? 1 + (Math.abs(Math.round(y1 / GRID)) % lanes) : 0
    const x = x1 + from.outward[0] * GRID * lane
    return [
      [x, y1],
      [x, y2],
    ]
  }
  const y = Math.abs(y2 - y1) >= 8 * GRID ? snap((y1 + y2) / 2) : Math.max(y1, y2) + 5 * GRID
  return [step(from), [step(from)[0], y], [step(to)[0], y], step(to)]
}

export function withoutStraightPoints(points: readonly Point[]): Point[] {
  const corners: Point[] = []
  for (const point of points) {
    const [a, b] = corners.slice(-2)
    if (b && [0, 1].some((axis) => a[axis] === b[axis] && b[axis] === point[axis])) corners.pop()
    corners.push(point)
  }
  return corners
}

/** Where the wires of one net branch: the corners from which they lead in three directions or four. */
export function junctionsOf(routes: readonly Point[][]): Point[] {
  if (routes.length < 2) return []
  const stretches = routes.flatMap((points) => points.slice(1).map((point, i) => [points[i], point]))
  const corners = new Map(routes.flat().map((point) => [String(point), point]))
  return [...corners.values()].filter(([x, y]) => {
    const directions = new Set<string>()
    for (const [a, b] of stretches) {
      if ((x - a[0]) * (x - b[0]) > 0 || (y - a[1]) * (y - b[1]) > 0) continue
      for (const end of [a, b]) directions.add(`${Math.sign(end[0] - x)},${Math.sign(end[1] - y)}`)
    }
    directions.delete('0,0')
    return directions.size >= 3
  })
}
