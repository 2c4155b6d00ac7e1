// A Boolean for each bound x ≤ v, so that one literal rules out a whole range and an inequality needs a
// clause for each bound, not each pair. Follows Tamura et al., "Compiling Finite Linear CSP into SAT" (2009).
import { valuesOf } from '../domain'
import { Ladder, newRungs } from '../integers/integer'
import { conflictClauses, conflictSize, meaning, type Encoding } from './encoding'

export const order: Encoding = {
  description: 'One Boolean for each "x ≤ v"; an inequality takes one clause per bound.',
  spell(gates, variable) {
    const values = valuesOf(variable.domain)
    const rungs = newRungs(gates, values, (value) => meaning(variable, '≤', value))
    const integer = new Ladder(gates, variable.domain, rungs)
    return {
      integer,
      projection: () => rungs,
      read: (model) => values.at(rungs.findIndex((rung) => model[rung] === 1)) ?? NaN,
      differsFrom: (value) => [-integer.atLeast(value), -integer.atMost(value)],
    }
  },
  textbook: {
    domainCost: (size) => size,
    pairClauses: conflictClauses,
    pairSize: conflictSize(() => 2),
    hasBounds: true,
  },
}
