// Vivification shortens the clauses that are worth keeping. A clause's literals are made false one by
// one; if propagation finds a conflict or makes a literal true, only the decisions that led there are
// needed. Frequent literals go first, so that neighbouring clauses share their decisions.
//
// Follows Luo et al., "An Effective Learnt Clause Minimization Approach for CDCL SAT Solvers" (2017).
import type { Analyser } from './analyser'
import { Arena, FLAGS, GARBAGE, GLUE_SHIFT, LEARNED, LITERALS, LIVES, VIVIFIED, type Ref } from './arena'
import type { Code } from './code'
import type { Propagator } from './propagator'
import { CORE_GLUE, MIDDLE_GLUE } from './tuning'

/** Starts and ends at level 0, and gives up after `budget` propagations. */
export function vivify(state: Propagator, analyser: Analyser, budget: number): void {
  const limit = state.propagations + budget
  const { copies, order } = candidatesOf(state)
  for (let i = 0; i < order.length && state.propagations <= limit && !state.isRefuted; i++) {
    const ref = copies.words[order[i] + FLAGS]
    state.arena.words[ref + FLAGS] |= VIVIFIED
    const needed = neededLiterals(state, analyser, copies.words, order[i], ref)
    if (needed && needed.length < copies.words[order[i]]) replace(state, ref, Int32Array.from(needed))
  }
  state.backtrack(0)
}

/** Copies of the clauses with their literals sorted. A copy holds the ref of its original in place of flags. */
function candidatesOf(state: Propagator): { copies: Arena; order: Ref[] } {
  const { arena } = state
  const uses = new Int32Array(state.values.length)
  const copies = new Arena()
  const order: Ref[] = []
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    const isFresh = (arena.words[ref + FLAGS] & (LEARNED | GARBAGE | VIVIFIED)) === LEARNED
    if (!isFresh || arena.words[ref] === 2 || arena.glueOf(ref) > MIDDLE_GLUE || state.isTrueForGood(ref))
      continue
    for (let at = ref + LITERALS; at < arena.next(ref); at++) uses[arena.words[at]]++
    order.push(copies.add(arena.words.subarray(ref + LITERALS), arena.words[ref], ref))
  }
  const { words } = copies
  for (let i = 0; i < order.length; i++) sortByUse(words, order[i], uses)
  order.sort((a, b) => {
    let at = LITERALS
    while (at < LITERALS + 2 && words[a + at] === words[b + at]) at++
    return uses[words[b + at]] - uses[words[a + at]] || words[a + at] - words[b + at]
  })
  return { copies, order }
}

function sortByUse(words: Int32Array, ref: Ref, uses: Int32Array): void {
  const first = ref + LITERALS
  for (let next = first + 1; next < first + words[ref]; next++) {
    const code = words[next]
    let at = next
    for (; at > first && (uses[code] - uses[words[at - 1]] || words[at - 1] - code) > 0; at--)
      words[at] = words[at - 1]
    words[at] = code
  }
}

/** Undefined if propagation shows nothing to put in the clause's place. */
function neededLiterals(
  state: Propagator,
  analyser: Analyser,
  words: Int32Array,
  copy: Ref,
  ref: Ref,
): Code[] | undefined {
  const { values, levels, decisions, arena } = state
  const first = copy + LITERALS
  let shared = 0
  while (shared < state.level && shared < words[copy] && decisions[shared] === (words[first + shared] ^ 1))
    shared++
  state.backtrack(shared)
  for (let at = first; at < first + words[copy]; at++) {
    const code = words[at]
    if (values[code] > 0) {
      if (levels[code >> 1] === 0 || values[code ^ 1] > 0) return undefined
      // The other clauses propagate this literal without it.
      if (state.reasons[code >> 1] !== ref && arena.glueOf(ref) > CORE_GLUE) {
        state.discard(ref)
        return undefined
      }
      const needed = analyser.clauseBehind(words, at, at + 1)
      needed.push(code)
      return needed
    }
    if (values[code] < 0) continue
    state.decide(code ^ 1)
    const conflict = state.propagate()
    if (conflict === 0) continue
    const needed = analyser.clauseBehind(arena.words, conflict + LITERALS, arena.next(conflict))
    state.backtrack(state.level - 1)
    return needed
  }
  return undefined
}

function replace(state: Propagator, ref: Ref, codes: Int32Array): void {
  state.backtrack(0)
  state.proof?.add(codes, 0, codes.length)
  state.discard(ref)
  if (codes.length > 1) {
    const glue = Math.min(state.arena.glueOf(ref), codes.length - 1)
    const kept = state.arena.words[ref + FLAGS] & (LEARNED | LIVES)
    state.attach(codes, codes.length, VIVIFIED | kept | (glue << GLUE_SHIFT))
    return
  }
  state.assign(codes[0], 0)
  if (state.propagate() !== 0) state.refute()
}
