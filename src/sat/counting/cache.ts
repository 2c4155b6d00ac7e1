// The counts of the components met so far. Keys are compared in full, so a hit is never a coincidence. Entries lie in
// the order of their making: the newest can be taken back, and when the cache is full the older half goes.
import type { Variable } from '../../cnf/literal'
import { resized } from '../code'
import { BRANCH, HASH, KEY, type Component, type Components } from './components'

/** The words of an entry, before its key. */
const ENTRY_HASH = 0
const ENTRY_BRANCH = 1
/** The previous entry in the same bucket, or -1. */
const ENTRY_BEFORE = 2
const ENTRY_KEY = 3
/** What an entry takes besides its words, for its count above all. */
const ENTRY_OVERHEAD_WORDS = 6

export class Cache {
  private words = new Int32Array(1024)
  /** By entry: where it starts. One more says where the last ends. */
  private starts = new Int32Array(257)
  private readonly counts: bigint[] = []
  /** By hash: the newest entry, or -1. */
  private buckets = new Int32Array(256).fill(-1)
  private evicted = 0

  constructor(
    private readonly components: Components,
    private readonly maxWords: number,
  ) {}

  /** A moment to go back to. */
  get mark(): number {
    return this.evicted + this.counts.length
  }

  countOf(component: Component): bigint | undefined {
    const entry = this.find(component)
    return entry < 0 ? undefined : this.counts[entry]
  }

  /** The variable that it was counted by. Its branches are then in the cache too. */
  branchOf(component: Component): Variable | undefined {
    const entry = this.find(component)
    return entry < 0 ? undefined : this.words[this.starts[entry] + ENTRY_BRANCH]
  }

  add(component: Component, count: bigint): void {
    const from = this.components.words
    const length = ENTRY_KEY + from[component] - component - KEY
    const { counts } = this
    if (this.starts[counts.length] + length + ENTRY_OVERHEAD_WORDS * counts.length > this.maxWords)
      this.evict()
    if (counts.length === this.buckets.length) this.rehash(2 * counts.length)
    const start = this.starts[counts.length]
    if (start + length > this.words.length)
      this.words = resized(this.words, Math.max(start + length, Math.min(2 * start, this.maxWords)))
    const { words } = this
    words[start + ENTRY_HASH] = from[component + HASH]
    words[start + ENTRY_BRANCH] = from[component + BRANCH]
    for (let i = 0; i < length - ENTRY_KEY; i++) words[start + ENTRY_KEY + i] = from[component + KEY + i]
    this.link(counts.length)
    this.starts[counts.push(count)] = start + length
  }

  forgetSince(mark: number): void {
    const { words, starts, counts, buckets } = this
    while (counts.length > 0 && this.mark > mark) {
      counts.pop()
      const start = starts[counts.length]
      buckets[words[start + ENTRY_HASH] & (buckets.length - 1)] = words[start + ENTRY_BEFORE]
    }
  }

  private find(component: Component): number {
    const { words, starts, buckets } = this
    const key = this.components.words
    const hash = key[component + HASH]
    const length = key[component] - component - KEY
    let entry = buckets[hash & (buckets.length - 1)]
    for (; entry >= 0; entry = words[starts[entry] + ENTRY_BEFORE]) {
      const start = starts[entry]
      if (words[start + ENTRY_HASH] !== hash || starts[entry + 1] - start - ENTRY_KEY !== length) continue
      let same = 0
      while (same < length && words[start + ENTRY_KEY + same] === key[component + KEY + same]) same++
      if (same === length) break
    }
    return entry
  }

  private link(entry: number): void {
    const start = this.starts[entry]
    const bucket = this.words[start + ENTRY_HASH] & (this.buckets.length - 1)
    this.words[start + ENTRY_BEFORE] = this.buckets[bucket]
    this.buckets[bucket] = entry
  }

  private rehash(size: number): void {
    this.starts = resized(this.starts, size + 1)
    this.buckets = new Int32Array(size).fill(-1)
    for (let entry = 0; entry < this.counts.length; entry++) this.link(entry)
  }

  private evict(): void {
    const { starts, counts } = this
    const gone = Math.ceil(counts.length / 2)
    const shift = starts[gone]
    this.words.copyWithin(0, shift, starts[counts.length])
    counts.splice(0, gone)
    for (let entry = 0; entry <= counts.length; entry++) starts[entry] = starts[entry + gone] - shift
    this.evicted += gone
    this.rehash(this.buckets.length)
  }
}
