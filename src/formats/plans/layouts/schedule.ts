// A line for each task, with its start and, where it has a choice, its resources.
import { finderOf, NameFinder } from '../../../puzzles/kept/name-finder'
import { InputError } from '../../../fault'
import { addDays } from '../../../puzzles/roster/calendar'
import type { Calendar } from '../../../puzzles/schedule/calendar'
import { choiceName } from '../../../puzzles/schedule/cells'
import { Clock, ifReadable } from '../../../puzzles/schedule/clock'
import { DAY, readMoment, savedMoment } from '../../../puzzles/schedule/dates'
import { machinesOf, needsOf, readNeeds } from '../../../puzzles/schedule/needs'
import type { Schedule } from '../../../puzzles/schedule/schema'
import { consecutive } from '../../../puzzles/form'
import { listed } from '../../../words'
import { quoted } from '../../spreadsheet/sheet'
import { DateFinder } from '../dates'
import { atCell, placeOf, type Draft, type Layout } from '../draft'
import { bestPosition, type Cell, type Line } from '../lines'

type Task = Schedule['tasks'][number]

const START = /^(start(s| date| time)?|begins?|from)$/i
const END = /^(end(s| date| time)?|finish|to|until)$/i
const RESOURCE = /^(machines?|resources?( names)?|who|assigned to|assignee)$/i
const TIME_OF_DAY = / \d\d?:\d\d( ?[ap]m)?$/i

export const scheduleLayout =
  (puzzle: Schedule): Layout =>
  (lines, draft) => {
    const top = lines.findIndex((line) => line.some(({ text }, at) => at > 0 && START.test(text)))
    if (top < 0) return false
    const [start, end, resource] = [START, END, RESOURCE].map((word) =>
      lines[top].findIndex(({ text }) => word.test(text)),
    )
    const [body, names] = [lines.slice(top + 1), finderOf(puzzle.tasks)]
    const side = bestPosition(body, names.has, [start, end, resource])
    if (side < 0) return false

    const clock = Clock.lenient(puzzle)
    const [starts, ends] = [start, end].map((at) =>
      at < 0
        ? []
        : inFull(
            body.map((line) => line[at]),
            clock.calendar,
          ),
    )
    const machines = new NameFinder(machinesOf(puzzle.tasks))
    for (const [at, line] of body.entries()) {
      const place = names.placeOf(line[side].text)
      if (place < 0) {
        draft.leaveOut('task', line[side], names)
        continue
      }
      const task = puzzle.tasks[place]
      if (task.duration === 0 && clock.calendar && starts[at].text)
        draft.set(place, milestoneAt(starts[at], clock.calendar), starts[at])
      else draft.read(place, starts[at])
      if (resource >= 0) readResources(task, line[resource], machines, draft)
      const begins = draft.values[place]
      if (!ends[at]?.text || begins === null || task.duration === 0) continue
      const due = clock.timeFrom(String(begins)) + task.duration
      if (ifReadable(() => clock.timeBy(ends[at].text)) !== due)
        draft.remark(
          `by its duration, ${task.name} ends at ${clock.endLabel(due)}; only its start is read`,
          ends[at],
        )
    }
    return true
  }

/** With ISO dates in place of those that a spreadsheet writes, such as "4/1/2027 09:00:00". */
function inFull(cells: Line, calendar: Calendar | undefined): Line {
  if (!calendar) return cells
  const dates = new DateFinder(consecutive(60).map((day) => addDays(calendar.start, day))).written(cells)
  return cells.map((cell, at) => {
    const text = cell.text.replace(/(?<=\d:\d\d):00\b/, '')
    const isOwn = ifReadable(() => readMoment(text, calendar.start))
    return { ...cell, text: isOwn || !dates[at] ? text : dates[at] + (TIME_OF_DAY.exec(text)?.[0] ?? '') }
  })
}

/** A task that takes no time is shown when work last ended. On the first day, that may be before it or after it. */
function milestoneAt(cell: Cell, calendar: Calendar): string | null {
  const time = calendar.timeBy(atCell(cell, () => readMoment(cell.text, calendar.start)))
  return calendar.step === DAY && time === 1 ? null : savedMoment(calendar.startOf(time))
}

/** The resources may come in any order. Those that the task always needs say nothing. */
function readResources(task: Task, cell: Cell, machines: NameFinder, draft: Draft): void {
  const needs = needsOf(task)
  // An early version wrote a task's own name where it needs nothing.
  if (needs.length === 0 && cell.text === task.name) return
  const written = needsOf({ machine: atCell(cell, () => readNeeds(cell.text, machines.has)) })
  const left = written.flatMap(({ anyOf }) => anyOf.map((name) => machines.find(name) ?? name))
  function take(names: readonly string[]): string | undefined {
    const at = left.findIndex((name) => names.includes(name))
    return at < 0 ? undefined : left.splice(at, 1)[0]
  }
  const isInOrder = left.length === needs.length && needs.every(({ anyOf }, i) => anyOf.includes(left[i]))
  const inTurn = isInOrder ? needs : needs.toSorted((a, b) => a.anyOf.length - b.anyOf.length)
  const taken = new Map(inTurn.map((need) => [need, take(need.anyOf)]))
  const choices = needs.filter(({ anyOf }) => anyOf.length > 1)
  for (const [i, need] of choices.entries())
    draft.set(draft.cells.placeNamed(choiceName(task.name, i + 1)), taken.get(need) ?? null, cell)
  const stray = left.find((name) => /\p{L}/u.test(name) || machines.has(name))
  const open = choices.find((need) => taken.get(need) === undefined)
  if (stray !== undefined && open)
    throw new InputError(
      `${task.name} needs ${listed(open.anyOf, 'or')}, not ${quoted(stray)}`,
      placeOf(cell),
    )
  if (stray !== undefined) draft.remark(`${quoted(stray)} is left out: ${task.name} does not need it`, cell)
}
