// What the tables say about a case that is blamed for a clash.
import { counted, formatNumber } from '../../words'
import { listedBriefly } from '../rules/sentence'
import { periodsOf, sessionCountOf, type Course } from './courses'
import { SHARING, SPLITTING } from './kinds/rooms'
import type { TimetableCase } from './rules'
import { LIMITS, type Timetable } from './schema'

/** The teacher, group or course that a case is about. */
export interface Subject {
  name: string
  courses: readonly Course[]
}

function loadOf({ name, courses }: Subject): string {
  const [sessions, periods] = [sessionCountOf(courses), periodsOf(courses)]
  const length = periods > sessions ? ` taking ${counted(periods, 'period')}` : ''
  return `${name}: ${counted(sessions, 'lesson')}${length}`
}

function seatingOf({ rooms }: Timetable, { name, size }: Course, maySplit: boolean): string {
  const students = `${name}: ${counted(size, 'student')}`
  const seats = rooms.map(({ seats = Infinity }) => seats).sort((a, b) => b - a)
  if (size <= seats[0]) {
    const fitting = rooms.flatMap(({ name, seats = Infinity }) => (size <= seats ? name : []))
    return maySplit ? students : `${students}, and only ${listedBriefly(fitting, 'or')} has enough seats`
  }
  const usable = maySplit ? seats.slice(0, LIMITS.split) : seats.slice(0, 1)
  const total = formatNumber(usable.reduce((a, b) => a + b, 0))
  if (usable.length === 1) return `${students}, and the largest room seats ${total}`
  const which = usable.length < rooms.length ? `the ${usable.length} largest rooms` : 'all the rooms together'
  return `${students}, and ${which} seat ${total}`
}

function loadAgainst(subject: Subject, periodsLeft: number): string | undefined {
  if (periodsOf(subject.courses) <= periodsLeft) return undefined
  return `${loadOf(subject)}, and this leaves ${counted(periodsLeft, 'period')}`
}

export function timetableFacts(puzzle: Timetable, rule: TimetableCase, subject: Subject): string | undefined {
  const days = puzzle.days.length
  const slots = days * puzzle.periods
  switch (rule.kind) {
    case 'seats':
      return seatingOf(puzzle, subject.courses[0], rule.fits === SPLITTING)
    case 'split':
      return seatingOf(puzzle, subject.courses[0], false)
    case 'room': {
      const { name, seats } = puzzle.rooms[rule.room]
      return rule.holds === SHARING && seats !== undefined ? `${name}: ${counted(seats, 'seat')}` : undefined
    }
    case 'teacher':
    case 'group':
      return periodsOf(subject.courses) > slots
        ? `${loadOf(subject)}, and the week has ${counted(slots, 'period')}`
        : loadOf(subject)
    case 'when':
      return loadAgainst(subject, rule.verb === 'be' ? rule.slots.length : slots - rule.slots.length)
    case 'free':
      return loadAgainst(subject, rule.verb === 'be free' ? slots - rule.slots.length : rule.slots.length)
    case 'spread':
    case 'daily':
    case 'busy':
    case 'lesson-daily':
    case 'spacing':
    case 'rest':
      return `${loadOf(subject)} in ${counted(days, 'day')}`
    case 'days':
    case 'lesson-days':
    case 'running':
      return `${loadOf(subject)}, and a day has ${counted(puzzle.periods, 'period')}`
    case 'weekly':
    case 'isolated':
      return loadOf(subject)
    default:
      return undefined
  }
}
