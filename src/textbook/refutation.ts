import type { Cnf } from '../cnf/cnf'
import { showClause } from '../cnf/notation'
import { clauseSetOf } from './algorithms'
import { davisPutnam } from './davis-putnam'

/** A refutation is there to be read. These keep the search for it short, and its picture small. */
export const MAX_GIVEN = 60
const MAX_TRIED = 2000
const MAX_DRAWN = 45

export interface Inference {
  clause: string
  /** Places in the same list, always earlier ones. A given clause has none. */
  parents: number[]
}

/** A resolution refutation that is small enough to draw, if Davis–Putnam elimination finds one. */
export function smallRefutation(cnf: Cnf): Inference[] | undefined {
  if (cnf.clauseCount > MAX_GIVEN) return undefined
  const set = clauseSetOf(cnf)
  const derived = set.clauses.map((clause) => ({ clause, parents: [] as number[] }))
  for (const { kind, add, focus = [] } of davisPutnam(set, {})) {
    if (add && derived.push({ clause: add, parents: focus }) > MAX_TRIED) break
    if (kind !== 'unsat') continue
    const needed = new Set(focus)
    for (const index of needed) for (const parent of derived[index].parents) needed.add(parent)
    const order = [...needed].sort((a, b) => a - b)
    if (order.length > MAX_DRAWN) break
    return order.map((index) => ({
      clause: showClause(derived[index].clause, set.nameOf),
      parents: derived[index].parents.map((parent) => order.indexOf(parent)),
    }))
  }
  return undefined
}
