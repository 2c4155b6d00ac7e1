// A* over the lattice, as in a maze router. A state is a node and the direction in which the wire enters it,
// so that a bend can have a price.
import type { Point } from '../drawing'
import type { Board } from './board'
import { CROWDED, DIRECTIONS, DOORSTEP, LINKS, opposite, PIN } from './lattice'
import { distance, nearestOn, withoutStraightPoints, type Stretch } from './paths'

/** In steps of the grid that are worth going further to avoid each. They were chosen by eye. */
export const PRICES = { bend: 6, crossing: 2, crowded: 1, doorstep: 3, sidewaysAtPin: 12 }
/** Overrating what is left gives up the very best route, and spares a search of the whole area between the ends. */
const HASTE = 1.25
/** The estimate looks at only this many stretches of a large net. */
const NEAREST_STRETCHES = 4

/** How many more states may be looked at. A pin that is shut in would otherwise be sought for ever. */
export interface Effort {
  left: number
}

interface State {
  x: number
  y: number
  node: number
  direction: number
  price: number
  isAtCrossing: boolean
  before?: State
}

/**
 * The cheapest clean path from `start` to what is joined to the pin `goal`, or else to the point `waypoint`.
 * It leaves in the direction `outward` if it can.
 */
export function findPath(
  board: Board,
  start: { at: Point; outward?: number },
  goal: number,
  effort: Effort,
  waypoint?: Point,
): Point[] | undefined {
  const { lattice } = board
  const [net, piece] = [board.netOf(goal), board.pieceOf(goal)]
  const estimate = estimator(board, start.at, goal, waypoint)
  const waypointNode = waypoint && lattice.nodeAt(...waypoint)
  const best = new Map<number, number>()
  /** States by their price and estimate. Taking the latest of equals first goes straight for the goal. */
  const queue: State[][] = []
  let lowest = Infinity
  let waiting = 0

  function offer(before: State, direction: number, surcharge: number): void {
    const [x, y] = [before.x + DIRECTIONS[direction][0], before.y + DIRECTIONS[direction][1]]
    const node = lattice.nodeAt(x, y)
    const passage = board.passage(node, direction & 1, net)
    if (passage === 'barred') return
    const isAtCrossing = passage === 'crossing'
    const price =
      before.price + 1 + surcharge + (isAtCrossing ? PRICES.crossing : 0) + priceOf(board, node, direction)
    if ((best.get(4 * node + direction) ?? Infinity) <= price) return
    best.set(4 * node + direction, price)
    const rank = price + estimate(x, y)
    ;(queue[rank] ??= []).push({ x, y, node, direction, price, isAtCrossing, before })
    lowest = Math.min(lowest, rank)
    waiting++
  }

  const [x, y] = start.at
  const first = { x, y, node: lattice.nodeAt(x, y), direction: 0, price: 0, isAtCrossing: false }
  for (const direction of DIRECTIONS.keys())
    offer(first, direction, direction === (start.outward ?? direction) ? 0 : PRICES.sidewaysAtPin)
  while (waiting > 0 && effort.left > 0) {
    const state = queue[lowest]?.pop()
    if (!state) {
      lowest++
      continue
    }
    waiting--
    effort.left--
    const { node, direction, isAtCrossing } = state
    if (!isAtCrossing && (node === waypointNode || board.pieceAt(node) === piece)) return pathTo(state)
    // A corner in front of a pin shuts that pin's own wire out.
    const bendPrice = PRICES.bend * (lattice.marks[node] & DOORSTEP ? 2 : 1)
    if (!isAtCrossing) for (const turn of [1, 3]) offer(state, (direction + turn) % 4, bendPrice)
    offer(state, direction, 0)
  }
  return undefined
}

function priceOf({ lattice: { marks, owners }, places }: Board, node: number, direction: number): number {
  if (!(marks[node] & PIN))
    return (marks[node] & CROWDED ? PRICES.crowded : 0) + (marks[node] & DOORSTEP ? PRICES.doorstep : 0)
  const isHeadOn = places[owners[2 * node]]?.outward === opposite(direction)
  return isHeadOn && !(marks[node] & LINKS) ? 0 : PRICES.sidewaysAtPin
}

function estimator(
  board: Board,
  start: Point,
  goal: number,
  waypoint?: Point,
): (x: number, y: number) => number {
  const end = waypoint ?? board.places[goal]?.at ?? start
  const gapTo = (stretch: Stretch): number => distance(start, nearestOn(stretch, start))
  const boxes = [[end, end] as Stretch, ...(waypoint ? [] : board.stretchesAt(goal))]
    .sort((a, b) => gapTo(a) - gapTo(b))
    .slice(0, NEAREST_STRETCHES)
    .map(([a, b]) => [Math.min(a[0], b[0]), Math.max(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[1], b[1])])
  const estimate = (x: number, y: number): number => {
    let least = Infinity
    for (const [left, right, top, bottom] of boxes) {
      const [dx, dy] = [Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0)]
      least = Math.min(least, dx + dy + (dx > 0 && dy > 0 ? PRICES.bend / 2 : 0))
    }
    return Math.round(HASTE * least)
  }
  return estimate
}

function pathTo(last: State): Point[] {
  const points: Point[] = []
  for (let state: State | undefined = last; state; state = state.before) points.push([state.x, state.y])
  return withoutStraightPoints(points.reverse())
}
