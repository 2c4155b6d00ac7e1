// Vivification shortens the learned clauses that are worth keeping. A clause's literals are made false
// one by one; if propagation finds a conflict or makes a literal true, only the decisions that led there
// are needed. Frequent literals go first, so that neighbouring clauses share their decisions.
import type { Analyser } from './analyser'
import {
  FLAGS,
  GARBAGE,
  GLUE_SHIFT,
  LEARNED,
  LITERALS,
  LIVES,
  MIDDLE_GLUE,
  VIVIFIED,
  type Ref,
} from './arena'
import type { Code } from './code'
import type { Propagator } from './propagator'

/** Starts and ends at level 0, and gives up after `budget` propagations. */
export function vivify(state: Propagator, analyser: Analyser, budget: number): void {
  const limit = state.propagations + budget
  for (const { ref, codes } of candidatesOf(state)) {
    if (state.propagations > limit || state.isRefuted) break
    state.arena.words[ref + FLAGS] |= VIVIFIED
    const needed = neededLiterals(state, analyser, codes)
    if (needed.length < codes.length) replace(state, ref, needed)
  }
  state.backtrack(0)
}

function candidatesOf({ arena, values }: Propagator): { ref: Ref; codes: Code[] }[] {
  const { words } = arena
  const uses = new Int32Array(values.length)
  const candidates = []
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    const isFresh = (words[ref + FLAGS] & (LEARNED | GARBAGE | VIVIFIED)) === LEARNED
    if (!isFresh || words[ref] === 2 || arena.glueOf(ref) > MIDDLE_GLUE) continue
    const codes: Code[] = []
    for (let at = ref + LITERALS; at < arena.next(ref); at++) codes.push(words[at])
    if (codes.some((code) => values[code] > 0)) continue
    for (const code of codes) uses[code]++
    candidates.push({ ref, codes })
  }
  const byUse = (a: Code, b: Code): number => uses[b] - uses[a] || a - b
  for (const { codes } of candidates) codes.sort(byUse)
  return candidates.sort(
    ({ codes: a }, { codes: b }) => byUse(a[0], b[0]) || byUse(a[1], b[1]) || byUse(a[2], b[2]),
  )
}

function neededLiterals(state: Propagator, analyser: Analyser, codes: Code[]): Code[] {
  const { values, levels, decisions, arena } = state
  const undo = (behind: ArrayLike<Code>): Code[] => analyser.decisionsBehind(behind).map((code) => code ^ 1)
  let shared = 0
  while (shared < state.level && decisions[shared] === (codes[shared] ^ 1)) shared++
  state.backtrack(shared)
  for (const code of codes) {
    if (values[code] > 0) return levels[code >> 1] === 0 ? codes : [code, ...undo([code])]
    if (values[code] < 0) continue
    state.decide(code ^ 1)
    const conflict = state.propagate()
    if (conflict === 0) continue
    const needed = undo(arena.words.subarray(conflict + LITERALS, arena.next(conflict)))
    state.backtrack(state.level - 1)
    return needed
  }
  return codes
}

function replace(state: Propagator, ref: Ref, codes: Code[]): void {
  state.backtrack(0)
  state.proof?.add(codes, 0, codes.length)
  state.discard(ref)
  if (codes.length > 1) {
    const glue = Math.min(state.arena.glueOf(ref), codes.length - 1)
    const lives = state.arena.words[ref + FLAGS] & LIVES
    state.attach(codes, codes.length, LEARNED | VIVIFIED | lives | (glue << GLUE_SHIFT))
    return
  }
  state.assign(codes[0], 0)
  if (state.propagate() !== 0) state.refute()
}
