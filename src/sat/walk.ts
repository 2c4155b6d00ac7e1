// Local search, as in ProbSAT: take a false clause and flip one of its variables, preferring those that
// break few other clauses. It proves nothing, but on loose or random clauses it comes close to a model
// long before clause learning does, and the solver then starts from the best values that it met.
//
// Follows Balint and Schöning, "Choosing Probability Distributions for Stochastic Local Search and the Role
// of Make versus Break" (2012).
import type { Variable } from '../cnf/literal'
import { seededWords } from '../random'
import { FLAGS, GARBAGE, LEARNED, LITERALS, type Ref } from './arena'
import { ClauseLists } from './clause-lists'
import type { Code } from './code'
import type { Propagator } from './propagator'
import { WALK_BREAK_BASE, WALK_SET_UP_VISITS } from './tuning'

/** By the number of clauses that a flip would break: how likely it is to be chosen. */
const WEIGHTS = Float64Array.from({ length: 64 }, (_, broken) => WALK_BREAK_BASE ** -broken)

/** Improves `phases` within about `budget` clause visits. The solver must be at level 0. */
export function walk(state: Propagator, phases: Uint8Array, budget: number): void {
  if (budget < WALK_SET_UP_VISITS * state.arena.end) return
  const walker = new Walker(state, phases.slice())
  const flipped: Variable[] = []
  let fewest = walker.falseCount
  while (fewest > 0 && walker.visits < budget) {
    flipped.push(walker.step())
    if (walker.falseCount >= fewest) continue
    fewest = walker.falseCount
    while (flipped.length > 0) phases[flipped.pop() ?? 0] ^= 1
  }
}

class Walker {
  falseCount = 0
  visits = 0

  /** The hint of an entry is the clause's index in the arrays below. */
  private readonly occurrences = new ClauseLists()
  private readonly refs: Int32Array
  private readonly trueCounts: Int32Array
  /** The false clauses, and by clause its place among them. */
  private readonly falseClauses: Int32Array
  private readonly places: Int32Array
  private readonly chances: Float64Array
  private readonly random: () => number

  constructor(
    private readonly state: Propagator,
    private readonly phases: Uint8Array,
  ) {
    this.random = seededWords(state.propagations)
    const counts = new Int32Array(state.values.length)
    this.refs = openClauses(state, counts)
    this.occurrences.reserve(counts.length)
    this.occurrences.layOut(counts)
    this.trueCounts = new Int32Array(this.refs.length)
    this.falseClauses = new Int32Array(this.refs.length)
    this.places = new Int32Array(this.refs.length)
    this.chances = new Float64Array(phases.length)
    for (let clause = 0; clause < this.refs.length; clause++) this.take(clause)
  }

  /** Makes one false clause true, and gives the variable that it flipped. */
  step(): Variable {
    const { chances } = this
    const { words } = this.state.arena
    const ref = this.refs[this.falseClauses[(this.random() >>> 1) % this.falseCount]]
    let total = 0
    for (let i = 0; i < words[ref]; i++) chances[i] = total += this.weightOf(words[ref + LITERALS + i])
    const draw = ((this.random() >>> 0) / 2 ** 32) * total
    let chosen = 0
    while (chances[chosen] <= draw) chosen++
    this.makeTrue(words[ref + LITERALS + chosen])
    return words[ref + LITERALS + chosen] >> 1
  }

  private take(clause: number): void {
    const { words } = this.state.arena
    const ref = this.refs[clause]
    for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
      const code = words[at]
      if (this.state.values[code] !== 0) continue
      this.occurrences.add(code, clause, ref)
      this.trueCounts[clause] += this.phases[code >> 1] ^ (code & 1)
    }
    if (this.trueCounts[clause] === 0) this.markFalse(clause)
  }

  private weightOf(code: Code): number {
    if (this.state.values[code] !== 0) return 0
    const { trueCounts } = this
    const { pool, starts, ends } = this.occurrences
    const start = starts[code ^ 1]
    const end = ends[code ^ 1]
    let broken = 0
    // Without a branch, which could not be predicted: a count of 1 is the only one below 2 here.
    for (let at = start; at < end; at += 2) broken += (trueCounts[pool[at]] - 2) >>> 31
    this.visits += ((end - start) >> 1) + 1
    return WEIGHTS[Math.min(broken, WEIGHTS.length - 1)]
  }

  private makeTrue(code: Code): void {
    const { trueCounts, falseClauses, places } = this
    const { pool, starts, ends } = this.occurrences
    this.phases[code >> 1] ^= 1
    for (let at = starts[code], end = ends[code]; at < end; at += 2) {
      if (trueCounts[pool[at]]++ > 0) continue
      const last = falseClauses[--this.falseCount]
      falseClauses[places[pool[at]]] = last
      places[last] = places[pool[at]]
    }
    for (let at = starts[code ^ 1], end = ends[code ^ 1]; at < end; at += 2) {
      if (--trueCounts[pool[at]] === 0) this.markFalse(pool[at])
    }
    this.visits += (ends[code] - starts[code] + ends[code ^ 1] - starts[code ^ 1]) >> 1
  }

  private markFalse(clause: number): void {
    this.places[clause] = this.falseCount
    this.falseClauses[this.falseCount++] = clause
  }
}

/** The given clauses that are not true for good. Counts their literals by code. */
function openClauses(state: Propagator, counts: Int32Array): Int32Array {
  const { arena } = state
  const refs: Ref[] = []
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    if (arena.words[ref + FLAGS] & (LEARNED | GARBAGE) || state.isTrueForGood(ref)) continue
    for (let at = ref + LITERALS; at < arena.next(ref); at++) counts[arena.words[at]]++
    refs.push(ref)
  }
  return Int32Array.from(refs)
}
