// Most equal nodes are equal for a local reason: they compute the same function of a few nodes just
// below them. A truth table over those shows it far faster than a solver does.
import { nodeOf, type Aig, type Edge } from '../aig'

const MAX_LEAVES = 11
const MAX_FRONTIER = 20
const MAX_INNER_NODES = 120
const WORDS = 2 ** (MAX_LEAVES - 5)
const FIRST_COLUMNS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000]

export interface Window {
  /** Latest first. Their inputs are other inner nodes, or leaves. */
  inner: number[]
  leaves: number[]
}

/** The deepest cut below the two edges that is narrow enough for a truth table. */
export function windowBelow(aig: Aig, a: Edge, b: Edge): Window {
  const frontier = [nodeOf(a), nodeOf(b)].filter((node) => node !== 0)
  const inner: number[] = []
  let [depth, leaves] = [0, [...frontier]]
  while (inner.length < MAX_INNER_NODES && frontier.length <= MAX_FRONTIER) {
    let latest = 0
    for (const node of frontier) if (node > latest && aig.isAnd(node)) latest = node
    if (latest === 0) break
    frontier.splice(frontier.indexOf(latest), 1)
    inner.push(latest)
    for (const child of [nodeOf(aig.left[latest]), nodeOf(aig.right[latest])]) {
      if (!frontier.includes(child)) frontier.push(child)
    }
    if (frontier.length <= MAX_LEAVES) [depth, leaves] = [inner.length, [...frontier]]
  }
  return { inner: inner.slice(0, depth), leaves }
}

const tables = new Int32Array((MAX_LEAVES + MAX_INNER_NODES + 1) * WORDS)

/** True proves them equal. False proves nothing: the leaves may not be free to take every value. */
export function areEqualIn(aig: Aig, { inner, leaves }: Window, a: Edge, b: Edge): boolean {
  const words = 2 ** Math.max(0, leaves.length - 5)
  const starts = new Map([0, ...leaves, ...inner].map((node, i) => [node, i * WORDS]))
  const startOf = (edge: Edge): number => starts.get(nodeOf(edge)) ?? 0
  leaves.forEach((_, i) => {
    for (let w = 0; w < words; w++)
      tables[(i + 1) * WORDS + w] = i < 5 ? FIRST_COLUMNS[i] : -((w >> (i - 5)) & 1)
  })
  for (const node of inner.toReversed()) {
    const [left, right] = [aig.left[node], aig.right[node]]
    const [to, x, y] = [startOf(node << 1), startOf(left), startOf(right)]
    for (let w = 0; w < words; w++)
      tables[to + w] = (tables[x + w] ^ -(left & 1)) & (tables[y + w] ^ -(right & 1))
  }
  const [x, y] = [startOf(a), startOf(b)]
  for (let w = 0; w < words; w++) if ((tables[x + w] ^ tables[y + w]) !== -((a ^ b) & 1)) return false
  return true
}
