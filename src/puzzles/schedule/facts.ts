// What the tables say about a case that is blamed for a clash.
import { complement, intersect, range, type Domain } from '../../csp/domain'
import { counted, listedBriefly } from '../../words'
import type { Clock } from './clock'
import { machinesOf } from './needs'
import type { Plan, Use } from './plan'
import type { ScheduleCase } from './rules'
import type { Schedule } from './schema'
import { closedTimes } from './shop'

export function factsOf(
  rule: ScheduleCase,
  { tasks }: Schedule,
  plan: Plan,
  clock: Clock,
): string | undefined {
  const { durations, uses, horizon } = plan
  const machines = machinesOf(tasks)
  const takes = (task: number): string => `${tasks[task].name} takes ${clock.lengthLabel(durations[task])}`
  const certain = (machine: number): Use[] =>
    uses[machine].filter(({ task, isChosen }) => isChosen === true && durations[task] > 0)
  const workOf = (some: readonly Use[]): string =>
    clock.lengthLabel(some.reduce((total, { task, amount }) => total + amount * durations[task], 0))
  const longestBetween = (times: Domain): number =>
    intersect(complement(times), range(0, horizon - 1)).reduce(
      (most, [low, high]) => Math.max(most, high + 1 - low),
      0,
    )

  function loadOn(machine: number, capacity: number): string | undefined {
    const own = certain(machine)
    const large = own.find(({ amount }) => amount > capacity)
    if (large) return `${tasks[large.task].name} needs ${large.amount} of ${machines[machine]}`
    return own.length > 1
      ? `${machines[machine]} has ${workOf(own)} of work, in ${counted(own.length, 'task')}`
      : undefined
  }

  switch (rule.kind) {
    case 'window': {
      if (rule.limit !== 'end by')
        return (
          clock.calendar && `The working time before then is ${clock.lengthLabel(clock.timeFrom(rule.time))}`
        )
      const left = clock.lengthLabel(clock.timeBy(rule.time))
      return clock.calendar
        ? `${takes(rule.tasks)}, and the working time until then is ${left}`
        : takes(rule.tasks)
    }
    case 'order':
      return takes(rule.first)
    case 'lag':
      // A lag can pass on the length of either task, whichever of their ends it is measured between.
      return listedBriefly([...new Set([rule.first, rule.then])].map(takes))
    case 'apart':
      return listedBriefly(rule.tasks.map(takes))
    case 'unbroken':
      return `${takes(rule.tasks)}, and a working day has ${clock.lengthLabel(clock.calendar?.perDay ?? 0)}`
    case 'when': {
      const longest = longestBetween(closedTimes(rule, clock, horizon))
      if (longest >= durations[rule.tasks]) return takes(rule.tasks)
      return `${takes(rule.tasks)}, and may run for at most ${clock.lengthLabel(longest)} on end`
    }
    case 'off': {
      const longest = longestBetween(clock.periodsOf(rule.periods).timesBefore(horizon))
      const long = uses[rule.machines].find(({ task }) => durations[task] > longest)
      if (!long) return listedBriefly(certain(rule.machines).map(({ task }) => takes(task))) || undefined
      return `${takes(long.task)}, and ${machines[rule.machines]} works at most ${clock.lengthLabel(longest)} on end`
    }
    case 'capacity':
      return loadOn(rule.machine, rule.capacity)
    case 'peak':
      return loadOn(rule.machines, rule.capacity)
    case 'workload': {
      const [least, most] = [certain(rule.machines), uses[rule.machines]].map(workOf)
      return `${machines[rule.machines]} has ${least === most ? least : `from ${least} to ${most}`} of work`
    }
    case 'use': {
      const options = machines.filter((_, machine) => uses[machine].some(({ task }) => task === rule.tasks))
      return `${tasks[rule.tasks].name} can use ${options.length > 0 ? `only ${listedBriefly(options)}` : 'no resource'}`
    }
    default:
      return undefined
  }
}
