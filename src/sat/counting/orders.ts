// Orders in which to eliminate the vertices of a graph. Eliminating a vertex joins all its neighbours, and an order is
// good if no vertex has many by then. No one rule suits all graphs: maps like the greedy ones, grids the sweeps.
//
// The greedy rules are surveyed by Bodlaender and Koster, "Treewidth Computations I: Upper Bounds" (2010).
import { FREEDOM, MAX_ORDER_STEPS } from './tuning'

/** By vertex: its neighbours. */
export type Graph = readonly (readonly number[])[]

/** Each order has every vertex, the first to be eliminated first. */
export function* ordersOf(graph: Graph): Generator<number[]> {
  yield eliminateGreedily(graph, 'cheapest')
  yield eliminateGreedily(graph, 'least fill')
  yield [...graph.keys()].reverse()
  yield sweep(graph, false)
  yield sweep(graph, true)
}

/** Hands out the vertex with the lowest priority, a small whole number. Of equals, the latest comes first. */
class Buckets {
  private readonly buckets: number[][] = []
  private readonly priorities: Int32Array
  private lowest = 0

  constructor(size: number) {
    this.priorities = new Int32Array(size).fill(-1)
  }

  set(vertex: number, priority: number): void {
    this.priorities[vertex] = priority
    while (this.buckets.length <= priority) this.buckets.push([])
    this.buckets[priority].push(vertex)
    this.lowest = Math.min(this.lowest, priority)
  }

  take(): number | undefined {
    while (this.lowest < this.buckets.length) {
      const vertex = this.buckets[this.lowest].pop()
      if (vertex === undefined) this.lowest++
      else if (this.priorities[vertex] === this.lowest) {
        this.priorities[vertex] = -1
        return vertex
      }
    }
    return undefined
  }
}

/**
 * The cheapest vertex has few neighbours and few vertices eliminated below it, which makes the tree of a long chain a
 * balanced one. The one of least fill joins the fewest pairs that were not joined before.
 */
function eliminateGreedily(graph: Graph, rule: 'cheapest' | 'least fill'): number[] {
  const neighbours = graph.map((around) => [...around])
  const below = new Float64Array(graph.length).fill(1)
  const stamps = new Int32Array(graph.length)
  const queue = new Buckets(graph.length)
  let [stamp, steps] = [0, 0]

  function stampAround(vertex: number): void {
    stamp++
    for (const other of neighbours[vertex]) stamps[other] = stamp
    steps += neighbours[vertex].length
  }

  function priorityOf(vertex: number): number {
    const degree = neighbours[vertex].length
    if (rule === 'cheapest') return degree + Math.floor(Math.log2(below[vertex]) / FREEDOM)
    if (steps > MAX_ORDER_STEPS) return graph.length
    stampAround(vertex)
    let joined = 0
    for (const other of neighbours[vertex]) {
      const further = neighbours[other]
      for (let i = 0; i < further.length; i++) if (stamps[further[i]] === stamp) joined++
      steps += further.length
    }
    return Math.min((degree * (degree - 1) - joined) / 2, graph.length)
  }

  for (const vertex of graph.keys()) queue.set(vertex, priorityOf(vertex))
  const order: number[] = []
  for (let vertex = queue.take(); vertex !== undefined; vertex = queue.take()) {
    order.push(vertex)
    if (steps > MAX_ORDER_STEPS) continue
    const around = neighbours[vertex]
    for (const other of around) {
      const list = neighbours[other]
      list[list.indexOf(vertex)] = list[list.length - 1]
      list.pop()
      stampAround(other)
      for (const next of around) if (next !== other && stamps[next] !== stamp) list.push(next)
      steps += around.length
      below[other] += below[vertex] / around.length
    }
    for (const other of around) queue.set(other, priorityOf(other))
  }
  return order
}

/**
 * Goes through each part of the graph from one of its far ends, always to the vertex that widens the front least.
 * The search then branches in that order, so it is eliminated in the reverse.
 */
function sweep(graph: Graph, fromOtherEnd: boolean): number[] {
  const order: number[] = []
  const isReached = new Uint8Array(graph.length)
  const isPassed = new Uint8Array(graph.length)
  const unreached = Int32Array.from(graph, ({ length }) => length)
  const queue = new Buckets(graph.length)
  function reach(vertex: number): void {
    isReached[vertex] = 1
    queue.set(vertex, unreached[vertex])
    for (const other of graph[vertex]) {
      unreached[other]--
      if (isReached[other] && !isPassed[other]) queue.set(other, unreached[other])
    }
  }
  for (const seed of graph.keys()) {
    if (isReached[seed]) continue
    const end = farthestFrom(graph, seed)
    reach(fromOtherEnd ? farthestFrom(graph, end) : end)
    for (let vertex = queue.take(); vertex !== undefined; vertex = queue.take()) {
      isPassed[vertex] = 1
      order.push(vertex)
      for (const other of graph[vertex]) if (!isReached[other]) reach(other)
    }
  }
  return order.reverse()
}

function farthestFrom(graph: Graph, start: number): number {
  const reached = new Set([start])
  let last = start
  for (last of reached) for (const other of graph[last]) reached.add(other)
  return last
}
