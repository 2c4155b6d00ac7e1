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

export class Random {
  private readonly next: () => number

  constructor(seed: number) {
    this.next = seededWords(seed)
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.next() >>> 0) / 2 ** 32
  }

  /** A whole number from 0 up to, but not including, `limit`. It is 0 if there is none. */
  below(limit: number): number {
    return (this.fraction() * limit) | 0
  }

  /** The same for a limit of any size, which must be above 0. */
  bigBelow(limit: bigint): bigint {
    const bits = limit.toString(2).length
    for (;;) {
      let drawn = 0n
      for (let filled = 0; filled < bits; filled += 32) drawn = (drawn << 32n) | BigInt(this.next() >>> 0)
      drawn = BigInt.asUintN(bits, drawn)
      if (drawn < limit) return drawn
    }
  }

  itemOf<T>(items: readonly T[]): T {
    return items[this.below(items.length)]
  }

  shuffled<T>(items: readonly T[]): T[] {
    const order = [...items]
    for (let last = order.length - 1; last > 0; last--) {
      const other = this.below(last + 1)
      ;[order[last], order[other]] = [order[other], order[last]]
    }
    return order
  }
}
