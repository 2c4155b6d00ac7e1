import { InputError } from '../../fault'
import { addDays, isDate, weekdays } from '../../puzzles/roster/calendar'
import { coursesOf, type Course } from '../../puzzles/timetable/courses'
import { heldIn, timetablePicture } from '../../puzzles/timetable/picture'
import type { Timetable } from '../../puzzles/timetable/schema'
import { listed } from '../../words'
import type { Plan } from '../plan'
import { gridTable } from '../table'
import {
  datesIn,
  datesQuestion,
  MONDAY,
  mondayIn,
  timesIn,
  timesQuestion,
  WEEKS,
  weeksIn,
  type Term,
} from '../term'
import type { Circulation, OwnPage, PlanEvent } from './circulation'

const nounOf = (view: string | undefined): string =>
  view === 'By room' ? 'room' : view === 'By teacher' ? 'teacher' : 'group'

const readersIn = (view: string | undefined, { teachers, groups }: Course, rooms: string[]): string[] =>
  view === 'By room' ? rooms : view === 'By teacher' ? teachers : groups

/** The day of the week that each day is, 0 for Monday, if their names say so. */
function weekdaysOf({ days }: Timetable): number[] | undefined {
  const found = days.map((day) =>
    weekdays.findIndex((name) => day.length > 1 && name.toLowerCase().startsWith(day.toLowerCase())),
  )
  return found.includes(-1) || new Set(found).size < found.length ? undefined : found
}

/** The picture has one week below the other, and heads each row "7A · 1". */
function pagesOf({ puzzle, values, view }: Plan<Timetable>): OwnPage[] {
  const { periods } = puzzle
  const { rows = [], ...picture } = timetablePicture(puzzle, values, view)
  return rows.flatMap((heading, row) => {
    if (row % periods > 0) return []
    const cells = picture.cells.slice(row, row + periods)
    const table = gridTable({ ...picture, cells, rows: cells.map((_, period) => `Period ${period + 1}`) })
    return { reader: heading.slice(0, heading.lastIndexOf(' · ')), table }
  })
}

function eventsOf({ puzzle, values, view }: Plan<Timetable>, term: Term): PlanEvent[] {
  const { days, periods } = puzzle
  const offsets = weekdaysOf(puzzle)
  const dates =
    offsets?.map((offset) => addDays(mondayIn(term), offset)) ??
    (days.every(isDate) ? days : datesIn(term, days.length))
  const [weeks, hours] = [offsets && weeksIn(term), timesIn(term, periods)]
  const early = hours.findIndex(([from], period) => period > 0 && from < hours[period - 1][1])
  if (early > 0)
    throw new InputError(`period ${early + 1} starts before period ${early} ends`, { element: 'times' })
  return heldIn(puzzle, values).flatMap(({ course, number, times, parties }): PlanEvent[] => {
    if (times.length === 0) return []
    const rooms = parties.map(({ room }) => room)
    const attending = listed([...course.groups, ...course.teachers])
    const title = view === 'By room' || view === 'By teacher' ? course.name : puzzle.lessons[course.row].name
    const period = times[0] % periods
    return [
      {
        // With the first date, so that the next term does not replace this one.
        identity: [course.key, number, dates[0]],
        readers: readersIn(view, course, rooms),
        title,
        fullTitle: [puzzle.lessons[course.row].name, attending].filter(Boolean).join(': '),
        place: listed(rooms),
        detail: attending,
        date: dates[Math.floor(times[0] / periods)],
        minutes: [hours[period][0], hours[period + times.length - 1][1]],
        weeks,
      },
    ]
  })
}

export const timetable: Circulation<Timetable> = {
  nounOf,
  readersOf(puzzle, view) {
    const rooms = puzzle.rooms.map(({ name }) => name)
    return [...new Set(coursesOf(puzzle).flatMap((course) => readersIn(view, course, rooms)))]
  },
  pagesOf,
  questionsOf(puzzle) {
    const { days, periods } = puzzle
    const dates = days.every(isDate) ? [] : [datesQuestion(days.length, 'day')]
    return [...(weekdaysOf(puzzle) ? [MONDAY, WEEKS] : dates), timesQuestion(periods, 'period')]
  },
  eventsOf,
}
