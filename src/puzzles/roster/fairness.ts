// Sharing the work: equally, or in proportion.
import { and, arithmetic, compare, count, max, min, minus, sum } from '../../csp/build'
import { excess } from '../../csp/degree'
import type { Constraint, Term } from '../../csp/model'
import { measured, type Asked } from '../rules/wish'
import type { Demand } from './demand'
import type { Plan } from './plan'
import { greatestDivisor, shiftsIn, testsOf, type Quota } from './quotas'
import type { CaseOf, Parts } from './rules'

const blockOf = (plan: Plan, { days, shifts }: CaseOf<'fair' | 'share'>, person: number): Quota => ({
  people: [person],
  days,
  posts: plan.postsIn(shifts),
})

export function equalShares(plan: Plan, rule: CaseOf<'fair'>): Constraint {
  const loads = rule.people.map((person) => shiftsIn(plan, blockOf(plan, rule, person)))
  return loads.length === 0 || compare(minus(max(loads), min(loads)), '<=', rule.spread)
}

/** Where the cover tells about how many shifts there are to share, each total lies near the average. */
export function windowsOf(plan: Plan, demand: Demand, rule: CaseOf<'fair'>): Constraint[] {
  const { people, days, shifts, spread } = rule
  const [least, most] = demand.totalFor(people, days, shifts)
  const slack = (people.length - 1) * spread
  const lowestCap = Math.min(...people.map((person) => demand.mostFor(person, days, shifts)))
  const window = {
    min: Math.max(0, Math.ceil((least - slack) / people.length)),
    max: Math.min(Math.floor((most + slack) / people.length), lowestCap + spread),
  }
  return people.map((person) => count(testsOf(plan, blockOf(plan, rule, person)), window))
}

/** Whole numbers in proportion to what each should work. Someone without a contract counts as having the longest. */
export function weightsOf(plan: Plan, { people, days, basis }: CaseOf<'share'>): number[] {
  const longest = Math.max(0, ...plan.roster.people.map(({ contract = 0 }) => contract)) || 1
  const weights = people.map((person) => {
    const contract = basis === 'days present' ? 1 : (plan.roster.people[person].contract ?? longest)
    const present = basis === 'contract' ? 1 : days.filter((day) => !plan.isAway(person, day)).length
    return Math.round(100 * contract) * present
  })
  const divisor = greatestDivisor(weights)
  return weights.map((weight) => weight / divisor)
}

/** Each works their part of all that the group works, rounded up or down. */
export function proportionalShares(plan: Plan, demand: Demand, rule: CaseOf<'share'>): Parts {
  const { people, days, shifts, spread } = rule
  const weights = weightsOf(plan, rule)
  const whole = weights.reduce((a, b) => a + b, 0)
  if (whole === 0) return []
  const blocks = people.map((person) => blockOf(plan, rule, person))
  const [least, most] = demand.totalFor(people, days, shifts)

  const ofFixedTotal = (i: number): Constraint =>
    count(testsOf(plan, blocks[i]), {
      min: Math.max(0, Math.floor((least * weights[i]) / whole) - spread),
      max: Math.ceil((least * weights[i]) / whole) + spread,
    })

  const loads = blocks.map((block) => shiftsIn(plan, block))
  const total = sum(loads)
  const rounded = (weight: number): Term[] =>
    [0, whole - 1].map((up) => arithmetic(sum([total, up], [weight, 1]), 'div', whole))
  const shares = new Map(weights.map((weight) => [weight, rounded(weight)]))
  function ofOpenTotal(i: number): Asked {
    const [floor, ceiling] = shares.get(weights[i]) as Term[]
    const gaps = [sum([floor, loads[i], spread], [1, -1, -1]), sum([loads[i], ceiling, spread], [1, -1, -1])]
    return measured(and(gaps.map((gap) => compare(gap, '<=', 0))), () => excess(...gaps))
  }

  const shareOf = least === most ? ofFixedTotal : ofOpenTotal
  return plan.people.map((person) => (people.includes(person) ? shareOf(people.indexOf(person)) : []))
}
