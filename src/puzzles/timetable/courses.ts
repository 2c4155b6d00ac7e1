// A row of the table of lessons is one course, or one for each group if they are taught separately. Each time that
// a course is held is a session.
import { consecutive } from '../form'
import type { Key } from '../references'
import type { Lesson, Timetable } from './schema'

export interface Course {
  /** The place of its row. */
  row: number
  key: Key
  name: string
  /** The group that has it to itself, if the row is taught separately. */
  ownGroup?: string
  teachers: string[]
  groups: string[]
  size: number
  times: number
  length: number
  /** How many rooms a session can come to take at once. */
  roomCount: number
}

export interface Session {
  course: Course
  /** From 1. */
  number: number
  name: string
}

/** One room of a session. Only a split session has more than `part` 1. */
export interface RoomCell {
  /** The place of the session. */
  session: number
  part: number
}

/** The value of a further room that a session does without. */
export const NO_ROOM = 'no room'

export const teachersOf = ({ teacher }: Lesson): string[] => [...new Set([teacher].flat().filter(Boolean))]

export const courseName = (lesson: string, group?: string): string =>
  group === undefined ? lesson : `${lesson} (${group})`

export const sessionName = (course: string, session: number, times: number = 1): string =>
  times > 1 || session > 1 ? `${course} #${session}` : course

export const roomCellName = (session: string, part: number): string =>
  part > 1 ? `${session} room ${part}` : `${session} room`

export function coursesOf({ lessons, rooms, split = 1 }: Timetable): Course[] {
  const smallest = rooms
    .map(({ seats = Infinity }) => seats)
    .sort((a, b) => a - b)
    .slice(0, split)
  function roomsToSeat(size: number): number {
    let seated = 0
    return smallest.findIndex((seats) => (seated += seats) >= size) + 1 || smallest.length
  }
  return lessons.flatMap((lesson, row): Course[] => {
    const { id, name, size = 0, times = 1, length = 1 } = lesson
    const groups = [...new Set(lesson.groups)]
    const common = { row, teachers: teachersOf(lesson), size, times, length, roomCount: roomsToSeat(size) }
    if (lesson.taught !== 'separately' || groups.length < 2)
      return [{ ...common, key: { lesson: id }, name, groups }]
    return groups.map((group) => ({
      ...common,
      key: { lesson: id, group },
      name: courseName(name, group),
      ownGroup: group,
      groups: [group],
    }))
  })
}

export const sessionsOf = (courses: readonly Course[]): Session[] =>
  courses.flatMap((course) =>
    consecutive(course.times, 1).map((number) => ({
      course,
      number,
      name: sessionName(course.name, number, course.times),
    })),
  )

/** In the order of a solution, where they follow the times: every first room, and then the further ones. */
export const roomCellsOf = (sessions: readonly Session[]): RoomCell[] =>
  sessions
    .flatMap(({ course }, session) => consecutive(course.roomCount, 1).map((part) => ({ session, part })))
    .sort((a, b) => a.part - b.part)

/** The periods that the courses take in a week. */
export const periodsOf = (courses: readonly Course[]): number =>
  courses.reduce((total, { times, length }) => total + times * length, 0)

/** The courses of the teacher or the group that the key names. */
export const coursesFor = (courses: readonly Course[], { teacher, group }: Key): Course[] =>
  courses.filter(({ teachers, groups }) =>
    teacher === undefined ? groups.includes(String(group)) : teachers.includes(String(teacher)),
  )
