// Congruence closure. Two gates of one kind with the same inputs have the same output. Merging the outputs
// gives further gates the same inputs, so two copies of a circuit fall together without any search.
//
// Follows Biere, Fazekas, Fleury and Froleyks, "Clausal Congruence Closure" (2024).
import type { Variable } from '../../cnf/literal'
import { Arena, FLAGS, LITERALS, type Ref } from '../arena'
import type { Code } from '../code'
import { MAX_CLAUSES_FOR_REVISIT, MAX_MERGED_SIZE, MAX_MULTIPLEXER_PAIRS } from '../tuning'
import type { Occurrences } from './occurrences'
import type { Substitution } from './substitute'

/** Stands first among the inputs of a multiplexer, to tell it from a conjunction. No literal has this code. */
const MULTIPLEXER = 0

export class Congruence {
  /** A gate is stored like a clause of its inputs, with its output in place of flags. */
  private readonly gates = new Arena()
  private readonly gatesByHash = new Map<number, Ref>()
  private readonly inputs = new Int32Array(MAX_MERGED_SIZE)

  constructor(
    private readonly clauses: Occurrences,
    private readonly substitution: Substitution,
  ) {}

  /** Looks at the gates of each variable, and again whenever a merge has given it a new clause. */
  close(variables: readonly Variable[], mayGoOn: () => boolean): void {
    const { unchecked, state, touched, counts } = this.clauses
    const queue = [...variables]
    const isQueued = new Uint8Array(touched.length).fill(1)
    let seen = unchecked.length
    for (let next = 0; next < queue.length && mayGoOn(); next++) {
      const output = 2 * queue[next]
      isQueued[output >> 1] = 0
      if (state.values[output] !== 0) continue
      this.mergeGateOf(output)
      const { words } = state.arena
      for (; seen < unchecked.length; seen++) {
        for (let at = unchecked[seen] + LITERALS, end = at + words[unchecked[seen]]; at < end; at++) {
          const code = words[at]
          if (isQueued[code >> 1] || counts[code] + counts[code ^ 1] > MAX_CLAUSES_FOR_REVISIT) continue
          isQueued[code >> 1] = 1
          queue.push(code >> 1)
        }
      }
    }
  }

  private mergeGateOf(output: Code): void {
    const positive = this.clauses.clausesWith(output)
    const negative = this.clauses.clausesWith(output ^ 1)
    const twin =
      this.twinConjunction(output, positive, negative) ||
      negated(this.twinConjunction(output ^ 1, negative, positive)) ||
      this.twinMultiplexer(output, positive, negative)
    if (twin !== 0) this.substitution.merge(twin, output)
  }

  /** output = a ∧ b ∧ …: a clause ¬output ∨ a for each input, and output ∨ ¬a ∨ ¬b ∨ …. Gives 0 for no twin. */
  private twinConjunction(output: Code, positive: Ref[], negative: Ref[]): Code {
    const { inputs, clauses } = this
    const { words } = clauses.state.arena
    this.markImplied(output, negative, 1)
    let twin = 0
    for (let i = 0; i < positive.length && twin === 0; i++) {
      if (words[positive[i]] > MAX_MERGED_SIZE) continue
      const end = positive[i] + LITERALS + words[positive[i]]
      let at = positive[i] + LITERALS
      let size = 0
      for (; at < end && (words[at] === output || clauses.marks[words[at] ^ 1]); at++) {
        if (words[at] === output) continue
        let place = size++
        for (; place > 0 && inputs[place - 1] > (words[at] ^ 1); place--) inputs[place] = inputs[place - 1]
        inputs[place] = words[at] ^ 1
      }
      clauses.steps += size * size
      if (at === end) twin = size === 1 ? inputs[0] : this.twinOf(output, size)
    }
    this.markImplied(output, negative, 0)
    return twin
  }

  private markImplied(output: Code, negative: Ref[], mark: number): void {
    const { words } = this.clauses.state.arena
    for (let i = 0; i < negative.length; i++) {
      const at = negative[i] + LITERALS
      if (words[negative[i]] === 2) this.clauses.marks[words[at] ^ words[at + 1] ^ output ^ 1] = mark
    }
  }

  /** The output is one literal while a condition holds, and another while it does not. XOR is such a gate. */
  private twinMultiplexer(output: Code, positive: Ref[], negative: Ref[]): Code {
    const { inputs } = this
    const cases = this.casesOf(output, positive, negative)
    for (let i = 0; i < cases.length; i += 2) {
      for (let k = 0; k < cases.length; k += 2) {
        const condition = cases[i]
        if (condition & 1 || cases[k] !== (condition ^ 1)) continue
        // Negating both values negates the output, so the first is stored positive.
        const sign = cases[i + 1] & 1
        inputs[0] = MULTIPLEXER
        inputs[1] = condition
        inputs[2] = cases[i + 1] ^ sign
        inputs[3] = cases[k + 1] ^ sign
        const twin = this.twinOf(output ^ sign, 4)
        if (twin === 0) continue
        // A proof checker has to be told of one case, and finds the other by propagation.
        const { proof } = this.clauses.state
        proof?.add([condition, output ^ sign, twin ^ 1], 0, 3)
        proof?.add([condition, output ^ sign ^ 1, twin], 0, 3)
        return twin ^ sign
      }
    }
    return 0
  }

  /** Pairs of a condition and a literal which then equals the output, by two clauses of three literals. */
  private casesOf(output: Code, positive: Ref[], negative: Ref[]): Code[] {
    const cases: Code[] = []
    const [rising, falling] = [this.pairsBeside(output, positive), this.pairsBeside(output ^ 1, negative)]
    const pairs = (rising.length * falling.length) / 4
    if (pairs > MAX_MULTIPLEXER_PAIRS) return cases
    this.clauses.steps += pairs
    for (let i = 0; i < rising.length; i++) {
      for (let k = 0; k < falling.length; k++) {
        if (rising[i] === falling[k] && rising[i ^ 1] === (falling[k ^ 1] ^ 1))
          cases.push(rising[i] ^ 1, falling[k ^ 1])
      }
    }
    return cases
  }

  /** The other two literals of each clause of three. */
  private pairsBeside(code: Code, refs: Ref[]): Code[] {
    const { words } = this.clauses.state.arena
    const pairs: Code[] = []
    for (let i = 0; i < refs.length; i++) {
      if (words[refs[i]] !== 3) continue
      for (let at = refs[i] + LITERALS, end = at + 3; at < end; at++)
        if (words[at] !== code) pairs.push(words[at])
    }
    return pairs
  }

  /** The output of another gate with the first `size` of `inputs`. If there is none, it notes this one. */
  private twinOf(output: Code, size: number): Code {
    const { gates, inputs } = this
    let hash = size
    for (let i = 0; i < size; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ inputs[i], 0x9e3779b1)
    const known = this.gatesByHash.get(hash >> 2)
    if (known !== undefined && this.hasInputs(known, size)) {
      const twin = gates.words[known + FLAGS]
      if (twin === output) return 0
      if (this.clauses.state.values[twin] === 0) return twin
    }
    this.gatesByHash.set(hash >> 2, gates.add(inputs, size, output))
    return 0
  }

  private hasInputs(gate: Ref, size: number): boolean {
    const { words } = this.gates
    let same = 0
    while (same < size && words[gate + LITERALS + same] === this.inputs[same]) same++
    return same === size && words[gate] === size
  }
}

const negated = (twin: Code): Code => twin && twin ^ 1
