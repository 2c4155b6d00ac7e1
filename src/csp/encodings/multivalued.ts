// The direct encoding without "at most one". Its clauses only forbid pairs of true values, so any choice of
// one true value for each variable is a solution.
import { OneHot } from '../integers/integer'
import type { Literal } from '../../cnf/literal'
import { spelledByValue, valueLiterals } from './direct'
import { conflictClauses, conflictSize, type Encoding } from './encoding'

export const multivalued: Encoding = {
  description: 'As direct, without the at-most-one clauses: any true value may be read off.',
  spell(gates, variable) {
    const literals = valueLiterals(gates, variable)
    return {
      ...spelledByValue(new LowestTrue(gates, variable.domain, literals), literals),
      isMultivalued: true,
    }
  },
  textbook: { domainCost: (size) => size, pairClauses: conflictClauses, pairSize: conflictSize(() => 1) },
}

/** A wider constraint needs one value to work with. It takes the lowest, which is also the one read off. */
class LowestTrue extends OneHot {
  protected override isValue(value: number): Literal {
    return this.gates.and([super.isValue(value), this.atLeast(value)])
  }

  protected override linkRungs(): void {
    // Higher values may be true as well, so a bound rules none of them out.
  }
}
