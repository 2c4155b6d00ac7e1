// The schedule in numbers: its tasks and needs, and what the rules that must hold say about them.
import { complement, intersect, range, unionOf, type Domain } from '../../csp/domain'
import { consecutive } from '../form'
import type { Clock } from './clock'
import { machinesOf, needsOf } from './needs'
import type { ScheduleCase } from './rules'
import type { Schedule } from './schema'

/** `then` starts at least `gap` after `first` starts. */
export interface Gap {
  first: number
  then: number
  gap: number
  /** It keeps `first` from starting too long after `then`, and does not say which comes first. */
  isLeash?: boolean
}

export interface Shop {
  durations: readonly number[]
  releases: number[]
  deadlines: number[]
  gaps: Gap[]
  /** By task. */
  needs: { anyOf: number[]; amount: number }[][]
  /** By machine. */
  capacities: number[]
  /** When each task may start. */
  openings: Domain[]
  /** When each machine is off. */
  breaks: Domain[]
}

/** The starts from which a task of this duration runs at none of the times. */
export const startsAvoiding = (times: Domain, duration: number): Domain =>
  complement(duration === 0 ? [] : unionOf(times.map(([low, high]) => [low - duration + 1, high])))

/** The times at which the rule lets its task not run. A rule without periods says nothing yet. */
export function closedTimes({ verb, periods }: ScheduleCase<'when'>, clock: Clock, horizon: number): Domain {
  const isOnly = verb === 'run only during' && periods.trim() !== ''
  const times = clock.periodsOf(periods).timesBefore(horizon, isOnly)
  return isOnly ? intersect(complement(times), range(0, horizon - 1)) : times
}

export function startsWithinDays(
  days: number,
  duration: number,
  { calendar }: Clock,
  horizon: number,
): Domain {
  if (!calendar || duration <= 1) return range(0, horizon)
  const { perDay } = calendar
  const lastSlot = Math.min(days * perDay - duration, perDay - 1)
  return unionOf(
    consecutive(Math.ceil(horizon / perDay)).flatMap((day) => range(day * perDay, day * perDay + lastSlot)),
  )
}

export function shopOf(
  { tasks }: Schedule,
  required: readonly ScheduleCase[],
  clock: Clock,
  horizon: number,
): Shop {
  const machines = new Map(machinesOf(tasks).map((name, position) => [name, position]))
  const durations = tasks.map(({ duration }) => duration)
  const shop: Shop = {
    durations,
    releases: tasks.map(() => 0),
    deadlines: tasks.map(() => Infinity),
    gaps: [],
    needs: tasks.map((task) =>
      needsOf(task).map(({ anyOf, amount }) => ({
        anyOf: anyOf.map((name) => machines.get(name) ?? 0),
        amount,
      })),
    ),
    capacities: Array.from(machines, () => Infinity),
    openings: durations.map((duration) => range(0, horizon - duration)),
    breaks: Array.from(machines, () => []),
  }
  const { releases, deadlines, gaps, capacities, openings, breaks } = shop
  const narrow = (task: number, starts: Domain): void =>
    void (openings[task] = intersect(openings[task], starts))
  for (const rule of required) {
    switch (rule.kind) {
      case 'window': {
        const { tasks: task, limit, time } = rule
        if (limit !== 'end by') releases[task] = Math.max(releases[task], clock.timeFrom(time))
        if (limit === 'not start before') break
        const end = limit === 'end by' ? clock.timeBy(time) : clock.timeFrom(time) + durations[task]
        deadlines[task] = Math.min(deadlines[task], end)
        break
      }
      case 'order':
        gaps.push({ first: rule.first, then: rule.then, gap: durations[rule.first] })
        break
      case 'lag':
        gaps.push(...gapsOf(rule, durations, clock.lengthOf(rule.lag)))
        break
      case 'when':
        narrow(rule.tasks, startsAvoiding(closedTimes(rule, clock, horizon), durations[rule.tasks]))
        break
      case 'unbroken':
        narrow(rule.tasks, startsWithinDays(rule.days, durations[rule.tasks], clock, horizon))
        break
      case 'off':
        breaks[rule.machines] = unionOf([
          ...breaks[rule.machines],
          ...clock.periodsOf(rule.periods).timesBefore(horizon),
        ])
        break
      case 'capacity':
        capacities[rule.machine] = Math.min(capacities[rule.machine], rule.capacity)
        break
      case 'peak':
        if (rule.periods.trim() === '')
          capacities[rule.machines] = Math.min(capacities[rule.machines], rule.capacity)
        break
      case 'apart':
        // It is as if they all needed one more machine.
        for (const task of rule.tasks) shop.needs[task].push({ anyOf: [capacities.length], amount: 1 })
        capacities.push(1)
        breaks.push([])
    }
  }
  return shop
}

function gapsOf(rule: ScheduleCase<'lag'>, durations: readonly number[], lag: number): Gap[] {
  const { first, then, point, bound, side, event } = rule
  const gap =
    (event === 'ends' ? durations[first] : 0) -
    (point === 'end' ? durations[then] : 0) +
    (side === 'after' ? lag : -lag)
  const forwards = { first, then, gap }
  const backwards = { first: then, then: first, gap: -gap }
  if (bound === 'exactly')
    return side === 'after'
      ? [forwards, { ...backwards, isLeash: true }]
      : [backwards, { ...forwards, isLeash: true }]
  if (side === 'before') return [bound === 'at most' ? forwards : backwards]
  return [bound === 'at least' ? forwards : { ...backwards, isLeash: true }]
}
