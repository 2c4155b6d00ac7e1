// The input values to simulate, 32 patterns at a time. Simulation is thousands of times cheaper than
// asking the solver for a pattern, so it goes on for as long as it tells nodes apart.
import { seededWords } from '../../random'
import { DENSITY_BITS, IDLE_PATTERN_ROUNDS, MAX_PATTERN_ROUNDS, NEIGHBOUR_DISTANCES } from '../tuning'

/** Simulates a word for each input, and gives a bit for each pattern that showed something new. */
export type Simulate = (inputWords: Int32Array) => number

export class Patterns {
  private readonly random = seededWords(1)
  private readonly useful: Int32Array[] = []

  constructor(private readonly inputCount: number) {}

  /** Those that were of use before, then random ones. */
  begin(simulate: Simulate): void {
    for (const words of this.useful) simulate(words)
    for (let round = 0, idle = 0; round < MAX_PATTERN_ROUNDS && idle < IDLE_PATTERN_ROUNDS; round++)
      idle = this.attempt(this.lopsided(), simulate) === 0 ? idle + 1 : 0
  }

  /** A pattern and its neighbours. It moves on to any neighbour that is of use, until `patience` rounds have none. */
  explore(values: readonly (boolean | undefined)[], patience: number, simulate: Simulate): void {
    const { random } = this
    const used = [...values.keys()].filter((index) => values[index] !== undefined)
    let centre = Int32Array.from(values, (value) => (value === undefined ? random() : -Number(value)))
    for (let round = 0, idle = 0; round === 0 || idle < patience; round++) {
      const words = centre.slice()
      for (let flips = 1 << (round % NEIGHBOUR_DISTANCES); flips > 0; flips--)
        for (let lane = 1; lane < 32; lane++) words[used[(random() >>> 1) % used.length]] ^= 1 << lane
      const telling = this.attempt(words, simulate)
      if (telling === 0 || round === 0) idle++
      if (telling !== 0) centre = words.map((word) => (word << Math.clz32(telling)) >> 31)
    }
  }

  private attempt(words: Int32Array, simulate: Simulate): number {
    const telling = simulate(words)
    if (telling !== 0) this.useful.push(words)
    return telling
  }

  /** Each pattern has its own share of ones, which reaches the ends of carry chains and wide comparisons. */
  private lopsided(): Int32Array {
    const words = new Int32Array(this.inputCount)
    for (let i = 0; i < words.length; i++) words[i] = this.random()
    for (let bit = 0; bit < DENSITY_BITS; bit++) {
      const raises = this.random()
      for (let i = 0; i < words.length; i++) {
        const other = this.random()
        words[i] = (words[i] & other) | (raises & (words[i] | other))
      }
    }
    return words
  }
}
