// A circuit as a graph for the ELK layout library, and its layout brought back onto the grid.
import type { ElkNode } from 'elkjs/lib/elk-api'
import {
  GRID,
  pinKey,
  place,
  snap,
  terminalsOf,
  type Box,
  type Drawing,
  type Placed,
  type Point,
  type Sheet,
  type Wire,
} from '@engine/window/circuits'

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'RIGHT',
  'elk.edgeRouting': 'ORTHOGONAL',
  'elk.separateConnectedComponents': 'false',
  'elk.spacing.nodeNode': '30',
  'elk.spacing.edgeNode': '10',
  'elk.spacing.edgeEdge': '10',
  'elk.layered.spacing.nodeNodeBetweenLayers': '20',
  'elk.layered.spacing.edgeNodeBetweenLayers': '10',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '10',
  'elk.padding': '[top=0,left=0,bottom=0,right=0]',
  'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
}

const LAYERS: Record<string, string> = { input: 'FIRST_SEPARATE', output: 'LAST_SEPARATE' }

/** The part with its label, out to the grid, so that its pins stay on the grid if its corner does. */
function roomOf({ extent, labels }: Placed): Box {
  const { left, top, right, bottom } = labels.at(0)?.box ?? extent
  const outward = (round: (steps: number) => number, edge: number): number => GRID * round(edge / GRID)
  return {
    left: outward(Math.floor, Math.min(left, extent.left)),
    top: outward(Math.floor, Math.min(top, extent.top)),
    right: outward(Math.ceil, Math.max(right, extent.right)),
    bottom: outward(Math.ceil, Math.max(bottom, extent.bottom)),
  }
}

/** Makes the test of whether a wire is stored against the flow of its signal. */
function backwardsTest(parts: Placed[]): (wire: Wire) => boolean {
  const terminals = terminalsOf(parts)
  return (wire) => {
    const [from, to] = [wire.from, wire.to].map((ref) => terminals.get(pinKey(ref))?.pin.flow)
    return (from === 'in' && to !== 'in') || (to === 'out' && from !== 'out')
  }
}

export function graphOf(sheet: Sheet, drawing: Drawing, keepsPortOrder: boolean = false): ElkNode {
  const parts = sheet.parts.map((part) => place(part, drawing))
  const [terminals, isBackwards] = [terminalsOf(parts), backwardsTest(parts)]
  const children = parts.map((placed, index) => {
    const { left, top, right, bottom } = roomOf(placed)
    return {
      id: `part ${placed.part.id}`,
      width: right - left,
      height: bottom - top,
      layoutOptions: {
        'elk.portConstraints': 'FIXED_POS',
        'elk.layered.layering.layerConstraint': LAYERS[placed.part.kind] ?? 'NONE',
        ...(keepsPortOrder && placed.part.kind in LAYERS && { 'elk.position': `(0,${index})` }),
      },
      ports: placed.terminals.map(({ ref, at: [x, y] }) => ({
        id: pinKey(ref),
        x: x - left,
        y: y - top,
        width: 0,
        height: 0,
      })),
    }
  })
  const edges = sheet.wires.flatMap((wire, index) => {
    const [source, target] = (isBackwards(wire) ? [wire.to, wire.from] : [wire.from, wire.to]).map(pinKey)
    return terminals.has(source) && terminals.has(target)
      ? { id: `wire ${index}`, sources: [source], targets: [target] }
      : []
  })
  // ELK refuses a wire into the first layer or out of the last, as when two outputs are joined.
  const isPinned = (end: string, layer: string): boolean =>
    children.some(
      ({ ports, layoutOptions }) => ports[0]?.id === end && Object.values(layoutOptions).includes(layer),
    )
  return {
    id: 'sheet',
    layoutOptions: { ...OPTIONS, 'elk.layered.crossingMinimization.semiInteractive': String(keepsPortOrder) },
    children,
    edges: edges.filter(
      ({ sources, targets }) => !isPinned(sources[0], LAYERS.output) && !isPinned(targets[0], LAYERS.input),
    ),
  }
}

export function withLayout(sheet: Sheet, drawing: Drawing, { children = [], edges = [] }: ElkNode): Sheet {
  const parts = sheet.parts.map((part) => place(part, drawing))
  const isBackwards = backwardsTest(parts)
  const bends = new Map(
    edges.map(({ id, sections }) => [
      id,
      sections?.[0]?.bendPoints?.map(({ x, y }): Point => [snap(x), snap(y)]),
    ]),
  )
  return {
    ...sheet,
    parts: parts.map((placed, index) => {
      const [{ part }, { left, top }, { x = 0, y = 0 }] = [placed, roomOf(placed), children[index]]
      return { ...part, x: snap(x + part.x - left), y: snap(y + part.y - top) }
    }),
    wires: sheet.wires.map((wire, index) => {
      const via = bends.get(`wire ${index}`)
      return { ...wire, via: isBackwards(wire) ? via?.toReversed() : via }
    }),
  }
}
