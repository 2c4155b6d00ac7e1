import { counted } from '../../words'
import { consecutive, type Shown } from '../form'
import type { GridCell, Landing, GridPicture } from '../picture'
import { coursesOf, sessionsOf, type Course } from './courses'
import { timetableLists } from './lists'
import { roomCellName, roomCellsOf } from './room-cells'
import type { Timetable } from './schema'

/** The people of a session who are in one room. */
interface Party {
  room: string
  seats: number
  people: number
}

/** A session as a solution has placed it. */
interface Held {
  /** The names of the variables that place it. */
  variables: string[]
  course: Course
  /** Among the sessions of its course, from 1. */
  number: number
  /** The places in the week of the periods that it takes. */
  times: number[]
  parties: Party[]
}

const placeOf = (owner: string, time: number): string => `${time} ${owner}`

export function heldIn(puzzle: Timetable, values: readonly Shown[]): Held[] {
  const { periods, rooms } = puzzle
  const lists = timetableLists(puzzle)
  const starts = new Map<Shown, number>(lists.slots.items.map(({ name }, time) => [name, time]))
  const seatsIn = new Map<Shown, number>(rooms.map(({ name, seats = Infinity }) => [name, seats]))
  const sessions = sessionsOf(coursesOf(puzzle))
  const held = sessions.map(({ course, number, name }, i): Held => {
    const start = starts.get(values[i])
    // One that starts too late ends with its day, and does not go on next morning.
    const times =
      start === undefined ? [] : consecutive(Math.min(course.length, periods - (start % periods)), start)
    return { variables: [name], course, number, times, parties: [] }
  })
  roomCellsOf(puzzle, lists.courses, sessions).forEach(({ session, part }, i) => {
    const { course, parties, variables } = held[session]
    variables.push(roomCellName(sessions[session].name, part))
    const room = String(values[sessions.length + i])
    const seats = seatsIn.get(room)
    if (seats === undefined || parties.some((party) => party.room === room)) return
    const full = parties.at(-1)
    const left = full?.people ?? course.size
    if (full) full.people = Math.min(left, full.seats)
    parties.push({ room, seats, people: left - (full?.people ?? 0) })
  })
  return held
}

/** Who is in each room at each time. */
function occupantsOf(all: readonly Held[]): Map<string, Party[]> {
  const occupants = new Map<string, Party[]>()
  for (const { parties, times } of all)
    for (const party of parties)
      for (const place of times.map((time) => placeOf(party.room, time)))
        if (!occupants.get(place)?.push(party)) occupants.set(place, [party])
  return occupants
}

export function timetablePicture(puzzle: Timetable, values: readonly Shown[], view?: string): GridPicture {
  const { lessons, days, periods } = puzzle
  const [isByRoom, isByTeacher] = [view === 'By room', view === 'By teacher']
  const all = heldIn(puzzle, values)
  const occupants = occupantsOf(all)

  function ownersOf({ course, parties }: Held): string[] {
    const owners = isByRoom ? parties.map(({ room }) => room) : isByTeacher ? course.teachers : course.groups
    return owners.length > 0 ? owners : ['Others']
  }

  /** Where the party sits, as far as the row does not say so, and whether its room is too full. */
  function seatingOf(party: Party, { course, parties }: Held, time: number): string[] {
    const present = occupants.get(placeOf(party.room, time)) ?? []
    const [isSplit, isShared] = [parties.length > 1, present.length > 1]
    const lacking = present.reduce((total, { people }) => total + people, 0) - party.seats
    const share = isSplit
      ? `${party.people} of ${course.size}`
      : isShared && party.people > 0
        ? `all ${party.people}`
        : ''
    const room = `${party.room}${isSplit ? `: ${party.people}` : ''}${isShared ? ' (shared)' : ''}`
    return [isByRoom ? share : room, lacking > 0 ? `${counted(lacking, 'seat')} short` : '']
  }

  function textOf(held: Held, owner: string, time: number): string {
    const { course, times, parties } = held
    const name = isByRoom || isByTeacher ? course.name : lessons[course.row].name
    const title = course.length > 1 ? `${name} ${times.indexOf(time) + 1}/${course.length}` : name
    const others = course.teachers.filter((teacher) => !isByTeacher || teacher !== owner).join(' & ')
    const teachers = isByTeacher && others ? `with ${others}` : others
    const seating = parties
      .filter(({ room }) => !isByRoom || room === owner)
      .flatMap((party) => seatingOf(party, held, time))
    // One room fits beside the teacher.
    const beside = parties.length > 1 ? '' : seating.shift()
    return [title, [teachers, beside].filter(Boolean).join(', '), ...seating].filter(Boolean).join('\n')
  }

  const filled = new Map<string, GridCell>()
  for (const held of all)
    for (const owner of ownersOf(held))
      for (const time of held.times) {
        const text = textOf(held, owner, time)
        const cell = filled.get(placeOf(owner, time))
        filled.set(placeOf(owner, time), {
          text: cell ? `${cell.text}\n${text}` : text,
          tone: cell?.tone ?? held.course.row + 1,
          variables: [...(cell?.variables ?? []), ...held.variables],
          pieces: [...(cell?.pieces ?? []), { text, variables: held.variables }],
        })
      }
  const slots = timetableLists(puzzle).slots.items
  const rows = [...new Set(all.flatMap(ownersOf))].sort().flatMap((owner) => {
    const movers = all.flatMap((held) =>
      isByRoom || ownersOf(held).includes(owner) ? held.variables[0] : [],
    )
    const room = isByRoom && puzzle.rooms.some(({ name }) => name === owner) ? [owner] : []
    const landingAt = (time: number): Landing => ({ movers, values: [slots[time].name, ...room] })
    return consecutive(periods).map((period) => ({ owner, period, landingAt }))
  })
  return {
    kind: 'grid',
    columns: days,
    rows: rows.map(({ owner, period }) => `${owner} · ${period + 1}`),
    cells: rows.map(({ owner, period, landingAt }) =>
      days.map((_, day) => ({
        text: '',
        ...filled.get(placeOf(owner, day * periods + period)),
        landing: landingAt(day * periods + period),
      })),
    ),
    block: [periods, days.length],
  }
}
