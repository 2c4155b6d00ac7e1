// A new rule starts out mild enough for the lessons that there are.
import type { Key, Ref } from '../references'
import type { Blank } from '../rules/fields'
import { coursesFor, coursesOf, periodsOf, sessionCountOf, type Course } from './courses'
import { SHARING, SPLITTING } from './kinds/rooms'
import { timetableLists } from './lists'
import type { Timetable } from './schema'

const most = (least: number, numbers: readonly number[]): number =>
  numbers.reduce((a, b) => Math.max(a, b), least)

const areUnrelated = (one: Course, other: Course): boolean =>
  !one.groups.some((group) => other.groups.includes(group)) &&
  !one.teachers.some((teacher) => other.teachers.includes(teacher))

export function firstBlanks(puzzle: Timetable, kind: string): Record<string, Blank> {
  const { lessons, rooms, rules, periods } = puzzle
  const days = puzzle.days.length
  // A second such rule is wanted for what the first does not allow.
  if (kind === 'room' && rules.some((rule) => rule.kind === kind)) return { holds: SHARING }
  if (kind === 'seats' && rules.some((rule) => rule.kind === kind)) return { fits: SPLITTING }
  if (lessons.length === 0 || days === 0) return {}

  const courses = coursesOf(puzzle)
  const longest = most(
    1,
    courses.map(({ length }) => length),
  )
  const rarest = lessons.toSorted((a, b) => (a.times ?? 1) - (b.times ?? 1))
  const pair = rarest.slice(0, 2).map(({ id }) => id)
  const two = { first: pair[0], then: pair[1] ?? '' }
  /** The least busy first. */
  const attendees = timetableLists(puzzle)
    .attendees.items.map(({ ref }) => ({ ref, own: coursesFor(courses, ref as Key) }))
    .sort((a, b) => periodsOf(a.own) - periodsOf(b.own))
  const [idlest, busiest] = [attendees[0]?.own ?? [], attendees.at(-1)?.own ?? []]
  const onlyIdlest = attendees.slice(0, 1).map(({ ref }) => ref)
  /** All but one period of the day, if that is enough. */
  const nearlyFull = most(longest, [periods - 1, Math.ceil(periodsOf(busiest) / days)])
  const widestSpacing = (sessions: number): number => Math.min(2, Math.floor(days / Math.max(sessions, 1)))
  function lessonsWhere(isFit: (course: Course) => boolean): Ref[] {
    const fit = courses.filter(isFit)
    return fit.length === courses.length ? [] : [...new Set(fit.map(({ row }) => lessons[row].id))]
  }

  switch (kind) {
    case 'free':
      return { who: onlyIdlest }
    case 'break':
      return { period: Math.max(longest, Math.floor(periods / 2)) }
    case 'at-once':
      return { amount: most(2, [rooms.length, Math.ceil(periodsOf(courses) / days / periods) + 1]) }
    case 'reserved': {
      // The other lessons have to fit in the other rooms, so it is the smallest that is kept.
      const [smallest] = rooms.toSorted((a, b) => (a.seats ?? Infinity) - (b.seats ?? Infinity) || 0)
      const others = rooms.length - 1
      const doFit = periodsOf(courses) <= others * days * (periods - 1)
      return { room: smallest ? [smallest.id] : [], ...(!doFit && { lessons: [] }) }
    }
    case 'start':
      return {
        who: attendees
          .filter(({ ref }) => 'group' in (ref as Key))
          .slice(0, 1)
          .map(({ ref }) => ref),
      }
    case 'home-room':
      return { amount: Math.max(2, Math.min(rooms.length, periods)) }
    case 'split': {
      const largest = most(
        1,
        rooms.map(({ seats = Infinity }) => seats),
      )
      return {
        amount: most(
          2,
          courses.map(({ size }) => Math.ceil(size / largest)),
        ),
      }
    }
    case 'same-room':
      return { lesson: lessonsWhere(({ size }) => rooms.some(({ seats = size }) => seats >= size)) }
    case 'spread':
      return { lesson: lessonsWhere(({ times }) => times <= days) }
    case 'daily':
    case 'busy':
    case 'running':
      return { amount: nearlyFull }
    case 'lesson-daily':
      return {
        amount: most(
          2,
          courses.map(({ times, length }) => Math.ceil(times / days) * length),
        ),
      }
    case 'weekly':
      return { who: onlyIdlest, amount: days - 1, slots: [{ period: periods }] }
    case 'days': {
      const needed = [Math.ceil(periodsOf(idlest) / periods), ...idlest.map(({ times }) => times)]
      return { who: onlyIdlest, amount: Math.min(days, most(days - 1, needed)) }
    }
    case 'lesson-days':
      return { lesson: [pair[0]], bound: 'at least', amount: Math.min(days, rarest[0].times ?? 1) }
    case 'isolated': {
      // Days of two periods are filled in pairs.
      const fit = attendees.filter(({ own }) => periods > 2 || periodsOf(own) % 2 === 0)
      return { who: fit.slice(-1).map(({ ref }) => ref) }
    }
    case 'spacing':
      return {
        amount: widestSpacing(
          most(
            1,
            courses.map(({ times }) => times),
          ),
        ),
      }
    case 'rest':
      return { who: onlyIdlest, amount: widestSpacing(sessionCountOf(idlest)) }
    case 'apart':
      return { ...two, amount: Number((rarest[0].times ?? 1) + (rarest[1]?.times ?? 1) <= days) }
    case 'together':
      return { lessons: pair, how: 'at different times' }
    case 'order':
      return two
    case 'adjacent': {
      // Lessons that nobody attends both of fit together under any limit for a day.
      const mildest = courses.toSorted((a, b) => a.length - b.length || a.times - b.times)
      const others = mildest.filter(({ row }) => row !== mildest[0].row)
      const then =
        others.find((other) => areUnrelated(mildest[0], other) && other.times === mildest[0].times) ??
        others.at(0)
      return then ? { first: lessons[mildest[0].row].id, then: lessons[then.row].id } : two
    }
    default:
      return {}
  }
}
