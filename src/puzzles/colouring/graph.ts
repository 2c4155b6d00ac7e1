// Quick bounds on the number of colours. `neighbours` is by vertex.
type Neighbours = readonly Set<number>[]

const MAX_CLIQUE_STARTS = 200
const MAX_CLIQUE_LOOKS = 200_000

/** A large set of vertices that are all joined, so that each needs a colour of its own. */
export function greedyClique(neighbours: Neighbours): number[] {
  const byDegree = [...neighbours.keys()].sort((a, b) => neighbours[b].size - neighbours[a].size)
  let best: number[] = []
  for (const start of byDegree.slice(0, MAX_CLIQUE_STARTS)) {
    const clique = [start]
    let candidates = [...neighbours[start]]
    while (candidates.length > 0 && clique.length + candidates.length > best.length) {
      const joins = candidates.map((vertex) =>
        candidates.reduce((total, other) => total + Number(neighbours[vertex].has(other)), 0),
      )
      const next = candidates[joins.indexOf(joins.reduce((a, b) => Math.max(a, b)))]
      clique.push(next)
      candidates = candidates.filter((vertex) => neighbours[next].has(vertex))
    }
    if (clique.length > best.length) best = clique
  }
  return best
}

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
