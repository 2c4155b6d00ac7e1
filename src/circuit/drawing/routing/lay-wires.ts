// A wire's `via` is a wish, not a fact: it is followed as far as it is clean. Moving a part leaves it as it is,
// so that moving the part back restores the picture.
import type { Point, Wire } from '../drawing'
import { toLattice, type Board } from './board'
import { isSquare, lengthOf, stretched, withoutStraightPoints } from './paths'
import { findPath, PRICES, type Effort } from './search'

/** States that the search may look at for one wire: some milliseconds' worth, and enough to cross a large drawing. */
const EFFORT_PER_WIRE = 60_000
const EFFORT_FOR_A_GLANCE = 100
/** A wish that is longer than this many steps is no drawing of anyone's, and would take long to follow. */
const LONGEST_WIRE = 100_000
/** Keeping the user's bends is worth a detour of this many more. */
const BENDS_WORTH_KEEPING = 4

/** A wire is laid from the pin that takes, back towards its net. */
interface Task {
  start: number
  goal: number
  from: { at: Point; outward: number }
  to: Point
  via?: Point[]
}

/** Lays the wires that fit as they are, and gives the rest. These go first, so that only what must give way does. */
export function layWishes(board: Board, wires: readonly Wire[]): Wire[] {
  return wires.filter((wire) => !tryLaying(board, wire, asWished))
}

/** Lays wires that do not fit as they are. One that finds no way is left out. */
export function layOthers(board: Board, wires: readonly Wire[], effort: Effort): void {
  for (const wire of wires.filter((one) => !tryLaying(board, one, withEndsSlid)))
    tryLaying(board, wire, (task) => searched(board, task, effort))
}

function tryLaying(board: Board, wire: Wire, pathsFor: (task: Task) => Point[][]): boolean {
  const task = taskOf(board, wire)
  if (!task || board.isBuried(task.from.at)) return false
  const { start, goal } = task
  return (
    board.pieceOf(start) === board.pieceOf(goal) ||
    pathsFor(task).some((path) => board.lay(path, start, goal))
  )
}

function taskOf(board: Board, wire: Wire): Task | undefined {
  const [start, goal] = [board.numberOf(wire.to), board.numberOf(wire.from)]
  const [from, to] = [board.places[start], board.places[goal]?.at]
  const via = wire.via?.map(toLattice).reverse()
  return from && to && lengthOf([from.at, ...(via ?? []), to]) <= LONGEST_WIRE
    ? { start, goal, from, to, via }
    : undefined
}

function asWished({ from, via, to }: Task): Point[][] {
  const path = via && [from.at, ...via, to]
  return path && isSquare(path) ? [withoutStraightPoints(path)] : []
}

/** A straight wire has no stretch to slide, and is better off with a new route. */
function withEndsSlid({ from, via, to }: Task): Point[][] {
  return via?.length ? [stretched(from.at, via, to, from.outward % 2 === 0)] : []
}

function searched(board: Board, task: Task, effort: Effort): Point[][] {
  if (isShutIn(board, task)) return []
  const own = { left: Math.min(effort.left, EFFORT_PER_WIRE) }
  effort.left -= own.left
  const fresh = findPath(board, task.from, task.goal, own)
  const [wished] = (task.via?.length ?? 0) > 2 ? withEndsSlid(task) : []
  const mended = fresh && wished && bridged(board, wished, task.goal, own)
  effort.left += own.left
  if (!fresh) return []
  const isWorthIt =
    mended && priceOf(mended) <= Math.max(priceOf(fresh), priceOf(wished)) + BENDS_WORTH_KEEPING * PRICES.bend
  return isWorthIt ? [mended, fresh] : [fresh]
}

/** A goal that cannot be reached is found out at once from its own side, and only after a long search from the other. */
function isShutIn(board: Board, { start, goal, to }: Task): boolean {
  const glance = { left: EFFORT_FOR_A_GLANCE }
  return (
    board.stretchesAt(goal).length === 0 && !findPath(board, { at: to }, start, glance) && glance.left > 0
  )
}

const priceOf = (path: Point[]): number => lengthOf(path) + PRICES.bend * path.length

/** Keeps the corners at both ends of a path, and finds a way round what is in between. */
function bridged(board: Board, path: Point[], goal: number, effort: Effort): Point[] | undefined {
  const head = board.cleanStartOf(path, board.netOf(goal))
  const tail = board.cleanStartOf(path.toReversed(), board.netOf(goal)).reverse()
  if (head.length + tail.length <= 2 || head.length === path.length) return undefined
  const bridge = findPath(board, { at: head[head.length - 1] }, goal, effort, tail[0])
  const joined = bridge && [...head, ...bridge, ...(String(bridge.at(-1)) === String(tail[0]) ? tail : [])]
  return joined && withoutStraightPoints(joined)
}
