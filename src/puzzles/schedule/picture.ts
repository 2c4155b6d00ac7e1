import type { Shown } from '../form'
import type { GanttPicture } from '../picture'
import { refsIn } from '../rules/fields'
import { ticksUpTo } from './axis'
import { Clock, ifReadable, type Time } from './clock'
import { savedMoment } from './dates'
import { impliedRules } from './implied'
import { machinesOf, needsOf, writeNeeds } from './needs'
import { linkOf } from './notations'
import type { Schedule } from './schema'

export const VIEWS = ['By resource', 'By task']

export function schedulePicture(puzzle: Schedule, values: readonly Shown[], view?: string): GanttPicture {
  const clock = Clock.lenient(puzzle)
  const { calendar } = clock
  const runs = runsOf(puzzle, values, clock)
  const end = Math.max(1, ...runs.map((run) => run.end))
  const machines = view === VIEWS[1] ? [] : machinesOf(puzzle.tasks)
  const rows = [...machines]
  const bars = runs.flatMap(({ name, start, end, tone, due, taken, needs }) => {
    const late = due !== undefined && end > due ? `, ${clock.lengthLabel(end - due)} late` : ''
    const from = end > start ? `${clock.startLabel(start)} to ` : ''
    const bar = {
      task: name,
      start,
      end,
      tone,
      due,
      title: `${name}: ${from}${clock.endLabel(end)}${needs && `, ${needs}`}${late}`,
    }
    if (machines.length > 0 && taken.length > 0)
      return taken.map(({ anyOf, amount }) => ({
        ...bar,
        row: machines.indexOf(anyOf[0]),
        name: amount ? `${name} ×${amount}` : name,
      }))
    return { ...bar, row: rows.push(name) - 1, name: view === VIEWS[1] ? needs : name }
  })
  const endOf = (time: number): Time => (calendar ? savedMoment(calendar.endOf(time)) : time)
  const startOf = (time: number): Time => (calendar ? savedMoment(calendar.startOf(time)) : time)
  const hasLate = runs.some(({ end, due = end }) => end > due)
  return {
    kind: 'gantt',
    rows,
    bars,
    end,
    ticks: ticksUpTo(end, calendar),
    isDated: calendar !== undefined,
    breaks: breaksOf(puzzle, machines, clock, end),
    table: [
      ['Task', 'Machine', 'Start', 'End', ...(hasLate ? ['Late by'] : [])],
      ...runs.map(({ name, needs, start, end, due = end }) => [
        name,
        needs,
        end > start ? startOf(start) : endOf(end),
        endOf(end),
        ...(hasLate ? [end > due ? end - due : ''] : []),
      ]),
    ],
  }
}

export interface Run {
  name: string
  start: number
  end: number
  due?: number
  tone: number
  /** Its needs, each with the one machine that was chosen, and the same in words. */
  taken: { anyOf: string[]; amount?: number }[]
  needs: string
}

export function runsOf({ tasks }: Schedule, values: readonly Shown[], clock: Clock): Run[] {
  // A chain of tasks is one job, and gets one colour.
  const tones = new Map<string, number>()
  let [jobs, choice] = [0, tasks.length]
  return tasks.map((task, row) => {
    const { id, name, duration, after, deadline } = task
    const tone = (after.length > 0 ? tones.get(linkOf(after[0]).task) : undefined) ?? ++jobs
    tones.set(id, tone)
    const value = values[row]
    const start = typeof value === 'number' ? value : (ifReadable(() => clock.timeFrom(String(value))) ?? 0)
    const taken = needsOf(task)
      .map(({ anyOf, amount }) => ({
        anyOf: anyOf.length > 1 ? [String(values[choice++])] : anyOf,
        amount: amount > 1 ? amount : undefined,
      }))
      // In a kept plan a choice may still be open.
      .filter(({ anyOf }) => anyOf[0] !== '')
    const needs = taken.length === 1 && !taken[0].amount ? taken[0].anyOf[0] : writeNeeds(taken)
    const due = deadline === undefined ? undefined : ifReadable(() => clock.timeBy(deadline))
    return { name, start, end: start + duration, due, tone, taken, needs }
  })
}

function breaksOf(puzzle: Schedule, machines: string[], clock: Clock, end: number): GanttPicture['breaks'] {
  const { rules, off, exceptions } = puzzle
  return [...rules, ...impliedRules(puzzle)]
    .filter(({ id, kind }) => kind === 'off' && !off.includes(id))
    .flatMap((rule) => {
      const named = refsIn(rule.machines)
      const times = ifReadable(() => clock.periodsOf(String(rule.periods)).timesBefore(end)) ?? []
      return machines.flatMap((machine, row) => {
        const isExcepted = exceptions.some((one) => one.rule === rule.id && one.case.machine === machine)
        if (isExcepted || (named.length > 0 && !named.includes(machine))) return []
        return times.map(([start, last]) => ({ row, start, end: last + 1 }))
      })
    })
}
