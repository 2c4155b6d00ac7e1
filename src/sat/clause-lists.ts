import type { Ref } from './arena'
import { resized, type Code } from './code'

/**
 * A list of clauses for each literal, all in one array. An entry is two words: a hint, which often spares
 * a look at the clause, and the clause's ref.
 */
export class ClauseLists {
  pool = new Int32Array(1024)
  starts = new Int32Array(0)
  ends = new Int32Array(0)
  private limits = new Int32Array(0)
  private used = 0

  reserve(codes: number): void {
    this.starts = resized(this.starts, codes)
    this.ends = resized(this.ends, codes)
    this.limits = resized(this.limits, codes)
  }

  /** May replace `pool`, but moves no list other than that of `code`. */
  add(code: Code, hint: number, ref: Ref): void {
    if (this.ends[code] === this.limits[code]) this.enlarge(code)
    const end = this.ends[code]
    this.pool[end] = hint
    this.pool[end + 1] = ref
    this.ends[code] = end + 2
  }

  /** Empties the lists and packs them, each with room for a little more than `counts` says by code. */
  layOut(counts: Int32Array): void {
    const { starts, ends, limits } = this
    let used = 0
    for (let code = 0; code < starts.length; code++) {
      const length = 2 * counts[code]
      starts[code] = ends[code] = used
      limits[code] = used += length + ((length >> 2) << 1)
    }
    this.used = used
    if (used > this.pool.length) this.pool = new Int32Array(2 * used)
  }

  private enlarge(code: Code): void {
    const length = this.ends[code] - this.starts[code]
    const start = this.used
    this.used += 2 * length + 4
    if (this.used > this.pool.length) this.pool = resized(this.pool, 2 * this.used)
    const { pool } = this
    for (let i = 0, from = this.starts[code]; i < length; i++) pool[start + i] = pool[from + i]
    this.starts[code] = start
    this.ends[code] = start + length
    this.limits[code] = this.used
  }
}
