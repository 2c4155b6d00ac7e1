// How far each person is from their fair share once a plan has been worked.
import { Budget } from '../../csp/budget'
import { CspBuilder } from '../../csp/build'
import { rulesInForce } from '../in-force'
import type { PlanValues } from '../kept/plan'
import { rosterLists } from './lists'
import { Plan } from './plan'
import type { Person, Roster } from './schema'
import { carriedBy, FAIR_KINDS, weightsOf, type Fairness } from './shares'
import { totalOf } from './totals'
import { lengthsOf } from './workload'

export type Carried = NonNullable<Person['carried']>

/** By person. Someone with an empty cell among a rule's days has no total, and stays where they were. */
export function balancesAfter(roster: Roster, values: PlanValues): Carried[] {
  const budget = new Budget()
  const plan = new Plan(roster, new CspBuilder(budget))
  const rules = roster.rules.filter(({ kind }) => FAIR_KINDS.includes(kind))
  const balances = roster.people.map(
    ({ carried = [] }) => new Map(carried.map(({ rule, amount }) => [rule, amount])),
  )
  for (const { rule, cases } of rulesInForce(roster, rules, rosterLists(roster), budget, () => {}))
    for (const { blanks } of cases)
      for (const [person, amount] of balancesUnder(plan, blanks as unknown as Fairness, values))
        balances[person].set(rule.id, Math.round(1e6 * amount) / 1e6)
  return balances.map((own) =>
    rules.flatMap(({ id }) => (own.get(id) ? { rule: id, amount: own.get(id) ?? 0 } : [])),
  )
}

function balancesUnder(plan: Plan, whole: Fairness, values: PlanValues): [number, number][] {
  const dutiesOf = (person: number): PlanValues =>
    whole.days.map((day) => values[plan.cells[person][day].index])
  const rule = { ...whole, people: whole.people.filter((person) => !dutiesOf(person).includes(null)) }
  const hours =
    rule.kind === 'share-hours' ? lengthsOf(plan, rule.shifts).map((minutes) => minutes / 60) : undefined
  const sizes = new Map<unknown, number>(
    plan.postsIn(rule.shifts).map((post) => [plan.posts[post].name, hours?.[post] ?? 1]),
  )
  const worked = rule.people.map((person) => totalOf(dutiesOf(person).map((duty) => sizes.get(duty) ?? 0)))
  const [weights, carried] = [weightsOf(plan, rule), carriedBy(plan, rule)]
  if (totalOf(weights) === 0) return []
  const perWeight = totalOf(worked) / totalOf(weights)
  return rule.people.map((person, i) => [person, carried[i] + worked[i] - perWeight * weights[i]])
}
