// Which variables to branch on first. Those of a small separator cut the clauses into parts, and each part then comes
// up again for only as many cases as the separator has. A tree decomposition has such separators all the way down.
//
// Follows Korhonen and Järvisalo, "Integrating Tree Decompositions into Decision Heuristics of Propositional Model
// Counters" (2021).
import type { Code } from '../code'
import { ordersOf, type Graph } from './orders'
import { FREEDOM, MAX_CLIQUE_SIZE, MAX_ORDER_STEPS, MAX_TREE_WEIGHT, TREE_WEIGHT } from './tuning'

interface Tree {
  /** By vertex: the number of vertices above it. */
  depths: Int32Array
  /** The size of the largest bag. */
  width: number
  /** A guess at the work of a count that follows the tree. */
  cost: number
}

export interface Ranking {
  /** By variable: from 1 at the root of the tree down to 0. */
  heights: Float64Array
  /** What they should count for beside activity. The narrower the tree, the more. */
  weight: number
}

export function rankByTree(clauses: readonly Code[][], variableCount: number): Ranking {
  const graph = graphOf(clauses, variableCount)
  const heights = new Float64Array(variableCount + 1)
  let best: Tree | undefined
  for (const order of ordersOf(graph)) {
    const tree = treeOf(graph, order)
    if (tree && tree.cost < (best?.cost ?? Infinity)) best = tree
  }
  if (!best) return { heights, weight: 0 }
  const { depths, width } = best
  const size = graph.filter(({ length }) => length > 0).length + 1
  const deepest = depths.reduce((a, b) => Math.max(a, b), 1)
  return {
    heights: heights.map((_, variable) => 1 - depths[variable] / deepest),
    weight: Math.min((TREE_WEIGHT * Math.exp(size / width)) / size, MAX_TREE_WEIGHT),
  }
}

/** Variables are joined if they share a clause. */
function graphOf(clauses: readonly Code[][], variableCount: number): Graph {
  const joined = Array.from({ length: variableCount + 1 }, (): number[] => [])
  for (const clause of clauses) {
    const variables = clause.map((code) => code >> 1)
    const partners = clause.length > MAX_CLIQUE_SIZE ? [joined.push(variables) - 1] : variables
    for (const variable of variables)
      for (const partner of partners) if (partner !== variable) joined[variable].push(partner)
  }
  return joined.map((around) => [...new Set(around)])
}

/**
 * The bag of a vertex has the neighbours that it has when its turn comes, and the first of them to go is its parent.
 * Undefined if the bags are too large to be worth listing.
 */
function treeOf(graph: Graph, order: readonly number[]): Tree | undefined {
  const turns = new Int32Array(graph.length)
  order.forEach((vertex, turn) => (turns[vertex] = turn))
  const inherited = graph.map((): (readonly number[])[] => [])
  const parents = new Int32Array(graph.length).fill(-1)
  const stamps = new Int32Array(graph.length).fill(-1)
  const below = new Float64Array(graph.length).fill(1)
  let [cost, width, steps] = [0, 1, 0]
  for (const vertex of order) {
    const bag: number[] = []
    for (const others of [graph[vertex], ...inherited[vertex].splice(0)]) {
      for (const other of others) {
        if (turns[other] > turns[vertex] && stamps[other] !== vertex) bag.push(other)
        stamps[other] = vertex
      }
      steps += others.length
    }
    if (steps > MAX_ORDER_STEPS) return undefined
    width = Math.max(width, bag.length + 1)
    cost += below[vertex] * 2 ** (FREEDOM * bag.length)
    if (bag.length === 0) continue
    const parent = (parents[vertex] = bag.reduce((a, b) => (turns[a] < turns[b] ? a : b)))
    inherited[parent].push(bag)
    below[parent] += below[vertex]
  }

  const depths = new Int32Array(graph.length)
  for (const vertex of order.toReversed())
    if (parents[vertex] >= 0) depths[vertex] = depths[parents[vertex]] + 1
  return { depths, width, cost }
}
