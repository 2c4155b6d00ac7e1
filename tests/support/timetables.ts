// Small random timetables, with what the plain checker and brute force say of them.
import { forms, newPuzzle } from '@engine/puzzles/forms'
import fc from 'fast-check'
import { bound, pick } from './random-rules'
import { cellsOf, costOf, keeps, plansOf, SHARING, SPLITTING } from './timetable-checker'

/** Half the time none, which means all. */
const someOf = (...items) =>
  fc.oneof(pick([]), fc.subarray(items, { minLength: 1, maxLength: Math.min(2, items.length) }))
const upTo = (max, min = 0) => fc.integer({ min, max })

const lesson = someOf('Art', 'Law', { teacher: 'Roy' }, { group: 'B' })
const who = someOf({ teacher: 'Ito' }, { teacher: 'Roy' }, { group: 'A' }, { every: 'group' })
const slots = someOf({ day: 'Mon' }, { period: 1 }, { day: 'Mon', period: 2 })
const periods = someOf('1', '2')
const room = someOf('North', 'South')
const per = pick('a day', 'a week')
const two = { first: pick('Art', 'Law'), then: pick('Law', 'Art') }
const daily = {
  bound: fc.oneof(bound, pick('either none or at least')),
  amount: upTo(3),
  day: someOf('Mon'),
  periods,
}
const how = pick('on the same day', 'at the same time', 'on different days', 'at different times')

const ON_TIMES = {
  teacher: { who: someOf('Ito', 'Roy') },
  group: { who: someOf('A', 'B') },
  when: { lesson, verb: pick('be', 'not be'), slots },
  free: { who, verb: pick('be free', 'have lessons only'), slots },
  break: { lesson, period: upTo(3, 1) },
  'at-once': { lessons: lesson, amount: upTo(2, 1) },
  spread: { lesson },
  daily: { who: someOf('A', 'B'), ...daily },
  busy: { who, ...daily },
  'lesson-daily': { lesson, ...daily },
  weekly: { who, bound, amount: upTo(3), slots },
  days: { who, bound, amount: upTo(3) },
  'lesson-days': { lesson, bound, amount: upTo(2) },
  gaps: { who, amount: pick(0, 0, 1), per, periods },
  'lesson-gaps': { lesson, amount: pick(0, 0, 1), per, periods },
  start: { who, period: upTo(3, 1) },
  running: { who, amount: upTo(2, 1) },
  isolated: { who },
  spacing: { lesson, amount: upTo(2) },
  rest: { who, amount: upTo(2) },
  apart: { ...two, bound, amount: upTo(2) },
  together: { lessons: lesson, how },
  order: two,
  adjacent: { ...two, order: pick('in that order', 'in either order') },
}

const ON_ROOMS = {
  room: { room, holds: pick('one lesson at a time', SHARING) },
  seats: { lesson, fits: pick('its room', SPLITTING) },
  where: { lesson, verb: pick('be', 'not be'), rooms: room },
  reserved: { room, lessons: lesson },
  closed: { room, verb: pick('be free', 'be used only'), slots },
  together: { lessons: lesson, how: pick('in the same room') },
  'same-room': { lesson },
  'home-room': { who, amount: upTo(2, 1), per },
  split: { lesson, amount: upTo(2, 1) },
}

const rows = (art, law) => [
  { name: 'Art', teacher: ['Ito', 'Roy'], groups: ['A'], ...art },
  { name: 'Law', teacher: 'Roy', groups: ['A', 'B'], ...law },
]
const separately = { groups: ['A', 'B'], taught: 'separately' }
const [MON, TWO_DAYS, THREE_DAYS] = [1, 2, 3].map((count) => ['Mon', 'Tue', 'Wed'].slice(0, count))

const weeks = pick(
  { days: TWO_DAYS, periods: 4, lessons: rows({ times: 2 }, { length: 2 }) },
  { days: THREE_DAYS, periods: 2, lessons: rows({}, { times: 2 }) },
  { days: TWO_DAYS, periods: 3, lessons: rows({ times: 2 }, { times: 2 }) },
  { days: MON, periods: 5, lessons: rows({ times: 2, length: 2 }, { length: 3 }) },
  { days: TWO_DAYS, periods: 3, lessons: rows({}, separately) },
  { days: TWO_DAYS, periods: 2, lessons: rows(separately, separately) },
)

const NORTH_SOUTH = [
  { name: 'North', seats: 4 },
  { name: 'South', seats: 6 },
]
const buildings = fc.tuple(upTo(12, 1), upTo(5, 1)).chain(([large, small]) =>
  pick(
    { days: TWO_DAYS, periods: 2, rooms: NORTH_SOUTH, lessons: rows({ size: large }, { size: small }) },
    {
      days: MON,
      periods: 2,
      rooms: NORTH_SOUTH,
      lessons: rows({ size: large, times: 2 }, { size: small }),
    },
    {
      days: MON,
      periods: 2,
      rooms: NORTH_SOUTH,
      lessons: rows({ size: large, length: 2 }, { size: small, ...separately }),
    },
    {
      days: MON,
      periods: 2,
      rooms: [...NORTH_SOUTH, { name: 'West', seats: 2 }],
      lessons: rows({ size: large }, { size: small }),
    },
    {
      days: MON,
      periods: 2,
      rooms: [{ name: 'North' }, NORTH_SOUTH[1]],
      lessons: rows({ size: large }, { size: small }),
    },
  ),
)

function ruleOf(kind, blanks) {
  const per = forms.timetable.kinds[kind].scale ? pick('case', 'unit', 'unit squared') : pick('case')
  return fc.record({ rule: fc.record({ kind: pick(kind), ...blanks }), weight: upTo(4, 1), per })
}

/** `isWish` goes by the place of a rule. */
export function checked(data, entries, isWish) {
  const rules = entries.map(({ rule }, i) => ({ id: `r${i}`, ...rule }))
  const wishes = entries.flatMap(({ weight, per }, i) => (isWish(i) ? { rule: `r${i}`, weight, per } : []))
  const timetable = { ...data, rules, wishes }
  const plans = plansOf(timetable)
  const under = (ids) =>
    plans.filter((plan) =>
      keeps(
        timetable,
        rules.filter(({ id }) => ids.includes(id)),
        plan,
      ),
    )
  const solutions = under(rules.filter((_, i) => !isWish(i)).map(({ id }) => id)).map((plan) => ({
    cells: cellsOf(timetable, plan).join(),
    cost: costOf(timetable, plan),
  }))
  return { puzzle: newPuzzle('timetable', timetable), solutions, under }
}

const splitting = ruleOf('seats', { lesson, fits: pick(SPLITTING) })
const rulesOf = (kinds) => Object.entries(kinds).map(([kind, blanks]) => ruleOf(kind, blanks))
const anyOf = (kinds) => fc.oneof(...rulesOf(kinds))

/** For each kind: data, and rules of which the first is of that kind. */
export const timetablesByKind = [
  ...Object.entries(ON_TIMES).map(([kind, blanks]) => ({
    kind,
    samples: fc.tuple(weeks, fc.tuple(ruleOf(kind, blanks), anyOf(ON_TIMES))),
  })),
  ...Object.entries(ON_ROOMS).map(([kind, blanks]) => ({
    kind,
    samples: fc.tuple(buildings, fc.tuple(ruleOf(kind, blanks), fc.oneof(splitting, anyOf(ON_ROOMS)))),
  })),
]

export const timetablesWithEveryKind = {
  weeks: fc.tuple(weeks, fc.tuple(...rulesOf(ON_TIMES))),
  buildings: fc.tuple(buildings, fc.tuple(splitting, ...rulesOf(ON_ROOMS))),
}

export const withoutUnusedRooms = (cells: string[]) =>
  cells
    .filter((cell) => !cell.endsWith('=no room'))
    .sort()
    .join()
