// Local search, as in ProbSAT: take a false clause and flip one of its variables, preferring those that
// break few other clauses. It proves nothing, but on loose or random clauses it comes close to a model
// long before clause learning does, and the solver then starts from the best values that it met.
import type { Variable } from '../cnf/literal'
import { seededWords } from '../random'
import { FLAGS, GARBAGE, LEARNED, LITERALS, type Ref } from './arena'
import type { Code } from './code'
import type { Propagator } from './propagator'

/** By the number of clauses that a flip would break: how likely it is to be chosen. */
const WEIGHTS = Float64Array.from({ length: 64 }, (_, broken) => 2.5 ** -broken)

/** What it costs to take in one word of the arena. */
const SET_UP_VISITS = 2

/** Improves `phases` within about `budget` clause visits. The solver must be at level 0. */
export function walk(state: Propagator, phases: Uint8Array, budget: number): void {
  if (budget < SET_UP_VISITS * state.arena.end) return
  const walker = new Walker(state, phases.slice())
  const flipped: Variable[] = []
  let fewest = walker.falseCount
  while (fewest > 0 && walker.visits < budget) {
    flipped.push(walker.step())
    if (walker.falseCount >= fewest) continue
    fewest = walker.falseCount
    for (const variable of flipped.splice(0)) phases[variable] ^= 1
  }
}

class Walker {
  falseCount = 0
  visits = 0

  /** The open literals of each clause that is not yet true for good. */
  private readonly clauses: Code[][] = []
  /** By code: the clauses that have it. */
  private readonly occurrences: number[][]
  /** By clause: how many of its literals are true. */
  private readonly trueCounts: Int32Array
  /** The false clauses, and by clause its place among them. */
  private readonly falseClauses: Int32Array
  private readonly places: Int32Array
  private readonly chances: number[] = []
  private readonly random: () => number

  constructor(
    state: Propagator,
    private readonly phases: Uint8Array,
  ) {
    this.random = seededWords(state.propagations)
    this.occurrences = Array.from(state.values, () => [])
    for (let ref = 1; ref < state.arena.end; ref = state.arena.next(ref)) this.take(state, ref)
    this.falseClauses = new Int32Array(this.clauses.length)
    this.places = new Int32Array(this.clauses.length)
    this.trueCounts = new Int32Array(this.clauses.length)
    this.clauses.forEach((codes, clause) => {
      for (const code of codes) this.trueCounts[clause] += phases[code >> 1] ^ (code & 1)
      if (this.trueCounts[clause] === 0) this.markFalse(clause)
    })
  }

  /** Makes one false clause true, and gives the variable that it flipped. */
  step(): Variable {
    const { chances } = this
    const codes = this.clauses[this.falseClauses[(this.random() >>> 1) % this.falseCount]]
    let total = 0
    for (let i = 0; i < codes.length; i++) chances[i] = total += this.weightOf(codes[i])
    const draw = ((this.random() >>> 0) / 2 ** 32) * total
    let chosen = 0
    while (chances[chosen] < draw) chosen++
    this.makeTrue(codes[chosen])
    return codes[chosen] >> 1
  }

  private take({ arena, values }: Propagator, ref: Ref): void {
    if (arena.words[ref + FLAGS] & (LEARNED | GARBAGE)) return
    const codes: Code[] = []
    for (let at = ref + LITERALS; at < arena.next(ref); at++) {
      if (values[arena.words[at]] > 0) return
      if (values[arena.words[at]] === 0) codes.push(arena.words[at])
    }
    for (const code of codes) this.occurrences[code].push(this.clauses.length)
    this.clauses.push(codes)
  }

  private weightOf(code: Code): number {
    const endangered = this.occurrences[code ^ 1]
    let broken = 0
    for (let i = 0; i < endangered.length; i++) if (this.trueCounts[endangered[i]] === 1) broken++
    this.visits += endangered.length + 1
    return WEIGHTS[Math.min(broken, WEIGHTS.length - 1)]
  }

  private makeTrue(code: Code): void {
    const { trueCounts, falseClauses, places } = this
    this.phases[code >> 1] ^= 1
    for (const clause of this.occurrences[code]) {
      if (trueCounts[clause]++ > 0) continue
      const last = falseClauses[--this.falseCount]
      falseClauses[places[clause]] = last
      places[last] = places[clause]
    }
    for (const clause of this.occurrences[code ^ 1]) if (--trueCounts[clause] === 0) this.markFalse(clause)
    this.visits += this.occurrences[code].length + this.occurrences[code ^ 1].length
  }

  private markFalse(clause: number): void {
    this.places[clause] = this.falseCount
    this.falseClauses[this.falseCount++] = clause
  }
}
