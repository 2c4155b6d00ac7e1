import Elk from 'elkjs/lib/elk.bundled.js'
import { edgeKey, type Graph } from '../../renderer/ui/graph/graph'
import { layOutGraph, type Box, type Curve } from '../../renderer/ui/graph/layout'

const SAMPLES = 60

export const elk = new Elk()

/** Whether they share more than a rim. A negative `rim` lets them be that far apart. */
const overlap = (a: Box, b: Box, rim = 1): boolean =>
  a.x + rim < b.x + b.width &&
  b.x + rim < a.x + a.width &&
  a.y + rim < b.y + b.height &&
  b.y + rim < a.y + a.height

const pointsOn = (curve: Curve): Box[] =>
  Array.from({ length: SAMPLES + 1 }, (_, sample) => {
    const [t, u] = [sample / SAMPLES, 1 - sample / SAMPLES]
    const weights = [u ** 3, 3 * u * u * t, 3 * u * t * t, t ** 3]
    const along = (axis: 'x' | 'y'): number =>
      curve.reduce((sum, point, i) => sum + weights[i] * point[axis], 0)
    return { x: along('x'), y: along('y'), width: 0, height: 0 }
  })

/** What would mislead in the graph's picture: things that hide each other, and edges that miss their ends. */
export async function faultsInPicture(graph: Graph): Promise<string[]> {
  const { nodes, notes, edges, width, height } = await layOutGraph(graph, elk)
  const labels = [...edges].flatMap(([key, { label }]) => (label ? [[key, label] as const] : []))
  const solid = [...nodes, ...Array.from(notes, ([id, box]) => [`the note of ${id}`, box] as const)]
  const boxes = [...solid, ...labels]
  const faults = boxes.flatMap(([id, box], index) => [
    ...boxes.slice(0, index).flatMap(([other, its]) => (overlap(box, its) ? `${id} is over ${other}` : [])),
    ...(box.x < 0 || box.y < 0 || box.x + box.width > width || box.y + box.height > height
      ? [`${id} is clipped`]
      : []),
  ])
  for (const edge of graph.edges) {
    const key = edgeKey(edge)
    const points = edges.get(key)?.curves.flatMap(pointsOn) ?? []
    const touches = (point?: Box, box?: Box): boolean => !!point && !!box && overlap(point, box, -1)
    if (!touches(points[0], nodes.get(edge.from)) || !touches(points.at(-1), nodes.get(edge.to)))
      faults.push(`${key} misses an end`)
    for (const [id, box] of solid)
      if (points.some((point) => overlap(point, box))) faults.push(`${id} is under ${key}`)
  }
  return faults
}
