// Subsumption. A clause that contains another is not needed. One that contains another but for a single
// opposite literal loses that literal, since the resolvent of the two subsumes it.
import { LITERALS, type Ref } from '../arena'
import type { Code } from '../code'
import { signatureOf, type Occurrences } from './occurrences'
import { MAX_SUBSUME_CANDIDATES } from '../tuning'

/** Removes and shortens the other clauses by this one, which must not be removed. Leaves units settled. */
export function subsumeBy(clauses: Occurrences, ref: Ref): void {
  const { counts, marks } = clauses
  const { words } = clauses.state.arena
  const end = ref + LITERALS + words[ref]
  let rarest = 0
  let fewest = MAX_SUBSUME_CANDIDATES
  for (let at = ref + LITERALS; at < end; at++) {
    const code = words[at]
    marks[code] = 1
    if (counts[code] + counts[code ^ 1] >= fewest) continue
    fewest = counts[code] + counts[code ^ 1]
    rarest = code
  }
  for (const other of likelyToContain(clauses, ref, rarest)) simplifyByMarked(clauses, other, words[ref])
  for (let at = ref + LITERALS; at < end; at++) marks[words[at]] = 0
  clauses.settleUnits()
}

function likelyToContain(clauses: Occurrences, ref: Ref, shared: Code): Ref[] {
  const { pool, starts, ends } = clauses.lists
  const signature = signatureOf(clauses.state.arena.words, ref)
  const found: Ref[] = []
  for (let code = shared & ~1; code <= (shared | 1); code++) {
    const end = ends[code]
    for (let at = starts[code]; at < end; at += 2) {
      if ((signature & ~pool[at]) === 0 && pool[at + 1] !== ref) found.push(pool[at + 1])
    }
    clauses.steps += (end - starts[code]) >> 3
  }
  return found
}

function simplifyByMarked(clauses: Occurrences, ref: Ref, markedCount: number): void {
  const { marks } = clauses
  const { words } = clauses.state.arena
  if (words[ref] < markedCount || clauses.isRemoved(ref)) return
  let shared = 0
  let opposed = 0
  for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
    shared += marks[words[at]]
    if (marks[words[at] ^ 1]) opposed = words[at]
  }
  clauses.steps += words[ref]
  if (shared === markedCount) clauses.remove(ref)
  else if (shared === markedCount - 1 && opposed !== 0) clauses.shorten(ref, opposed)
}
