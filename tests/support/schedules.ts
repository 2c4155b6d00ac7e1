// Small random schedules, and a second statement of their rules and costs, written from the wording.
import { highest } from '@engine/csp/domain'
import { newPuzzle } from '@engine/puzzles/forms'
import { translate } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { expect } from 'vitest'
import { ask } from './jobs'
import { outBy, total, upTo } from './plain'
import { sourceOf } from './puzzles'
import { pick } from './random-rules'

/** Each working hour from Wed 6 Jan 2027 on, for the settings of `CLOCKS.dated`. */
const HOURS = upTo(400)
  .map((day) => new Date(Date.UTC(2027, 0, 6 + day)))
  .map((date) => ({
    date: date.toISOString().slice(0, 10),
    isMonday: date.getUTCDay() === 1,
    weekday: date.getUTCDay(),
  }))
  .filter(({ date, weekday }) => [1, 3].includes(weekday) && date !== '2027-01-13')
  .flatMap((day) => ['09', '14'].map((hour) => ({ ...day, hour })))

/** `times` gives the first start and the last end that each text allows. */
const CLOCKS = {
  plain: {
    settings: {},
    times: { 0: [0, 0], 2: [2, 2], 3: [3, 3], 5: [5, 5] },
    periods: {
      '1 to 2': (t) => t === 1,
      '0-2, 3-4': (t) => t < 2 || t === 3,
      '2 to 5': (t) => t >= 2 && t < 5,
    },
    shown: (t) => t,
    dayOf: () => 0,
  },
  dated: {
    settings: {
      unit: 'hours',
      start: '2027-01-05',
      workdays: 'Mon, Wed',
      hours: '9-10, 2pm-3pm',
      holidays: '13 Jan',
    },
    times: {
      '12:00': [0, 0],
      '2027-01-06 09:30': [1, 0],
      '11 Jan': [2, 4],
      '2027-01-13': [4, 4],
      'Jan 18 10:00': [5, 5],
    },
    periods: {
      Mondays: (t) => HOURS[t].isMonday,
      '13:00-18:00': (t) => HOURS[t].hour === '14',
      'Wed 9:00 to 12:00': (t) => !HOURS[t].isMonday && HOURS[t].hour === '09',
      '6 Jan 12:00 to 11 Jan 12:00': (t) => t === 1 || t === 2,
      '9-18 Jan': (t) => t >= 2 && t < 6,
    },
    shown: (t) => `${HOURS[t].date} ${HOURS[t].hour}:00`,
    dayOf: (t) => HOURS[t].date,
  },
}

const NEEDS = [
  [],
  [{ anyOf: ['M'] }],
  [{ anyOf: ['M', 'N'] }],
  [{ anyOf: ['N', 'M'], amount: 2 }],
  [{ anyOf: ['M'], amount: 2 }, { anyOf: ['N'] }],
  [{ anyOf: ['M', 'N'] }, { anyOf: ['N'] }],
]

function rulesFor(clock, names) {
  const rule = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields })
  const [task, machine] = [pick(...names), pick('M', 'N')]
  const [tasks, machines] = [fc.subarray(names, { minLength: 1 }), fc.subarray(['M', 'N'], { minLength: 1 })]
  const periods = pick(...Object.keys(clock.periods))
  const bound = pick('at least', 'at most', 'exactly')
  return [
    rule('window', {
      tasks,
      limit: pick('end by', 'not start before', 'start at'),
      time: pick(...Object.keys(clock.times)),
    }),
    rule('order', { first: task, then: task }),
    rule('lag', {
      first: task,
      then: task,
      point: pick('start', 'end'),
      bound,
      lag: fc.nat(2),
      side: pick('after', 'before'),
      event: pick('ends', 'starts'),
    }),
    rule('apart', { tasks }),
    rule('when', { tasks, verb: pick('not run during', 'run only during'), periods }),
    rule('unbroken', { tasks, days: pick(1, 1, 2) }),
    rule('off', { machines, periods }),
    rule('peak', { machines, capacity: fc.nat(2), periods: fc.oneof(pick(''), periods) }),
    rule('use', { tasks, verb: pick('use', 'not use'), machine }),
    rule('share', { first: task, second: task, verb: pick('share a machine', 'share no machine') }),
    rule('workload', { machines, bound, length: fc.nat(4) }),
  ]
}

const wish = fc.record({ weight: fc.integer({ min: 1, max: 4 }), per: pick('case', 'unit', 'unit squared') })
const rarely = (arbitrary) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary })

/** With `wishesAll`, it has one wish of every kind, and nothing that could make it impossible. */
export const schedules = (clockName: string, size: number, wishesAll = false) => {
  const clock = CLOCKS[clockName]
  const names = ['A', 'B', 'C'].slice(0, size)
  const time = pick(...Object.keys(clock.times))
  const link = (row) =>
    fc.record({ task: pick(...names.slice(0, row)), type: pick('FS', 'SS', 'FF', 'SF'), lag: pick(0, 1, -1) })
  const task = (name, row) =>
    fc.record({
      name: fc.constant(name),
      duration: pick(1, 2, 1, 2, 0),
      // The last task sees to it that both machines exist.
      machine: pick(...NEEDS.slice(row === size - 1 ? 2 : 0)),
      after: row === 0 ? fc.constant([]) : fc.array(link(row), { maxLength: 1 }),
      release: rarely(time),
      deadline: wishesAll ? time : rarely(time),
      lateCost: wishesAll ? pick(2) : pick(undefined, 3),
    })
  const kinds = rulesFor(clock, names)
  const machine = (name) =>
    fc.record({
      name: fc.constant(name),
      capacity: pick(2, 1, 3),
      off: wishesAll ? fc.constant(undefined) : rarely(pick(...Object.keys(clock.periods))),
      wish: wishesAll ? wish : rarely(wish),
    })
  return fc.record({
    clockName: fc.constant(clockName),
    timeCost: pick(1, 1, 2, 0),
    tasks: fc.tuple(...names.map(task)),
    machines: fc.tuple(machine('M'), machine('N')),
    rules: wishesAll
      ? fc.tuple(...kinds.map((rule) => fc.record({ rule, wish })))
      : fc.array(
          fc.record({ rule: fc.oneof(...kinds), wish: fc.option(wish, { nil: undefined, freq: 2 }) }),
          { minLength: 1, maxLength: 3 },
        ),
  })
}

const BY_THE_CASE = ['unbroken', 'use', 'share']

export function puzzleOf({ clockName, timeCost, tasks, machines, rules }, encoding = 'auto') {
  return newPuzzle('schedule', {
    ...CLOCKS[clockName].settings,
    timeCost,
    tasks,
    machines: machines.map(({ name, capacity, off }) => ({ name, capacity, off })),
    rules: rules.map(({ rule }, i) => ({ id: `r${i}`, ...rule })),
    wishes: [
      ...rules.flatMap(({ rule, wish }, i) =>
        wish ? { rule: `r${i}`, ...wish, ...(BY_THE_CASE.includes(rule.kind) && { per: 'case' }) } : [],
      ),
      ...machines.flatMap(({ name, wish }) => (wish ? { rule: `capacity:${name}`, ...wish } : [])),
    ],
    encoding,
  })
}

/** How far each case of the rule is missed. `runs` has each task by its name. */
function missesOf(rule, runs, clock): number[] {
  const all = Object.values<{ start; end; times; takes }>(runs)
  const usersOf = (machine) => all.filter(({ takes }) => takes[machine] > 0)
  const overload = (some, amountOf, capacity, counts: (t: number) => boolean = () => true) =>
    total(
      [...new Set(some.flatMap(({ times }) => times))]
        .filter(counts)
        .map((t) =>
          Math.max(0, total(some.filter(({ times }) => times.includes(t)).map(amountOf)) - capacity),
        ),
    )
  const tasks = rule.tasks?.map((name) => runs[name])
  const isIn = clock.periods[rule.periods]
  switch (rule.kind) {
    case 'window': {
      const [from, by] = clock.times[rule.time]
      if (rule.limit === 'end by') return tasks.map(({ end }) => outBy(end, 'at most', by))
      return tasks.map(({ start }) => outBy(start, rule.limit === 'start at' ? 'exactly' : 'at least', from))
    }
    case 'order':
      return [outBy(runs[rule.then].start, 'at least', runs[rule.first].end)]
    case 'lag': {
      const after = runs[rule.then][rule.point] - runs[rule.first][rule.event.slice(0, -1)]
      return [outBy(rule.side === 'after' ? after : -after, rule.bound, rule.lag)]
    }
    case 'apart':
      return [overload(tasks, () => 1, 1)]
    case 'when':
      return tasks.map(({ times }) => total(times.map((t) => isIn(t) === (rule.verb === 'not run during'))))
    case 'unbroken':
      return tasks.map(({ times }) => Number(new Set(times.map(clock.dayOf)).size > rule.days))
    case 'off':
      return rule.machines.flatMap((machine) => usersOf(machine).map(({ times }) => total(times.map(isIn))))
    case 'peak':
      return rule.machines.map((machine) =>
        overload(usersOf(machine), ({ takes }) => takes[machine], rule.capacity, isIn),
      )
    case 'use':
      return tasks.map(({ takes }) => Number(takes[rule.machine] > 0 !== (rule.verb === 'use')))
    case 'share': {
      const shares = ['M', 'N'].some((one) => runs[rule.first].takes[one] && runs[rule.second].takes[one])
      return [Number(shares !== (rule.verb === 'share a machine'))]
    }
    default:
      return rule.machines.map((machine) =>
        outBy(total(all.map(({ takes, times }) => takes[machine] * times.length)), rule.bound, rule.length),
      )
  }
}

/** `values` are the starts, and then the position of each chosen machine. Infinity if a rule is broken. */
export function costOf({ clockName, timeCost, tasks, machines, rules }, values: readonly number[]): number {
  const clock = CLOCKS[clockName]
  const choices = values.slice(tasks.length)
  const runs = {}
  tasks.forEach(({ name, duration, machine }, row) => {
    const [start, takes] = [values[row], { M: 0, N: 0 }]
    for (const { anyOf, amount = 1 } of machine)
      takes[anyOf[anyOf.length > 1 ? choices.shift()! : 0]] += amount
    runs[name] = { start, end: start + duration, times: upTo(duration).map((t) => start + t), takes }
  })
  let cost = timeCost * Math.max(...tasks.map(({ name }) => runs[name].end))
  for (const { name, after, release, deadline, lateCost } of tasks) {
    const at = (task, letter) => runs[task][letter === 'S' ? 'start' : 'end']
    if (after.some(({ task, type, lag }) => at(name, type[1]) < at(task, type[0]) + lag)) return Infinity
    if (release && runs[name].start < clock.times[release][0]) return Infinity
    const late = deadline ? runs[name].end - clock.times[deadline][1] : 0
    if (late > 0) cost += late * (lateCost ?? Infinity)
  }
  const implied = machines.flatMap(({ name, capacity, off, wish }) => [
    { rule: { kind: 'peak', machines: [name], capacity }, wish },
    ...(off ? [{ rule: { kind: 'off', machines: [name], periods: off } }] : []),
  ])
  for (const { rule, wish } of cost < Infinity ? [...rules, ...implied] : [])
    for (const miss of missesOf(rule, runs, clock).filter(Boolean)) {
      if (!wish) return Infinity
      cost += wish.weight * miss ** { case: 0, unit: 1, 'unit squared': 2 }[wish.per]
    }
  return cost
}

/** Every way to fill in a solution whose starts lie below `horizon`. */
function assignmentsOf({ tasks }, horizon: number): number[][] {
  const choices = tasks
    .flatMap(({ machine }) => machine.map(({ anyOf }) => anyOf.length))
    .filter((n) => n > 1)
  return [...tasks.map(() => horizon), ...choices].reduce(
    (rows, size) => rows.flatMap((row) => upTo(size).map((value) => [...row, value])),
    [[]],
  )
}

/** A solution as it is shown, in the numbers that `costOf` takes. */
function numbersOf({ clockName, tasks }, shown): number[] {
  const options = tasks
    .flatMap(({ machine }) => machine.map(({ anyOf }) => anyOf))
    .filter(({ length }) => length > 1)
  return shown.map((value, i) =>
    i < tasks.length
      ? upTo(200).findIndex((t) => CLOCKS[clockName].shown(t) === value)
      : options[i - tasks.length].indexOf(value),
  )
}

/** The best cost by brute force, which looks further ahead than the form does. */
export function bestOf(schedule): number {
  const { variables } = translate(puzzleOf(schedule)).csp
  const horizon = Math.max(...variables.map(({ domain }) => highest(domain))) + 5
  return assignmentsOf(schedule, horizon).reduce(
    (best, values) => Math.min(best, costOf(schedule, values)),
    Infinity,
  )
}

/** Holds the verdict under an encoding to the best cost, and the solution to the checker. */
export async function expectBest(schedule, best: number, encoding: string) {
  const { result } = await ask('solve', { source: sourceOf(puzzleOf(schedule, encoding)) })
  if (best === Infinity) return expect(result.status).toBe('unsat')
  expect(result).toMatchObject({ status: 'optimal', solution: { objective: best } })
  expect(costOf(schedule, numbersOf(schedule, result.solution!.values))).toBe(best)
}
