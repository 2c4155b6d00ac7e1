import { consecutive } from '../form'
import type { Key, Ref } from '../references'
import { groupsByTag, NameList, type Group, type NameLists } from '../rules/name-list'
import { courseName, coursesOf, type Course } from './courses'
import type { Timetable } from './schema'

/** "Mon 2", "Mon" or "period 2". */
function timeLabel(ref: Ref): string | undefined {
  if (typeof ref === 'string' || (ref.day ?? ref.period) === undefined) return undefined
  return [ref.day ?? 'period', ref.period].join(' ').trimEnd()
}

function slotList({ days, periods }: Timetable): NameList {
  const slots = days.flatMap((day) => consecutive(periods, 1).map((period) => ({ day, period })))
  const timesLike = (ref: Key, name: string): Group => ({
    ref,
    name,
    label: name,
    members: [...slots.keys()].filter((i) => slots[i].day === ref.day || slots[i].period === ref.period),
  })
  const groups = [
    ...days.map((day) => timesLike({ day }, day)),
    ...consecutive(periods, 1).map((period) => timesLike({ period }, `period ${period}`)),
  ]
  return new NameList(
    'time',
    slots.map((ref) => ({ ref, name: `${ref.day} ${ref.period}`, label: `${ref.day} ${ref.period}` })),
    { groups, labelOutside: timeLabel },
  )
}

const periodList = ({ periods }: Timetable): NameList =>
  new NameList(
    'period',
    consecutive(periods, 1).map((period) => ({
      ref: String(period),
      name: `period ${period}`,
      label: `period ${period}`,
    })),
    { labelOutside: (ref) => (typeof ref === 'string' && /^\d+$/.test(ref) ? `period ${ref}` : undefined) },
  )

/** A row that is taught separately stands for all of its courses. */
function courseList({ lessons }: Timetable, courses: readonly Course[], tagged: readonly Group[]): NameList {
  const wholeRows = groupsByTag(
    'lesson',
    courses.map(({ row, ownGroup }) => (ownGroup === undefined ? [] : [lessons[row].id])),
    String,
  ).map(({ members }) => {
    const { id, name } = lessons[courses[members[0]].row]
    return { ref: id, name, label: name, members }
  })
  function labelOutside(ref: Ref): string | undefined {
    if (typeof ref === 'string' || ref.group === undefined) return undefined
    const lesson = lessons.find(({ id }) => id === ref.lesson)
    return lesson && courseName(lesson.name, String(ref.group))
  }
  return new NameList(
    'lesson',
    courses.map(({ row, key, name, ownGroup }) => ({
      ref: ownGroup === undefined ? lessons[row].id : key,
      name,
      label: name,
    })),
    { groups: [...wholeRows, ...tagged], labelOutside },
  )
}

/** Teachers and groups in one list, for the rules that read alike for both. */
function attendeeList(taught: readonly Group[], attended: readonly Group[]): NameList {
  const every = (noun: string, members: number[]): Group => ({
    ref: { every: noun },
    name: `Each ${noun}`,
    label: `Each ${noun}`,
    members,
  })
  return new NameList(
    'teacher or group',
    [...taught, ...attended].map(({ ref, name }) => ({ ref, name, label: name })),
    {
      groups: [
        every('teacher', consecutive(taught.length)),
        every('group', consecutive(attended.length, taught.length)),
      ],
    },
  )
}

export function timetableLists(puzzle: Timetable): NameLists {
  const courses = coursesOf(puzzle)
  const label = (tag: string): string => `${tag}'s lessons`
  const tagsOf = (noun: string, items: readonly Course[], key: 'teachers' | 'groups'): Group[] =>
    groupsByTag(
      noun,
      items.map((course) => course[key]),
      label,
    )
  const [taught, attended] = [tagsOf('teacher', courses, 'teachers'), tagsOf('group', courses, 'groups')]
  const onRows = [...taught, ...attended].map((tag) => ({
    ...tag,
    members: [...new Set(tag.members.map((member) => courses[member].row))],
  }))
  const namesOf = (tags: readonly Group[]): string[] => tags.map(({ name }) => name)
  return {
    lessons: new NameList('lesson', puzzle.lessons, { groups: onRows }),
    courses: courseList(puzzle, courses, [...taught, ...attended]),
    slots: slotList(puzzle),
    days: new NameList('day', puzzle.days),
    periods: periodList(puzzle),
    rooms: new NameList('room', puzzle.rooms),
    teachers: new NameList('teacher', namesOf(taught)),
    groups: new NameList('group', namesOf(attended)),
    attendees: attendeeList(taught, attended),
  }
}
