// Counts literals in unary, as a totalizer does, but only as far as it is asked to.
//
// Follows Martins, Joshi, Manquinho and Lynce, "Incremental Cardinality Constraints for MaxSAT" (2014).
import { TRUE, type Gates } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'

export class Counter {
  readonly size: number
  private readonly reached: Literal[] = [TRUE]
  private readonly halves: Counter[] = []

  constructor(
    private readonly gates: Gates,
    literals: readonly Literal[],
  ) {
    this.size = literals.length
    const half = this.size >> 1
    if (half === 0) this.reached.push(...literals)
    else this.halves = [literals.slice(0, half), literals.slice(half)].map((part) => new Counter(gates, part))
  }

  /** It has to be true if so many of the literals are, which is no more than there are. Else it may be either. */
  atLeast(count: number): Literal {
    const { gates, reached } = this
    const [left, right] = this.halves
    for (let next = reached.length; next <= count; next++) {
      reached.push(gates.fresh())
      for (let own = Math.max(0, next - right.size); own <= Math.min(next, left.size); own++)
        gates.clause([-left.atLeast(own), -right.atLeast(next - own), reached[next]])
    }
    return reached[count]
  }
}
