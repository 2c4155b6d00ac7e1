import { consecutive, type Cells } from '../form'
import type { Key, Ref } from '../references'
import { groupsByTag, NameList, type Group, type NameLists } from '../rules/name-list'
import type { Timetable } from './schema'

const sessionName = (lesson: string, session: number, times: number = 1): string =>
  times > 1 || session > 1 ? `${lesson} #${session}` : lesson

/** Each time that a lesson is held. */
export const sessionsOf = ({ lessons }: Timetable): { lesson: number; session: number; name: string }[] =>
  lessons.flatMap(({ name, times = 1 }, lesson) =>
    consecutive(times, 1).map((session) => ({ lesson, session, name: sessionName(name, session, times) })),
  )

/** "Mon 2", "Mon" or "period 2". */
function timeLabel(ref: Ref): string | undefined {
  if (typeof ref === 'string' || (ref.day ?? ref.period) === undefined) return undefined
  return [ref.day ?? 'period', ref.period].join(' ').trimEnd()
}

export function timetableLists({ days, periods, lessons, rooms }: Timetable): NameLists {
  const slots = days.flatMap((day) => consecutive(periods, 1).map((period) => ({ day, period })))
  const timesLike = (ref: Key, name: string): Group => ({
    ref,
    name,
    label: name,
    members: [...slots.keys()].filter((i) => slots[i].day === ref.day || slots[i].period === ref.period),
  })
  const slotGroups = [
    ...days.map((day) => timesLike({ day }, day)),
    ...consecutive(periods, 1).map((period) => timesLike({ period }, `period ${period}`)),
  ]
  const label = (tag: string): string => `${tag}'s lessons`
  const taught = groupsByTag(
    'teacher',
    lessons.map(({ teacher }) => (teacher ? [teacher] : [])),
    label,
  )
  const attended = groupsByTag(
    'group',
    lessons.map(({ groups }) => groups),
    label,
  )
  return {
    lessons: new NameList('lesson', lessons, { groups: [...taught, ...attended] }),
    slots: new NameList(
      'time',
      slots.map((ref) => ({ ref, name: `${ref.day} ${ref.period}`, label: `${ref.day} ${ref.period}` })),
      { groups: slotGroups, labelOutside: timeLabel },
    ),
    days: new NameList('day', days),
    rooms: new NameList('room', rooms),
    teachers: new NameList(
      'teacher',
      taught.map(({ name }) => name),
    ),
    groups: new NameList(
      'group',
      attended.map(({ name }) => name),
    ),
  }
}

/** Each session has a cell for its time, and one for its room. */
export function timetableCells(puzzle: Timetable, { lessons, slots, rooms }: NameLists): Cells {
  const cells = new Map<string, Key>()
  const sessions = sessionsOf(puzzle)
  const places = new Map(
    sessions.map(({ lesson, session }, place) => [`${session} ${puzzle.lessons[lesson].id}`, place]),
  )
  for (const of of ['room', 'time'])
    for (const { lesson, session, name } of sessions.toReversed())
      cells.set(of === 'room' ? `${name} room` : name, { lesson: puzzle.lessons[lesson].id, session, of })
  return {
    named: (name) => cells.get(name),
    nameOf({ lesson, session = 1, of }) {
      const times = puzzle.lessons.find(({ id }) => id === lesson)?.times
      return `${sessionName(lessons.nameOf(String(lesson)), Number(session), times)}${of === 'room' ? ' room' : ''}`
    },
    placeOf({ lesson, session = 1, of = 'time' }) {
      const place = places.get(`${session} ${lesson}`)
      if (place === undefined) return -1
      return of === 'time' ? place : of === 'room' ? sessions.length + place : -1
    },
    valuesOf: ({ of }) => (of === 'room' ? rooms : slots),
  }
}
