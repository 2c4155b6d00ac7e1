// Places for a graph's nodes, and routes for its edges that pass behind none of them.
import type { ELK, ElkExtendedEdge, ElkLabel, ElkNode, ElkPoint, ElkShape } from 'elkjs/lib/elk-api'
import { edgeKey, type Graph, type NodeId } from './graph'

/** In pixels, for the fixed-width type of `GraphView`. */
export const SIZES = { letter: 7.8, smallLetter: 7.2, line: 15, node: 28, padding: 8, badge: 16 }

const COMMON = {
  'elk.algorithm': 'layered',
  'elk.padding': '[top=6,left=6,bottom=6,right=6]',
  'elk.spacing.edgeNode': '12',
  'elk.spacing.labelNode': '2',
  'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES',
  'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
}
const TREE = {
  'elk.edgeRouting': 'POLYLINE',
  'elk.spacing.nodeNode': '8',
  'elk.layered.spacing.nodeNodeBetweenLayers': '20',
  'elk.layered.mergeEdges': 'true',
  'elk.layered.crossingMinimization.strategy': 'NONE',
  'elk.layered.crossingMinimization.greedySwitch.type': 'OFF',
}
const NETWORK = {
  'elk.edgeRouting': 'SPLINES',
  'elk.spacing.nodeNode': '18',
  'elk.spacing.nodeSelfLoop': '18',
  'elk.layered.spacing.nodeNodeBetweenLayers': '28',
  // The default takes short cuts through nodes.
  'elk.layered.edgeRouting.splines.mode': 'CONSERVATIVE_SOFT',
  'elk.layered.cycleBreaking.strategy': 'GREEDY_MODEL_ORDER',
}

export interface Box extends ElkPoint {
  width: number
  height: number
}

/** A cubic Bézier curve: its start, two control points and its end. */
export type Curve = [ElkPoint, ElkPoint, ElkPoint, ElkPoint]

export interface GraphLayout {
  width: number
  height: number
  nodes: Map<NodeId, Box>
  notes: Map<NodeId, Box>
  /** By `edgeKey`. */
  edges: Map<string, { curves: Curve[]; label?: Box }>
}

/** In letters. Arrows, connectives and East Asian scripts come from other fonts, and are wider. */
const lengthOf = (text: string): number =>
  [...text].reduce((sum, sign) => sum + (sign < '\u2190' ? 1 : /[∧∨⊤⊥]/.test(sign) ? 1.2 : 1.8), 0)

function labelsFor(text: string | undefined): ElkLabel[] {
  if (!text) return []
  const lines = text.split('\n')
  const letters = Math.max(...lines.map(lengthOf))
  return [{ text, width: SIZES.smallLetter * letters + 4, height: SIZES.line * lines.length }]
}

/** All that a layout depends on. Tones do not count, so a change of colour moves nothing. */
export function elkGraphOf({ isTree, runsDown = isTree, nodes, edges }: Graph): ElkNode {
  const elkId = (id: NodeId): string => `node ${JSON.stringify(id)}`
  return {
    id: 'graph',
    layoutOptions: { ...COMMON, ...(isTree ? TREE : NETWORK), 'elk.direction': runsDown ? 'DOWN' : 'RIGHT' },
    children: nodes.map(({ id, text, note, badge }) => ({
      id: elkId(id),
      width: Math.max(
        SIZES.node,
        SIZES.letter * lengthOf(text) + 2 * SIZES.padding + (badge === undefined ? 0 : SIZES.badge),
      ),
      height: SIZES.node,
      labels: labelsFor(note),
      // A note stands on a side that no edge meets.
      layoutOptions: {
        'elk.nodeLabels.placement': runsDown ? 'OUTSIDE H_RIGHT V_CENTER' : 'OUTSIDE V_TOP H_CENTER',
      },
    })),
    edges: Array.from(new Map(edges.map((edge) => [edgeKey(edge), edge])), ([id, { from, to, label }]) => ({
      id,
      sources: [elkId(from)],
      targets: [elkId(to)],
      labels: labelsFor(label),
    })),
  }
}

const boxOf = ({ x = 0, y = 0, width = 0, height = 0 }: ElkShape): Box => ({ x, y, width, height })

function curvesOf({ sections = [] }: ElkExtendedEdge, isStraight: boolean): Curve[] {
  return sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => {
    const points = [startPoint, ...bendPoints, endPoint]
    if (isStraight) return points.slice(1).map((end, i): Curve => [points[i], points[i], end, end])
    // A spline comes as the control points of its pieces, of which the last may lack one or two.
    return Array.from({ length: Math.ceil((points.length - 1) / 3) }, (_, piece): Curve => {
      const [start, first, second = endPoint, end = endPoint] = points.slice(3 * piece)
      return [start, first, second, end]
    })
  })
}

export async function layOutGraph(graph: Graph, elk: Pick<ELK, 'layout'>): Promise<GraphLayout> {
  const { width = 0, height = 0, children = [], edges = [] }: ElkNode = await elk.layout(elkGraphOf(graph))
  return {
    width,
    height,
    nodes: new Map(children.map((child, index) => [graph.nodes[index].id, boxOf(child)])),
    notes: new Map(
      children.flatMap(({ x = 0, y = 0, labels = [] }, index) =>
        labels.map(boxOf).map((box) => [graph.nodes[index].id, { ...box, x: x + box.x, y: y + box.y }]),
      ),
    ),
    edges: new Map(
      edges.map((edge) => [
        edge.id,
        { curves: curvesOf(edge, graph.isTree === true), label: edge.labels?.map(boxOf)[0] },
      ]),
    ),
  }
}
