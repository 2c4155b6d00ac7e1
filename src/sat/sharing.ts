// One solver passes its short learned clauses to another through shared memory. They flow one way only,
// so the first solver's search, and with it any model, is the same as if it ran alone.
import type { Literal } from '../cnf/literal'
import { toLiteral, type Code } from './code'
import type { ProofTracer } from './proof'

const MAX_SHARED_SIZE = 25
const CAPACITY = 16_000_000

/** Cell 0 says how many literals follow. Each clause ends in 0. When it is full, sharing ends. */
export const newChannel = (): Int32Array => new Int32Array(new SharedArrayBuffer(4 * CAPACITY))

export function sendTo(channel: Int32Array): ProofTracer {
  let end = 1
  return {
    add(codes: ArrayLike<Code>, from, to) {
      if (to - from > MAX_SHARED_SIZE || end + MAX_SHARED_SIZE >= channel.length) return
      for (let at = from; at < to; at++) channel[end++] = toLiteral(codes[at])
      Atomics.store(channel, 0, end++)
    },
    remove() {},
  }
}

/** Gives a function that yields the clauses which have arrived since it was last called. */
export function receiveFrom(channel: Int32Array): () => Generator<ArrayLike<Literal>> {
  let start = 1
  return function* () {
    for (const last = Atomics.load(channel, 0); start <= last;) {
      const end = channel.indexOf(0, start)
      yield channel.subarray(start, end)
      start = end + 1
    }
  }
}
