// A Boolean for each value, and a clause against each forbidden pair. Once a variable has its value,
// propagation strikes out what clashes with it. See Walsh, "SAT v CSP" (2000).
import type { Gates } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import { valuesOf } from '../domain'
import { OneHot, type Integer } from '../integers/integer'
import type { Variable } from '../model'
import { conflictClauses, conflictSize, meaning, type Encoding, type Spelt } from './encoding'

export const direct: Encoding = {
  description: 'One Boolean per value, exactly one of them true; a clause for each forbidden pair.',
  spell(gates, variable) {
    const literals = valueLiterals(gates, variable)
    gates.atMostOnePairwise(literals)
    return spelledByValue(new OneHot(gates, variable.domain, literals), literals)
  },
  textbook: {
    domainCost: (size) => (size * size) / 2,
    pairClauses: conflictClauses,
    pairSize: conflictSize(() => 1),
  },
}

/** A Boolean variable for each value, and the clause that at least one is true. */
export function valueLiterals(gates: Gates, variable: Variable): Literal[] {
  const literals = valuesOf(variable.domain).map((value) => gates.fresh(meaning(variable, '=', value)))
  gates.clause(literals)
  return literals
}

export function spelledByValue(integer: Integer, literals: readonly Literal[]): Spelt {
  const { values } = integer
  const literalOf = new Map(values.map((value, i) => [value, literals[i]]))
  return {
    integer,
    projection: () => literals,
    read: (model) => values[literals.findIndex((literal) => model[literal] === 1)],
    differsFrom: (value) => [-(literalOf.get(value) ?? 0)],
  }
}
