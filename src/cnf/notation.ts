import type { Literal, Variable } from './literal'

type NameOf = (variable: Variable) => string

const PLAIN_NAME = /^[\p{L}\p{N}_.[\]]+$/u

/** `p`, `¬p`, `¬(A=2)`. */
export function showLiteral(literal: Literal, nameOf: NameOf): string {
  const name = nameOf(Math.abs(literal))
  if (literal > 0) return name
  return PLAIN_NAME.test(name) ? `¬${name}` : `¬(${name})`
}

/** `¬p ∨ q`; the empty clause is `⊥`. */
export function showClause(literals: ArrayLike<Literal>, nameOf: NameOf): string {
  return Array.from(literals, (literal) => showLiteral(literal, nameOf)).join(' ∨ ') || '⊥'
}
