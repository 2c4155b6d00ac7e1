import { GRAPH_HEIGHT, GRAPH_WIDTH, radiusFor, spotsOf } from '../../puzzles/graph-layout'
import type { GraphPicture } from '../../puzzles/picture'
import { colourOf, MUTED } from '../colours'
import { element, label, line, type Drawing } from './svg'

const SCALE = 1.25
const SIZE = 10
const MAX_NAMED_VERTICES = 40

/** Undefined if there are too many vertices to name them all. */
export function drawGraph({ layout, vertices, edges }: GraphPicture): Drawing | undefined {
  if (vertices.length > MAX_NAMED_VERTICES) return undefined
  const spots = spotsOf(layout).map(({ x, y }) => ({ x: x * SCALE, y: y * SCALE }))
  const radius = radiusFor(vertices.length)
  const lines = edges.map(([a, b]) => line(spots[a].x, spots[a].y, spots[b].x, spots[b].y, MUTED, 1))
  const discs = vertices.map(({ name, colour }, at) => {
    const { x, y } = spots[at]
    return (
      element('circle', { cx: x, cy: y, r: radius, fill: colourOf(colour), stroke: MUTED }) +
      label(String(colour), x, y, { size: 13, anchor: 'middle', isBold: true }) +
      label(name, x, y + radius + 8, { size: SIZE, anchor: 'middle' })
    )
  })
  return { width: GRAPH_WIDTH * SCALE, height: GRAPH_HEIGHT * SCALE, markup: [...lines, ...discs].join('') }
}
