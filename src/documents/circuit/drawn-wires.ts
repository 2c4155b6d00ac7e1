// Edits of wires that depend on how they are drawn.
import {
  pinKey,
  sheetOf,
  sheetsUsedBy,
  wireKey,
  type Drawing,
  type Part,
  type PinRef,
  type Point,
  type Wire,
} from '../../circuit/drawing/drawing'
import { GRID, oriented, snap } from '../../circuit/drawing/geometry'
import { canShareWire, describePart } from '../../circuit/drawing/parts/parts'
import { directionFrom } from '../../circuit/drawing/routing/lattice'
import {
  distance,
  nearestOn,
  splitAt,
  stretchesOf,
  withStretchAt,
  type Stretch,
} from '../../circuit/drawing/routing/paths'
import { place, type Terminal } from '../../circuit/drawing/routing/placed'
import { cornersIn, routingOf } from '../../circuit/drawing/routing/route-sheet'
import type { RoutedNet } from '../../circuit/drawing/routing/trace'
import { withSheetEdited } from './edit'
import { pathInBounds } from './parts'
import { connect } from './wires'

/** The pins that are joined to a pin by wires, itself included. */
export function terminalsJoinedTo(drawing: Drawing, circuit: string, pin: PinRef): Terminal[] {
  const { parts, nets } = routingOf(drawing, circuit)
  const isThere = ({ ref }: Terminal): boolean => ref.part === pin.part && ref.pin === pin.pin
  const net = nets.find(({ wires }) => wires.some(({ from, to }) => isThere(from) || isThere(to)))
  return net
    ? terminalsIn(net)
    : (parts.find(({ part }) => part.id === pin.part)?.terminals.filter(isThere) ?? [])
}

/** By `pinKey`. */
export const wiredPins = (drawing: Drawing, circuit: string): Set<string> =>
  new Set(sheetOf(drawing, circuit)?.wires.flatMap(({ from, to }) => [pinKey(from), pinKey(to)]))

export const terminalsIn = ({ wires }: RoutedNet): Terminal[] => [
  ...new Set(wires.flatMap(({ from, to }) => [from, to])),
]

export const driverAmong = (terminals: readonly Terminal[]): Terminal | undefined =>
  terminals.find(({ pin }) => pin.flow === 'out')

/** "AND g3", or "Adder p2, carry" where the pin is not plain from the part. */
export function describePin(drawing: Drawing, circuit: string, { ref, pin }: Terminal): string {
  const part = sheetOf(drawing, circuit)?.parts.find(({ id }) => id === ref.part)
  const name = part ? describePart(part, drawing) : ref.part
  return /^(in|out)$/.test(pin.name) && !part?.circuit
    ? name
    : `${name}, ${/^\d+$/.test(pin.caption) ? `input ${Number(pin.caption) + 1}` : pin.caption}`
}

/** Why a wire between two pins would make no sense; undefined if it would. */
export function objectionTo(drawing: Drawing, circuit: string, a: PinRef, b: PinRef): string | undefined {
  const [first, second] = [a, b].map((pin) => terminalsJoinedTo(drawing, circuit, pin))
  if (first.some(({ ref }) => pinKey(ref) === pinKey(b))) return 'these are already connected'
  const parts = sheetOf(drawing, circuit)?.parts ?? []
  const letsGo = (part: Part): boolean =>
    part.circuit
      ? sheetsUsedBy(drawing, [part.circuit]).some((sheet) =>
          sheet.parts.some((inner) => !inner.circuit && canShareWire(inner)),
        )
      : canShareWire(part)
  const holdsFast = ({ ref, pin }: Terminal): boolean =>
    pin.flow === 'out' && !parts.some((part) => part.id === ref.part && letsGo(part))
  const [one, other] = [first, second]
    .map((terminals) => terminals.find(holdsFast))
    .map((driver) => driver && describePin(drawing, circuit, driver))
  return (
    one &&
    other &&
    `${one} and ${other} would drive the same wire; drag the old wire off its input first, or join them with a gate`
  )
}

/** Connects two pins, and writes down the route that the wire gets, so that later wires leave it alone. */
export function drawWire(drawing: Drawing, circuit: string, a: PinRef, b: PinRef, via?: Point[]): Drawing {
  const connected = connect(drawing, circuit, a, b, via)
  const wire = connected === drawing ? undefined : sheetOf(connected, circuit)?.wires.at(-1)
  const corners = wire && cornersIn(routingOf(connected, circuit)).get(wire)
  return wire && corners ? withRoutes(connected, circuit, new Map([[wire, corners]])) : connected
}

function withRoutes(
  drawing: Drawing,
  circuit: string,
  routes: ReadonlyMap<Wire, Point[] | undefined>,
): Drawing {
  return withSheetEdited(drawing, circuit, ({ wires }) =>
    sheetOf(drawing, circuit)?.wires.forEach(
      (wire, index) => routes.has(wire) && (wires[index].via = pathInBounds(routes.get(wire))),
    ),
  )
}

/** Forgets the corners of wires, given by their `wireKey`, so that each gets the best route there is now. */
export function reroute(drawing: Drawing, circuit: string, keys: readonly string[]): Drawing {
  const chosen =
    sheetOf(drawing, circuit)?.wires.filter((wire) => wire.via && keys.includes(wireKey(wire))) ?? []
  return withRoutes(drawing, circuit, new Map(chosen.map((wire) => [wire, undefined])))
}

/**
 * Moves a stretch of a net sideways to pass through `point`, for every wire that runs along it.
 * Undefined if it cannot lie there, or only by pushing another net aside.
 */
export function moveStretch(
  drawing: Drawing,
  circuit: string,
  net: RoutedNet,
  [start, end]: Stretch,
  point: Point,
): Drawing | undefined {
  const across = start[0] === end[0] ? 0 : 1
  const isOnIt = (stretch: Stretch): boolean =>
    stretch.every((corner) => corner[across] === start[across]) &&
    stretch.some(
      (corner) =>
        distance(corner, nearestOn([start, end], corner)) === 0 ||
        distance(start, nearestOn(stretch, start)) === 0,
    )
  const routes = new Map<Wire, Point[]>()
  for (const { wire, path = [] } of net.wires) {
    const index = stretchesOf(path).findIndex(isOnIt)
    if (index >= 0) routes.set(wire, withStretchAt(path, index, point, 2 * GRID).slice(1, -1))
  }
  const moved = withRoutes(drawing, circuit, routes)
  const [before, after] = [drawing, moved].map((one) => routingOf(one, circuit).nets)
  const index = before.indexOf(net)
  const othersStay = after.every(
    ({ stretches }, i) => i === index || String(stretches) === String(before[i].stretches),
  )
  const isThere = after[index].stretches.some((stretch) =>
    stretch.every((corner) => corner[across] === point[across]),
  )
  return othersStay && isThere ? moved : undefined
}

/** The wires that a part with one input, one output and no wires would be put into, if it stood as it does. */
export function findSplice(
  drawing: Drawing,
  circuit: string,
  part: Part,
): { at: Point; wires: RoutedNet['wires'] } | undefined {
  const { terminals, body } = place(part, drawing)
  const { nets } = routingOf(drawing, circuit)
  const isWired = sheetOf(drawing, circuit)?.wires.some(
    ({ from, to }) => from.part === part.id || to.part === part.id,
  )
  if (isWired || String(terminals.map(({ pin }) => pin.flow)) !== 'in,out') return undefined
  const middle: Point = [snap((body.left + body.right) / 2), snap((body.top + body.bottom) / 2)]
  const near = nets
    .flatMap((net) => net.stretches.map((stretch) => ({ net, at: nearestOn(stretch, middle) })))
    .filter(({ at }) => distance(at, middle) <= GRID)
  const [nearest] = near.sort((a, b) => distance(a.at, middle) - distance(b.at, middle))
  const wires = nearest?.net.wires.filter(
    ({ path, from }) => path && splitAt(path, nearest.at) && from.pin.width === terminals[0].pin.width,
  )
  return wires?.length ? { at: nearest.at, wires } : undefined
}

/** Puts a part of the circuit into the wires that `findSplice` gave, facing along them. */
export function splice(
  drawing: Drawing,
  circuit: string,
  id: string,
  { at, wires }: NonNullable<ReturnType<typeof findSplice>>,
): Drawing {
  const halves = wires.map(({ path = [] }) => splitAt(path, at) ?? [[], []])
  const [before, after] = halves[0]
  const turns = after.length > 1 ? directionFrom(at, after[1]) : directionFrom(before[before.length - 2], at)
  const cut = new Set(wires.map(({ wire }) => wireKey(wire)))
  return withSheetEdited(drawing, circuit, (sheet) => {
    const part = sheet.parts.find((one) => one.id === id)
    if (!part) return
    const [input, output] = place({ ...part }, drawing).terminals
    Object.assign(part, { turns: turns || undefined, mirrored: undefined })
    const [dx, dy] = oriented(part, [snap((input.pin.at[0] + output.pin.at[0]) / 2), output.pin.at[1]])
    Object.assign(part, { x: at[0] - dx, y: at[1] - dy })
    sheet.wires = [
      ...sheet.wires.filter((wire) => !cut.has(wireKey(wire))),
      { from: wires[0].wire.from, to: input.ref, via: before.slice(1, -1) },
      ...wires.map(({ wire }, i) => ({ from: output.ref, to: wire.to, via: halves[i][1].slice(1, -1) })),
    ]
  })
}
