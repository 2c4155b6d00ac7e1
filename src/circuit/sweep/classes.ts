import { edgeTo, type Aig, type Edge } from '../aig'

/** Groups of nodes that every simulation so far has shown equal, or opposite. */
export class Classes {
  readonly words: Int32Array
  /** By node: the first node of its group. */
  private readonly leaders: Int32Array
  /** By node: all ones if it is 1 when every input is 0. Comparing after this flip finds opposites too. */
  private readonly phases: Int32Array
  /** The nodes that are not the first of their group. */
  private followers: number[]

  constructor(private readonly aig: Aig) {
    this.words = new Int32Array(aig.nodeCount)
    this.leaders = new Int32Array(aig.nodeCount)
    this.phases = new Int32Array(aig.nodeCount)
    aig.simulate(this.phases)
    this.followers = Array.from({ length: aig.nodeCount - 1 }, (_, i) => i + 1)
  }

  /** An earlier edge that the node may be equal to. */
  candidateFor(node: number): Edge | undefined {
    const leader = this.leaders[node]
    return leader === node ? undefined : edgeTo(leader) ^ ((this.phases[node] ^ this.phases[leader]) & 1)
  }

  /** Simulates 32 patterns and splits the groups that they tell apart, from the node `first` on. */
  refine(wordOfInput: (index: number) => number, first: number = 0): void {
    const { aig, words, leaders, phases } = this
    aig.inputs.forEach((node, index) => (words[node] = wordOfInput(index)))
    aig.simulate(words)
    const newLeaders = new Map<number, Map<number, number>>()
    this.followers = this.followers.filter((node) => {
      const word = words[node] ^ phases[node]
      const leader = leaders[node]
      if (node < first || word === (words[leader] ^ phases[leader])) return node >= first
      const byWord = newLeaders.get(leader) ?? new Map<number, number>()
      leaders[node] = byWord.get(word) ?? node
      newLeaders.set(leader, byWord.set(word, leaders[node]))
      return leaders[node] !== node
    })
  }
}
