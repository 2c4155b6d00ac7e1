// The solver's given clauses, indexed by every literal and not just the watched ones. The techniques in
// this folder work through this view, at level 0. It keeps assigned literals out of the clauses.
import { FLAGS, GARBAGE, LEARNED, LITERALS, type Ref } from '../arena'
import { ClauseLists } from '../clause-lists'
import { resized, type Code } from '../code'
import type { Propagator } from '../propagator'

export class Occurrences {
  /** The hint of an entry is its clause's signature. Removed clauses linger until a list is next read. */
  readonly lists = new ClauseLists()
  /** By code: how many clauses have it. */
  counts = new Int32Array(0)
  /** By variable: whether its clauses have changed since this was last cleared. */
  touched = new Uint8Array(0)
  /** By code, for any technique's use. All zero between uses. */
  marks = new Uint8Array(0)
  /** Room to put a new clause together. */
  scratch = new Int32Array(0)
  /** The clauses that have not yet been tried against the others. */
  readonly unchecked: Ref[] = []
  /** A measure of the work done. */
  steps = 0
  private settled = 0

  constructor(readonly state: Propagator) {
    this.reserve()
    const { arena } = state
    const isGiven = (ref: Ref): boolean => !(arena.words[ref + FLAGS] & (LEARNED | GARBAGE))
    const counts = new Int32Array(this.counts.length)
    for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
      if (isGiven(ref)) for (let at = ref + LITERALS; at < arena.next(ref); at++) counts[arena.words[at]]++
    }
    this.lists.layOut(counts)
    for (let ref = 1; ref < arena.end; ref = arena.next(ref)) if (isGiven(ref)) this.index(ref)
    this.settleUnits()
  }

  /** Follows the solver when it has got more variables. */
  reserve(): void {
    const codes = this.state.values.length
    if (codes === this.counts.length) return
    this.lists.reserve(codes)
    this.counts = resized(this.counts, codes)
    this.marks = resized(this.marks, codes)
    this.touched = resized(this.touched, codes >> 1)
    this.scratch = resized(this.scratch, codes >> 1)
  }

  isRemoved(ref: Ref): boolean {
    return (this.state.arena.words[ref + FLAGS] & GARBAGE) !== 0
  }

  clausesWith(code: Code): Ref[] {
    const { pool, starts, ends } = this.lists
    const refs: Ref[] = []
    let write = starts[code]
    for (let read = write; read < ends[code]; read += 2) {
      if (this.isRemoved(pool[read + 1])) continue
      refs.push(pool[read + 1])
      pool[write++] = pool[read]
      pool[write++] = pool[read + 1]
    }
    this.steps += refs.length
    ends[code] = write
    return refs
  }

  /** Adds the first `size` literals of `scratch` as a clause. Call `settleUnits` afterwards. */
  add(size: number): void {
    const { state, scratch } = this
    let open = 0
    for (let i = 0; i < size; i++) {
      if (state.values[scratch[i]] > 0) return
      if (state.values[scratch[i]] === 0) scratch[open++] = scratch[i]
    }
    if (open === 0) return state.refute()
    state.proof?.add(scratch, 0, open)
    if (open === 1) state.assign(scratch[0], 0)
    else this.index(state.arena.add(scratch, open, 0))
  }

  remove(ref: Ref): void {
    const { words } = this.state.arena
    this.state.discard(ref)
    for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
      this.counts[words[at]]--
      this.touched[words[at] >> 1] = 1
    }
  }

  /** Replaces a clause by one that lacks the literal. */
  shorten(ref: Ref, without: Code): void {
    const { words } = this.state.arena
    let size = 0
    for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
      if (words[at] !== without) this.scratch[size++] = words[at]
    }
    this.remove(ref)
    this.add(size)
  }

  /** Takes the literals that have been assigned out of the clauses. */
  settleUnits(): void {
    const { state } = this
    while (this.settled < state.assigned && !state.isRefuted) {
      const code = state.trail[this.settled++]
      if (this.counts[code] > 0) for (const ref of this.clausesWith(code)) this.remove(ref)
      if (this.counts[code ^ 1] > 0) for (const ref of this.clausesWith(code ^ 1)) this.shorten(ref, code ^ 1)
    }
  }

  private index(ref: Ref): void {
    const { words } = this.state.arena
    const signature = signatureOf(words, ref)
    for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
      this.lists.add(words[at], signature, ref)
      this.counts[words[at]]++
      this.touched[words[at] >> 1] = 1
    }
    this.unchecked.push(ref)
  }
}

/** A bit for each variable, modulo 32. A clause cannot subsume one that lacks any of its bits. */
export function signatureOf(words: Int32Array, ref: Ref): number {
  let bits = 0
  for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) bits |= 1 << (words[at] >> 1)
  return bits
}
