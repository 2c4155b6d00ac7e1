import type { Gate, Signal } from './netlist'

const UNSEEN = 0
const OPEN = 1
const DONE = 2

/** Orders the gates so that each follows its inputs, or finds the signals of a loop, each reading the next. */
export function orderGates(gates: readonly Gate[]): { order: Int32Array } | { loop: Signal[] } {
  const order = new Int32Array(gates.length)
  const state = new Uint8Array(gates.length)
  const inputsSeen = new Int32Array(gates.length)
  const path: Signal[] = []
  let placed = 0
  for (let root = 0; root < gates.length; root++) {
    if (state[root] === UNSEEN) path.push(root)
    while (path.length > 0) {
      const signal = path[path.length - 1]
      const { inputs } = gates[signal]
      state[signal] = OPEN
      if (inputsSeen[signal] === inputs.length) {
        state[signal] = DONE
        order[placed++] = signal
        path.pop()
        continue
      }
      const input = inputs[inputsSeen[signal]++]
      if (state[input] === OPEN) return { loop: path.slice(path.indexOf(input)) }
      if (state[input] === UNSEEN) path.push(input)
    }
  }
  return { order }
}

/** Nodes that all reach each other, or else one node. */
export interface Component {
  nodes: number[]
  isLoop: boolean
}

/** The strongly connected components, each after those that it reads. Follows Tarjan (1972), without recursion. */
export function components(count: number, readBy: (node: number) => readonly number[]): Component[] {
  const found: Component[] = []
  const [place, lowest, seen] = [0, 0, 0].map(() => new Int32Array(count))
  const state = new Uint8Array(count)
  const open: number[] = []
  for (let root = 0; root < count; root++) {
    const path = state[root] === UNSEEN ? [root] : []
    while (path.length > 0) {
      const node = path[path.length - 1]
      if (state[node] === UNSEEN) {
        state[node] = OPEN
        place[node] = lowest[node] = open.push(node) - 1
      }
      const read = readBy(node)
      const next: number | undefined = read[seen[node]]
      if (next === undefined) {
        path.pop()
        if (lowest[node] < place[node]) continue
        const nodes = open.splice(place[node])
        for (const member of nodes) state[member] = DONE
        found.push({ nodes, isLoop: nodes.length > 1 || read.includes(node) })
      } else if (state[next] === UNSEEN) path.push(next)
      else {
        if (state[next] === OPEN) lowest[node] = Math.min(lowest[node], lowest[next])
        seen[node]++
      }
    }
  }
  return found
}

/** The nodes that `sources` reach, and those themselves. */
export function reachedFrom(
  sources: Iterable<number>,
  count: number,
  readBy: (node: number) => readonly number[],
): Set<number> {
  const reached = new Set(sources)
  if (reached.size === 0) return reached
  const readers = Array.from({ length: count }, (): number[] => [])
  for (let node = 0; node < count; node++) for (const read of readBy(node)) readers[read].push(node)
  for (const node of reached) for (const reader of readers[node]) reached.add(reader)
  return reached
}
