// What follows from the table of tasks.
import type { Fault } from '../../fault'
import { severalInOneCell } from '../doubtful-names'
import { impliedId } from '../references'
import type { Rule } from '../rules/fields'
import { machinesOf } from './needs'
import type { Schedule } from './schema'

export function impliedRules({ tasks, machines }: Schedule): Rule[] {
  const capacities = new Map(machines.map(({ name, capacity }) => [name, capacity]))
  const timed = (kind: string, task: string, limit: string, time: number): Rule => ({
    id: impliedId(kind, task),
    kind: 'window',
    tasks: [task],
    limit,
    time,
  })
  return [
    ...machinesOf(tasks).map((machine) => ({
      id: impliedId('capacity', machine),
      kind: 'capacity',
      machine,
      capacity: capacities.get(machine) ?? 1,
    })),
    ...tasks.flatMap(({ id, after, release, deadline }) => [
      ...after.map((first) => ({ id: impliedId('order', first, id), kind: 'order', first, then: id })),
      ...(release ? [timed('release', id, 'not start before', release)] : []),
      ...(deadline === undefined ? [] : [timed('deadline', id, 'end by', deadline)]),
    ]),
  ]
}

export function scheduleRemarks({ tasks, machines }: Schedule): Fault[] {
  const cells = tasks.map(({ machine }) => (typeof machine === 'string' ? machine : ''))
  const used = new Set(machinesOf(tasks))
  return [
    ...severalInOneCell('machine', 'tasks', cells),
    ...machines.flatMap(({ name }, row) =>
      used.has(name)
        ? []
        : {
            element: `machines:${row}`,
            message: `the capacity of "${name}" is left out: no task uses that machine`,
          },
    ),
    ...tasks.flatMap(({ name, machine, demand = 1 }, row) =>
      machine || demand === 1
        ? []
        : { element: `tasks:${row}`, message: `what "${name}" uses is left out: it has no machine` },
    ),
  ]
}
