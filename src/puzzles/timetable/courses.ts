// A row of the table of lessons is one course, or one for each group if they are taught separately. Each time that
// a course is held is a session.
import { consecutive } from '../form'
import { listOfPeople } from '../people'
import type { Key } from '../references'
import type { Timetable } from './schema'

export interface Course {
  /** Among the courses. */
  place: number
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
}

export interface Session {
  course: Course
  /** From 1. */
  number: number
  name: string
}

export const courseName = (lesson: string, group?: string): string =>
  group === undefined ? lesson : `${lesson} (${group})`

export const sessionName = (course: string, session: number, times: number = 1): string =>
  times > 1 || session > 1 ? `${course} #${session}` : course

export function coursesOf({ lessons }: Timetable): Course[] {
  const courses = lessons.flatMap((lesson, row): Omit<Course, 'place'>[] => {
    const { id, name, size = 0, times = 1, length = 1 } = lesson
    const groups = [...new Set(lesson.groups)]
    const common = { row, teachers: listOfPeople(lesson.teacher), size, times, length }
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
  return courses.map((course, place) => ({ ...course, place }))
}

export const sessionsOf = (courses: readonly Course[]): Session[] =>
  courses.flatMap((course) =>
    consecutive(course.times, 1).map((number) => ({
      course,
      number,
      name: sessionName(course.name, number, course.times),
    })),
  )

export const sessionCountOf = (courses: readonly Course[]): number =>
  courses.reduce((total, { times }) => total + times, 0)

/** The periods that the courses take in a week. */
export const periodsOf = (courses: readonly Course[]): number =>
  courses.reduce((total, { times, length }) => total + times * length, 0)

/** The courses of the teacher or the group that the key names. */
export const coursesFor = (courses: readonly Course[], { teacher, group }: Key): Course[] =>
  courses.filter(({ teachers, groups }) =>
    teacher === undefined ? groups.includes(String(group)) : teachers.includes(String(teacher)),
  )
