// Learned clauses slow propagation down, and most are never used again. Those of low glue or recent use
// stay; of the rest, the larger part with the highest glue goes.
//
// Follows Audemard and Simon, "Predicting Learnt Clauses Quality in Modern SAT Solvers" (2009).
import { FLAGS, GARBAGE, LEARNED, LIFE, LIVES, type Ref } from './arena'
import type { Propagator } from './propagator'
import { CORE_GLUE, MAX_LASTING_SIZE, SHARE_DISCARDED } from './tuning'

/** Needs propagation to be complete, at any level. Leaves the trail as it is, and voids all refs. */
export function reduce(state: Propagator): void {
  const { arena } = state
  const { words } = arena
  const candidates: Ref[] = []
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    const flags = words[ref + FLAGS]
    if (state.isTrueForGood(ref)) state.discard(ref)
    else if (!(flags & LEARNED) || flags & GARBAGE || words[ref] === 2) continue
    else if (flags & LIVES) words[ref + FLAGS] -= LIFE
    else if (arena.glueOf(ref) > CORE_GLUE && !state.isReason(ref)) candidates.push(ref)
  }
  candidates.sort((a, b) => arena.glueOf(b) - arena.glueOf(a) || words[b] - words[a])
  for (let i = 0; i < candidates.length * SHARE_DISCARDED; i++) state.discard(candidates[i])
  state.collectGarbage()
}

/** Keeps only the short learned clauses. */
export function forget(state: Propagator): void {
  const { arena } = state
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    if (arena.words[ref + FLAGS] & LEARNED && arena.words[ref] > MAX_LASTING_SIZE) state.discard(ref)
  }
  state.collectGarbage()
}
