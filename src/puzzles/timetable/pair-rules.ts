// The rules that relate one session to another.
import { COST } from '../../csp/budget'
import { abs, and, compare, minus, or } from '../../csp/build'
import type { Constraint, Term } from '../../csp/model'
import { relationOf, type Bound } from '../rules/bound'
import { sessionCountOf, type Course } from './courses'
import type { TimetableCase } from './rules'
import type { Placed, Week } from './week'

type Relation = (a: Placed, b: Placed) => Constraint

/** About how many nodes relate two sessions. */
const NODES_PER_PAIR = 8

const pairsWithin = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.flatMap((a, i) => items.slice(i + 1).map((b): [Item, Item] => [a, b]))

const pairsAcross = <Item>(firsts: readonly Item[], seconds: readonly Item[]): [Item, Item][] =>
  firsts.flatMap((a) => seconds.map((b): [Item, Item] => [a, b]))

function expectPairs(week: Week, courses: readonly Course[]): void {
  week.budget.expect((sessionCountOf(courses) ** 2 / 2) * NODES_PER_PAIR * COST.node)
}

/** The courses of two rows go group by group, if they have groups in common. */
function matched(firsts: readonly Course[], seconds: readonly Course[]): [Course, Course][] {
  const all = pairsAcross(firsts, seconds)
  const sharing = all.filter(([a, b]) => a.groups.some((group) => b.groups.includes(group)))
  return sharing.length > 0 ? sharing : all
}

function coursesNamed(week: Week, rule: { first: number; then: number }): [Course, Course][] {
  const [firsts, seconds] = [rule.first, rule.then].map((row) =>
    week.courses.filter((one) => one.row === row),
  )
  expectPairs(week, [...firsts, ...seconds])
  return matched(firsts, seconds)
}

const always = (week: Week, [a, b]: [Course, Course], relation: Relation): Constraint =>
  and(pairsAcross(week.of(a), week.of(b)).map((pair) => relation(...pair)))

/** Each session has a partner in the other course, unless its own course is held more often than that. */
function partnered(week: Week, [a, b]: [Course, Course], relation: Relation): Constraint {
  const links = week.of(a).map((first) => week.of(b).map((second) => relation(first, second)))
  return and([
    ...(a.times <= b.times ? links.map(or) : []),
    ...(b.times <= a.times ? week.of(b).map((_, i) => or(links.map((row) => row[i]))) : []),
  ])
}

const endOf = (week: Week, session: Placed): Term => week.after(session, session.course.length)

const endsBefore = (week: Week, a: Placed, b: Placed): Constraint =>
  compare(week.after(a, a.course.length - 1), '<', b.start)

const daysApart = (week: Week, [a, b]: [Placed, Placed], bound: Bound, days: number): Constraint =>
  compare(abs(minus(week.dayOf(a), week.dayOf(b))), relationOf(bound), days)

export function spaced(week: Week, sessions: readonly Placed[], days: number): Constraint[] {
  expectPairs(week, [...new Set(sessions.map(({ course }) => course))])
  return pairsWithin(sessions).map((pair) => daysApart(week, pair, 'at least', days))
}

export const apart = (week: Week, rule: TimetableCase<'apart'>): Constraint[] =>
  coursesNamed(week, rule)
    .flatMap(([a, b]) => (a === b ? pairsWithin(week.of(a)) : pairsAcross(week.of(a), week.of(b))))
    .map((pair) => daysApart(week, pair, rule.bound, rule.amount))

export const inOrder = (week: Week, rule: TimetableCase<'order'>): Constraint[] =>
  coursesNamed(week, rule).map((pair) => always(week, pair, (a, b) => endsBefore(week, a, b)))

export function backToBack(week: Week, rule: TimetableCase<'adjacent'>): Constraint[] {
  const laterTimes = week.days.flatMap((times) => times.slice(1))
  const follows: Relation = (a, b) =>
    and([compare(endOf(week, a), '=', b.start), week.startsAt(b, laterTimes)])
  const relation: Relation =
    rule.order === 'in that order' ? follows : (a, b) => or([follows(a, b), follows(b, a)])
  return coursesNamed(week, rule).map((pair) => partnered(week, pair, relation))
}

function haveRoomInCommon(week: Week, a: Placed, b: Placed): Constraint {
  if (a.rooms.length === 0) return true
  if (a.rooms.length + b.rooms.length === 2) return compare(a.rooms[0], '=', b.rooms[0])
  return or(week.puzzle.rooms.map((_, room) => and([week.isIn(a, room), week.isIn(b, room)])))
}

export function together(week: Week, { lessons, how }: TimetableCase<'together'>): Constraint[] {
  const courses = lessons.map((place) => week.courses[place])
  expectPairs(week, courses)
  const rows = [...new Set(courses.map(({ row }) => row))].map((row) =>
    courses.filter((one) => one.row === row),
  )
  // Two lessons of one group are never at the same time anyway, so a rule on times is about all of them.
  const isByGroup = rows.length > 1 && how !== 'at the same time' && how !== 'at different times'
  const pairs = isByGroup ? pairsWithin(rows).flatMap((two) => matched(...two)) : pairsWithin(courses)
  return pairs.map((pair) => {
    switch (how) {
      case 'at the same time':
        return partnered(week, pair, (a, b) => compare(a.start, '=', b.start))
      case 'on the same day':
        return partnered(week, pair, (a, b) => compare(week.dayOf(a), '=', week.dayOf(b)))
      case 'in the same room':
        return always(week, pair, (a, b) => haveRoomInCommon(week, a, b))
      case 'on different days':
        return always(week, pair, (a, b) => compare(week.dayOf(a), '!=', week.dayOf(b)))
      case 'at different times':
        return always(week, pair, (a, b) => or([endsBefore(week, a, b), endsBefore(week, b, a)]))
    }
  })
}
