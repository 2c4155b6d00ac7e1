// Reads a net back from the lattice, so that what is drawn is what was laid.
import { pinKey, type Point, type Wire } from '../drawing'
import { fromLattice, type Board } from './board'
import { DIRECTIONS, LINKS_ALONG, opposite, PIN } from './lattice'
import { isSamePoint, withoutStraightPoints, type Stretch } from './paths'
import type { Terminal } from './placed'

export interface RoutedWire {
  wire: Wire
  from: Terminal
  to: Terminal
  /** Along the net's tree. Undefined if there is no clean route. */
  path?: Point[]
}

export interface RoutedNet {
  wires: RoutedWire[]
  /** Each piece of line, once. */
  stretches: Stretch[]
  /** Where it branches. */
  dots: Point[]
}

/** A pin, a corner or a branch. */
interface Vertex {
  at: Point
  depth: number
  parent?: Vertex
}

export function traceNet(
  board: Board,
  wires: readonly Wire[],
  terminals: ReadonlyMap<string, Terminal>,
): RoutedNet {
  const { lattice } = board
  const net = board.netOf(board.numberOf(wires[0].from))
  const routed: RoutedNet = { wires: [], stretches: [], dots: [] }
  const vertices = new Map<number, Vertex>()

  function linksAt(node: number): number {
    const along = (axis: number): number =>
      board.netOf(lattice.owners[2 * node + axis]) === net ? LINKS_ALONG[axis] : 0
    return lattice.marks[node] & (along(0) | along(1))
  }

  function explore(root: Point): void {
    const pending = [{ steps: root, vertex: { at: fromLattice(root), depth: 0 } as Vertex, back: -1 }]
    for (const { steps, vertex, back } of pending) {
      const node = lattice.nodeAt(...steps)
      if (vertices.has(node)) continue
      vertices.set(node, vertex)
      const ways = [...DIRECTIONS.keys()].filter((direction) => linksAt(node) & (1 << direction))
      if (ways.length + Number((lattice.marks[node] & PIN) !== 0) >= 3) routed.dots.push(vertex.at)
      for (const direction of ways.filter((way) => way !== back)) {
        const end = endOfRun(steps, direction)
        const child = { at: fromLattice(end), depth: vertex.depth + 1, parent: vertex }
        routed.stretches.push([vertex.at, child.at])
        pending.push({ steps: end, vertex: child, back: opposite(direction) })
      }
    }
  }

  function endOfRun([x, y]: Point, direction: number): Point {
    for (;;) {
      const node = lattice.nodeAt((x += DIRECTIONS[direction][0]), (y += DIRECTIONS[direction][1]))
      if (lattice.marks[node] & PIN || linksAt(node) !== LINKS_ALONG[direction & 1]) return [x, y]
    }
  }

  function vertexOf({ ref, at }: Terminal): Vertex | undefined {
    const steps = board.places[board.numberOf(ref)]?.at
    if (!steps) return undefined
    explore(steps)
    // A file from elsewhere may have a pin between two points of the grid.
    if (!isSamePoint(at, fromLattice(steps))) routed.stretches.push([at, fromLattice(steps)])
    return vertices.get(lattice.nodeAt(...steps))
  }

  for (const wire of wires) {
    const [from, to] = [terminals.get(pinKey(wire.from)), terminals.get(pinKey(wire.to))]
    if (from && to) routed.wires.push({ wire, from, to, path: pathBetween(vertexOf(from), vertexOf(to)) })
  }
  return routed
}

function pathBetween(a: Vertex | undefined, b: Vertex | undefined): Point[] | undefined {
  const [up, down]: Point[][] = [[], []]
  while (a && b && a !== b) {
    if (a.depth >= b.depth) {
      up.push(a.at)
      a = a.parent
    } else {
      down.push(b.at)
      b = b.parent
    }
  }
  return a && b && withoutStraightPoints([...up, a.at, ...down.reverse()])
}
