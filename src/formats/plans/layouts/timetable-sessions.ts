// The lessons that the cells of a timetable tell of, gathered into sessions. A lesson's cell has its title, and below
// that its teachers and its rooms.
import { InputError } from '../../../fault'
import { groupBy } from '../../../group-by'
import { finderOf, NameFinder } from '../../../puzzles/kept/name-finder'
import { coursesOf, type Course } from '../../../puzzles/timetable/courses'
import { NO_ROOM } from '../../../puzzles/timetable/room-cells'
import type { Timetable } from '../../../puzzles/timetable/schema'
import { counted } from '../../../words'
import { quoted } from '../../spreadsheet/sheet'
import { placeOf, suggestionFor, type Draft } from '../draft'
import type { Cell } from '../lines'

export const VIEWS = ['By group', 'By teacher', 'By room'] as const
export type View = (typeof VIEWS)[number]

/** One period of one week. A timetable for a single class may not say whose it is. */
export interface Slot {
  owner?: Cell
  time: number
  cell: Cell
}

/** Where the lessons stand that have no group, teacher or room. */
const OTHERS = 'Others'
const STEP = /^(.+) (\d+)\/\d+$/
const SHARE = /^(?:(\d+) of \d+|all \d+)$/
const SHORTAGE = /^[\d,]+ seats? short$/
const PARTY = /^(.+?)(: \d+)?( \(shared\))?$/

/** A session as one cell shows it. */
interface Seen {
  course: Course
  owner: string
  time: number
  /** Which of its periods this is, from 0, if the cell says so. */
  step?: number
  rooms: string[]
  /** In a room's week: how many of a split session sit there. */
  people?: number
  cell: Cell
}

const ownersOf = (view: View, { groups, teachers }: Course): string[] =>
  view === 'By group' ? groups : teachers

export const ownersIn = (view: View, { rooms }: Timetable, courses: readonly Course[]): string[] => [
  ...new Set(
    view === 'By room' ? rooms.map(({ name }) => name) : courses.flatMap((course) => ownersOf(view, course)),
  ),
]

export function enterSessions(slots: readonly Slot[], view: View, puzzle: Timetable, draft: Draft): void {
  const courses = coursesOf(puzzle)
  const owners = new NameFinder([...ownersIn(view, puzzle, courses), OTHERS])
  const seen = [...groupBy(slots, ({ owner }) => owner?.text).values()].flatMap((week) => {
    const [{ owner }] = week
    if (owner && !owners.has(owner.text)) {
      draft.leaveOut(view.slice('By '.length), owner, owners)
      return []
    }
    const reader = new WeekReader(puzzle, view, owner && owners.find(owner.text), courses)
    return week.flatMap((slot) => reader.lessonsIn(slot))
  })
  for (const [course, own] of groupBy(seen, (one) => one.course)) {
    const placeOfRoom = (session: number, part: number): number =>
      draft.cells.placeOf({ ...course.key, session, of: 'room', part })
    const sessions = sessionsIn(own, view === 'By room' && placeOfRoom(1, 2) < 0)
    const surplus = sessions.at(course.times)?.parts[0].cell
    if (surplus)
      throw new InputError(
        `${course.name} is held ${counted(course.times, 'time')} a week, but ${sessions.length} times here`,
        placeOf(surplus),
      )
    for (const [at, { start, parts }] of sessions.entries()) {
      const [{ cell }] = parts
      const place = draft.cells.placeOf({ ...course.key, session: at + 1 })
      draft.set(place, draft.cells.variables[place].valueNames?.[start] ?? null, cell)
      const rooms = roomsOf(parts, view, puzzle)
      if (rooms.length > 0 && placeOfRoom(at + 1, rooms.length) < 0)
        throw new InputError(`${course.name} cannot be in ${rooms.join(' and ')} at once`, placeOf(cell))
      for (let part = 1; rooms.length > 0 && placeOfRoom(at + 1, part) >= 0; part++)
        draft.set(placeOfRoom(at + 1, part), rooms[part - 1] ?? NO_ROOM, cell)
    }
  }
}

/**
 * In time order. A session shows in the week of each who attends it, and in each of its periods. Where a week
 * `isOwnSession`, as that of a room is for a course that is never split, no two weeks show the same one.
 */
function sessionsIn(seen: readonly Seen[], isOwnSession: boolean): { start: number; parts: Seen[] }[] {
  const sessions = new Map<string, { start: number; parts: Seen[] }>()
  const counts = new Map<string, number>()
  for (const [owner, own] of groupBy(seen, (one) => one.owner)) {
    let last = -Infinity
    for (const one of own.toSorted((a, b) => a.time - b.time)) {
      const { time, course, step = time > last && time - last < course.length ? time - last : 0 } = one
      const start = (last = time - step)
      const spot = `${start} ${step} ${owner}`
      const repeat = counts.set(spot, (counts.get(spot) ?? 0) + 1).get(spot)
      const key = `${start} ${repeat} ${isOwnSession ? owner : ''}`
      if (!sessions.get(key)?.parts.push(one)) sessions.set(key, { start, parts: [one] })
    }
  }
  // Two at one time go by their rooms, so that every view numbers them alike.
  const roomOf = ({ parts }: { parts: Seen[] }): string => parts[0].rooms[0] ?? ''
  return [...sessions.values()].sort((a, b) => a.start - b.start || roomOf(a).localeCompare(roomOf(b)))
}

/** The rooms' own weeks do not say which was filled first. Any full one will do, if the others come in order. */
function roomsOf(parts: readonly Seen[], view: View, { rooms }: Timetable): string[] {
  const names = [...new Set(parts.flatMap((part) => part.rooms))]
  if (view !== 'By room') return names
  const taken = rooms.filter(({ name }) => names.includes(name))
  const first = taken.findLast(({ name, seats }) =>
    parts.some(({ owner, people }) => owner === name && people === seats),
  )
  return [...new Set([...(first ? [first] : []), ...taken])].map(({ name }) => name)
}

/** Reads the cells of one group, teacher or room. */
class WeekReader {
  private readonly titles = new Map<string, Course[]>()
  private readonly names: NameFinder
  private readonly rooms: NameFinder

  constructor(
    puzzle: Timetable,
    private readonly view: View,
    private readonly owner: string | undefined,
    courses: readonly Course[],
  ) {
    const isOwn = (course: Course): boolean => {
      const owners = ownersOf(view, course)
      return (
        view === 'By room' || owner === undefined || (owners.length > 0 ? owners : [OTHERS]).includes(owner)
      )
    }
    const own = courses.filter(isOwn)
    for (const [title, alike] of groupBy(own, ({ row }) => puzzle.lessons[row].name))
      this.titles.set(title, alike)
    for (const course of own) this.titles.set(course.name, [course])
    this.names = new NameFinder([...this.titles.keys()])
    this.rooms = finderOf(puzzle.rooms)
  }

  lessonsIn({ time, cell }: Slot): Seen[] {
    const { owner = '', view } = this
    const all: Seen[] = []
    let isBelowTitle = false
    for (const line of /^[-–—]?$/.test(cell.text) ? [] : this.linesIn(cell.text)) {
      const last = all.at(-1)
      const title = this.titleIn(line)
      // A room may be called as a lesson is, so what stands below a title is first taken for its details.
      const isAdded: boolean | undefined =
        last && (!title || (isBelowTitle && this.hasDetails(last))) && this.addDetails(line, last)
      isBelowTitle = !isAdded
      if (isAdded) continue
      if (!title) {
        const known = [...this.names.names, ...(last ? [...last.course.teachers, ...this.rooms.names] : [])]
        const text = last ? (line.split(', ').find((part) => !known.includes(part)) ?? line) : line
        const whose = owner && view !== 'By room' ? ` of ${owner}` : ''
        throw new InputError(
          `${quoted(text)} is no ${last ? `room, and no teacher of ${last.course.name}` : `lesson${whose}`}${suggestionFor(text, known)}`,
          placeOf(cell),
        )
      }
      const [course, ...others] = title.courses
      if (others.length > 0)
        throw new InputError(`say whose lesson this is, as in ${quoted(course.name)}`, placeOf(cell))
      all.push({
        course,
        step: title.step,
        owner,
        time,
        cell,
        rooms: view === 'By room' && this.rooms.has(owner) ? [owner] : [],
      })
    }
    return all
  }

  /** "Maths (Lab)" and "Maths, Ito, Lab" have their details on the line of the title. */
  private linesIn(text: string): string[] {
    const isPlain = text.includes('\n') || this.names.has(text) || STEP.test(text)
    const [, title, details] = (!isPlain && /^(.+?)(?:,| \(| [-–/]) ?(.+?)\)?$/.exec(text)) || []
    return details && this.names.has(title) ? [title, details] : text.split('\n')
  }

  private titleIn(line: string): { courses: Course[]; step?: number } | undefined {
    const [, stem = line, step] = (!this.names.has(line) && STEP.exec(line)) || []
    const courses = this.titles.get(this.names.find(stem) ?? '')
    return courses && { courses, step: step ? Number(step) - 1 : undefined }
  }

  /** Those that the week itself does not name. */
  private teachersOf({ teachers }: Course): string[] {
    return teachers.filter((teacher) => this.view !== 'By teacher' || teacher !== this.owner)
  }

  private hasDetails({ course }: Seen): boolean {
    return this.teachersOf(course).length > 0 || (this.view !== 'By room' && this.rooms.names.length > 0)
  }

  /** Says whether the line is one of the session's teachers, rooms or numbers. */
  private addDetails(line: string, seen: Seen): boolean {
    const others = this.teachersOf(seen.course).join(' & ')
    const teachers = [`with ${others}`, others].find((text) => others && `${line}, `.startsWith(`${text}, `))
    const rest = line.slice(teachers ? teachers.length + ', '.length : 0)
    const people = new NameFinder([...seen.course.teachers, ...seen.course.groups])
    const roomIn = (text: string): string | undefined =>
      this.rooms.find(text) ?? this.rooms.find(PARTY.exec(text)?.[1] ?? '')
    const isKnown = (text: string): boolean =>
      text === '' || SHARE.test(text) || SHORTAGE.test(text) || people.has(text) || roomIn(text) !== undefined
    const parts = isKnown(rest) ? [rest] : rest.split(/, ?| [&/] /)
    if (!parts.every(isKnown)) return false
    for (const part of parts) {
      const [room, share] = [roomIn(part), SHARE.exec(part)?.[1]]
      if (room !== undefined && this.view !== 'By room') seen.rooms.push(room)
      if (share) seen.people = Number(share)
    }
    return true
  }
}
