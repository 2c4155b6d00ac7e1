// What follows from the rules by counting, which a search by clauses is slow to find out for itself.
import { count, member } from '../../csp/build'
import { range } from '../../csp/domain'
import type { Constraint } from '../../csp/model'
import { consecutive } from '../form'
import type { Plan } from './plan'
import type { CaseOf } from './rules'
import { headStartsOf } from './shares'
import { totalOf, type Totals } from './totals'

/** Where the cover tells about how many shifts there are to share, each total lies near the average. */
export function fairWindows(plan: Plan, totals: Totals, rule: CaseOf<'fair'>): Constraint[] {
  const { people, days, shifts, spread } = rule
  const headStarts = headStartsOf(plan, rule)
  const [least, most] = totals.rangeFor(people, days, shifts).map((end) => end + totalOf(headStarts))
  const slack = (people.length - 1) * spread
  const lowestCap = Math.min(
    ...people.map((person, i) => totals.mostFor(person, days, shifts) + headStarts[i]),
  )
  const low = Math.ceil((least - slack) / people.length)
  const high = Math.min(Math.floor((most + slack) / people.length), lowestCap + spread)
  return people.map((person, i) =>
    member(plan.loadOf(person, days, plan.postsIn(shifts)), range(low - headStarts[i], high - headStarts[i])),
  )
}

/** In a week whose cover takes nearly all that people may work, only a few can stay below their limit. */
export function tightWeeks(plan: Plan, totals: Totals): Constraint[] {
  const { people, shifts } = plan
  return plan.mondays.flatMap((monday) => {
    const days = consecutive(7, monday).flatMap((at) => plan.dayAt(at) ?? [])
    const caps = people.map((person) => totals.mostFor(person, days, shifts))
    const spare = totalOf(caps) - totals.rangeFor(people, days, shifts)[0]
    if (spare < 0 || spare >= people.length / 2) return []
    const shortfalls = people.flatMap((person) => {
      const load = plan.loadOf(person, days, plan.postsIn(shifts))
      return consecutive(caps[person]).map((most) => member(load, range(0, most)))
    })
    return [count(shortfalls, { max: spare })]
  })
}
