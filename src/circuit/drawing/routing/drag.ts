// While parts are dragged, only the nets that tie them to the rest are routed again, frame by frame.
import type { Drawing, Point, Sheet, Wire } from '../drawing'
import { Board } from './board'
import { layOthers, layWishes } from './lay-wires'
import { place } from './placed'
import { cornersIn, netsOn, routeSheet, routesToKeep, terminalsOf } from './route-sheet'
import { traceNet, type RoutedNet } from './trace'

/** States that the search may look at in one frame. A wire that needs more gets its route at the drop. */
const EFFORT_PER_FRAME = 6000

export interface DragRouting {
  /** Nets that lie wholly among the dragged parts, and go along as they are. */
  carried: RoutedNet[]
  /** Nets that are stretched, as they were before the drag. */
  tied: RoutedNet[]
  /** The same, with the parts moved. */
  tiedAt(shift: Point): RoutedNet[]
}

export function routeDrag(
  sheet: Sheet,
  drawing: Pick<Drawing, 'circuits'>,
  ids: ReadonlySet<string>,
): DragRouting {
  const routing = routeSheet(sheet, drawing)
  const corners = cornersIn(routing)
  const kept = routesToKeep(sheet, drawing)
  const movingEnds = ({ from, to }: Wire): number => Number(ids.has(from.part)) + Number(ids.has(to.part))
  const touched = routing.nets.filter(({ wires }) => wires.some(({ wire }) => movingEnds(wire) > 0))
  const isCarried = ({ wires }: RoutedNet): boolean => wires.every(({ wire }) => movingEnds(wire) === 2)
  const tied = touched.filter((net) => !isCarried(net))
  const tiedWires = tied.flatMap(({ wires }) => wires.map(({ wire }) => wire))
  const tiedIds = new Set(tiedWires.flatMap(({ from, to }) => [from.part, to.part]))

  const board = new Board(routing.parts, sheet.wires)
  const staying = routing.parts.filter(({ part }) => !ids.has(part.id))
  for (const placed of staying) board.putPart(placed)
  layWishes(
    board,
    sheet.wires.flatMap((wire) => (movingEnds(wire) === 0 ? { ...wire, via: corners.get(wire) } : [])),
  )
  for (const [{ id }, label] of routing.labels) if (!ids.has(id)) board.putLabel(label, true)
  const anchors = staying.filter(({ part }) => tiedIds.has(part.id))
  const moving = sheet.parts.filter(({ id }) => ids.has(id) && tiedIds.has(id))
  const loose = tiedWires.filter((wire) => movingEnds(wire) > 0)

  function tiedAt([dx, dy]: Point): RoutedNet[] {
    const moved = moving.map((part) => place({ ...part, x: part.x + dx, y: part.y + dy }, drawing))
    const wishes = loose.map((wire) => {
      const via = kept?.get(wire) ?? wire.via
      return { ...wire, via: movingEnds(wire) === 2 ? via?.map(([x, y]): Point => [x + dx, y + dy]) : via }
    })
    return board.tentatively(() => {
      for (const placed of moved) board.putPart(placed)
      for (const label of moved.flatMap((placed) => board.findRoom(placed) ?? [])) board.putLabel(label, true)
      layOthers(board, layWishes(board, wishes), { left: EFFORT_PER_FRAME })
      const terminals = terminalsOf([...anchors, ...moved])
      return netsOn(board, tiedWires).map((wires) => traceNet(board, wires, terminals))
    })
  }
  return { carried: touched.filter(isCarried), tied, tiedAt }
}
