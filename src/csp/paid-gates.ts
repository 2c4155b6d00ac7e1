import type { Cnf } from '../cnf/cnf'
import { Gates, TRUE } from '../cnf/gates'
import type { Literal } from '../cnf/literal'
import { COST, type Budget } from './budget'

/** Gates that pay for each variable and clause. */
export class PaidGates extends Gates {
  constructor(
    cnf: Cnf,
    private readonly budget: Budget,
  ) {
    super(cnf)
  }

  override fresh(meaning?: string): Literal {
    this.budget.spend(COST.boolean)
    return super.fresh(meaning)
  }

  override clause(literals: readonly Literal[]): void {
    // A clause that is true is not kept, but has taken time.
    this.budget.spend(literals.includes(TRUE) ? COST.slot : COST.clause + COST.literal * literals.length)
    super.clause(literals)
  }
}
