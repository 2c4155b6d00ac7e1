import { COST, type Budget } from '../../csp/budget'
import { allDifferent, and, compare, count, member, not, sum, truth } from '../../csp/build'
import { domainOf, range } from '../../csp/domain'
import type { Constraint } from '../../csp/model'
import { counted } from '../../words'
import { severalInOneCell } from '../doubtful-names'
import { defineForm } from '../form'
import { measured } from '../rules/wish'
import { plainRules } from '../schema'
import { sessionsOf, timetableCells, timetableLists } from './lists'
import { timetablePicture } from './picture'
import { timetableKinds } from './rules'
import { timetableSchema, type Timetable } from './schema'

/** `owners` is how many groups, teachers and rooms there are. The picture has a week for each. */
function expectRoom({ lessons, days, periods }: Timetable, budget: Budget, owners: number): void {
  const slots = days.length * periods
  const sessions = lessons.reduce((total, { times = 1 }) => total + times, 0)
  const entries = lessons.reduce((total, { times = 1, groups }) => total + times * groups.length, 0)
  const inSlots = `in ${counted(slots, 'period')} make`
  budget.expect(sessions * (COST.cell + slots * COST.node), `${counted(sessions, 'lesson')} ${inSlots}`)
  budget.expect(
    (owners * slots + entries) * 4 * COST.node,
    `${counted(owners, 'group')}, teachers and rooms ${inSlots}`,
  )
}

export const timetable = defineForm({
  title: 'Timetable',
  summary: 'Lessons or exams in rooms, with no teacher or group in two places.',
  unit: 'lessons',
  schema: timetableSchema,
  kinds: timetableKinds,
  starter: {
    days: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'],
    rules: plainRules('teacher', 'group', 'room', 'seats'),
  },
  settings: [
    { key: 'days', title: 'Days', type: 'names', hint: 'Mon, Tue, Wed', mentions: 'day' },
    { key: 'periods', title: 'Periods a day', type: 'number' },
  ],
  tables: [
    {
      key: 'lessons',
      title: 'Lessons',
      noun: 'lesson',
      columns: [
        {
          key: 'name',
          title: 'Lesson',
          type: 'text',
          aliases: ['exam', 'name', 'subject', 'course', 'module'],
        },
        {
          key: 'teacher',
          title: 'Teacher',
          type: 'text',
          aliases: ['lecturer', 'tutor', 'instructor'],
          mentions: 'teacher',
        },
        {
          key: 'groups',
          title: 'Groups',
          type: 'names',
          aliases: ['group', 'class', 'classes', 'year group'],
          mentions: 'group',
        },
        {
          key: 'size',
          title: 'Size',
          type: 'optional number',
          aliases: ['students', 'pupils', 'class size'],
        },
        {
          key: 'times',
          title: 'Times',
          type: 'optional number',
          aliases: [
            'per week',
            'times per week',
            'lessons per week',
            'periods per week',
            'periods',
            'sessions',
            'count',
          ],
          hint: '1',
        },
      ],
      blank: { teacher: '', groups: [] },
      standsAlone: true,
      toldApartBy: ['groups', 'teacher'],
    },
    {
      key: 'rooms',
      title: 'Rooms',
      noun: 'room',
      columns: [
        { key: 'name', title: 'Room', type: 'text', aliases: ['name'] },
        { key: 'seats', title: 'Seats', type: 'optional number', aliases: ['capacity', 'size'] },
      ],
      blank: {},
    },
  ],
  rows: { lessons: 'lesson', rooms: 'room' },
  tags: { teacher: { title: 'Teachers' }, group: { title: 'Groups' }, day: {} },
  views: ['By group', 'By teacher', 'By room'],

  lists: timetableLists,
  cells: timetableCells,
  missing: ({ lessons, days }) =>
    lessons.length === 0
      ? 'the lessons or exams to place'
      : days.length === 0
        ? 'the days, such as Mon, Tue, Wed'
        : undefined,
  remarks: ({ lessons }) =>
    severalInOneCell(
      'teacher',
      'lessons',
      lessons.map(({ teacher }) => teacher),
    ),

  translate(puzzle, { csp, lists }) {
    const { lessons, periods, days } = puzzle
    const [slots, teachers, groups, roomNames] = [lists.slots, lists.teachers, lists.groups, lists.rooms].map(
      ({ items }) => items.map(({ name }) => name),
    )
    expectRoom(puzzle, csp.budget, groups.length + teachers.length + roomNames.length)
    const timed = sessionsOf(puzzle).map((session) => ({ ...session, slot: csp.named(session.name, slots) }))
    const sessions = timed.map((session) => ({
      ...session,
      room: roomNames.length > 0 ? csp.named(`${session.name} room`, roomNames) : 0,
    }))
    sessions.forEach(({ lesson, slot }, i) => {
      const origin = {
        id: `lessons:${lesson}`,
        label: `The times of ${lessons[lesson].name} are numbered in order`,
      }
      if (sessions[i - 1]?.lesson === lesson) csp.define(origin, compare(sessions[i - 1].slot, '<', slot))
    })
    const byLesson = lessons.map((): typeof sessions => [])
    for (const session of sessions) byLesson[session.lesson].push(session)
    const of = (lesson: number): typeof sessions => byLesson[lesson]
    const attendedBy = (group: number): typeof sessions =>
      lessons.flatMap((lesson, i) => (lesson.groups.includes(groups[group]) ? of(i) : []))
    const atMostDaily = (some: typeof sessions, max: number): Constraint[] =>
      days.map((_, day) =>
        count(
          some.map(({ slot }) => member(slot, range(day * periods, (day + 1) * periods - 1))),
          { max },
        ),
      )

    return {
      constraintsOf(rule) {
        switch (rule.kind) {
          case 'teacher':
            return allDifferent(
              lessons
                .flatMap(({ teacher }, i) => (teacher === teachers[rule.who] ? of(i) : []))
                .map(({ slot }) => slot),
            )
          case 'group':
            return allDifferent(attendedBy(rule.who).map(({ slot }) => slot))
          case 'room':
            csp.budget.expect(slots.length * sessions.length * 3 * COST.node)
            return slots.map((_, time) =>
              count(
                sessions.map(({ slot, room }) =>
                  and([compare(slot, '=', time), compare(room, '=', rule.room)]),
                ),
                { max: 1 },
              ),
            )
          case 'seats': {
            const lacking = puzzle.rooms.map(
              ({ seats = Infinity }) => (lessons[rule.lesson].size ?? 0) - seats,
            )
            const tooSmall = [...lacking.keys()].filter((room) => lacking[room] > 0)
            return of(rule.lesson).map(({ room }) =>
              measured(not(member(room, domainOf(tooSmall))), () =>
                sum(
                  tooSmall.map((small) => truth(compare(room, '=', small))),
                  tooSmall.map((small) => lacking[small]),
                ),
              ),
            )
          }
          case 'when':
            return of(rule.lesson)
              .map(({ slot }) => member(slot, domainOf(rule.slots)))
              .map((isThen) => (rule.verb === 'be' ? isThen : not(isThen)))
          case 'where':
            return of(rule.lesson).map(
              ({ room }) => roomNames.length === 0 || member(room, domainOf(rule.rooms)),
            )
          case 'spread':
            return atMostDaily(of(rule.lesson), 1)
          case 'daily':
            return atMostDaily(attendedBy(rule.who), rule.amount)
          case 'order':
            return and(
              of(rule.first).flatMap((first) =>
                of(rule.then).map((then) => compare(first.slot, '<', then.slot)),
              ),
            )
        }
      },
    }
  },

  picture: timetablePicture,
})
