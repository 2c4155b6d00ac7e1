// The rules on rooms. A split session fills one room after another, and those who are left go to its last room.
import { COST } from '../../csp/budget'
import {
  allDifferent,
  and,
  arithmetic,
  compare,
  count,
  element,
  implies,
  member,
  minus,
  not,
  or,
  sum,
  truth,
  type CspBuilder,
} from '../../csp/build'
import { excess } from '../../csp/degree'
import { domainOf } from '../../csp/domain'
import type { Constraint, Term, Variable } from '../../csp/model'
import { measured, type Asked } from '../rules/wish'
import { SHARING, SPLITTING } from './kinds/rooms'
import type { TimetableCase } from './rules'
import type { Placed, Week } from './week'

type Sessions = readonly Placed[]

const isUsed = ({ puzzle }: Week, cell: Variable): Constraint => compare(cell, '!=', puzzle.rooms.length)

/** How many of the session's people have no seat in its first so many rooms. It is 0 or less if all have one. */
function leftOver({ puzzle }: Week, { course: { size }, rooms }: Placed, parts: number): Term {
  const seats = [...puzzle.rooms.map(({ seats = size }) => Math.min(seats, size)), 0]
  return minus(size, sum(rooms.slice(0, parts).map((cell) => element(cell, seats))))
}

/** A further room is taken only if the earlier ones are full. Those are listed in order, as they could be swapped. */
export function defineSplits(week: Week, csp: CspBuilder): void {
  for (const session of week.sessions) {
    const { course, rooms } = session
    if (rooms.length < 2) continue
    const further = rooms
      .slice(1)
      .map((cell, i) =>
        implies(
          isUsed(week, cell),
          and([
            compare(leftOver(week, session, i + 1), '>', 0),
            i === 0 || and([isUsed(week, rooms[i]), compare(rooms[i - 1], '<', rooms[i])]),
          ]),
        ),
      )
    csp.define(
      { id: `split:${course.row}`, label: `${course.name} fills one room before it takes another` },
      and([allDifferent(rooms, week.puzzle.rooms.length), ...further]),
    )
  }
}

/** One entry for each time. */
export function roomHolds(week: Week, { room, holds }: TimetableCase<'room'>): Asked[] {
  const { sessions } = week
  const times = week.days.flat()
  week.budget.expect(times.length * sessions.length * 3 * COST.node)
  const { seats } = week.puzzle.rooms[room]
  return times.map((time) => {
    const present = sessions.map((one) => and([week.touches(one, [time]), week.isIn(one, room)]))
    const isAlone = count(present, { max: 1 })
    if (holds !== SHARING) return isAlone
    if (seats === undefined) return true
    const people = sessions.flatMap((session, i) =>
      session.rooms.map((cell, part) => {
        const isThere =
          session.rooms.length === 1
            ? present[i]
            : and([week.touches(session, [time]), week.isRoom(cell, room)])
        return arithmetic(
          part === 0 ? session.course.size : leftOver(week, session, part),
          'times',
          truth(isThere),
        )
      }),
    )
    const doAllFit = compare(sum(people), '<=', seats)
    return measured(or([isAlone, doAllFit]), () =>
      arithmetic(truth(not(doAllFit)), 'times', excess(minus(sum(present.map(truth)), 1))),
    )
  })
}

export function seated(week: Week, session: Placed, { fits }: TimetableCase<'seats'>): Asked {
  const { course, rooms } = session
  if (rooms.length === 0) return true
  if (rooms.length > 1)
    return compare(leftOver(week, session, fits === SPLITTING ? rooms.length : 1), '<=', 0)
  const lacking = week.puzzle.rooms.map(({ seats = Infinity }) => course.size - seats)
  const tooSmall = [...lacking.keys()].filter((room) => lacking[room] > 0)
  return measured(not(member(rooms[0], domainOf(tooSmall))), () =>
    sum(
      tooSmall.map((room) => truth(week.isRoom(rooms[0], room))),
      tooSmall.map((room) => lacking[room]),
    ),
  )
}

export function keepToRooms(week: Week, sessions: Sessions, rule: TimetableCase<'where'>): Constraint[] {
  const barred = [...week.puzzle.rooms.keys()].filter(
    (room) => rule.rooms.includes(room) !== (rule.verb === 'be'),
  )
  return sessions.map(({ rooms }) => and(rooms.map((cell) => not(member(cell, domainOf(barred))))))
}

export const keptFor = (week: Week, { room, lessons }: TimetableCase<'reserved'>): Constraint[] =>
  week.sessions.flatMap((session) =>
    lessons.includes(session.course.place) ? [] : not(week.isIn(session, room)),
  )

export function roomIsFree(week: Week, { room, verb, slots }: TimetableCase<'closed'>): Constraint[] {
  const barred = week.barredBy(slots, verb === 'be used only')
  return week.sessions.map((session) => not(and([week.isIn(session, room), week.touches(session, barred)])))
}

/** Without `times`, in the whole week. */
export function fewRooms(
  week: Week,
  sessions: Sessions,
  most: number,
  times?: readonly number[],
): Constraint {
  const uses = (session: Placed, room: number): Constraint =>
    times ? and([week.isIn(session, room), week.startsAt(session, times)]) : week.isIn(session, room)
  return count(
    week.puzzle.rooms.map((_, room) => or(sessions.map((session) => uses(session, room)))),
    { max: most },
  )
}

export const fewParts = (week: Week, { rooms }: Placed, most: number): Constraint =>
  count(
    rooms.slice(1).map((cell) => isUsed(week, cell)),
    { max: most - 1 },
  )
