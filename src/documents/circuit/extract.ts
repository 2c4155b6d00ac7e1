// "Make a subcircuit of this": the chosen parts move to a new circuit, which gets a port for each net that leaves them.
import {
  pinKey,
  sheetOf,
  type Drawing,
  type Part,
  type PinRef,
  type Point,
  type Sheet,
  type Wire,
} from '../../circuit/drawing/drawing'
import { boxAround, GRID, snap } from '../../circuit/drawing/geometry'
import { findNets } from '../../circuit/drawing/nets'
import { directionOf } from '../../circuit/drawing/ports'
import type { Terminal } from '../../circuit/drawing/routing/placed'
import { routingOf } from '../../circuit/drawing/routing/route-sheet'
import { InputError } from '../../fault'
import { insertCircuit } from './circuits'
import { driverAmong, terminalsIn } from './drawn-wires'
import { withSheetEdited, type Added } from './edit'
import { noteIds } from './ids'
import { insertParts } from './parts'

const PORT_GAP = 8 * GRID

/** A net with pins on both sides of the cut. */
interface Crossing {
  wires: Wire[]
  inside: Terminal[]
  outside: Terminal[]
  kind: 'input' | 'output'
}

/** Ports, displays and clocks stay outside. Throws an `InputError` if the circuit would not do the same afterwards. */
export function extractSubcircuit(drawing: Drawing, circuit: string, chosen: readonly string[]): Added {
  const before = sheetOf(drawing, circuit)
  const parts =
    before?.parts.filter((part) => chosen.includes(part.id) && !directionOf(part) && part.kind !== 'clock') ??
    []
  if (!before || parts.length === 0)
    throw new InputError('choose some gates first; inputs and outputs stay outside')
  const ids = new Set(parts.map(({ id }) => id))
  const crossings = crossingsOf(drawing, before, ids)
  const cut = new Set(crossings.flatMap(({ wires }) => wires))
  const uncut = before.wires.filter((wire) => !cut.has(wire))
  const { left, top, right, bottom } = boxAround(parts.map(({ x, y }) => [x, y]))

  let added: string[] = []
  const extracted = withSheetEdited(drawing, circuit, (sheet, draft) => {
    const id = insertCircuit(draft, {
      name: 'Part',
      parts: [...parts],
      wires: uncut.filter(({ from }) => ids.has(from.part)),
    })
    const inner = draft.circuits[draft.circuits.length - 1]
    const portIds = insertParts(draft, inner, portsFor(drawing, before, crossings, parts))
    noteIds(sheet, before.parts)
    sheet.parts = sheet.parts.filter((part) => !ids.has(part.id))
    sheet.wires = uncut.filter(({ from }) => !ids.has(from.part))
    added = insertParts(draft, sheet, [
      { id: '', kind: 'subcircuit', circuit: id, x: snap((left + right) / 2), y: snap((top + bottom) / 2) },
    ])
    crossings.forEach(({ inside, outside, kind }, index) => {
      const pin = { part: added[0], pin: portIds[index] }
      const port = { part: portIds[index], pin: kind === 'input' ? 'out' : 'in' }
      inner.wires.push(...wiresJoining(inside, port, kind === 'input'))
      sheet.wires.push(...wiresJoining(outside, pin, kind === 'output'))
    })
  })
  return { drawing: extracted, ids: added }
}

function crossingsOf(drawing: Drawing, sheet: Sheet, ids: ReadonlySet<string>): Crossing[] {
  const tunnels = sheet.parts.filter(({ kind }) => kind === 'tunnel')
  const split = tunnels.find(
    ({ id, label }) => ids.has(id) && tunnels.some((other) => other.label === label && !ids.has(other.id)),
  )
  if (split)
    throw new InputError(`the tunnel "${split.label}" also stands outside; take all of them, or none`)
  const { pins } = findNets(sheet, drawing)
  const bitsOf = ({ ref }: Terminal): number[] => pins.get(pinKey(ref))?.nets ?? []
  const drivenInside = new Set(
    [...pins.values()].flatMap(({ owner, flow, nets }) => (flow === 'out' && ids.has(owner.id) ? nets : [])),
  )
  const crossings = routingOf(drawing, sheet.id).nets.flatMap((net): Crossing[] => {
    const [inside, outside] = [true, false].map((wanted) =>
      terminalsIn(net).filter(({ ref }) => ids.has(ref.part) === wanted),
    )
    if (inside.length === 0 || outside.length === 0) return []
    const ways = new Set(bitsOf(inside[0]).map((bit) => drivenInside.has(bit)))
    if (ways.size > 1) throw new InputError('a bus would lead both in and out; leave its splitter outside')
    return [
      {
        wires: net.wires.map(({ wire }) => wire),
        inside,
        outside,
        kind: ways.has(true) ? 'output' : 'input',
      },
    ]
  })
  const bits = crossings.flatMap(({ inside }) => bitsOf(inside[0]))
  if (new Set(bits).size < bits.length)
    throw new InputError('a signal would only pass through a splitter or tunnel; leave that outside')
  return crossings.sort((a, b) => heightOf(a) - heightOf(b))
}

const heightOf = ({ outside }: Crossing): number => (driverAmong(outside) ?? outside[0]).at[1]

/** Each takes the name of a port that it is wired to, and stands level with its pin if there is room. */
function portsFor(drawing: Drawing, sheet: Sheet, crossings: Crossing[], parts: Part[]): Part[] {
  const extents = routingOf(drawing, sheet.id).parts.flatMap(({ part, extent }): Point[] =>
    parts.includes(part)
      ? [
          [extent.left, 0],
          [extent.right, 0],
        ]
      : [],
  )
  const { left, right } = boxAround(extents)
  const lowest = { input: -Infinity, output: -Infinity }
  return crossings.map(({ inside: [{ at, pin }], outside, kind }) => {
    const named = sheet.parts.find(
      (part) => part.kind === kind && outside.some(({ ref }) => ref.part === part.id),
    )
    lowest[kind] = Math.max(snap(at[1]), lowest[kind] + 4 * GRID)
    const x = snap(kind === 'input' ? left - PORT_GAP : right + PORT_GAP)
    return {
      id: '',
      kind,
      x,
      y: lowest[kind],
      label: named?.label,
      width: pin.width > 1 ? pin.width : undefined,
    }
  })
}

function wiresJoining(terminals: Terminal[], end: PinRef, endGives: boolean): Wire[] {
  const from = endGives ? end : (driverAmong(terminals) ?? terminals[0]).ref
  return [...terminals.map(({ ref }) => ref), end].filter((ref) => ref !== from).map((to) => ({ from, to }))
}
