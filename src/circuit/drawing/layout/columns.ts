// Lays a circuit out from left to right, in the steps of Sugiyama, Tagawa and Toda: parts go into columns, a net
// gets a lane through each column that it passes, the columns are ordered and spaced, and the channels between
// them are wired. It takes a moment for thousands of gates. What it cannot wire cleanly is left to the router.
import { pinKey, type Drawing, type Point, type Sheet, type Wire } from '../drawing'
import { boxAround, diagonalOf, GRID, snap } from '../geometry'
import { directionOf } from '../ports'
import { Board } from '../routing/board'
import { withoutStraightPoints } from '../routing/paths'
import { place, shiftedBox, type Placed, type Terminal } from '../routing/placed'
import { netsOn } from '../routing/route-sheet'
import { assignTracks } from './channel'
import { rankParts } from './ranks'
import { arrangeRows, type Item } from './rows'

/** Between parts, and beside the outermost track of a channel. */
const MARGIN = 2 * GRID

/** Where a net meets a channel: on its left or right wall, at an offset from an item's origin. */
interface Tap {
  item: Item
  offset: number
  isLeft: boolean
}

/** Channel `c` lies to the left of column `c`. */
interface Net {
  wires: Wire[]
  taps: Map<number, Tap[]>
  lanes: Map<number, Item>
  tracks: Map<number, number>
}

interface Member {
  placed: Placed
  item: Item
  column: number
  /** How far it reaches from its origin, with its label. */
  left: number
  right: number
}

export function layOutInColumns(
  sheet: Sheet,
  drawing: Pick<Drawing, 'circuits'>,
): Pick<Sheet, 'parts' | 'wires'> {
  const ranks = rankParts(sheet, drawing)
  const members = new Map(
    sheet.parts.map((part) => [part.id, memberOf(place(part, drawing), ranks.get(part.id) ?? 0)]),
  )
  const columns: Item[][] = []
  for (const { item, column } of members.values()) (columns[column] ??= []).push(item)
  const ends = new Map(
    [...members.values()].flatMap((member) =>
      member.placed.terminals.map((terminal) => [pinKey(terminal.ref), endOf(member, terminal)]),
    ),
  )
  const board = new Board(
    [...members.values()].map(({ placed }) => placed),
    sheet.wires,
  )
  const nets = netsOn(board, sheet.wires).map((wires) => netOf(wires, ends, columns))
  arrangeRows(Array.from(columns, (column) => column ?? []))
  const origins = spaceColumns([...members.values()], nets, columns.length)

  const xOf = ({ column }: Member): number => origins[column]
  const wishes = new Map<Wire, Point[]>()
  for (const net of nets)
    for (const wire of net.wires)
      wishes.set(
        wire,
        cornersOf(
          net,
          [wire.from, wire.to].flatMap((ref) => ends.get(pinKey(ref)) ?? []),
          xOf,
        ),
      )
  return {
    parts: [...members.values()].map((member) => ({
      ...member.placed.part,
      x: xOf(member),
      y: member.item.y,
    })),
    wires: sheet.wires.map((wire) => ({ ...wire, via: wishes.get(wire) })),
  }
}

function memberOf(placed: Placed, column: number): Member {
  const { part, extent, labels, terminals } = placed
  const boxes = [extent, ...labels.slice(0, 1).map(({ box }) => box)]
  const corners = boxes.flatMap(diagonalOf)
  // A pin that faces up or down needs a row of its own to turn in.
  const doorsteps = terminals.map(({ at, outward }): Point => [at[0], at[1] + GRID * outward[1]])
  const { left, top, right, bottom } = shiftedBox(boxAround([...corners, ...doorsteps]), [-part.x, -part.y])
  const [above, below] = [top, bottom].map((edge) => GRID * Math.ceil(Math.abs(edge) / GRID) + GRID / 2)
  return {
    placed,
    column,
    left,
    right,
    item: { y: 0, above, below, ties: [], keepsOrder: directionOf(part) !== undefined },
  }
}

interface End extends Tap {
  member: Member
  channel: number
  /** The pin, from its part's origin. */
  pin: Point
}

function endOf(member: Member, { at, outward }: Terminal): End {
  const { part } = member.placed
  const pin: Point = [at[0] - part.x, at[1] - part.y]
  const isLeft = outward[0] > 0
  return {
    member,
    pin,
    isLeft,
    item: member.item,
    offset: pin[1] + GRID * outward[1],
    channel: member.column + Number(isLeft),
  }
}

/** Adds the net's lanes to the columns, and ties together the items that it joins across each channel. */
function netOf(wires: Wire[], ends: Map<string, End>, columns: Item[][]): Net {
  const own = [
    ...new Set(wires.flatMap(({ from, to }) => [from, to].flatMap((ref) => ends.get(pinKey(ref)) ?? []))),
  ]
  const net: Net = { wires, taps: new Map(), lanes: new Map(), tracks: new Map() }
  const tap = (channel: number, one: Tap): unknown =>
    net.taps.get(channel)?.push(one) ?? net.taps.set(channel, [one])
  const channels = own.map(({ channel }) => channel)
  for (let column = Math.min(...channels); column < Math.max(...channels); column++) {
    const item: Item = { y: 0, above: GRID / 2, below: GRID / 2, ties: [], keepsOrder: false }
    ;(columns[column] ??= []).push(item)
    net.lanes.set(column, item)
    tap(column, { item, offset: 0, isLeft: false })
    tap(column + 1, { item, offset: 0, isLeft: true })
  }
  for (const end of own) tap(end.channel, end)
  for (const taps of net.taps.values()) {
    const hub = taps.find(({ isLeft }) => isLeft)
    if (!hub) continue
    for (const { item, offset } of taps.filter(({ isLeft }) => !isLeft)) {
      item.ties.push({ item: hub.item, offset: hub.offset - offset, isLeft: true })
      hub.item.ties.push({ item, offset: offset - hub.offset, isLeft: false })
    }
  }
  return net
}

/** Gives each net its track in each channel, and returns where each column has its parts' origins. */
function spaceColumns(members: Member[], nets: Net[], count: number): number[] {
  const reaches = Array.from({ length: count }, () => ({ left: 0, right: 0 }))
  for (const { column, left, right } of members) {
    reaches[column].left = Math.min(reaches[column].left, left)
    reaches[column].right = Math.max(reaches[column].right, right)
  }
  const origins: number[] = []
  for (let channel = 0, x = 0; channel <= count; channel++) {
    const present = nets.filter(({ taps }) => taps.has(channel))
    const rowsOn = (net: Net, side: boolean): number[] =>
      (net.taps.get(channel) ?? []).flatMap(({ item, offset, isLeft }) =>
        isLeft === side ? item.y + offset : [],
      )
    const tracks = assignTracks(
      present.map((net) => ({ left: rowsOn(net, true), right: rowsOn(net, false) })),
    )
    present.forEach((net, i) => net.tracks.set(channel, x + MARGIN + GRID * tracks[i]))
    const { left = 0, right = 0 } = reaches[channel] ?? {}
    origins.push(snap(x + 2 * MARGIN + GRID * Math.max(0, ...tracks) - left))
    x = snap(origins[channel] + right)
  }
  return origins
}

function cornersOf({ lanes, tracks }: Net, [from, to]: End[], xOf: (member: Member) => number): Point[] {
  const approach = ({ member, item, pin, offset, channel }: End): Point[] => [
    [xOf(member) + pin[0], item.y + pin[1]],
    [xOf(member) + pin[0], item.y + offset],
    [tracks.get(channel) ?? 0, item.y + offset],
  ]
  const points = approach(from)
  const step = Math.sign(to.channel - from.channel)
  for (let channel = from.channel; channel !== to.channel; channel += step) {
    const y = lanes.get(Math.min(channel, channel + step))?.y ?? 0
    points.push([tracks.get(channel) ?? 0, y], [tracks.get(channel + step) ?? 0, y])
  }
  return withoutStraightPoints([...points, ...approach(to).reverse()]).slice(1, -1)
}
