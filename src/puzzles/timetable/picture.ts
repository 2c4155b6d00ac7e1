import { consecutive, type Shown } from '../form'
import type { GridCell, Picture } from '../picture'
import { coursesOf, NO_ROOM, roomCellsOf, sessionsOf, type Course } from './courses'
import type { Timetable } from './schema'

/** A session as a solution has placed it. */
interface Held {
  course: Course
  /** The places in the week of the periods that it takes. */
  times: number[]
  rooms: { name: string; people: number }[]
}

function heldIn(puzzle: Timetable, values: readonly Shown[]): Held[] {
  const { days, periods, rooms } = puzzle
  const timeNames = days.flatMap((day) => consecutive(periods, 1).map((period) => `${day} ${period}`))
  const starts = new Map<Shown, number>(timeNames.map((name, time) => [name, time]))
  const seats = new Map(rooms.map(({ name, seats }) => [name, seats]))
  const sessions = sessionsOf(coursesOf(puzzle))
  const held = sessions.map(({ course }, i): Held => {
    const start = starts.get(values[i])
    return { course, times: start === undefined ? [] : consecutive(course.length, start), rooms: [] }
  })
  roomCellsOf(sessions).forEach(({ session, part }, i) => {
    const name = String(values[sessions.length + i] ?? '')
    if (!seats.has(name) || (part > 1 && name === NO_ROOM)) return
    const { course, rooms } = held[session]
    const full = rooms.at(-1)
    const left = full?.people ?? course.size
    if (full) full.people = Math.min(left, seats.get(full.name) ?? left)
    rooms.push({ name, people: left - (full?.people ?? 0) })
  })
  return held
}

export function timetablePicture(puzzle: Timetable, values: readonly Shown[], view?: string): Picture {
  const { lessons, days, periods } = puzzle
  const all = heldIn(puzzle, values)
  const placeOf = (owner: string, time: number): string => `${time} ${owner}`
  const occupants = new Map<string, number>()
  for (const { rooms, times } of all)
    for (const place of rooms.flatMap(({ name }) => times.map((time) => placeOf(name, time))))
      occupants.set(place, (occupants.get(place) ?? 0) + 1)

  function ownersOf({ course, rooms }: Held): string[] {
    if (view === 'By room') return rooms.map(({ name }) => name)
    return view === 'By teacher' ? course.teachers : course.groups
  }

  function linesOf({ course, times, rooms }: Held, owner: string, time: number): string[] {
    const isByGroup = view !== 'By room' && view !== 'By teacher'
    const name = isByGroup ? lessons[course.row].name : course.name
    const title = times.length > 1 ? `${name} ${times.indexOf(time) + 1}/${times.length}` : name
    const teachers = course.teachers.filter((teacher) => view !== 'By teacher' || teacher !== owner)
    const isShared = (room: string): boolean => (occupants.get(placeOf(room, time)) ?? 0) > 1
    const places = rooms.flatMap(({ name: room, people }) => {
      if (view !== 'By room')
        return `${room}${rooms.length > 1 ? `: ${people}` : ''}${isShared(room) ? ' (shared)' : ''}`
      if (room !== owner) return []
      if (rooms.length > 1) return `${people} of ${course.size}`
      return isShared(room) && people > 0 ? `all ${people}` : []
    })
    const details =
      rooms.length > 1 ? [teachers.join(', '), ...places] : [[...teachers, ...places].join(', ')]
    return [title, ...details].filter(Boolean)
  }

  const owners = new Set<string>()
  const filled = new Map<string, GridCell>()
  for (const held of all) {
    const own = ownersOf(held)
    for (const owner of own.length > 0 ? own : ['Others']) {
      owners.add(owner)
      for (const time of held.times) {
        const text = linesOf(held, owner, time).join('\n')
        const cell = filled.get(placeOf(owner, time))
        if (cell) cell.text += `\n${text}`
        else filled.set(placeOf(owner, time), { text, tone: held.course.row + 1 })
      }
    }
  }
  const rows = [...owners]
    .sort()
    .flatMap((owner) => consecutive(periods).map((period) => ({ owner, period })))
  return {
    kind: 'grid',
    columns: days,
    rows: rows.map(({ owner, period }) => `${owner} · ${period + 1}`),
    cells: rows.map(({ owner, period }) =>
      days.map((_, day) => filled.get(placeOf(owner, day * periods + period)) ?? { text: '' }),
    ),
    block: [periods, days.length],
  }
}
