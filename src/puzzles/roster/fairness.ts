// Sharing the work: equally, or in proportion.
import { and, compare, count, element, max, min, minus, sum } from '../../csp/build'
import { excess } from '../../csp/degree'
import type { Constraint } from '../../csp/model'
import { consecutive } from '../form'
import { measured, type Asked } from '../rules/wish'
import type { Demand } from './demand'
import type { Plan } from './plan'
import type { CaseOf, Parts } from './rules'
import { totalOf } from './totals'

export function equalShares(plan: Plan, { people, days, shifts, spread }: CaseOf<'fair'>): Constraint {
  const loads = people.map((person) => plan.loadOf(person, days, plan.postsIn(shifts)))
  return loads.length === 0 || compare(minus(max(loads), min(loads)), '<=', spread)
}

/** Whole numbers in proportion to what each should work. Someone without a contract counts as having the longest. */
export function weightsOf(plan: Plan, { people, days, basis }: CaseOf<'share'>): number[] {
  const longest = Math.max(0, ...plan.roster.people.map(({ contract = 0 }) => contract)) || 1
  return people.map((person) => {
    const contract = basis === 'days present' ? 1 : (plan.roster.people[person].contract ?? longest)
    const present = basis === 'contract' ? 1 : days.filter((day) => !plan.isAway(person, day)).length
    return Math.round(100 * contract) * present
  })
}

/** Each works their part of the total, rounded up or down. */
export function proportionalShares(plan: Plan, demand: Demand, rule: CaseOf<'share'>): Parts {
  const { people, days, shifts, spread } = rule
  const weights = weightsOf(plan, rule)
  const whole = totalOf(weights)
  if (whole === 0) return []
  const posts = plan.postsIn(shifts)
  const windowOf = (i: number, total: number): { min: number; max: number } => ({
    min: Math.max(0, Math.floor((total * weights[i]) / whole) - spread),
    max: Math.ceil((total * weights[i]) / whole) + spread,
  })
  const known = demand.toShare(rule)
  const loads = people.map((person) => plan.loadOf(person, days, posts))
  const worked = sum(loads)

  function shareOf(i: number): Asked {
    if (known !== undefined)
      return count(
        days.map((day) => plan.fills(people[i], day, posts)),
        windowOf(i, known),
      )
    const windows = consecutive(people.length * days.length + 1).map((total) => windowOf(i, total))
    const [least, most] = (['min', 'max'] as const).map((end) =>
      element(
        worked,
        windows.map((window) => window[end]),
      ),
    )
    return measured(and([compare(loads[i], '>=', least), compare(loads[i], '<=', most)]), () =>
      excess(minus(least, loads[i]), minus(loads[i], most)),
    )
  }
  return plan.people.map((person) => (people.includes(person) ? shareOf(people.indexOf(person)) : []))
}
