// The rules that follow from the tables.
import { impliedId } from '../references'
import type { Rule } from '../rules/fields'
import type { Time } from './clock'
import { machinesOf } from './needs'
import { linkOf } from './notations'
import type { Link, Schedule } from './schema'

export const machineRuleIds = (machine: string): string[] => [
  impliedId('capacity', machine),
  impliedId('off', machine),
]

export function impliedRules({ tasks, machines }: Schedule): Rule[] {
  const rows = new Map(machines.map((row) => [row.name, row]))
  return [
    ...machinesOf(tasks).flatMap((machine): Rule[] => {
      const { capacity = 1, off } = rows.get(machine) ?? {}
      const [capacityId, offId] = machineRuleIds(machine)
      return [
        { id: capacityId, kind: 'capacity', machine, capacity },
        ...(off ? [{ id: offId, kind: 'off', machines: [machine], periods: off }] : []),
      ]
    }),
    ...tasks.flatMap(({ id, after, release, deadline, lateCost }) => [
      ...after.map((link) => linkRule(link, id)),
      ...(release ? [timeRule('release', id, 'not start before', release)] : []),
      ...(deadline === undefined || lateCost ? [] : [timeRule('deadline', id, 'end by', deadline)]),
    ]),
  ]
}

const timeRule = (kind: string, task: string, limit: string, time: Time): Rule => ({
  id: impliedId(kind, task),
  kind: 'window',
  tasks: [task],
  limit,
  time,
})

function linkRule(link: Link, then: string): Rule {
  const { task: first, type, lag } = linkOf(link)
  // A link keeps its wish when it is given a lag.
  const id = impliedId(type === 'FS' ? 'order' : type, first, then)
  if (type === 'FS' && lag === 0) return { id, kind: 'order', first, then }
  return {
    id,
    kind: 'lag',
    first,
    then,
    point: type[1] === 'S' ? 'start' : 'end',
    bound: lag < 0 ? 'at most' : 'at least',
    lag: Math.abs(lag),
    side: lag < 0 ? 'before' : 'after',
    event: type[0] === 'S' ? 'starts' : 'ends',
  }
}
