import { compare, max, sum, type CspBuilder } from '../../csp/build'
import { range } from '../../csp/domain'
import { improved } from '../../csp/scheduling/polish'
import { atElement } from '../../fault'
import type { Translation, TranslationContext } from '../form'
import { impliedId } from '../references'
import { priced, quantity } from '../rules/wish'
import { headsOf, lowerBound, tailsOf } from './bounds'
import { Clock } from './clock'
import { constraintsOf } from './constraints'
import { dispatch } from './dispatch'
import { factsOf } from './facts'
import { horizonOf } from './horizon'
import { declarePlan, type Plan } from './plan'
import type { scheduleKinds } from './rules'
import type { Schedule } from './schema'
import { shopOf } from './shop'

type Kinds = typeof scheduleKinds

export function translateSchedule(
  puzzle: Schedule,
  { csp, required, kept, limit }: TranslationContext<Kinds>,
): Translation<Kinds> {
  const { timeCost } = puzzle
  const clock = new Clock(puzzle)
  const longest = horizonOf(puzzle, clock, kept)
  const shop = shopOf(puzzle, required, clock, longest)
  // No wish earns anything, so the time alone costs no more than the limit.
  const isLimited = limit !== undefined && timeCost > 0
  const horizon = isLimited ? Math.min(longest, Math.floor(limit / timeCost)) : longest
  const [heads, tails] = isLimited ? [headsOf(shop), tailsOf(shop)] : []
  const domains = shop.durations.map((duration, task) =>
    range(heads?.[task] ?? 0, horizon - duration - (tails?.[task] ?? 0)),
  )
  const plan = declarePlan(puzzle, domains, horizon, clock, csp)
  const shortest = lowerBound(shop)
  // With the floor in the term, a search for the best knows that wishes cost on top of it.
  const end = max([isLimited ? shortest : 0, ...plan.ends])
  csp.objective = { direction: 'minimise', term: timeCost === 1 ? end : sum([end], [timeCost]) }
  csp.advice = { bound: timeCost * shortest }
  addLateCosts(puzzle, plan, clock, csp)
  return {
    constraintsOf: (rule) => constraintsOf(rule, plan, clock, csp.budget),
    factsOf: (rule) => factsOf(rule, puzzle, plan, clock),
    guess() {
      const { starts, picks } = dispatch(shop)
      const choices = picks.flatMap((own, task) => own.filter((_, i) => shop.needs[task][i].anyOf.length > 1))
      return improved(csp, [...starts, ...choices])
    },
  }
}

function addLateCosts({ tasks }: Schedule, { ends }: Plan, clock: Clock, csp: CspBuilder): void {
  for (const [task, { id, name, deadline, lateCost }] of tasks.entries()) {
    if (deadline === undefined || !lateCost) continue
    const due = atElement(`tasks:${task}`, () => clock.timeBy(deadline))
    csp.add({
      id: impliedId('late', id),
      label: `${name} should end by ${clock.timeLabel(deadline)}`,
      weight: lateCost,
      ...priced(compare(ends[task], '<=', due), quantity(clock.unit.one), 'unit'),
    })
  }
}
