/** Mulberry32: a small generator of 32 random bits at a time. The same seed gives the same run. */
export function seededWords(seed: number): () => number {
  let state = seed | 0
  return () => {
    state = (state + 0x6d2b79f5) | 0
    const mixed = Math.imul(state ^ (state >>> 15), state | 1)
    const word = mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))
    return word ^ (word >>> 14)
  }
}
