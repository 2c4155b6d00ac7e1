import { InputError } from '../../fault'
import type { GanttPicture } from '../../puzzles/picture'
import { Clock } from '../../puzzles/schedule/clock'
import { dateOf, DAY } from '../../puzzles/schedule/dates'
import { machinesOf } from '../../puzzles/schedule/needs'
import { runsOf, type Run } from '../../puzzles/schedule/picture'
import type { Schedule } from '../../puzzles/schedule/schema'
import type { Plan } from '../plan'
import { listTable } from '../table'
import type { Circulation, OwnPage, PlanEvent } from './circulation'

/** The tasks that have a start, the earliest first. */
const placedRuns = ({ puzzle, values }: Plan<Schedule>): (Run & { id: string })[] =>
  runsOf(puzzle, values, Clock.lenient(puzzle))
    .flatMap((run, task) => ((values[task] ?? '') === '' ? [] : { ...run, id: puzzle.tasks[task].id }))
    .sort((a, b) => a.start - b.start)

const resourcesOf = ({ taken }: Run): string[] => taken.map(({ anyOf }) => anyOf[0])

function withoutUnplaced(picture: GanttPicture, plan: Plan<Schedule>): GanttPicture {
  const placed = new Set<unknown>(placedRuns(plan).map(({ name }) => name))
  return {
    ...picture,
    bars: picture.bars.filter(({ task, row }) => placed.has(task) && row >= 0),
    table: picture.table.map((cells, row) => (row === 0 || placed.has(cells[0]) ? cells : cells.slice(0, 2))),
  }
}

function pagesOf(plan: Plan<Schedule>): OwnPage[] {
  const [clock, runs] = [Clock.lenient(plan.puzzle), placedRuns(plan)]
  const lineOf = ({ name, start, end }: Run): (string | number)[] => [
    name,
    end > start ? clock.startLabel(start) : clock.endLabel(end),
    clock.endLabel(end),
  ]
  return machinesOf(plan.puzzle.tasks).map((reader) => ({
    reader,
    table: listTable(
      ['Task', 'Start', 'End'],
      runs.filter((run) => resourcesOf(run).includes(reader)).map(lineOf),
    ),
  }))
}

function eventsOf(plan: Plan<Schedule>): PlanEvent[] {
  const { calendar } = new Clock(plan.puzzle)
  if (!calendar) throw new InputError('a calendar needs dates; set "Time in" to days, hours or minutes')
  return placedRuns(plan).map((run) => {
    const last = calendar.endOf(run.end)
    const first = run.end > run.start ? calendar.startOf(run.start) : last
    const [day = 0, lastDay = 0] = [first.day, last.day]
    return {
      identity: run.id,
      readers: resourcesOf(run),
      title: run.name,
      fullTitle: run.needs ? `${run.name}: ${run.needs}` : run.name,
      date: dateOf(day),
      days: lastDay - day + 1,
      minutes:
        first.minute === undefined ? undefined : [first.minute, (lastDay - day) * DAY + (last.minute ?? 0)],
    }
  })
}

export const schedule: Circulation<Schedule> = {
  nounOf: () => 'resource',
  readersOf: ({ tasks }) => machinesOf(tasks),
  datesOf(plan) {
    const { calendar } = Clock.lenient(plan.puzzle)
    const end = Math.max(1, ...placedRuns(plan).map((run) => run.end))
    return calendar ? [0, end - 1].map((time) => dateOf(calendar.dayAt(time))) : []
  },
  mendPicture: (picture, plan) => (picture.kind === 'gantt' ? withoutUnplaced(picture, plan) : picture),
  pagesOf,
  eventsOf,
}
