// Bounded variable elimination. The clauses of a variable can be replaced by all their resolvents on it;
// this is done wherever it adds few clauses or none, which removes most helper variables of an encoding.
//
// Follows Eén and Biere, "Effective Preprocessing in SAT through Variable and Clause Elimination" (2005), as
// do `definitions.ts` and `subsume.ts`.
import type { Variable } from '../../cnf/literal'
import { LITERALS, type Ref } from '../arena'
import { definitionOf } from './definitions'
import type { Extension } from './extension'
import type { Occurrences } from './occurrences'
import { MAX_RESOLUTIONS, MAX_RESOLVENT_SIZE } from '../tuning'

/** Eliminates an open variable, unless that adds more than `growth` clauses. Leaves units settled. */
export function eliminate(
  clauses: Occurrences,
  variable: Variable,
  growth: number,
  extension: Extension,
): void {
  const { counts, state } = clauses
  const code = counts[2 * variable] <= counts[2 * variable + 1] ? 2 * variable : 2 * variable + 1
  if (counts[code] * counts[code ^ 1] > MAX_RESOLUTIONS) return
  const positive = clauses.clausesWith(code)
  const negative = clauses.clausesWith(code ^ 1)
  const definition = definitionOf(clauses, code, positive, negative)
  const limit = positive.length + negative.length + growth
  const resolvents: number[] = []
  let count = 0
  for (const first of positive) {
    const partners =
      definition.length === 0 || definition.includes(first)
        ? negative
        : negative.filter((ref) => definition.includes(ref))
    count += resolve(clauses, variable, first, partners, resolvents)
    if (count > limit) return
  }
  for (let at = 0; at < resolvents.length;) {
    const size = resolvents[at++]
    for (let i = 0; i < size; i++) clauses.scratch[i] = resolvents[at++]
    clauses.add(size)
  }
  for (const ref of positive.concat(negative)) clauses.remove(ref)
  extension.eliminate(state, code, positive)
  clauses.settleUnits()
}

/** Appends each resolvent as its size and its literals. Gives how many, or a vast number if one is too long. */
function resolve(
  clauses: Occurrences,
  variable: Variable,
  first: Ref,
  partners: Ref[],
  into: number[],
): number {
  const { marks, scratch } = clauses
  const { words } = clauses.state.arena
  let shared = 0
  for (let at = first + LITERALS, end = at + words[first]; at < end; at++) {
    if (words[at] >> 1 !== variable) marks[(scratch[shared++] = words[at])] = 1
  }
  let count = 0
  for (let i = 0; i < partners.length; i++) {
    const end = partners[i] + LITERALS + words[partners[i]]
    let at = partners[i] + LITERALS
    let size = shared
    for (; at < end && !marks[words[at] ^ 1]; at++) {
      if (!marks[words[at]] && words[at] >> 1 !== variable) scratch[size++] = words[at]
    }
    clauses.steps += size
    if (at < end) continue
    count += size > MAX_RESOLVENT_SIZE ? 10 * MAX_RESOLUTIONS : 1
    into.push(size)
    for (let k = 0; k < size; k++) into.push(scratch[k])
  }
  for (let i = 0; i < shared; i++) marks[scratch[i]] = 0
  return count
}
