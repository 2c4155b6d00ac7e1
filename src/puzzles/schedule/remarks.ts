// What is in the tables, but may not mean what the user thinks.
import type { Fault } from '../../fault'
import { severalInOneCell } from '../doubtful-names'
import { Clock, isNumber } from './clock'
import { clockText } from './dates'
import { machinesOf } from './needs'
import type { Schedule } from './schema'

export function scheduleRemarks(puzzle: Schedule): Fault[] {
  const { tasks, machines } = puzzle
  const clock = Clock.lenient(puzzle)
  const used = new Set(machinesOf(tasks))
  const cells = tasks.map(({ machine }) => (typeof machine === 'string' ? machine : ''))
  return [
    ...severalInOneCell('resource', 'tasks', cells).map((remark) => ({
      ...remark,
      message: remark.message.replace(/the cell holds only one$/, 'for several, write A, B or else A or B'),
    })),
    ...[...used].flatMap((name) => {
      const [, amount, rest] = /^(\d+) (\D+)$/.exec(name) ?? []
      if (!amount || machines.some((row) => row.name === name)) return []
      return {
        message: `"${name}" is taken to be one resource of that name; for an amount, write ${amount} x ${rest}`,
      }
    }),
    ...machines.flatMap(({ name }, row) =>
      used.has(name)
        ? []
        : {
            element: `machines:${row}`,
            message: `the capacity of "${name}" is left out: no task uses that resource`,
          },
    ),
    ...tasks.flatMap((task, row) =>
      remarksOnTask(task, clock).map((message) => ({ element: `tasks:${row}`, message })),
    ),
    ...remarksOnClock(puzzle, clock),
  ]
}

function remarksOnTask(task: Schedule['tasks'][number], clock: Clock): string[] {
  const { name, machine, demand = 1, release, deadline, lateCost } = task
  const remarks: string[] = []
  if (machine.length === 0 && demand !== 1)
    remarks.push(`what "${name}" uses is left out: it has no resource`)
  if (lateCost && deadline === undefined)
    remarks.push(`the late cost of "${name}" is left out: it is never due`)
  if (clock.unit.one === 'hour')
    for (const time of [release, deadline])
      if (time && isNumber(time) && Number(time) <= 24)
        remarks.push(
          `for "${name}", ${time} is ${clock.timeLabel(time)}; for a time of day, write ${clockText(60 * Number(time))}`,
        )
  return remarks
}

function remarksOnClock({ rules, off }: Schedule, { calendar }: Clock): Fault[] {
  if (!calendar)
    return rules
      .filter(({ id, kind }) => kind === 'unbroken' && !off.includes(id))
      .map(({ id }) => ({ element: id, message: 'a rule on days is left out: time is in plain numbers' }))
  return calendar.hours
    .filter(([from, to]) => (to - from) % calendar.step > 0)
    .map(([from, to]) => ({
      element: 'hours',
      message: `the last ${(to - from) % calendar.step} minutes before ${clockText(to)} are left out: time is in whole hours`,
    }))
}

export function notesOnSetting(before: Schedule, after: Schedule): string[] {
  if (before.unit === after.unit || after.tasks.length === 0) return []
  const hasPinnedStart = after.pins.some(({ value }) => typeof value !== 'object')
  return [
    `Durations and lags keep their numbers, which are now ${after.unit}.`,
    ...(hasPinnedStart ? [`Starts that were pinned in ${before.unit} have to be pinned again.`] : []),
  ]
}
