// All clauses lie in one array, so that visiting one touches one stretch of memory and the garbage
// collector never sees them. A clause is a header of three words, then its literals.
import { resized, type Code } from './code'

/** The offset of a clause in the arena. 0 is no clause. */
export type Ref = number

/** The words of a clause, from its ref. The first is its size. */
export const FLAGS = 1
/** Where the last search for a literal to watch ended, so that long clauses are not rescanned. */
export const SEARCH_FROM = 2
export const LITERALS = 3

export const LEARNED = 1
export const GARBAGE = 2
export const VIVIFIED = 4
/** Two bits: how many more reductions the clause survives without being used again. */
export const LIFE = 8
export const LIVES = 3 * LIFE
/** The rest is the glue: how many decision levels the clause spans. Few levels predict much use. */
export const GLUE_SHIFT = 5

export class Arena {
  words = new Int32Array(1024)
  end = 1

  /** Makes room for more clauses in one step. */
  reserve(clauses: number, literals: number): void {
    const end = this.end + LITERALS * clauses + literals
    if (end > this.words.length) this.words = resized(this.words, end + (end >> 1))
  }

  add(codes: ArrayLike<Code>, size: number, flags: number): Ref {
    this.reserve(1, size)
    const ref = this.end
    this.end += LITERALS + size
    const { words } = this
    words[ref] = size
    words[ref + FLAGS] = flags
    words[ref + SEARCH_FROM] = 2
    for (let i = 0; i < size; i++) words[ref + LITERALS + i] = codes[i]
    return ref
  }

  /** The clause after `ref`, or `end`. The first clause is at 1. */
  next(ref: Ref): Ref {
    return ref + LITERALS + this.words[ref]
  }

  glueOf(ref: Ref): number {
    return this.words[ref + FLAGS] >> GLUE_SHIFT
  }
}
