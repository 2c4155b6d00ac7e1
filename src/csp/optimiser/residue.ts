import { Cnf } from '../../cnf/cnf'
import type { Literal, Model } from '../../cnf/literal'
import type { Solver } from '../../sat/solver'
import type { Rung, Weighted } from './weighted'

/** What is left of a problem where a solver has assigned most of it, with its variables numbered afresh. */
export class Residue implements Weighted {
  readonly cnf = new Cnf()
  readonly ladders: Rung[][] = []
  least: number
  /** By variable of the whole: 1 for true, -1 for false, 0 for open. */
  private readonly values: Int8Array
  private readonly inner: Int32Array

  /** Needs the solver's propagation to be complete, without a conflict. */
  constructor(whole: Weighted, solver: Solver) {
    const values = (this.values = new Int8Array(whole.cnf.variableCount + 1))
    this.inner = new Int32Array(values.length)
    for (let variable = 1; variable < values.length; variable++) {
      values[variable] = solver.valueOf(variable)
      if (values[variable] === 0) this.inner[variable] = this.cnf.newVariable()
    }
    const valueOf = (literal: Literal): number => (literal > 0 ? values[literal] : -values[-literal])
    const inside = (literal: Literal): Literal => (literal > 0 ? this.inner[literal] : -this.inner[-literal])

    whole.cnf.forEachClause((literals, from, to) => {
      for (let at = from; at < to; at++) if (valueOf(literals[at]) > 0) return
      const open: Literal[] = []
      for (let at = from; at < to; at++) if (valueOf(literals[at]) === 0) open.push(inside(literals[at]))
      this.cnf.addClause(open)
    })
    this.least = whole.least
    for (const ladder of whole.ladders) {
      const open: Rung[] = []
      for (const { literal, weight } of ladder) {
        if (valueOf(literal) > 0) this.least += weight
        else if (valueOf(literal) === 0) open.push({ literal: inside(literal), weight })
      }
      if (open.length > 0) this.ladders.push(open)
    }
  }

  /** The model of the whole that a model of the residue makes. */
  completed(model: Model): Model {
    return Uint8Array.from(this.values, (value, variable) =>
      value === 0 ? model[this.inner[variable]] : Number(value > 0),
    )
  }
}
