// The variables of a timetable, and the conditions on them that many rules share. Each condition is made once.
import { COST, type Budget } from '../../csp/budget'
import { allDifferent, compare, element, member, or, plus, type CspBuilder } from '../../csp/build'
import { domainOf } from '../../csp/domain'
import type { Constraint, Term, Variable } from '../../csp/model'
import { InputError } from '../../fault'
import { counted } from '../../words'
import { consecutive } from '../form'
import { refText, type Key } from '../references'
import type { NameLists } from '../rules/name-list'
import { coursesFor, coursesOf, sessionsOf, type Course } from './courses'
import { NO_ROOM, roomCellName, roomCellsOf } from './room-cells'
import type { Timetable } from './schema'

/** A session with its variables. A time is the place of a period in the week. */
export interface Placed {
  course: Course
  /** The time at which it starts. */
  start: Variable
  /** The first room, and those that it may overflow into. */
  rooms: Variable[]
}

/** Makes the function that gives the same thing whenever it is asked for the same owner and name. */
function memory<Owner, Thing>(): (owner: Owner, name: string, make: () => Thing) => Thing {
  const known = new Map<Owner, Map<string, Thing>>()
  return (owner, name, make) => {
    const things = known.get(owner) ?? new Map<string, Thing>()
    known.set(owner, things)
    if (!things.has(name)) things.set(name, make())
    return things.get(name) as Thing
  }
}

export class Week {
  readonly courses: Course[]
  readonly sessions: Placed[]
  /** The times of each day. */
  readonly days: number[][]
  readonly budget: Budget
  private readonly byCourse = new Map<Course, Placed[]>()
  private readonly attended = new Map<string, Placed[]>()
  private readonly conditions = memory<object, Constraint>()
  private readonly terms = memory<Placed, Term>()

  constructor(
    readonly puzzle: Timetable,
    lists: NameLists,
    csp: CspBuilder,
    /** Whether the sessions of a course have to come in the order of their numbers. */
    private readonly isOrdered: boolean,
  ) {
    const { days, periods, rooms } = puzzle
    this.budget = csp.budget
    this.courses = coursesOf(puzzle)
    this.days = days.map((_, day) => consecutive(periods, day * periods))
    this.expectRoom(lists.attendees.items.length + rooms.length)

    const timeNames = lists.slots.items.map(({ name }) => name)
    const sessions = sessionsOf(this.courses)
    this.sessions = sessions.map(({ course, name }) => ({
      course,
      start: csp.named(name, timeNames, domainOf(this.startsOf(course))),
      rooms: [],
    }))
    const roomNames = rooms.map(({ name }) => name)
    const orNone = [...roomNames, NO_ROOM]
    for (const { session, part } of roomCellsOf(puzzle, lists.courses, sessions))
      this.sessions[session].rooms.push(
        csp.named(roomCellName(sessions[session].name, part), part > 1 ? orNone : roomNames),
      )
    for (const session of this.sessions)
      if (!this.byCourse.get(session.course)?.push(session)) this.byCourse.set(session.course, [session])
    for (const course of this.courses) this.defineSessions(course, csp)
  }

  of(course: Course): Placed[] {
    return this.byCourse.get(course) ?? []
  }

  /** The sessions of a teacher or group. */
  attendedBy(who: Key): Placed[] {
    const sessions =
      this.attended.get(refText(who)) ?? coursesFor(this.courses, who).flatMap((course) => this.of(course))
    this.attended.set(refText(who), sessions)
    return sessions
  }

  /** The time of each period that the session takes. */
  timesOf(session: Placed): Term[] {
    return consecutive(session.course.length).map((step) => this.after(session, step))
  }

  /** The time so many periods after the session starts. */
  after(session: Placed, periods: number): Term {
    return periods === 0
      ? session.start
      : this.terms(session, `+${periods}`, () => plus(session.start, periods))
  }

  dayOf(session: Placed): Term {
    return this.terms(session, 'day', () =>
      element(
        session.start,
        this.days.flatMap((times, day) => times.map(() => day)),
      ),
    )
  }

  startsAt({ start }: Placed, times: readonly number[]): Constraint {
    return this.conditions(start, String(times), () =>
      times.length === 1 ? compare(start, '=', times[0]) : member(start, domainOf(times)),
    )
  }

  /** Some period of the session is at one of the times. */
  touches(session: Placed, times: readonly number[]): Constraint {
    const { length } = session.course
    return this.startsAt(
      session,
      length === 1 ? times : times.flatMap((time) => consecutive(length, time - length + 1)),
    )
  }

  /** The times to keep clear of: these or, if they `areWanted`, all others. */
  barredBy(times: readonly number[], areWanted: boolean): number[] {
    const named = new Set(times)
    return this.days.flat().filter((time) => named.has(time) !== areWanted)
  }

  /** For each period of the sessions, whether it is at one of the times. */
  periodsAt(sessions: readonly Placed[], times: readonly number[]): Constraint[] {
    return sessions.flatMap((session) =>
      consecutive(session.course.length).map((step) =>
        this.startsAt(
          session,
          times.map((time) => time - step),
        ),
      ),
    )
  }

  /** One of the sessions touches one of the times. */
  isBusy(sessions: readonly Placed[], times: readonly number[]): Constraint {
    if (times.length === 0) return false
    return this.conditions(sessions, String(times), () => or(sessions.map((one) => this.touches(one, times))))
  }

  isRoom(cell: Variable, room: number): Constraint {
    return this.conditions(cell, String(room), () => compare(cell, '=', room))
  }

  isIn(session: Placed, room: number): Constraint {
    const { rooms } = session
    if (rooms.length === 1) return this.isRoom(rooms[0], room)
    return this.conditions(session, String(room), () => or(rooms.map((cell) => this.isRoom(cell, room))))
  }

  /** A session ends on the day on which it starts. */
  private startsOf({ name, row, length }: Course): number[] {
    const { periods } = this.puzzle
    if (length > periods)
      throw new InputError(`${name} is ${length} periods long, but a day has ${periods}`, {
        element: `lessons:${row}`,
      })
    return this.days.flatMap((times) => times.slice(0, periods - length + 1))
  }

  /** The order only breaks a symmetry: no rule tells the sessions of a course apart. */
  private defineSessions(course: Course, csp: CspBuilder): void {
    const { row, name, length } = course
    const sessions = this.of(course)
    const inOrder = { id: `lessons:${row}`, label: `The times of ${name} are numbered in order` }
    if (this.isOrdered)
      sessions.slice(1).forEach(({ start }, i) => csp.define(inOrder, compare(sessions[i].start, '<', start)))
    if ((length > 1 || !this.isOrdered) && sessions.length > 1)
      csp.define(
        { id: `length:${row}`, label: `The sessions of ${name} do not overlap` },
        allDifferent(sessions.flatMap((session) => this.timesOf(session))),
      )
  }

  /** `owners` is how many groups, teachers and rooms there are. The picture has a week for each. */
  private expectRoom(owners: number): void {
    const total = (each: (course: Course) => number): number =>
      this.courses.reduce((sum, course) => sum + course.times * each(course), 0)
    const slots = this.days.length * this.puzzle.periods
    const sessions = total(() => 1)
    const entries = total(({ groups, teachers, length }) => (groups.length + teachers.length) * length)
    const inSlots = `in ${counted(slots, 'period')} make`
    this.budget.expect(
      sessions * (COST.cell + slots * COST.node),
      `${counted(sessions, 'lesson')} ${inSlots}`,
    )
    this.budget.expect(
      (owners * slots + entries) * 4 * COST.node,
      `${counted(owners, 'group')}, teachers and rooms ${inSlots}`,
    )
  }
}
