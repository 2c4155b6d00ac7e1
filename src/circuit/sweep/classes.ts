import { edgeTo, type Aig, type Edge } from '../aig'

/** Groups of nodes that every simulation so far has shown equal, or opposite. */
export class Classes {
  private readonly words: Int32Array
  /** By node: the first node of its group. */
  private readonly leaders: Int32Array
  /** By node: all ones if it is 1 when every input is 0. Comparing after this flip finds opposites too. */
  private readonly phases: Int32Array
  /** The nodes that are not the first of their group, in order. */
  private followers: Int32Array
  /** The nodes that have left a group in this refinement, by open addressing. */
  private readonly leavers: Int32Array
  private readonly formerLeaders: Int32Array

  constructor(private readonly aig: Aig) {
    this.words = new Int32Array(aig.nodeCount)
    this.leaders = new Int32Array(aig.nodeCount)
    this.formerLeaders = new Int32Array(aig.nodeCount)
    this.phases = new Int32Array(aig.nodeCount)
    aig.simulate(this.phases)
    this.followers = this.words.map((_, node) => node).subarray(1)
    this.leavers = new Int32Array(2 << (32 - Math.clz32(aig.nodeCount)))
  }

  /** An earlier edge that the node may be equal to. */
  candidateFor(node: number): Edge | undefined {
    const leader = this.leaders[node]
    return leader === node ? undefined : edgeTo(leader) ^ ((this.phases[node] ^ this.phases[leader]) & 1)
  }

  /**
   * Simulates 32 patterns, a word for each input, and splits the groups that they tell apart, from the
   * node `first` on. Gives a bit for each pattern that did.
   */
  refine(inputWords: Int32Array, first: number): number {
    const { aig, words, leaders, phases, followers } = this
    for (let i = 0; i < inputWords.length; i++) words[aig.inputs[i]] = inputWords[i]
    aig.simulate(words)
    const taken: number[] = []
    let telling = 0
    let kept = 0
    for (let i = 0; i < followers.length; i++) {
      const node = followers[i]
      if (node < first) continue
      const difference = words[node] ^ phases[node] ^ words[leaders[node]] ^ phases[leaders[node]]
      if (difference !== 0) leaders[node] = this.newLeaderOf(node, taken)
      if (leaders[node] !== node) followers[kept++] = node
      telling |= difference
    }
    for (let i = 0; i < taken.length; i++) this.leavers[taken[i]] = 0
    this.followers = followers.subarray(0, kept)
    return telling
  }

  /** The first node that left the same group with the same values. `taken` collects the slots in use. */
  private newLeaderOf(node: number, taken: number[]): number {
    const { words, phases, leavers, formerLeaders } = this
    const word = words[node] ^ phases[node]
    const leader = (formerLeaders[node] = this.leaders[node])
    const hash = Math.imul(word ^ (word >>> 16), 0x9e3779b1) + Math.imul(leader, 0x85ebca6b)
    const mask = leavers.length - 1
    let slot = (hash ^ (hash >>> 15)) & mask
    for (; leavers[slot] !== 0; slot = (slot + 1) & mask) {
      const other = leavers[slot]
      if (formerLeaders[other] === leader && (words[other] ^ phases[other]) === word) return other
    }
    taken.push(slot)
    return (leavers[slot] = node)
  }
}
