// Clauses as a student would work them out: multiplied out, with no variable that the formulas do not have.
import type { Cnf, Origin } from '../cnf/cnf'
import { InputError } from '../fault'
import { toClauses } from '../formula/clauses'
import type { Formula } from '../formula/formula'
import { distribute, formulaOf, TO_NEGATION_NORMAL_FORM, type Rows } from './normal-forms'

/** Absorption compares every pair of a formula's clauses. */
const MAX_ABSORBED = 1000

/** Variable i is `names[i - 1]`. Undefined if it takes more than `most` clauses. */
export function plainClauses(
  names: readonly string[],
  formulas: readonly { formula: Formula; origin?: Origin }[],
  most: number,
): Cnf | undefined {
  let left = most
  try {
    const rewritten = formulas.map(({ formula, origin }) => {
      const inside = Object.values(TO_NEGATION_NORMAL_FORM).reduce((form, rewrite) => rewrite(form), formula)
      const rows = distribute(inside, 'and', left)
      left -= rows.length
      return { formula: formulaOf(absorbed(rows), 'and'), origin }
    })
    return left < 0 ? undefined : toClauses(names, rewritten)
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

/** Without the clauses that contain another, which could hide that the rest are Horn or 2-CNF. */
function absorbed(rows: Rows): Rows {
  if (rows.length > MAX_ABSORBED) return rows
  return rows.filter(
    (row) =>
      !rows.some(
        (other) => other.size < row.size && [...other].every(([key, sign]) => row.get(key) === sign),
      ),
  )
}
