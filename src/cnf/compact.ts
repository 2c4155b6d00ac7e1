// A header may declare millions of variables that no clause has. Whatever keeps a record for each
// variable works on a copy of the clauses in which the others are numbered without gaps.
import { Cnf } from './cnf'
import type { Literal, Model, Variable } from './literal'

/** This many idle variables cost too little to be worth a copy. */
const MAX_IDLE_VARIABLES = 100_000

export const isSparse = (cnf: Cnf): boolean => cnf.variableCount > cnf.literalCount + MAX_IDLE_VARIABLES

export class Compacted {
  readonly cnf = new Cnf()
  /** The original number of each variable of `cnf`, in rising order. */
  readonly variables: Variable[] = []
  private readonly numbers: Int32Array

  /** Keeps the variables of the clauses and of the projection, and the first `spare` of the others. */
  constructor(
    private readonly original: Cnf,
    { projection, spare = 0 }: { projection?: readonly Variable[]; spare?: number } = {},
  ) {
    const numbers = (this.numbers = new Int32Array(original.variableCount + 1))
    for (const clause of original.clauses()) for (const literal of clause) numbers[Math.abs(literal)] = 1
    for (const variable of projection ?? []) numbers[variable] = 1
    for (let variable = 1; variable < numbers.length; variable++)
      if (numbers[variable] || spare-- > 0) numbers[variable] = this.variables.push(variable)
    this.cnf.variableCount = this.variables.length
    this.cnf.projection = projection?.map((variable) => numbers[variable])
    for (const clause of original.clauses()) this.cnf.addClause(clause.map((literal) => this.inner(literal)))
  }

  inner(literal: Literal): Literal {
    return Math.sign(literal) * this.numbers[Math.abs(literal)]
  }

  /** A variable that was added to `cnf` comes after all the original ones. */
  outer(literal: Literal): Literal {
    const { variables, original } = this
    const variable = Math.abs(literal)
    return (
      Math.sign(literal) * (variables[variable - 1] ?? original.variableCount + variable - variables.length)
    )
  }

  /** The variables that were left out are false in it. */
  outerModel(model: Model): Model {
    const whole = new Uint8Array(this.original.variableCount + 1)
    this.variables.forEach((variable, i) => (whole[variable] = model[i + 1]))
    return whole
  }
}
