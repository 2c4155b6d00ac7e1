import { allDifferent, count } from '../../csp/build'
import type { Translation, TranslationContext } from '../form'
import { limitsOf } from '../rules/bound'
import { apart, backToBack, inOrder, spaced, together } from './pair-rules'
import {
  defineSplits,
  fewAtOnce,
  fewRooms,
  keepToRooms,
  noMoreThanRooms,
  roomHolds,
  roomIsFree,
  seated,
} from './room-rules'
import { SHARING, timetableKinds, type TimetableCase } from './rules'
import type { Timetable } from './schema'
import {
  clearOfBreak,
  dailyLoad,
  daysAWeek,
  fewGaps,
  keepTo,
  noneIsolated,
  onceADay,
  shortRuns,
} from './time-rules'
import { Week, type Placed } from './week'

type Kinds = typeof timetableKinds

function isNoRoomShared({ rooms, exceptions }: Timetable, required: readonly TimetableCase[]): boolean {
  const single = new Set(
    required.flatMap((rule) => (rule.kind === 'room' && rule.holds !== SHARING ? rule.room : [])),
  )
  return rooms.length > 0 && single.size === rooms.length && !exceptions.some((one) => 'room' in one.case)
}

export function translateTimetable(
  puzzle: Timetable,
  { csp, lists, required }: TranslationContext<Kinds>,
): Translation<Kinds> {
  const week = new Week(puzzle, lists, csp)
  defineSplits(week, csp)
  if (isNoRoomShared(puzzle, required)) csp.advice = { constraints: noMoreThanRooms(week) }

  /** The sessions of the teacher, group or course that the case is about. */
  function sessionsIn(rule: TimetableCase): Placed[] {
    if ('lesson' in rule) return week.of(week.courses[rule.lesson])
    if (!('who' in rule)) return []
    const list = lists[timetableKinds[rule.kind].fields.who.list]
    return week.attendedBy(list.keyOf(list.items[rule.who]))
  }

  return {
    constraintsOf(rule) {
      const sessions = sessionsIn(rule)
      switch (rule.kind) {
        case 'teacher':
        case 'group':
          return allDifferent(sessions.flatMap((session) => week.timesOf(session)))
        case 'room':
          return roomHolds(week, rule)
        case 'seats':
          return sessions.map((session) => seated(week, session))
        case 'when':
          return keepTo(week, sessions, rule.slots, rule.verb === 'be')
        case 'free':
          return keepTo(week, sessions, rule.slots, rule.verb === 'have lessons only')
        case 'closed':
          return roomIsFree(week, rule)
        case 'break':
          return clearOfBreak(week, sessions, rule.period)
        case 'spread':
          return onceADay(week, sessions)
        case 'daily':
        case 'teacher-daily':
        case 'lesson-daily':
          return dailyLoad(week, sessions, rule)
        case 'weekly':
          return count(week.periodsAt(sessions, rule.slots), limitsOf(rule.bound, rule.amount))
        case 'days':
        case 'lesson-days':
          return daysAWeek(week, sessions, rule)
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
          return sessions.map((session) => fewAtOnce(week, session, rule.amount))
      }
    },
  }
}
