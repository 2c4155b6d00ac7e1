// Quick bounds on the number of colours.
import type { Neighbours } from '../../csp/clique'

const MAX_CLIQUE_LOOKS = 200_000

/** As many cliques of this size as a short search finds, up to `most`. */
export function cliquesOf(neighbours: Neighbours, size: number, most: number): number[][] {
  const cliques: number[][] = []
  let looks = 0
  function extend(clique: number[], candidates: number[]): void {
    if (clique.length === size) return void cliques.push(clique)
    while (clique.length + candidates.length >= size && cliques.length < most && looks < MAX_CLIQUE_LOOKS) {
      const [next] = candidates.splice(-1)
      looks += candidates.length
      extend(
        [...clique, next],
        candidates.filter((vertex) => neighbours[next].has(vertex)),
      )
    }
  }
  extend(
    [],
    [...neighbours.keys()].filter((vertex) => neighbours[vertex].size >= size - 1),
  )
  return cliques
}

/** DSATUR: after those in `first`, always the vertex that sees the most colours gets the lowest free one. */
export function greedyColouring(neighbours: Neighbours, first: readonly number[]): number[] {
  const colours = neighbours.map(() => 0)
  const seen = neighbours.map(() => new Set<number>())
  /** Below 0 once the vertex has its colour. */
  const urgency = Float64Array.from(neighbours, ({ size }) => size)
  function mostUrgent(): number {
    let best = 0
    for (let other = 1; other < urgency.length; other++) if (urgency[other] > urgency[best]) best = other
    return best
  }
  for (let step = 0; step < neighbours.length; step++) {
    const vertex = first[step] ?? mostUrgent()
    urgency[vertex] = -Infinity
    do colours[vertex]++
    while (seen[vertex].has(colours[vertex]))
    for (const neighbour of neighbours[vertex]) {
      if (!seen[neighbour].has(colours[vertex])) urgency[neighbour] += neighbours.length
      seen[neighbour].add(colours[vertex])
    }
  }
  return colours
}
