// An instance as an ordinary timetable, with the hard rules and the costs of the competition.
import { consecutive } from '../../puzzles/form'
import { newPuzzle, type Puzzle } from '../../puzzles/forms'
import type { Key } from '../../puzzles/references'
import type { Rule } from '../../puzzles/rules/fields'
import type { Wish } from '../../puzzles/rules/wish'
import { plainRules } from '../../puzzles/schema'
import type { SourceFile } from '../file'
import { readInstance, type Instance } from './instance'

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']
const WEIGHTS = { seat: 1, day: 5, isolatedLecture: 2, room: 1 }

/** The items in lists of those that have the same mark. */
function alike<Item>(items: readonly Item[], markOf: (item: Item) => unknown): Item[][] {
  const lists = new Map<string, Item[]>()
  for (const item of items) {
    const mark = JSON.stringify(markOf(item))
    if (!lists.get(mark)?.push(item)) lists.set(mark, [item])
  }
  return [...lists.values()]
}

/** One rule for each set of times that some courses share or, if that makes fewer, for each set of courses. */
function unavailability({ courses, periods }: Instance, days: readonly string[]): Rule[] {
  const barred = courses.map(({ name, unavailable }) => ({
    name,
    slots: days.flatMap((day, i): Key[] => {
      const own = consecutive(periods, 1).filter((period) => unavailable.has(i * periods + period - 1))
      return own.length === periods ? [{ day }] : own.map((period) => ({ day, period }))
    }),
  }))
  const byCourse = alike(
    barred.filter(({ slots }) => slots.length > 0),
    ({ slots }) => slots,
  ).map((same) => ({ lesson: same.map(({ name }) => name), slots: same[0].slots }))

  const placeOf = ({ day, period = 0 }: Key): number =>
    days.indexOf(String(day)) * (periods + 1) + Number(period)
  const pairs = barred.flatMap(({ name, slots }) => slots.map((slot) => ({ name, slot })))
  const times = alike(pairs, ({ slot }) => slot)
    .map((same) => ({ lesson: same.map(({ name }) => name), slot: same[0].slot }))
    .sort((a, b) => placeOf(a.slot) - placeOf(b.slot))
  const byTime = alike(times, ({ lesson }) => lesson).map((same) => ({
    lesson: same[0].lesson,
    slots: same.map(({ slot }) => slot),
  }))
  return (byTime.length < byCourse.length ? byTime : byCourse).map((blanks, i) => ({
    id: `when-${i + 1}`,
    kind: 'when',
    verb: 'not be',
    ...blanks,
  }))
}

/** A course is on one day in any case. */
const leastDays = ({ courses }: Instance): Rule[] =>
  alike(
    courses.filter(({ leastDays }) => leastDays > 1).sort((a, b) => a.leastDays - b.leastDays),
    ({ leastDays }) => leastDays,
  ).map((same) => ({
    id: `lesson-days-${same[0].leastDays}`,
    kind: 'lesson-days',
    lesson: same.map(({ name }) => name),
    bound: 'at least',
    amount: same[0].leastDays,
  }))

export function readCtt(file: SourceFile): Puzzle {
  const instance = readInstance(file)
  const days = consecutive(instance.days).map((day) =>
    instance.days <= WEEKDAYS.length ? WEEKDAYS[day] : `Day ${day + 1}`,
  )
  const spread = leastDays(instance)
  const wishes: Wish[] = [
    { rule: 'seats', weight: WEIGHTS.seat, per: 'unit' },
    { rule: 'same-room', weight: WEIGHTS.room, per: 'unit' },
    { rule: 'isolated', weight: WEIGHTS.isolatedLecture },
    ...spread.map(({ id }): Wish => ({ rule: id, weight: WEIGHTS.day, per: 'unit' })),
  ]
  return newPuzzle('timetable', {
    title: instance.name,
    days,
    periods: instance.periods,
    rooms: instance.rooms,
    lessons: instance.courses.map(({ name, teacher, curricula, students, lectures }) => ({
      name,
      teacher,
      groups: curricula,
      size: students,
      times: lectures,
    })),
    rules: [
      ...plainRules('teacher', 'group', 'room', 'seats', 'same-room'),
      { id: 'isolated', kind: 'isolated', who: [{ every: 'group' }] },
      ...spread,
      ...unavailability(instance, days),
    ],
    wishes,
  })
}
