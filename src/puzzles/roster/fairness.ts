// Sharing the work: equally, or in proportion.
import { boundsOf } from '../../csp/bounds'
import { and, compare, element, max, min, minus, plus, sum } from '../../csp/build'
import { excess } from '../../csp/degree'
import type { Constraint, Term } from '../../csp/model'
import { consecutive } from '../form'
import { measured, type Asked } from '../rules/wish'
import type { Demand } from './demand'
import type { Plan } from './plan'
import { greatestDivisor, inWholeHours, timeIn, withinQuota } from './quotas'
import type { CaseOf, Parts, Sharing } from './rules'
import { headStartsOf, Shares } from './shares'
import { lengthsOf } from './workload'

export function equalShares(plan: Plan, rule: CaseOf<'fair'>): Constraint {
  const { people, days, shifts, spread } = rule
  const loads = headStartsOf(plan, rule).map((headStart, i) => {
    const load = plan.loadOf(people[i], days, plan.postsIn(shifts))
    return headStart === 0 ? load : plus(load, headStart)
  })
  return loads.length === 0 || compare(minus(max(loads), min(loads)), '<=', spread)
}

interface Window {
  min: number
  max: number
}

const widened = ([least, most]: [number, number], spread: number): Window => ({
  min: Math.max(0, least - spread),
  max: most + spread,
})

/** The load lies in the window that goes with the total. */
function withinWindow(
  load: Term,
  total: Term,
  windows: readonly Window[],
  inUnits = (miss: Term): Term => miss,
): Asked {
  const [least, most] = (['min', 'max'] as const).map((end) =>
    element(
      total,
      windows.map((window) => window[end]),
    ),
  )
  return measured(and([compare(load, '>=', least), compare(load, '<=', most)]), () =>
    inUnits(excess(minus(least, load), minus(load, most))),
  )
}

const byPerson = (plan: Plan, { people }: Sharing, shareOf: (i: number) => Asked): Parts =>
  plan.people.map((person) => (people.includes(person) ? shareOf(people.indexOf(person)) : []))

/** Each works their part of the total, rounded up or down. */
export function proportionalShares(plan: Plan, demand: Demand, rule: CaseOf<'share'>): Parts {
  const { people, days, shifts, spread } = rule
  const shares = new Shares(plan, rule)
  if (shares.areNone) return []
  const posts = plan.postsIn(shifts)
  const windowOf = (i: number, total: number): Window => widened(shares.rangeOf(i, total), spread)
  const known = demand.toShare(rule)
  if (known !== undefined)
    return byPerson(plan, rule, (i) =>
      withinQuota(plan, { people: [people[i]], days, posts, ...windowOf(i, known) }),
    )

  const loads = people.map((person) => plan.loadOf(person, days, posts))
  const worked = sum(loads)
  const totals = consecutive(people.length * days.length + 1)
  return byPerson(plan, rule, (i) =>
    withinWindow(
      loads[i],
      worked,
      totals.map((total) => windowOf(i, total)),
    ),
  )
}

/** Each works their part of the hours, rounded up or down to whole hours. */
export function sharesOfHours(plan: Plan, demand: Demand, rule: CaseOf<'share-hours'>): Parts {
  const { people, days, shifts, spread } = rule
  const shares = new Shares(plan, rule)
  if (shares.areNone) return []
  const lengths = lengthsOf(plan, shifts)
  const quotas = people.map((person) => ({ people: [person], days, posts: plan.postsIn(shifts), lengths }))
  function windowOf(i: number, minutes: number, step: number): Window {
    const { min, max } = widened(shares.rangeOf(i, minutes / 60), spread)
    return { min: (60 * min) / step, max: (60 * max) / step }
  }
  const known = demand.minutesToShare(rule)
  if (known !== undefined)
    return byPerson(plan, rule, (i) => withinQuota(plan, { ...quotas[i], ...windowOf(i, known, 1) }))

  const times = quotas.map((quota) => timeIn(plan, quota, lengths))
  const [{ unit }] = times
  const step = greatestDivisor([60, unit])
  const worked = sum(times.map(({ time }) => time))
  const totals = consecutive(boundsOf(worked)[1] + 1)
  return byPerson(plan, rule, (i) =>
    withinWindow(
      sum([times[i].time], [unit / step]),
      worked,
      totals.map((total) => windowOf(i, total * unit, step)),
      (miss) => inWholeHours(miss, step),
    ),
  )
}
