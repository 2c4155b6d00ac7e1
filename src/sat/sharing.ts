// One solver passes its good learned clauses to another through shared memory. They flow one way only,
// so the first solver's search, and with it any model, is the same as if it ran alone.
import type { Literal } from '../cnf/literal'
import { toLiteral } from './code'
import type { SolverOptions } from './solver'
import { CHANNEL_WORDS, MAX_SHARED_GLUE, MAX_SHARED_SIZE } from './tuning'

export interface SharedClause {
  literals: ArrayLike<Literal>
  glue: number
}

/** Cell 0 says how many cells are in use. A clause is its size, its glue and its literals. When it is full, sharing ends. */
export const newChannel = (): Int32Array => new Int32Array(new SharedArrayBuffer(4 * CHANNEL_WORDS))

export function sendTo(channel: Int32Array): SolverOptions['onLearned'] {
  let end = 1
  return (codes, size, glue) => {
    if (size > MAX_SHARED_SIZE || glue > MAX_SHARED_GLUE || end + size + 2 > channel.length) return
    channel[end++] = size
    channel[end++] = glue
    for (let i = 0; i < size; i++) channel[end++] = toLiteral(codes[i])
    Atomics.store(channel, 0, end)
  }
}

/** Gives a function that yields the clauses which have arrived since it was last called. */
export function receiveFrom(channel: Int32Array): () => Generator<SharedClause> {
  let at = 1
  return function* () {
    for (const end = Atomics.load(channel, 0); at < end; at += channel[at] + 2)
      yield { literals: channel.subarray(at + 2, at + 2 + channel[at]), glue: channel[at + 1] }
  }
}
