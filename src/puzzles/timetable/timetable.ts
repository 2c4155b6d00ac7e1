import * as z from 'zod'
import { allDifferent, and, compare, count, member, not } from '../../csp/build'
import { domainOf, range } from '../../csp/domain'
import type { Constraint } from '../../csp/model'
import { defineForm, upTo } from '../form'
import { each, number, one, option, some } from '../rules/fields'
import { groupsByTag, NameList } from '../rules/name-list'
import { amountSchema, distinct, namedList, nameSchema, namesSchema, ruledShape } from '../schema'

const kinds = {
  teacher: {
    title: 'Teachers do not clash',
    sentence: '{who} must have one lesson at a time',
    fields: { who: each('teachers', { all: 'Each teacher' }) },
  },
  group: {
    title: 'Groups do not clash',
    sentence: '{who} must have one lesson at a time',
    fields: { who: each('groups', { all: 'Each group' }) },
  },
  room: {
    title: 'Rooms do not clash',
    sentence: '{room} must hold one lesson at a time',
    fields: { room: each('rooms', { all: 'Each room' }) },
  },
  seats: {
    title: 'Rooms are large enough',
    sentence: '{lesson} must fit its room',
    fields: { lesson: each('lessons', { all: 'Each lesson' }) },
  },
  when: {
    title: 'When',
    sentence: '{lesson} must {verb} {slots}',
    fields: {
      lesson: each('lessons', { all: 'Each lesson' }),
      verb: option('not be', 'be'),
      slots: some('slots', { all: 'at any time', prefix: 'on ', joiner: 'or' }),
    },
  },
  where: {
    title: 'Where',
    sentence: '{lesson} must be {rooms}',
    fields: {
      lesson: each('lessons', { all: 'Each lesson' }),
      rooms: some('rooms', { all: 'in any room', prefix: 'in ', joiner: 'or' }),
    },
  },
  spread: {
    title: 'Spread over the week',
    sentence: '{lesson} must be at most once a day',
    fields: { lesson: each('lessons', { all: 'Each lesson' }) },
  },
  daily: {
    title: 'Lessons a day',
    sentence: '{who} must have at most {amount} lesson(s) a day',
    fields: { who: each('groups', { all: 'Each group' }), amount: number(4) },
  },
  order: {
    title: 'An order',
    sentence: '{first} must come before {then}',
    fields: { first: one('lessons'), then: one('lessons') },
  },
}

const schema = z.strictObject({
  form: z.literal('timetable'),
  days: distinct(nameSchema, (name) => name, 60),
  periods: z.int().min(1).max(24).default(4),
  rooms: namedList(z.strictObject({ name: nameSchema, seats: amountSchema().optional() }), 200),
  lessons: namedList(
    z.strictObject({
      name: nameSchema,
      teacher: z.string().default(''),
      groups: namesSchema,
      size: amountSchema().optional(),
      times: z.int().min(1).max(40).optional(),
    }),
    1000,
  ),
  ...ruledShape(kinds),
})

type Timetable = z.infer<typeof schema>

const slotsOf = ({ days, periods }: Timetable): string[] =>
  days.flatMap((day) => upTo(periods, 1).map((period) => `${day} ${period}`))
const teachersOf = ({ lessons }: Timetable): string[] =>
  [...new Set(lessons.map(({ teacher }) => teacher))].filter(Boolean)
const groupsOf = ({ lessons }: Timetable): string[] => [...new Set(lessons.flatMap(({ groups }) => groups))]

/** Each time that a lesson is held. */
const sessionsOf = ({ lessons }: Timetable): { lesson: number; name: string }[] =>
  lessons.flatMap(({ name, times = 1 }, lesson) =>
    upTo(times, 1).map((time) => ({ lesson, name: times > 1 ? `${name} #${time}` : name })),
  )

export const timetable = defineForm({
  title: 'Timetable',
  summary: 'Lessons or exams in rooms, with no teacher or group in two places.',
  unit: 'lessons',
  schema,
  kinds,
  settings: [
    { key: 'days', title: 'Days', type: 'names', hint: 'Mon, Tue, Wed' },
    { key: 'periods', title: 'Periods a day', type: 'number' },
  ],
  tables: [
    {
      key: 'lessons',
      title: 'Lessons',
      noun: 'lesson',
      columns: [
        { key: 'name', title: 'Lesson', type: 'text', aliases: ['name', 'exam', 'subject', 'course'] },
        { key: 'teacher', title: 'Teacher', type: 'text', aliases: ['lecturer', 'tutor', 'instructor'] },
        { key: 'groups', title: 'Groups', type: 'names', aliases: ['group', 'class', 'classes'] },
        { key: 'size', title: 'Size', type: 'optional number', aliases: ['students', 'pupils'] },
        {
          key: 'times',
          title: 'Times',
          type: 'optional number',
          aliases: ['per week', 'periods', 'count'],
          hint: '1',
        },
      ],
      blank: { teacher: '', groups: [] },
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
  views: ['By group', 'By teacher', 'By room'],

  lists(puzzle) {
    const { days, periods, lessons, rooms } = puzzle
    const slotTags = days.flatMap((day) => upTo(periods, 1).map((period) => [day, `period ${period}`]))
    const lessonTags = lessons.map(({ teacher, groups }) => [teacher, ...groups].filter(Boolean))
    return {
      lessons: new NameList(
        'lesson',
        lessons.map(({ name }) => name),
        groupsByTag(lessonTags, (tag) => `${tag}'s lessons`),
      ),
      slots: new NameList('time', slotsOf(puzzle), groupsByTag(slotTags, String)),
      rooms: new NameList(
        'room',
        rooms.map(({ name }) => name),
      ),
      teachers: new NameList('teacher', teachersOf(puzzle)),
      groups: new NameList('group', groupsOf(puzzle)),
    }
  },

  translate(puzzle, { csp }) {
    const { lessons, periods, days } = puzzle
    const [slots, teachers, groups] = [slotsOf(puzzle), teachersOf(puzzle), groupsOf(puzzle)]
    const roomNames = puzzle.rooms.map(({ name }) => name)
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
    const of = (wanted: number): typeof sessions => sessions.filter(({ lesson }) => lesson === wanted)
    const attendedBy = (group: number): typeof sessions =>
      sessions.filter(({ lesson }) => lessons[lesson].groups.includes(groups[group]))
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
              sessions
                .filter(({ lesson }) => lessons[lesson].teacher === teachers[rule.who])
                .map(({ slot }) => slot),
            )
          case 'group':
            return allDifferent(attendedBy(rule.who).map(({ slot }) => slot))
          case 'room':
            return slots.map((_, time) =>
              count(
                sessions.map(({ slot, room }) =>
                  and([compare(slot, '=', time), compare(room, '=', rule.room)]),
                ),
                { max: 1 },
              ),
            )
          case 'seats': {
            const tooSmall = puzzle.rooms.flatMap(({ seats = Infinity }, room) =>
              seats < (lessons[rule.lesson].size ?? 0) ? room : [],
            )
            return of(rule.lesson).map(({ room }) => not(member(room, domainOf(tooSmall))))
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

  picture(puzzle, values, view) {
    const { lessons, days, periods } = puzzle
    const all = sessionsOf(puzzle)
    const sessions = all.map(({ lesson }, i) => {
      const { name, teacher, groups } = lessons[lesson]
      const room = String(values[all.length + i] ?? '')
      const owners = (view === 'By teacher' ? [teacher] : view === 'By room' ? [room] : groups).filter(
        Boolean,
      )
      const details = [teacher, room].filter((detail) => detail && !owners.includes(detail))
      return {
        slot: values[i],
        tone: lesson + 1,
        owners: owners.length > 0 ? owners : ['Others'],
        text: [name, details.join(', ')].filter(Boolean).join('\n'),
      }
    })
    const rows = [...new Set(sessions.flatMap(({ owners }) => owners))]
      .sort()
      .flatMap((owner) => upTo(periods, 1).map((period) => ({ owner, period })))
    const cells = rows.map(({ owner, period }) =>
      days.map((day) => {
        const held = sessions.filter(
          ({ slot, owners }) => slot === `${day} ${period}` && owners.includes(owner),
        )
        return { text: held.map(({ text }) => text).join('\n'), tone: held[0]?.tone }
      }),
    )
    return {
      kind: 'grid',
      columns: days,
      rows: rows.map(({ owner, period }) => `${owner} · ${period}`),
      cells,
      block: [periods, days.length],
    }
  },
})
