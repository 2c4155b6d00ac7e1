import { forceLink, forceManyBody, forceSimulation, forceX, forceY, type SimulationNodeDatum } from 'd3-force'
import type { GraphLayout } from './picture'

export const [GRAPH_WIDTH, GRAPH_HEIGHT] = [520, 340]
/** More edges than this would only be a grey smear, and slow to draw. */
export const MAX_DRAWN_EDGES = 3000
export const MAX_DRAWN_VERTICES = 3000
const MAX_FORCE_VERTICES = 300
const MARGIN = 26

export type Spot = { x: number; y: number }

const known = new WeakMap<GraphLayout['vertices'], { edges: GraphLayout['edges']; spots: Spot[] }>()

/** Where each vertex is drawn: where the user put it, or else where springs along the edges pull it. */
export function spotsOf({ vertices, edges }: GraphLayout): Spot[] {
  if (vertices.every(({ x, y }) => x !== undefined && y !== undefined)) return vertices as Spot[]
  const cached = known.get(vertices)
  if (cached?.edges === edges) return cached.spots
  const nodes = vertices.map(({ id }): SimulationNodeDatum & { id: string } => ({ id }))
  const simulation = forceSimulation(nodes).stop()
  if (nodes.length <= MAX_FORCE_VERTICES && edges.length <= MAX_DRAWN_EDGES) {
    const ids = new Set(vertices.map(({ id }) => id))
    const links = edges
      .filter(({ from, to }) => ids.has(from) && ids.has(to))
      .map(({ from, to }) => ({ source: from, target: to }))
    const springs = forceLink<(typeof nodes)[number], (typeof links)[number]>(links).id(({ id }) => id)
    simulation
      .force('link', springs)
      .force('charge', forceManyBody().strength(-120))
      .force('x', forceX())
      .force('y', forceY())
      .tick(150)
  }
  const fitted = (axis: 'x' | 'y', size: number): number[] => {
    const values = nodes.map((node) => node[axis] ?? 0)
    const [low, high] = [Math.min(...values), Math.max(...values)]
    return values.map((value) =>
      Math.round(MARGIN + ((value - low) / (high - low || 1)) * (size - 2 * MARGIN)),
    )
  }
  const [xs, ys] = [fitted('x', GRAPH_WIDTH), fitted('y', GRAPH_HEIGHT)]
  const spots = xs.map((x, i) => ({ x, y: ys[i] }))
  known.set(vertices, { edges, spots })
  return spots
}

export const radiusFor = (count: number): number => (count <= 40 ? 17 : count <= 150 ? 9 : 5)
