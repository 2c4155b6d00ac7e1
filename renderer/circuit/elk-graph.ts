// A circuit as a graph for the ELK layout library, and its layout brought back onto the grid.
import type { ElkNode } from 'elkjs/lib/elk-api'
import { pinKey, snap, turned, type Drawing, type Point, type Sheet } from '@engine/window/circuits'
import { layOut } from './sheet-layout'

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
}

/** These give straighter wires, but take minutes on a few hundred parts. */
const CAREFUL = {
  'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
}
const QUICK = { 'elk.layered.thoroughness': '1' }
const MAX_CAREFUL_WIRES = 150

const LAYERS: Record<string, string> = { input: 'FIRST_SEPARATE', output: 'LAST_SEPARATE' }

export function graphOf(sheet: Sheet, drawing: Drawing): ElkNode {
  const { parts, wires } = layOut(sheet, drawing)
  const children = parts.map(({ part, shape, extent: { left, top, right, bottom } }) => ({
    id: part.id,
    width: right - left,
    height: bottom - top,
    layoutOptions: {
      'elk.portConstraints': 'FIXED_POS',
      'elk.layered.layering.layerConstraint': LAYERS[part.kind] ?? 'NONE',
    },
    ports: shape.pins.map(({ name, at }) => {
      const [x, y] = turned(at, part.turns)
      return { id: pinKey({ part: part.id, pin: name }), x: x - left, y: y - top, width: 0, height: 0 }
    }),
  }))
  const edges = wires.map(({ wire, from, to }, index) => {
    const [source, target] = isBackwards(from.pin.flow, to.pin.flow)
      ? [wire.to, wire.from]
      : [wire.from, wire.to]
    return { id: `\n${index}`, sources: [pinKey(source)], targets: [pinKey(target)] }
  })
  // ELK refuses a wire into the first layer or out of the last, as when two outputs are joined.
  const isPinned = (end: string, layer: string): boolean =>
    children.some(
      ({ ports, layoutOptions }) => ports[0]?.id === end && Object.values(layoutOptions).includes(layer),
    )
  return {
    id: '\n',
    layoutOptions: { ...OPTIONS, ...(wires.length > MAX_CAREFUL_WIRES ? QUICK : CAREFUL) },
    children,
    edges: edges.filter(
      ({ sources, targets }) => !isPinned(sources[0], LAYERS.output) && !isPinned(targets[0], LAYERS.input),
    ),
  }
}

const isBackwards = (from: string, to: string): boolean =>
  (from === 'in' && to !== 'in') || (to === 'out' && from !== 'out')

export function withLayout(sheet: Sheet, drawing: Drawing, { children = [], edges = [] }: ElkNode): Sheet {
  const { parts, wires } = layOut(sheet, drawing)
  const bends = new Map(
    edges.map(({ id, sections }) => [
      id,
      sections?.[0]?.bendPoints?.map(({ x, y }): Point => [snap(x), snap(y)]) ?? [],
    ]),
  )
  return {
    ...sheet,
    parts: parts.map(({ part, extent }, index) => ({
      ...part,
      x: snap((children[index].x ?? 0) - extent.left),
      y: snap((children[index].y ?? 0) - extent.top),
    })),
    wires: wires.map(({ wire, from, to }, index) => {
      const via = bends.get(`\n${index}`)
      return {
        ...wire,
        via: via?.length ? (isBackwards(from.pin.flow, to.pin.flow) ? via.toReversed() : via) : undefined,
      }
    }),
  }
}
