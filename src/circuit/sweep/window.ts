// Most equal nodes are equal for a local reason: they compute the same function of a few nodes just
// below them. A truth table over those shows it far faster than a solver does.
import { resized } from '../../sat/code'
import { nodeOf, type Aig, type Edge } from '../aig'
import { COUNTING_MASKS } from '../exhaust'
import { MAX_FRONTIER, MAX_INNER_NODES, MAX_LEAVES } from '../tuning'

const WORDS = 2 ** (MAX_LEAVES - 5)

export class Window {
  /** The constant's table, then one for each leaf, then one for each inner node. */
  private readonly tables = new Int32Array((1 + MAX_LEAVES + MAX_INNER_NODES) * WORDS)
  /** By node: where its table starts. */
  private starts = new Int32Array(0)
  /** Latest first. Their inputs are other inner nodes, or leaves. */
  private readonly inner = new Int32Array(MAX_INNER_NODES)
  private readonly frontier = new Int32Array(MAX_FRONTIER + 2)
  private innerCount = 0
  private leafCount = 0

  constructor(private readonly aig: Aig) {
    for (let leaf = 0; leaf < MAX_LEAVES; leaf++) {
      for (let w = 0; w < WORDS; w++)
        this.tables[(leaf + 1) * WORDS + w] = leaf < 5 ? COUNTING_MASKS[leaf] : -((w >> (leaf - 5)) & 1)
    }
  }

  /** False proves nothing: the leaves may not be free to take every value. */
  showsEqual(a: Edge, b: Edge): boolean {
    if (this.starts.length < this.aig.nodeCount) this.starts = resized(this.starts, 2 * this.aig.nodeCount)
    this.cutBelow(a, b)
    const { aig, tables, starts } = this
    const words = 1 << Math.max(0, this.leafCount - 5)
    for (let i = this.innerCount - 1; i >= 0; i--) {
      const node = this.inner[i]
      starts[node] = (1 + MAX_LEAVES + i) * WORDS
      this.conjoin(starts[node], aig.left[node], aig.right[node], words)
    }
    let w = 0
    while (w < words && (tables[starts[nodeOf(a)] + w] ^ tables[starts[nodeOf(b)] + w]) === -((a ^ b) & 1))
      w++
    return w === words
  }

  private conjoin(to: number, left: Edge, right: Edge, words: number): void {
    const { tables } = this
    const x = this.starts[nodeOf(left)]
    const y = this.starts[nodeOf(right)]
    for (let w = 0; w < words; w++)
      tables[to + w] = (tables[x + w] ^ -(left & 1)) & (tables[y + w] ^ -(right & 1))
  }

  /** Finds the deepest cut that is narrow enough for a truth table, and gives its leaves their tables. */
  private cutBelow(a: Edge, b: Edge): void {
    const { aig, frontier, inner, starts } = this
    let size = this.widen(this.widen(0, nodeOf(a)), nodeOf(b))
    for (let depth = 0; size <= MAX_FRONTIER; depth++) {
      if (size <= MAX_LEAVES) {
        this.innerCount = depth
        this.leafCount = size
        for (let i = 0; i < size; i++) starts[frontier[i]] = (i + 1) * WORDS
      }
      if (depth === MAX_INNER_NODES || size === 0 || !aig.isAnd(frontier[size - 1])) return
      inner[depth] = frontier[--size]
      size = this.widen(this.widen(size, nodeOf(aig.left[inner[depth]])), nodeOf(aig.right[inner[depth]]))
    }
  }

  /** Adds a node to the frontier, which is kept in order, and gives its new size. */
  private widen(size: number, node: number): number {
    const { frontier } = this
    let place = size
    while (place > 0 && frontier[place - 1] > node) place--
    if (node === 0 || (place > 0 && frontier[place - 1] === node)) return size
    for (let i = size; i > place; i--) frontier[i] = frontier[i - 1]
    frontier[place] = node
    return size + 1
  }
}
