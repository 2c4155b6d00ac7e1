// The picture of a circuit, as a pure function of its document.
import { pinKey, sheetOf, type Drawing, type Part, type Point, type Sheet, type Wire } from '../drawing'
import { boxAround, diagonalOf, isBoxed, type Box } from '../geometry'
import { Board } from './board'
import { layOthers, layWishes } from './lay-wires'
import { place, type Label, type Placed, type Terminal } from './placed'
import { traceNet, type RoutedNet } from './trace'

/** States that the search may look at for a whole sheet, about a second's worth. Wires beyond that get no route. */
const EFFORT_PER_SHEET = 2_000_000

export interface Routing {
  parts: Placed[]
  labels: Map<Part, Label>
  nets: RoutedNet[]
  /** Where pins lie on each other without being connected. */
  clashes: Point[]
}

type Circuits = Pick<Drawing, 'circuits'>

const known = new WeakMap<Sheet, { inner: (Sheet | undefined)[]; routing: Routing }>()

export function routeSheet(sheet: Sheet, drawing: Circuits): Routing {
  const inner = [...new Set(sheet.parts.flatMap(({ circuit }) => circuit ?? []))].map((id) =>
    sheetOf(drawing, id),
  )
  const before = known.get(sheet)
  if (before?.inner.every((one, i) => one === inner[i])) return before.routing
  const routing = route(sheet, drawing)
  known.set(sheet, { inner, routing })
  return routing
}

export const routingOf = (drawing: Circuits, circuit: string): Routing =>
  routeSheet(sheetOf(drawing, circuit) ?? { id: circuit, name: '', parts: [], wires: [] }, drawing)

/** A label moves to another side of its part for a wire that was there first. Wires move for the `stubborn` ones. */
function route(sheet: Sheet, drawing: Circuits, stubborn?: Placed[]): Routing {
  const parts = sheet.parts.map((part) => place(part, drawing))
  const board = new Board(parts, sheet.wires)
  for (const placed of parts) board.putPart(placed)
  const labels = new Map<Part, Label>()
  const findsNoRoom = (placed: Placed): boolean => {
    if (placed.labels.length === 0 || labels.has(placed.part)) return false
    const room = board.findRoom(placed)
    // The file's own wires count for more than the title of an imported box, which pointing at it shows as well.
    if (!room && placed.part.pinPlaces && isBoxed(placed.part)) return false
    const label =
      room ?? placed.labels.find(({ text }) => text === placed.labels.at(-1)?.text) ?? placed.labels[0]
    labels.set(placed.part, label)
    board.putLabel(label, room !== undefined)
    return !room
  }
  stubborn?.forEach(findsNoRoom)
  const others = layWishes(board, sheet.wires)
  const cramped = parts.filter(findsNoRoom)
  if (cramped.length > 0 && !stubborn) return route(sheet, drawing, cramped)
  layOthers(board, others, { left: EFFORT_PER_SHEET })
  const terminals = terminalsOf(parts)
  const nets = netsOn(board, sheet.wires).map((wires) => traceNet(board, wires, terminals))
  return { parts, labels, nets, clashes: board.clashes }
}

export const terminalsOf = (parts: readonly Placed[]): Map<string, Terminal> =>
  new Map(parts.flatMap(({ terminals }) => terminals.map((terminal) => [pinKey(terminal.ref), terminal])))

export function netsOn(board: Board, wires: readonly Wire[]): Wire[][] {
  const nets = new Map<number, Wire[]>()
  for (const wire of wires.filter(board.has)) {
    const net = board.netOf(board.numberOf(wire.from))
    if (!nets.get(net)?.push(wire)) nets.set(net, [wire])
  }
  return [...nets.values()]
}

/** The corners of each wire that has a route, as it is drawn now. */
export function cornersIn({ nets }: Routing): Map<Wire, Point[]> {
  return new Map(
    nets.flatMap(({ wires }) =>
      wires.flatMap(({ wire, path }) => (path ? [[wire, path.slice(1, -1)] as const] : [])),
    ),
  )
}

/** If some wires have a route that was only found, all routes are written down before a move, so that they hold still. */
export function routesToKeep(sheet: Sheet, drawing: Circuits): Map<Wire, Point[]> | undefined {
  if (sheet.wires.every(({ via }) => via)) return undefined
  const corners = cornersIn(routeSheet(sheet, drawing))
  return sheet.wires.some((wire) => !wire.via && corners.has(wire)) ? corners : undefined
}

/** Around everything that is drawn. Undefined for an empty sheet. */
export function boundsOf({ parts, labels, nets }: Routing): Box | undefined {
  const boxes = [...parts.map(({ extent }) => extent), ...[...labels.values()].map(({ box }) => box)]
  const corners = boxes.flatMap(diagonalOf)
  return parts.length > 0
    ? boxAround([...corners, ...nets.flatMap(({ stretches }) => stretches.map(([, end]) => end))])
    : undefined
}
