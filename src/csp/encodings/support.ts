// Each value implies one of those that fit it in the other variable. Propagation then strikes out a value as
// soon as its last support is gone. Follows Gent, "Arc Consistency in SAT" (2002).
import type { Literal } from '../../cnf/literal'
import { direct } from './direct'
import type { Allows, Encoding, Spelt } from './encoding'

export const support: Encoding = {
  description: 'As direct, but each value implies one of the values that support it in a neighbour.',
  spell: direct.spell,
  textbook: {
    domainCost: (size) => (size * size) / 2,
    pairSize: (a, b, forbidden) => ({
      clauses: a + b,
      literals: forbidden > 0 ? 2 * (a * b - forbidden) : 0,
    }),
    *pairClauses(a, b, allows) {
      yield* supportClauses(a, b, allows)
      yield* supportClauses(b, a, (y, x) => allows(x, y))
    },
  },
}

function* supportClauses(own: Spelt, neighbour: Spelt, allows: Allows): Iterable<Literal[]> {
  for (const x of own.integer.values) {
    const supports = neighbour.integer.values.filter((y) => allows(x, y))
    if (supports.length === neighbour.integer.size) continue
    yield [...own.differsFrom(x), ...supports.map((y) => -neighbour.differsFrom(y)[0])]
  }
}
