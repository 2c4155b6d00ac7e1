// With one kind of gate and a table of the nodes made so far, logic that is built twice is stored once, so
// the parts that two circuits share need no proof. Follows Kuehlmann et al., "Robust Boolean Reasoning for
// Equivalence Checking and Functional Property Verification" (2002).
import { resized } from '../sat/code'

/** A node's number times two, plus one if it is inverted, as in the AIGER format. */
export type Edge = number

export const FALSE: Edge = 0
export const TRUE: Edge = 1

export const nodeOf = (edge: Edge): number => edge >> 1
export const edgeTo = (node: number): Edge => node << 1
export const invert = (edge: Edge): Edge => edge ^ 1
export const isInverted = (edge: Edge): boolean => (edge & 1) === 1

/** Where `edge` leads in another graph, given the edge that stands for each node there. */
export const follow = (images: ArrayLike<Edge>, edge: Edge): Edge => images[edge >> 1] ^ (edge & 1)

const INITIAL_NODES = 64

/**
 * An and-inverter graph. Node 0 is false; every other node is an input, or the AND of two earlier ones.
 * It is structurally hashed: asking for the same AND twice gives the same node, so the parts that two
 * circuits have in common become one before any solver sees them.
 */
export class Aig {
  nodeCount = 1
  /** The input nodes, in order of creation. */
  readonly inputs: number[] = []
  /** Each AND's smaller and larger edge; both are 0 for any other node. */
  left: Int32Array = new Int32Array(INITIAL_NODES)
  right: Int32Array = new Int32Array(INITIAL_NODES)
  /** How many ANDs read each node. */
  readers: Int32Array = new Int32Array(INITIAL_NODES)
  /** The ANDs, by open addressing. Never more than half full. */
  private table = new Int32Array(2 * INITIAL_NODES)

  isAnd(node: number): boolean {
    return this.right[node] !== 0
  }

  input(): Edge {
    const node = this.newNode()
    this.inputs.push(node)
    return edgeTo(node)
  }

  and(a: Edge, b: Edge): Edge {
    const left = Math.min(a, b)
    const right = Math.max(a, b)
    if (left === FALSE || left === invert(right)) return FALSE
    if (left === TRUE || left === right) return right
    const known = this.table[this.slotOf(left, right)]
    if (known !== 0) return edgeTo(known)

    const node = this.newNode()
    this.left[node] = left
    this.right[node] = right
    this.readers[nodeOf(left)]++
    this.readers[nodeOf(right)]++
    this.table[this.slotOf(left, right)] = node
    return edgeTo(node)
  }

  or(a: Edge, b: Edge): Edge {
    return invert(this.and(invert(a), invert(b)))
  }

  xor(a: Edge, b: Edge): Edge {
    // Inversions move to the output, so that all four forms of one XOR share their nodes.
    const x = a & ~1
    const y = b & ~1
    return this.or(this.and(x, invert(y)), this.and(invert(x), y)) ^ ((a ^ b) & 1)
  }

  mux(select: Edge, whenZero: Edge, whenOne: Edge): Edge {
    if (whenZero === whenOne) return whenZero
    return this.or(this.and(invert(select), whenZero), this.and(select, whenOne))
  }

  all(edges: readonly Edge[]): Edge {
    return edges.reduce((a, b) => this.and(a, b), TRUE)
  }

  any(edges: readonly Edge[]): Edge {
    return edges.reduce((a, b) => this.or(a, b), FALSE)
  }

  /** Marks with 1 the nodes that the roots depend on. */
  cone(roots: readonly Edge[]): Uint8Array {
    const used = new Uint8Array(this.nodeCount)
    for (const root of roots) used[nodeOf(root)] = 1
    for (let node = this.nodeCount - 1; node > 0; node--) {
      if (used[node] && this.isAnd(node)) used[nodeOf(this.left[node])] = used[nodeOf(this.right[node])] = 1
    }
    return used
  }

  /** A copy with the same inputs, as its first nodes, and only the ANDs that the roots depend on. */
  extract(roots: readonly Edge[]): { aig: Aig; roots: Edge[] } {
    const aig = new Aig()
    const used = this.cone(roots)
    const images = new Int32Array(this.nodeCount)
    for (const node of this.inputs) images[node] = aig.input()
    for (let node = 1; node < this.nodeCount; node++) {
      if (!used[node] || !this.isAnd(node)) continue
      images[node] = aig.and(follow(images, this.left[node]), follow(images, this.right[node]))
    }
    return { aig, roots: roots.map((root) => follow(images, root)) }
  }

  /** Evaluates 32 patterns at once, one in each bit of a word. The caller has filled in the inputs. */
  simulate(words: Int32Array): void {
    const { left, right, nodeCount } = this
    for (let node = 1; node < nodeCount; node++) {
      const a = left[node]
      const b = right[node]
      if (b !== 0) words[node] = (words[a >> 1] ^ -(a & 1)) & (words[b >> 1] ^ -(b & 1))
    }
  }

  private slotOf(left: Edge, right: Edge): number {
    const mask = this.table.length - 1
    const hash = Math.imul(left, 0x9e3779b1) + Math.imul(right, 0x85ebca6b)
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const node = this.table[slot]
      if (node === 0 || (this.left[node] === left && this.right[node] === right)) return slot
    }
  }

  private newNode(): number {
    if (this.nodeCount === this.left.length) {
      this.left = resized(this.left, 2 * this.nodeCount)
      this.right = resized(this.right, 2 * this.nodeCount)
      this.readers = resized(this.readers, 2 * this.nodeCount)
      this.table = new Int32Array(2 * this.left.length)
      for (let node = 1; node < this.nodeCount; node++) {
        if (this.isAnd(node)) this.table[this.slotOf(this.left[node], this.right[node])] = node
      }
    }
    return this.nodeCount++
  }
}

/** The 32 values of an edge after `simulate`. */
export function wordOf(words: Int32Array, edge: Edge): number {
  return words[edge >> 1] ^ -(edge & 1)
}
