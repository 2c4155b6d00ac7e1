// Where the inputs are few, trying them all beats any reasoning. Two multipliers share almost no inner signals, and
// their miter is among the hardest things for a solver, yet at 8 bits it has only 65,536 rows. Each word holds 32 of
// them, and each node gets a block of words at a time.
//
// Follows Knuth, "The Art of Computer Programming", volume 4A, section 7.1.3, on the masks that count in parallel.
import { isInverted, nodeOf, type Aig, type Edge } from './aig'
import { EXHAUSTIVE_BLOCK_BITS, WORDS_BETWEEN_STOP_CHECKS } from './tuning'

/** Bit `lane` of mask `i` is bit `i` of the number `lane`. */
export const COUNTING_MASKS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000]

/** The inputs that the roots depend on. */
function supportOf(aig: Aig, roots: readonly Edge[]): number[] {
  const used = aig.cone(roots)
  return aig.inputs.filter((node) => used[node])
}

/** How many words `exhaust` would work out. */
export function costOfExhausting(aig: Aig, roots: readonly Edge[]): number {
  return aig.nodeCount * 2 ** (supportOf(aig, roots).length - COUNTING_MASKS.length)
}

/**
 * Tries every input. Tells `onWitness` the first that makes each root 1, as a value for each of the graph's inputs.
 * False if it was stopped before the end.
 */
export function exhaust(
  aig: Aig,
  roots: readonly Edge[],
  onWitness: (values: boolean[]) => void,
  shouldStop: () => boolean,
): boolean {
  const support = supportOf(aig, roots)
  const [inWord, beyond] = [support.slice(0, COUNTING_MASKS.length), support.slice(COUNTING_MASKS.length)]
  const width = 2 ** Math.min(beyond.length, EXHAUSTIVE_BLOCK_BITS)
  const words = new Int32Array(aig.nodeCount * width)
  inWord.forEach((node, i) => words.fill(COUNTING_MASKS[i], node * width, (node + 1) * width))
  const stride = width * Math.ceil(WORDS_BETWEEN_STOP_CHECKS / words.length)
  const open = new Set(roots)
  for (let first = 0; first < 2 ** beyond.length && open.size > 0; first += width) {
    if (first % stride === 0 && shouldStop()) return false
    beyond.forEach((node, i) => {
      const period = 2 ** i
      for (let w = 0; w < width; w++) words[node * width + w] = -(((first + w) / period) & 1)
    })
    simulateBlock(aig, words, width)
    for (const root of open) {
      const [start, zeros] = [nodeOf(root) * width, -Number(isInverted(root))]
      let w = 0
      while (w < width && words[start + w] === (zeros | 0)) w++
      if (w === width) continue
      const lane = 31 - Math.clz32(words[start + w] ^ zeros)
      onWitness(aig.inputs.map((node) => ((words[node * width + w] >> lane) & 1) === 1))
      open.delete(root)
    }
  }
  return true
}

function simulateBlock({ left, right, nodeCount }: Aig, words: Int32Array, width: number): void {
  for (let node = 1; node < nodeCount; node++) {
    if (right[node] === 0) continue
    const to = node * width
    const a = nodeOf(left[node]) * width
    const b = nodeOf(right[node]) * width
    const flipA = -(left[node] & 1) | 0
    const flipB = -(right[node] & 1) | 0
    for (let w = 0; w < width; w++) words[to + w] = (words[a + w] ^ flipA) & (words[b + w] ^ flipB)
  }
}
