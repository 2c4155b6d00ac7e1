import { compare, cumulative, disjunctive, max, plus } from '../../csp/build'
import { range } from '../../csp/domain'
import { cellsOfList, defineForm } from '../form'
import { impliedId } from '../references'
import { NameList } from '../rules/name-list'
import { listedBriefly } from '../rules/sentence'
import { dispatch, headsOf, lowerBound, tailsOf, type Shop } from './bounds'
import { impliedRules, scheduleRemarks } from './implied'
import { machinesOf, needsNotation, needsOf } from './needs'
import { scheduleKinds } from './rules'
import { scheduleSchema } from './schema'

export const schedule = defineForm({
  title: 'Task schedule',
  summary: 'Order tasks on machines so that all are done soonest.',
  schema: scheduleSchema,
  kinds: scheduleKinds,
  settings: [],
  tables: [
    {
      key: 'tasks',
      title: 'Tasks',
      noun: 'task',
      columns: [
        { key: 'name', title: 'Task', type: 'text', aliases: ['activity', 'name', 'job'] },
        {
          key: 'duration',
          title: 'Duration',
          type: 'number',
          aliases: [
            'length',
            'time',
            'days',
            'hours',
            'minutes',
            'weeks',
            'processing time',
            'effort',
            'estimate',
          ],
        },
        {
          key: 'machine',
          title: 'Machine',
          type: 'text',
          aliases: ['resource', 'who', 'assigned to', 'assignee', 'equipment'],
          notation: needsNotation,
          mentions: 'machine',
        },
        { key: 'demand', title: 'Uses', type: 'optional number', aliases: ['demand'], hint: '1' },
        {
          key: 'after',
          title: 'After',
          type: 'names',
          aliases: [
            'predecessor',
            'immediate predecessor',
            'depends on',
            'dependencies',
            'dependency',
            'prerequisite',
            'preceded by',
            'blocked by',
            'waits for',
            'follows',
          ],
          mentions: 'task',
        },
        {
          key: 'release',
          title: 'From',
          type: 'optional number',
          aliases: ['release', 'release time', 'earliest start'],
        },
        { key: 'deadline', title: 'Due', type: 'optional number', aliases: ['deadline', 'due date'] },
      ],
      blank: { duration: 1, machine: '', after: [] },
      standsAlone: true,
      toldApartBy: ['machine'],
    },
    {
      key: 'machines',
      title: 'Machines that take several tasks at once',
      noun: 'machine',
      columns: [
        {
          key: 'name',
          title: 'Machine',
          type: 'text',
          aliases: ['resource'],
          mentions: 'machine',
          renamesTag: true,
        },
        { key: 'capacity', title: 'Capacity', type: 'number' },
      ],
      blank: { capacity: 2 },
    },
  ],
  describeObjective: (makespan) => `all done by ${makespan}`,
  rows: { tasks: 'task' },
  tags: { machine: { title: 'Machines', ruleIds: (machine) => [impliedId('capacity', machine)] } },
  lists: ({ tasks }) => ({
    tasks: new NameList('task', tasks),
    machines: new NameList('machine', machinesOf(tasks)),
  }),
  cells: (_, lists) => cellsOfList(lists.tasks),
  missing: ({ tasks }) => (tasks.length === 0 ? 'the tasks, with their durations' : undefined),
  remarks: scheduleRemarks,
  notesOnRemoval(before, after, names) {
    const freed = before.tasks.filter((task, row) => task !== after.tasks[row]).map(({ name }) => name)
    if (freed.length === 0) return []
    return [
      `${listedBriefly(freed)} no longer ${freed.length > 1 ? 'wait' : 'waits'} for ${listedBriefly(names)}.`,
    ]
  },
  impliedRules,

  translate({ tasks, rules, pins }, { csp, required, isPlain, limit }) {
    const durations = tasks.map(({ duration }) => duration)
    const needs = tasks.map(needsOf)
    const names = machinesOf(tasks)
    const amountOf = (task: number, name: string): number =>
      needs[task].reduce((total, { anyOf, amount }) => total + (anyOf[0] === name ? amount : 0), 0)
    const users = machinesOf(tasks).map((name) =>
      [...tasks.keys()].filter((task) => amountOf(task, name) > 0 && durations[task] > 0),
    )
    const demandsOn = (machine: number): number[] =>
      users[machine].map((task) => amountOf(task, names[machine]))
    const releases = tasks.map(() => 0)
    for (const rule of required)
      if (rule.kind === 'window' && rule.limit !== 'end by')
        releases[rule.tasks] = Math.max(releases[rule.tasks], rule.time)
    const shop: Shop = {
      durations,
      releases,
      order: required.flatMap((rule) => (rule.kind === 'order' ? [[rule.first, rule.then] as const] : [])),
      machines: required.flatMap((rule) =>
        rule.kind === 'capacity'
          ? { tasks: users[rule.machine], demands: demandsOn(rule.machine), capacity: rule.capacity }
          : [],
      ),
    }
    // Doing one task after another from the latest release is never too late.
    const releaseTimes = [
      ...tasks.map(({ release = 0 }) => release),
      ...rules.map(({ limit, time }) => (limit === 'not start before' ? Number(time) : 0)),
      ...pins.map(({ value }) => Number(value) || 0),
    ]
    const horizon = durations.reduce((total, duration) => total + duration, Math.max(0, ...releaseTimes))
    const [heads, tails] = limit === undefined ? [] : [headsOf(shop), tailsOf(shop)]
    const starts = tasks.map(({ name, duration }, task) =>
      csp.integer(name, range(heads?.[task] ?? 0, (limit ?? horizon) - duration - (tails?.[task] ?? 0))),
    )
    const ends = starts.map((start, task) => plus(start, durations[task]))
    csp.objective = { direction: 'minimise', term: max([0, ...ends]) }
    csp.advice = { bound: lowerBound(shop) }
    return {
      constraintsOf(rule) {
        if (rule.kind === 'order') return compare(ends[rule.first], '<=', starts[rule.then])
        if (rule.kind === 'window')
          return rule.limit === 'end by'
            ? compare(ends[rule.tasks], '<=', rule.time)
            : compare(starts[rule.tasks], '>=', rule.time)
        const demands = demandsOn(rule.machine)
        const runs = users[rule.machine].map((task) => ({ start: starts[task], duration: durations[task] }))
        if (demands.every((demand) => demand === rule.capacity)) return disjunctive(runs)
        return cumulative(
          runs.map((run, i) => ({ ...run, demand: demands[i] })),
          rule.capacity,
        )
      },
      guess: isPlain ? () => dispatch(shop) : undefined,
    }
  },

  picture({ tasks }, values) {
    const rows = [...machinesOf(tasks), ...tasks.filter(({ machine }) => !machine).map(({ name }) => name)]
    // A chain of tasks is one job, and gets one colour.
    const tones = new Map<string, number>()
    let jobs = 0
    for (const { id, after } of tasks) tones.set(id, tones.get(after[0]) ?? ++jobs)
    const bars = tasks.map(({ id, name, machine, duration }, task) => {
      const start = Number(values[task])
      return {
        row: machine ? rows.indexOf(needsOf({ machine })[0]?.anyOf[0]) : rows.lastIndexOf(name),
        name,
        start,
        end: start + duration,
        tone: tones.get(id) ?? 0,
      }
    })
    return { kind: 'gantt', rows, bars }
  },
})
