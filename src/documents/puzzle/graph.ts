import { edgeId } from '../../puzzles/colouring/colouring'
import type { PuzzleOf } from '../../puzzles/forms'
import { withNewId, withRowsNamed } from '../../puzzles/records'
import { adjusted, edited, type Edited } from './edit'
import { withMarksMoved } from './marks'
import { unusedLetters } from './unused-names'

type Graph = PuzzleOf<'colouring'>
type Spot = { x: number; y: number }

/** Writes down where each vertex is drawn, so that the next edit does not move them. */
export const withSpots = (graph: Graph, spots: readonly Spot[]): Graph => ({
  ...graph,
  vertices: graph.vertices.map((vertex, i) => ({ ...vertex, x: spots[i].x, y: spots[i].y })),
})

const changeVertex = (graph: Graph, id: string, change: object): Edited =>
  adjusted(graph, {
    vertices: graph.vertices.map((vertex) => (vertex.id === id ? { ...vertex, ...change } : vertex)),
  })

export const moveVertex = (graph: Graph, id: string, { x, y }: Spot): Edited =>
  changeVertex(graph, id, { x, y })

export const renameVertex = (graph: Graph, id: string, name: string): Edited =>
  changeVertex(graph, id, { name })

export function addVertex(graph: Graph, { x, y }: Spot): Edited {
  const names = new Set(graph.vertices.map(({ name }) => name))
  let number = 1
  while (names.has(String(number))) number++
  const [numbered, id] = withNewId(graph, 'vertex')
  return edited(graph, { ...numbered, vertices: [...graph.vertices, { id, name: String(number), x, y }] })
}

export const removeVertex = (graph: Graph, id: string): Edited =>
  edited(graph, { ...graph, vertices: graph.vertices.filter((vertex) => vertex.id !== id) })

/** Joins two vertices, or parts them if they are joined. */
export function toggleEdge(graph: Graph, from: string, to: string): Edited {
  const others = graph.edges.filter(
    (edge) => !(edge.from === from && edge.to === to) && !(edge.from === to && edge.to === from),
  )
  return edited(graph, {
    ...graph,
    edges: others.length < graph.edges.length ? others : [...others, { from, to }],
  })
}

/** An edge between two new vertices, whose names are there to be typed over. */
export function addEdge(graph: Graph): Edited {
  const names = unusedLetters(
    2,
    graph.vertices.map(({ name }) => name),
  )
  const grown = withRowsNamed(graph, 'vertices', names) as Graph
  const [from, to] = grown.vertices.slice(-2).map(({ id }) => id)
  return edited(graph, { ...grown, edges: [...graph.edges, { from, to }] })
}

/**
 * Typing over a vertex that has only this edge renames it, if the name is new. If it is another's name, the old
 * vertex goes, unless it was drawn or something else refers to it.
 */
export function setEdgeEnd(graph: Graph, row: number, end: 'from' | 'to', name: string): Edited {
  const edge = graph.edges[row]
  const ends = graph.edges.flatMap(({ from, to }) => [from, to]).filter((id) => id === edge[end])
  const lone = ends.length === 1 ? graph.vertices.find(({ id }) => id === edge[end]) : undefined
  if (lone && graph.vertices.every((vertex) => vertex === lone || vertex.name !== name))
    return renameVertex(graph, lone.id, name)

  const grown = withRowsNamed(graph, 'vertices', [name]) as Graph
  const moved = { ...edge, [end]: grown.vertices.find((vertex) => vertex.name === name)?.id }
  const isStray =
    lone &&
    lone.x === undefined &&
    graph.rules.every(({ vertex }) => vertex !== lone.id) &&
    graph.pins.every(({ cell }) => typeof cell === 'string' || cell.vertex !== lone.id)
  const vertices = isStray ? grown.vertices.filter((vertex) => vertex !== lone) : grown.vertices
  const { puzzle, notes } = edited(graph, { ...grown, vertices, edges: graph.edges.with(row, moved) })
  if (isStray) notes.push(`The vertex ${lone.name} had no other edge, and is removed.`)
  // It is the same row, so it stays a wish or switched off; but its marks do not pass to an edge that was there.
  const [from, to] = [edgeId(edge), edgeId(moved)]
  if (graph.edges.some((other) => other !== edge && [from, to].includes(edgeId(other))))
    return { puzzle, notes }
  const { off, wishes } = withMarksMoved(graph, new Map([[from, to]]))
  return { puzzle: { ...puzzle, off, wishes }, notes }
}
