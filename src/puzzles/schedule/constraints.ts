// What each rule asks of the plan.
import { COST, type Budget } from '../../csp/budget'
import {
  and,
  arithmetic,
  compare,
  cumulative,
  disjunctive,
  implies,
  member,
  min,
  minus,
  not,
  or,
  plus,
  sum,
  truth,
} from '../../csp/build'
import { excess } from '../../csp/degree'
import { intersect, range, sizeOf, valuesOf, type Domain } from '../../csp/domain'
import type { Constraint, Term } from '../../csp/model'
import { relationOf } from '../rules/bound'
import { measured, type Asked } from '../rules/wish'
import type { Clock } from './clock'
import type { Plan, Use } from './plan'
import type { ScheduleCase } from './rules'
import { closedTimes, startsAvoiding, startsWithinDays } from './shop'

export function constraintsOf(rule: ScheduleCase, plan: Plan, clock: Clock, budget: Budget): Asked | Asked[] {
  const { durations, variables, starts, ends, uses, horizon } = plan
  const timesOf = (periods: string): Domain => clock.periodsOf(periods).timesBefore(horizon)
  switch (rule.kind) {
    case 'window':
      if (rule.limit === 'end by') return compare(ends[rule.tasks], '<=', clock.timeBy(rule.time))
      return compare(starts[rule.tasks], rule.limit === 'start at' ? '=' : '>=', clock.timeFrom(rule.time))
    case 'order':
      return compare(ends[rule.first], '<=', starts[rule.then])
    case 'lag': {
      const own = (rule.point === 'start' ? starts : ends)[rule.then]
      const other = (rule.event === 'starts' ? starts : ends)[rule.first]
      const [early, late] = rule.side === 'after' ? [other, own] : [own, other]
      const due = plus(early, clock.lengthOf(rule.lag))
      if (rule.bound === 'at least') return compare(due, '<=', late)
      return compare(late, relationOf(rule.bound), due)
    }
    case 'apart':
      return withinCapacity(
        plan,
        rule.tasks.map((task) => ({ task, amount: 1, isChosen: true })),
        1,
        budget,
      )
    case 'when':
      return avoiding(plan, rule.tasks, true, closedTimes(rule, clock, horizon))
    case 'unbroken':
      return member(variables[rule.tasks], startsWithinDays(rule.days, durations[rule.tasks], clock, horizon))
    case 'off': {
      const times = timesOf(rule.periods)
      return tasksOn(uses[rule.machines]).map(([task, isOn]) => avoiding(plan, task, isOn, times))
    }
    case 'capacity':
      return withinCapacity(plan, uses[rule.machine], rule.capacity, budget)
    case 'peak': {
      const times = rule.periods.trim() === '' ? undefined : timesOf(rule.periods)
      return withinCapacity(plan, uses[rule.machines], rule.capacity, budget, times)
    }
    case 'use': {
      const isOn = isUsedBy(rule.tasks, uses[rule.machine])
      return rule.verb === 'use' ? isOn : not(isOn)
    }
    case 'share': {
      const shared = uses
        .map((own) => [isUsedBy(rule.first, own), isUsedBy(rule.second, own)])
        .filter((both) => !both.includes(false))
      return rule.verb === 'share a machine' ? or(shared.map(and)) : not(or(shared.map(and)))
    }
    case 'workload': {
      const own = uses[rule.machines]
      const work = sum(own.map(({ task, amount, isChosen }) => ifChosen(isChosen, amount * durations[task])))
      return compare(work, relationOf(rule.bound), clock.lengthOf(rule.length))
    }
  }
}

function ifChosen(isChosen: Constraint, amount: Term): Term {
  if (isChosen === true) return amount
  return typeof amount === 'number'
    ? sum([truth(isChosen)], [amount])
    : arithmetic(truth(isChosen), 'times', amount)
}

function isUsedBy(task: number, uses: readonly Use[]): Constraint {
  const ways = uses.filter((use) => use.task === task).map(({ isChosen }) => isChosen)
  return ways.includes(true) || (ways.length > 1 ? or(ways) : (ways[0] ?? false))
}

const tasksOn = (uses: readonly Use[]): [number, Constraint][] =>
  [...new Set(uses.map(({ task }) => task))].map((task) => [task, isUsedBy(task, uses)])

/** If `applies` holds, the task runs at none of the times. It is out by as many as it runs at. */
function avoiding(
  { durations, variables, ends }: Plan,
  task: number,
  applies: Constraint,
  times: Domain,
): Asked {
  const [start, duration] = [variables[task], durations[task]]
  const isClear = member(start, intersect(start.domain, startsAvoiding(times, duration)))
  const overlapWith = ([low, high]: Domain[number]): Term =>
    excess(min([Math.min(duration, high + 1 - low), minus(ends[task], low), minus(high + 1, start)]))
  return measured(applies === true ? isClear : implies(applies, isClear), () =>
    ifChosen(applies, sum(times.map(overlapWith))),
  )
}

/** The load fits at these times, or else always. It is out by the sum of what is too much at each. */
function withinCapacity(
  plan: Plan,
  all: readonly Use[],
  capacity: number,
  budget: Budget,
  times?: Domain,
): Asked {
  const { durations, variables, horizon } = plan
  const uses = all.filter(({ task }) => durations[task] > 0)
  const runs = uses.map(({ task, amount, isChosen }) => ({
    start: variables[task],
    duration: durations[task],
    demand: ifChosen(isChosen, amount),
  }))

  function fits(): Constraint {
    if (times) {
      // The machine gets room for everything, and at these times the extra room is taken.
      const extra = uses.reduce((total, { amount }) => total + amount, -capacity)
      const blocks = times.map(([low, high]) => ({ start: low, duration: high + 1 - low, demand: extra }))
      return extra <= 0 || cumulative([...runs, ...blocks], capacity + extra)
    }
    if (uses.some(({ amount }) => amount !== capacity)) return cumulative(runs, capacity)
    return disjunctive(
      runs.map(({ start, duration }, i) => ({ start, duration: ifChosen(uses[i].isChosen, duration) })),
    )
  }

  function overloadAt(time: number): Term {
    const running = uses.map(({ task, isChosen }) => {
      const runsThen = member(variables[task], range(time - durations[task] + 1, time))
      return truth(isChosen === true ? runsThen : and([isChosen, runsThen]))
    })
    return excess(
      minus(
        sum(
          running,
          uses.map(({ amount }) => amount),
        ),
        capacity,
      ),
    )
  }

  return measured(fits(), () => {
    const checked = times ?? range(0, horizon - 1)
    budget.expect(sizeOf(checked) * (2 * uses.length + 3) * COST.node)
    return sum(valuesOf(checked).map(overloadAt))
  })
}
