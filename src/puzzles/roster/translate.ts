import { compare } from '../../csp/build'
import type { Translation, TranslationContext } from '../form'
import type { Asked } from '../rules/wish'
import { groupOf, pairOf } from './company'
import { coverQuotas, coverWhenStaffed, onlyThese, onlyTrained } from './cover'
import { Demand } from './demand'
import { factsOf } from './facts'
import { equalShares, proportionalShares, sharesOfHours } from './fairness'
import { findingOf } from './findings'
import { fairWindows, tightWeeks } from './implied'
import { Plan } from './plan'
import { withinQuota } from './quotas'
import { allGranted, granted } from './requests'
import { restAfter, weeklyBreak } from './rests'
import type { Parts, RosterCase, rosterKinds } from './rules'
import * as runs from './runs'
import type { Roster } from './schema'
import { lengthOf } from './shifts'
import { byWeek, workloadQuotas } from './workload'

type Kinds = typeof rosterKinds

export function translateRoster(
  roster: Roster,
  { csp, required, wished }: TranslationContext<Kinds>,
): Translation<Kinds> {
  const plan = new Plan(roster, csp)
  const demand = new Demand(plan, required, wished)
  const implied = [
    ...required.flatMap((rule) => (rule.kind === 'fair' ? fairWindows(plan, demand.totals, rule) : [])),
    ...tightWeeks(plan, demand.totals),
  ]
  csp.advise({ constraints: implied, rows: plan.cells })
  const hours = [0, ...plan.posts.map(({ shift }) => (lengthOf(roster.shifts[shift]) ?? 0) / 60)]
  return {
    constraintsOf: (rule) => constraintsOf(plan, demand, rule),
    factsOf: (rule, part) => factsOf(plan, demand, rule, part),
    findingOf: (rule, part, assignment) => findingOf(plan, demand, rule, part, assignment),
    sizes: { unit: 'hours', of: (_, value) => hours[value] },
  }
}

function constraintsOf(plan: Plan, demand: Demand, rule: RosterCase): Asked | Parts {
  switch (rule.kind) {
    case 'cover':
    case 'grid':
    case 'role':
      return coverQuotas(plan, rule).map((quota) => withinQuota(plan, quota))
    case 'staffed':
      return coverWhenStaffed(plan, rule)
    case 'trained':
      return onlyTrained(plan, rule)
    case 'only':
      return onlyThese(plan, rule)
    case 'needed':
      return demand.onlyAskedFor(rule)
    case 'load':
    case 'hours':
    case 'contract': {
      const quotas = workloadQuotas(plan, rule)
      if (rule.period === 'in all' || rule.period === 'on average')
        return quotas.length > 0 ? withinQuota(plan, quotas[0]) : []
      return byWeek(plan, rule.period, quotas).map((week) => week.map((quota) => withinQuota(plan, quota)))
    }
    case 'rest':
    case 'rest-after':
    case 'recovery':
      return restAfter(plan, rule)
    case 'days-after':
      return runs.daysOffAfterRun(plan, rule)
    case 'weekly-break':
      return weeklyBreak(plan, rule)
    case 'follow':
      return runs.succession(plan, rule)
    case 'run':
      return runs.longestRun(plan, rule)
    case 'short-run':
      return runs.shortestRun(plan, rule)
    case 'short-break':
      return runs.shortestBreak(plan, rule)
    case 'long-break':
      return runs.longestBreak(plan, rule)
    case 'gap':
      return runs.gapBetweenTurns(plan, rule)
    case 'weekends':
      return runs.numberOfWeekends(plan, rule)
    case 'whole-weekends':
      return runs.wholeWeekends(plan, rule)
    case 'weekend-run':
      return runs.weekendsInARow(plan, rule)
    case 'pair':
      return pairOf(plan, rule)
    case 'group':
      return groupOf(plan, rule)
    case 'fair':
      return equalShares(plan, rule)
    case 'share':
      return proportionalShares(plan, demand, rule)
    case 'share-hours':
      return sharesOfHours(plan, demand, rule)
    case 'request':
      return granted(plan, rule)
    case 'requests':
      return allGranted(plan, rule)
    case 'away':
    case 'unavailable':
      return compare(plan.cells[rule.person][rule.day], '=', 0)
  }
}
