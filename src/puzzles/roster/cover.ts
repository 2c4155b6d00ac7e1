// Who is on each shift: how many, in which roles, and with what training.
import { and, count, implies, minus, not, or, sum } from '../../csp/build'
import { excess } from '../../csp/degree'
import type { Constraint } from '../../csp/model'
import { limitsOf } from '../rules/bound'
import { measured, type Asked } from '../rules/wish'
import { weekdayNameOf } from './absence'
import type { Plan } from './plan'
import type { Quota } from './quotas'
import type { CaseOf, Parts } from './rules'
import type { Need, Roster } from './schema'
import { rolesOf } from './shifts'

export type GridCell = Omit<Need, 'amount'>

export const keyOfCell = ({ shift, role, day }: GridCell): string => JSON.stringify([shift, role, day])

const indexes = new WeakMap<Need[], Map<string, number>>()

/** The number that stands in this very cell of the cover grid. */
export function numberIn({ cover }: Roster, cell: GridCell): number | undefined {
  if (!cover) return undefined
  if (!indexes.has(cover)) indexes.set(cover, new Map(cover.map((need) => [keyOfCell(need), need.amount])))
  return indexes.get(cover)?.get(keyOfCell(cell))
}

/** The number for a date, or else that for its day of the week. */
export const needOn = (roster: Roster, cell: GridCell): number | undefined =>
  numberIn(roster, cell) ?? numberIn(roster, { ...cell, day: weekdayNameOf(cell.day) })

export const roleAt = (plan: Plan, position: number): string => rolesOf(plan.roster.shifts)[position]

const postsFor = (plan: Plan, shifts: readonly number[], role: string | undefined): number[] =>
  plan.postsIn(shifts).filter((post) => role === undefined || plan.posts[post].role === role)

/** What the grid asks of a shift as a whole, and of each of its roles. */
export function needsOf(plan: Plan, { shift, day }: CaseOf<'grid'>): { role?: string; amount: number }[] {
  const { id, roles = [] } = plan.roster.shifts[shift]
  return [undefined, ...new Set(roles)].flatMap((role) => {
    const amount = needOn(plan.roster, { shift: id, role, day: plan.dates[day] })
    return amount === undefined ? [] : { role, amount }
  })
}

export function coverQuotas(plan: Plan, rule: CaseOf<'cover' | 'grid' | 'role'>): Quota[] {
  const needs =
    rule.kind === 'grid'
      ? needsOf(plan, rule)
      : [{ role: rule.kind === 'role' ? roleAt(plan, rule.role) : undefined, amount: rule.amount }]
  const people = rule.kind === 'cover' ? rule.who : plan.people
  return needs.flatMap(({ role, amount }) => {
    const posts = postsFor(plan, [rule.shift], role)
    return posts.length > 0 ? { people, days: [rule.day], posts, ...limitsOf(rule.bound, amount) } : []
  })
}

const onShift = (plan: Plan, people: readonly number[], { shift, day }: CaseOf<'staffed'>): Constraint[] =>
  people.map((person) => plan.works(person, day, [shift]))

export function coverWhenStaffed(plan: Plan, rule: CaseOf<'staffed'>): Asked {
  const isStaffed = or(onShift(plan, plan.people, rule))
  const present = onShift(plan, rule.who, rule)
  return measured(implies(isStaffed, count(present, { min: rule.amount })), () =>
    excess(
      minus(sum([plan.truthOf(isStaffed)], [rule.amount]), sum(present.map((test) => plan.truthOf(test)))),
    ),
  )
}

/** None of the people whom the rule asks for could leave the shift without leaving someone else short of them. */
export const neededWhenStaffed = (plan: Plan, rule: CaseOf<'staffed'>): Constraint =>
  and([
    count(onShift(plan, rule.who, rule), { max: rule.amount }),
    count(onShift(plan, plan.people, rule), { min: 2 }),
  ])

export function onlyTrained(plan: Plan, rule: CaseOf<'trained'>): Parts {
  const role = roleAt(plan, rule.role)
  const posts = postsFor(plan, plan.shifts, role)
  const untrained = plan.people.filter((person) => !plan.roster.people[person].skills.includes(role))
  return plan.days.map((day) => untrained.map((person) => not(plan.fills(person, day, posts))))
}

export function onlyThese(plan: Plan, { shift, day, who }: CaseOf<'only'>): Constraint {
  const others = plan.people.filter((person) => !who.includes(person))
  return count(
    others.map((person) => plan.works(person, day, [shift])),
    { max: 0 },
  )
}
