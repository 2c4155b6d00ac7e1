// With too few people, a search soon finds the best roster but cannot prove it, since that takes counting.
// The flow that explains a plain shortage does the counting, and so tells what the wishes must cost at least.
import { withRules } from '../csp/build'
import type { Csp, Rule } from '../csp/model'
import { findRoughShortfall } from '../csp/shortfall'

/** Each takes a flow of its own. */
const MAX_WISHES = 8

const countsByDegree = ({ constraint, degree }: Rule): boolean =>
  degree !== undefined && typeof constraint === 'object' && constraint.kind === 'count'

/** No solution pays less than this for its wishes. */
export function leastCostOfWishes(csp: Csp): number {
  const required = csp.rules.filter(({ weight }) => weight === undefined)
  const wishes = new Map<string, Rule[]>()
  for (const rule of csp.rules.filter(countsByDegree))
    if (!wishes.get(rule.id)?.push(rule)) wishes.set(rule.id, [rule])

  let least = 0
  for (const cases of [...wishes.values()].slice(0, MAX_WISHES)) {
    const insisted = cases.map(({ id, label, constraint }) => ({ id, label, constraint }))
    const shortfall = findRoughShortfall(withRules(csp, [...insisted, ...required]))
    if (!shortfall) continue
    const [{ weight = 0, degree }] = cases
    const missing = shortfall.needed - shortfall.possible
    least += weight * (degree?.isSquared ? leastSumOfSquares(missing, cases.length) : missing)
  }
  return least
}

/** The parts are then as equal as they can be. */
function leastSumOfSquares(total: number, parts: number): number {
  const [each, larger] = [Math.floor(total / parts), total % parts]
  return larger * (each + 1) ** 2 + (parts - larger) * each ** 2
}
