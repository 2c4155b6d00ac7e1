import type { Cells } from '../form'
import { refText, type Key } from '../references'
import type { NameLists } from '../rules/name-list'
import { courseName, coursesOf, sessionName, sessionsOf } from './courses'
import { roomCellName, roomCellsOf } from './room-cells'
import type { Timetable } from './schema'

const identityOf = ({ lesson, group = '', session = 1, of = 'time', part = 1 }: Key): string =>
  refText({ lesson: String(lesson), group, session: String(session), of, part: String(part) })

/** Each session has a cell for its time, and one for each room that it may take. */
export function timetableCells(puzzle: Timetable, { lessons, courses, slots, rooms }: NameLists): Cells {
  const sessions = sessionsOf(coursesOf(puzzle))
  const keys = sessions.map(({ course, number }) => ({ ...course.key, session: number }))
  const cells = [
    ...sessions.map(({ name }, session) => ({ name, key: { ...keys[session], of: 'time' } })),
    ...roomCellsOf(puzzle, courses, sessions).map(({ session, part }) => ({
      name: roomCellName(sessions[session].name, part),
      key: { ...keys[session], of: 'room', ...(part > 1 && { part }) },
    })),
  ]
  const byName = new Map<string, Key>(cells.toReversed().map(({ name, key }) => [name, key]))
  const places = new Map(cells.map(({ key }, place) => [identityOf(key), place]))
  // While there are no rooms, a pin on one waits for them.
  if (puzzle.rooms.length === 0)
    sessions.forEach(({ name }, session) => {
      const cell = roomCellName(name, 1)
      if (!byName.has(cell)) byName.set(cell, { ...keys[session], of: 'room' })
    })
  return {
    named: (name) => byName.get(name),
    nameOf({ lesson, group, session = 1, of, part = 1 }) {
      const times = puzzle.lessons.find(({ id }) => id === lesson)?.times
      const course = courseName(lessons.nameOf(String(lesson)), group?.toString())
      const name = sessionName(course, Number(session), times)
      return of === 'room' ? roomCellName(name, Number(part)) : name
    },
    placeOf: (cell) => places.get(identityOf(cell)) ?? -1,
    keyAt: (place) => cells[place].key,
    valuesOf: ({ of }) => (of === 'room' ? rooms : slots),
  }
}
