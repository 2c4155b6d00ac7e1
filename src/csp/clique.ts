/** A graph: by vertex, those that it is joined to. */
export type Neighbours = readonly Set<number>[]

const MAX_CLIQUE_STARTS = 200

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
