// A path is a list of corners, with only level and upright stretches between them.
import type { Point } from '../drawing'

export type Stretch = [Point, Point]

export const isSamePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1]

export const stretchesOf = (path: readonly Point[]): Stretch[] =>
  path.slice(1).map((point, i) => [path[i], point])

export const isSquare = (path: readonly Point[]): boolean =>
  path.every((point, i) => i === 0 || point[0] === path[i - 1][0] || point[1] === path[i - 1][1])

export function withoutStraightPoints(points: readonly Point[]): Point[] {
  const corners: Point[] = []
  for (const point of points) {
    while (corners.length > 1 && isInLine(corners[corners.length - 2], corners[corners.length - 1], point))
      corners.pop()
    if (corners.length === 0 || !isSamePoint(corners[corners.length - 1], point)) corners.push(point)
  }
  return corners
}

const isInLine = (a: Point, b: Point, c: Point): boolean =>
  (a[0] === b[0] && b[0] === c[0]) || (a[1] === b[1] && b[1] === c[1])

/** Joins the points, with a corner wherever two are not in line. */
export function squared(points: readonly Point[], startsLevel: boolean): Point[] {
  return withoutStraightPoints(
    points.flatMap((point, i): Point[] => {
      const before = points[i - 1] ?? point
      return [startsLevel ? [point[0], before[1]] : [before[0], point[1]], point]
    }),
  )
}

/** The path between ends that have moved. It keeps every corner: the stretch at each end slides along with it. */
export function stretched(from: Point, via: readonly Point[], to: Point, startsLevel: boolean): Point[] {
  if (via.length < 2) return squared([from, to], startsLevel)
  const slid = (end: Point, corner: Point, next: Point): Point =>
    corner[0] === next[0] ? [corner[0], end[1]] : [end[0], corner[1]]
  const last = via.length - 1
  const corners = via.with(0, slid(from, via[0], via[1])).with(last, slid(to, via[last], via[last - 1]))
  return squared([from, ...corners, to], startsLevel)
}

/** The point of a stretch that is nearest to another. */
export function nearestOn([a, b]: Stretch, point: Point): Point {
  const within = (axis: number): number =>
    Math.max(Math.min(a[axis], b[axis]), Math.min(point[axis], Math.max(a[axis], b[axis])))
  return [within(0), within(1)]
}

export const distance = (a: Point, b: Point): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1])

export const lengthOf = (path: readonly Point[]): number =>
  stretchesOf(path).reduce((total, [a, b]) => total + distance(a, b), 0)

export function touchesItself(path: readonly Point[]): boolean {
  const stretches = stretchesOf(path)
  const meet = (one: Stretch, other: Stretch): boolean => {
    const point = nearestOn(one, nearestOn(other, one[0]))
    return isSamePoint(point, nearestOn(other, point))
  }
  return stretches.some((stretch, i) => stretches.slice(i + 3).some((later) => meet(stretch, later)))
}

/** The path with one of its stretches moved sideways to pass through `point`. At its ends, `stub` of it stays. */
export function withStretchAt(path: readonly Point[], index: number, point: Point, stub: number): Point[] {
  const [a, b] = [path[index], path[index + 1]]
  const inward = (end: Point, other: Point): Point => {
    const kept = distance(a, b) > 2 * stub ? stub : Math.min(stub / 2, distance(a, b))
    return [end[0] + kept * Math.sign(other[0] - end[0]), end[1] + kept * Math.sign(other[1] - end[1])]
  }
  const [start, end] = [index === 0 ? inward(a, b) : a, index === path.length - 2 ? inward(b, a) : b]
  const moved = ([x, y]: Point): Point => (a[1] === b[1] ? [x, point[1]] : [point[0], y])
  return withoutStraightPoints([
    ...path.slice(0, index + 1),
    start,
    moved(start),
    moved(end),
    end,
    ...path.slice(index + 1),
  ])
}

/** The path up to a point, and from there on. Undefined if the point is not on it. */
export function splitAt(path: readonly Point[], point: Point): [Point[], Point[]] | undefined {
  const index = stretchesOf(path).findIndex((stretch) => isSamePoint(nearestOn(stretch, point), point))
  if (index < 0) return undefined
  return [
    withoutStraightPoints([...path.slice(0, index + 1), point]),
    withoutStraightPoints([point, ...path.slice(index + 1)]),
  ]
}
