// What a newly added rule says, so that it agrees with the tables.
import type { Blank } from '../rules/fields'
import { Clock, ifReadable } from './clock'
import { horizonOf } from './horizon'
import { machinesOf, needsOf } from './needs'
import { linkOf } from './notations'
import type { Schedule } from './schema'

export function firstBlanks(puzzle: Schedule, kind: string): Record<string, Blank> {
  const { tasks, machines } = puzzle
  const clock = Clock.lenient(puzzle)
  const lengthOf = (length: number): Blank => (clock.calendar ? clock.lengthLabel(length) : length)
  const optionsOf = (task: Schedule['tasks'][number]): string[] => needsOf(task).flatMap(({ anyOf }) => anyOf)
  switch (kind) {
    case 'window':
      return { time: clock.endLabel(Math.min(ifReadable(() => horizonOf(puzzle, clock)) || 10, 100_000)) }
    case 'order':
      return orderedPair(puzzle)
    case 'lag':
      return { ...orderedPair(puzzle), lag: lengthOf(1) }
    case 'apart':
      return { tasks: Object.values(orderedPair(puzzle)) }
    case 'unbroken':
      return { days: Math.ceil((tasks.at(0)?.duration ?? 0) / (clock.calendar?.perDay ?? Infinity)) || 1 }
    case 'peak':
      return { capacity: machines.find(({ name }) => name === machinesOf(tasks)[0])?.capacity ?? 1 }
    case 'use': {
      const task =
        tasks.find((one) => optionsOf(one).length > needsOf(one).length) ??
        tasks.find((one) => optionsOf(one).length > 0)
      return task ? { tasks: [task.id], machine: optionsOf(task)[0] } : {}
    }
    case 'share': {
      const [first = [], second = []] = tasks.slice(0, 2).map(optionsOf)
      return {
        verb: first.some((machine) => second.includes(machine)) ? 'share a machine' : 'share no machine',
      }
    }
    case 'workload': {
      const workOn = (machine: string): number =>
        tasks
          .flatMap((task) =>
            needsOf(task).map(({ anyOf, amount }) => (anyOf.includes(machine) ? amount * task.duration : 0)),
          )
          .reduce((total, work) => total + work, 0)
      return {
        bound: 'at most',
        length: lengthOf(Math.min(Math.max(1, ...machinesOf(tasks).map(workOn)), 1_000_000)),
      }
    }
    default:
      return {}
  }
}

/** Two tasks of which the first waits for none, so that putting it first closes no cycle. */
function orderedPair({ tasks }: Schedule): Record<string, string> {
  const first = tasks.find(({ after }) => after.length === 0)
  const others = tasks.filter((task) => task !== first)
  const then =
    others.find(({ after }) => after.some((link) => linkOf(link).task === first?.id)) ?? others.at(0)
  return first && then ? { first: first.id, then: then.id } : {}
}
