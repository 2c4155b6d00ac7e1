// Bounded variable addition. Where every literal of one set makes a clause with every literal of another,
// as in a pairwise "at most one", a new variable can stand between the two sets: m × n clauses become m + n.
// The solver can then learn about a whole set at once, which allows far shorter refutations.
//
// Follows Manthey, Heule and Biere, "Automated Reencoding of Boolean Formulas" (2012).
import type { Variable } from '../../cnf/literal'
import { FLAGS, GARBAGE, LEARNED, LITERALS, type Ref } from '../arena'
import type { Code } from '../code'
import type { Occurrences } from './occurrences'
import { FACTOR_STEPS_PER_SAVING, FIRST_FACTOR_STEPS, MAX_FACTOR_STEPS, MIN_FACTOR_SAVING } from '../tuning'

const saving = (m: number, n: number): number => m * n - m - n

/** Factors the binary clauses. Most formulas have nothing to factor, so it goes on only while it saves clauses. */
export function factor(clauses: Occurrences, mayGoOn: () => boolean, newVariable: () => Variable): void {
  const ranks = ranksOf(clauses)
  const partners = partnerCounts(clauses)
  const seeds: Code[] = []
  for (let code = 0; code < partners.length; code++) if (partners[code] > 2) seeds.push(code)
  const last = clauses.steps + MAX_FACTOR_STEPS
  let limit = clauses.steps + FIRST_FACTOR_STEPS
  const { counts } = clauses
  for (const seed of seeds.sort((a, b) => counts[b] - counts[a] || ranks[a >> 1] - ranks[b >> 1])) {
    while (clauses.steps < limit && mayGoOn()) {
      const saved = factorAround(clauses, seed, ranks, newVariable)
      if (saved === 0) break
      limit = Math.min(last, limit + saved * FACTOR_STEPS_PER_SAVING)
    }
  }
}

/** By code: how many given binary clauses have it. */
function partnerCounts({ state: { arena }, counts }: Occurrences): Int32Array {
  const { words } = arena
  const partners = new Int32Array(counts.length)
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    if (words[ref] !== 2 || words[ref + FLAGS] & (LEARNED | GARBAGE)) continue
    partners[words[ref + LITERALS]]++
    partners[words[ref + LITERALS + 1]]++
  }
  return partners
}

/**
 * By variable: its first long clause. Breaking ties by this splits parallel constraints, such as the holes
 * of a pigeonhole problem, in the same way, however the file numbers its variables.
 */
function ranksOf({ state: { arena }, counts }: Occurrences): Int32Array {
  const { words } = arena
  const firstLong = new Int32Array(counts.length)
  for (let ref = 1; ref < arena.end; ref = arena.next(ref)) {
    if (words[ref] === 2 || words[ref + FLAGS] & (LEARNED | GARBAGE)) continue
    for (let at = ref + LITERALS, end = at + words[ref]; at < end; at++) firstLong[words[at]] ||= ref
  }
  return new Int32Array(counts.length >> 1).map(
    (_, variable) => firstLong[2 * variable] || firstLong[2 * variable + 1] || words.length,
  )
}

/** Gives how many clauses it has saved. */
function factorAround(
  clauses: Occurrences,
  seed: Code,
  ranks: Int32Array,
  newVariable: () => Variable,
): number {
  const rows = [seed]
  let columns = partnersOf(clauses, seed)
  for (;;) {
    const row = commonestPartner(clauses, columns, rows, ranks)
    const partners = new Set(partnersOf(clauses, row))
    const shared = columns.filter((column) => partners.has(column))
    if (saving(rows.length + 1, shared.length) <= saving(rows.length, columns.length)) break
    rows.push(row)
    columns = shared
  }
  if (saving(rows.length, columns.length) < MIN_FACTOR_SAVING) return 0

  const between = 2 * newVariable()
  clauses.reserve()
  // The new literal goes first: a proof checker looks there for the reason why the clause may be added.
  for (const row of rows) addBinary(clauses, between, row)
  for (const column of columns) addBinary(clauses, between ^ 1, column)
  for (const row of rows) {
    for (const ref of clauses.clausesWith(row)) {
      if (columns.includes(partnerIn(clauses, ref, row))) clauses.remove(ref)
    }
  }
  return saving(rows.length, columns.length)
}

/** The other literal of a binary clause, or 0 for a longer one. */
function partnerIn({ state: { arena } }: Occurrences, ref: Ref, code: Code): Code {
  return arena.words[ref] === 2 ? arena.words[ref + LITERALS] ^ arena.words[ref + LITERALS + 1] ^ code : 0
}

function partnersOf(clauses: Occurrences, code: Code): Code[] {
  const partners: Code[] = []
  for (const ref of clauses.clausesWith(code)) {
    const partner = partnerIn(clauses, ref, code)
    if (partner !== 0) partners.push(partner)
  }
  return partners
}

/** The literal, other than the rows so far, that makes a clause with most columns; 0 if there is none. */
function commonestPartner(clauses: Occurrences, columns: Code[], rows: Code[], ranks: Int32Array): Code {
  const tally = new Map<Code, number>()
  for (const column of columns) {
    for (const partner of partnersOf(clauses, column)) tally.set(partner, (tally.get(partner) ?? 0) + 1)
  }
  for (const row of rows) tally.delete(row)
  let best = 0
  let most = 0
  for (const [partner, count] of tally) {
    if (count > most || (count === most && ranks[partner >> 1] < ranks[best >> 1]))
      [best, most] = [partner, count]
  }
  return best
}

function addBinary(clauses: Occurrences, first: Code, second: Code): void {
  clauses.scratch[0] = first
  clauses.scratch[1] = second
  clauses.add(2)
}
