/** Variables are numbered from 1, as in DIMACS. */
export type Variable = number

/** A variable, or its negation as the negative number. */
export type Literal = number

/** A value for every variable: 1 or 0 at its number. Index 0 is not used. */
export type Model = Uint8Array

export function isTrue(model: Model, literal: Literal): boolean {
  return literal > 0 ? model[literal] === 1 : model[-literal] === 0
}

/** What an encoder writes to: a `Cnf` to keep the clauses, or a `Solver` to use them at once. */
export interface ClauseSink {
  newVariable(meaning?: string): Variable
  addClause(literals: ArrayLike<Literal>): void
}
