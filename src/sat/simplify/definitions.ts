// Finding the clauses that define a variable as a gate. With those at hand, eliminating the variable
// needs no resolvent of two other clauses: each follows from the rest.
import { LITERALS, type Ref } from '../arena'
import type { Code } from '../code'
import type { Occurrences } from './occurrences'
import { MAX_CLAUSES_FOR_TABLES } from '../tuning'

/** The rows of a truth table of three inputs in which each input is 1. */
const COLUMNS = [0b10101010, 0b11001100, 0b11110000]

/** `positive` are the clauses that have `output`, `negative` those that have its negation. */
export function definitionOf(clauses: Occurrences, output: Code, positive: Ref[], negative: Ref[]): Ref[] {
  return (
    conjunction(clauses, output, positive, negative) ??
    conjunction(clauses, output ^ 1, negative, positive) ??
    smallGate(clauses.state.arena.words, output, positive, negative) ??
    []
  )
}

/** output = a ∧ b ∧ …: a clause ¬output ∨ a for each input, and output ∨ ¬a ∨ ¬b ∨ …. */
function conjunction(
  clauses: Occurrences,
  output: Code,
  positive: Ref[],
  negative: Ref[],
): Ref[] | undefined {
  const { marks } = clauses
  const { words } = clauses.state.arena
  const inputOf = (ref: Ref): Code => words[ref + LITERALS] ^ words[ref + LITERALS + 1] ^ output ^ 1
  const binaries = negative.filter((ref) => words[ref] === 2)
  for (const ref of binaries) marks[inputOf(ref)] = 1
  const base = positive.find((ref) => {
    let inputs = 0
    for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) inputs += marks[words[at] ^ 1]
    return inputs === words[ref] - 1
  })
  for (const ref of binaries) marks[inputOf(ref)] = 0
  if (base === undefined) return undefined
  const literals = words.subarray(base + LITERALS, base + LITERALS + words[base])
  return [base, ...binaries.filter((ref) => literals.includes(inputOf(ref) ^ 1))]
}

/** Any function of three inputs, such as XOR, a multiplexer or a carry: each row forces the output. */
function smallGate(words: Int32Array, output: Code, positive: Ref[], negative: Ref[]): Ref[] | undefined {
  if (positive.length > MAX_CLAUSES_FOR_TABLES) return undefined
  const all = positive.concat(negative)
  for (let first = 0; first < positive.length; first++) {
    for (let second = first + 1; second < positive.length; second++) {
      const inputs: number[] = []
      if (!addInputs(words, positive[first], output, inputs)) break
      if (!addInputs(words, positive[second], output, inputs)) continue
      let forced = 0
      for (const ref of all) forced |= rowsForcedBy(words, ref, output, inputs)
      if (forced === 0xff) return all.filter((ref) => rowsForcedBy(words, ref, output, inputs) !== 0)
    }
  }
  return undefined
}

/** False if that makes too many. */
function addInputs(words: Int32Array, ref: Ref, output: Code, inputs: number[]): boolean {
  for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
    if (words[at] === output || inputs.includes(words[at] >> 1)) continue
    if (inputs.push(words[at] >> 1) > COLUMNS.length) return false
  }
  return true
}

/** The rows in which all the clause's other literals are false; none if it has a variable from elsewhere. */
function rowsForcedBy(words: Int32Array, ref: Ref, output: Code, inputs: number[]): number {
  let rows = 0xff
  for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) {
    if (words[at] >> 1 === output >> 1) continue
    const input = inputs.indexOf(words[at] >> 1)
    if (input < 0) return 0
    rows &= words[at] & 1 ? COLUMNS[input] : ~COLUMNS[input]
  }
  return rows
}
