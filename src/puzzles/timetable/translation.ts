import { allDifferent, count } from '../../csp/build'
import type { Translation, TranslationContext } from '../form'
import type { Key } from '../references'
import { limitsOf } from '../rules/bound'
import { isNoRoomShared, roomShortageOf } from './allowances'
import { coursesFor } from './courses'
import { timetableFacts, type Subject } from './facts'
import { apart, backToBack, inOrder, spaced, together } from './pair-rules'
import {
  defineSplits,
  fewParts,
  fewRooms,
  keepToRooms,
  keptFor,
  roomHolds,
  roomIsFree,
  seated,
} from './room-rules'
import { timetableKinds, type TimetableCase, type TimetableKinds } from './rules'
import type { Timetable } from './schema'
import {
  clearOf,
  clearOfBreak,
  dailyLoad,
  daysAWeek,
  earlyStarts,
  fewAtATime,
  fewGaps,
  noneIsolated,
  onceADay,
  shortRuns,
} from './time-rules'
import { Week, type Placed } from './week'

export function translateTimetable(
  puzzle: Timetable,
  { csp, lists, kept }: TranslationContext<TimetableKinds>,
): Translation<TimetableKinds> {
  const week = new Week(puzzle, lists, csp, !kept)
  defineSplits(week, csp)
  // The solver would otherwise try every way to put too many lessons in the rooms.
  if (isNoRoomShared(puzzle))
    csp.advise({
      constraints: roomShortageOf(puzzle) ? [false] : fewAtATime(week, week.sessions, puzzle.rooms.length),
    })
  const courses = week.courses.map((course) => week.of(course).map(({ start, rooms }) => [start, ...rooms]))
  // A pin or a kept plan tells one session from the others of its course.
  const alike = puzzle.pins.length > 0 || kept ? [] : courses.filter(({ length }) => length > 1)
  csp.advise({ rows: courses.flat(), alike })

  function attendeeOf({ kind, who }: Extract<TimetableCase, { who: number }>): Key {
    const list = lists[timetableKinds[kind].fields.who.list]
    return list.keyOf(list.items[who])
  }

  /** The sessions that the case is about. */
  function sessionsIn(rule: TimetableCase): Placed[] {
    if ('lesson' in rule) return week.of(week.courses[rule.lesson])
    if ('lessons' in rule) return rule.lessons.flatMap((place) => week.of(week.courses[place]))
    return 'who' in rule ? week.attendedBy(attendeeOf(rule)) : []
  }

  function subjectOf(rule: TimetableCase): Subject {
    if ('lesson' in rule)
      return { name: week.courses[rule.lesson].name, courses: [week.courses[rule.lesson]] }
    if (!('who' in rule)) return { name: '', courses: [] }
    const who = attendeeOf(rule)
    return { name: String(who.teacher ?? who.group), courses: coursesFor(week.courses, who) }
  }

  return {
    factsOf: (rule) => timetableFacts(puzzle, rule, subjectOf(rule)),
    constraintsOf(rule) {
      const sessions = sessionsIn(rule)
      switch (rule.kind) {
        case 'teacher':
        case 'group':
          return allDifferent(sessions.flatMap((session) => week.timesOf(session)))
        case 'room':
          return roomHolds(week, rule)
        case 'seats':
          return sessions.map((session) => seated(week, session, rule))
        case 'when':
          return clearOf(week, sessions, week.barredBy(rule.slots, rule.verb === 'be'))
        case 'free':
          return clearOf(week, sessions, week.barredBy(rule.slots, rule.verb === 'have lessons only'))
        case 'reserved':
          return keptFor(week, rule)
        case 'closed':
          return roomIsFree(week, rule)
        case 'break':
          return clearOfBreak(week, sessions, rule.period)
        case 'at-once':
          return fewAtATime(week, sessions, rule.amount)
        case 'spread':
          return onceADay(week, sessions)
        case 'daily':
        case 'busy':
        case 'lesson-daily':
          return dailyLoad(week, sessions, rule)
        case 'weekly':
          return count(week.periodsAt(sessions, rule.slots), limitsOf(rule.bound, rule.amount))
        case 'days':
        case 'lesson-days':
          return daysAWeek(week, sessions, rule)
        case 'start':
          return earlyStarts(week, sessions, rule.period)
        case 'gaps':
        case 'lesson-gaps':
          return fewGaps(week, sessions, rule)
        case 'running':
          return shortRuns(week, sessions, rule.amount)
        case 'isolated':
          return noneIsolated(week, sessions)
        case 'spacing':
        case 'rest':
          return spaced(week, sessions, rule.amount)
        case 'apart':
          return apart(week, rule)
        case 'together':
          return together(week, rule)
        case 'order':
          return inOrder(week, rule)
        case 'adjacent':
          return backToBack(week, rule)
        case 'where':
          return keepToRooms(week, sessions, rule)
        case 'same-room':
          return fewRooms(week, sessions, 1)
        case 'home-room':
          return rule.per === 'a week'
            ? fewRooms(week, sessions, rule.amount)
            : week.days.map((times) => fewRooms(week, sessions, rule.amount, times))
        case 'split':
          return sessions.map((session) => fewParts(week, session, rule.amount))
      }
    },
  }
}
