import { each, number, one, option, some } from '../rules/fields'
import { headcount, quantity } from '../rules/wish'

const eachDay = { list: 'days', prefix: 'on ' }

export const timetableKinds = {
  teacher: {
    title: 'Teachers do not clash',
    sentence: '{who} must have one lesson at a time',
    fields: { who: each('teachers', { all: 'Each teacher' }) },
    scale: headcount('lesson'),
  },
  group: {
    title: 'Groups do not clash',
    sentence: '{who} must have one lesson at a time',
    fields: { who: each('groups', { all: 'Each group' }) },
    scale: headcount('lesson'),
  },
  room: {
    title: 'Rooms do not clash',
    sentence: '{room} must hold one lesson at a time',
    fields: { room: each('rooms', { all: 'Each room' }) },
    parts: { list: 'slots', prefix: 'on ' },
    scale: headcount('lesson'),
  },
  seats: {
    title: 'Rooms are large enough',
    sentence: '{lesson} must fit its room',
    fields: { lesson: each('lessons', { all: 'Each lesson' }) },
    scale: quantity('seat'),
  },
  when: {
    title: 'When',
    sentence: '{lesson} must {verb} {slots}',
    fields: {
      lesson: each('lessons', { all: 'Each lesson', startsWithOne: true }),
      verb: option('not be', 'be'),
      slots: some('slots', { all: 'at any time', prefix: 'on ', joiner: 'or', startsWithOne: true }),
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
    parts: eachDay,
    scale: headcount('lesson'),
  },
  daily: {
    title: 'Lessons a day',
    sentence: '{who} must have at most {amount} lesson(s) a day',
    fields: { who: each('groups', { all: 'Each group' }), amount: number(4) },
    parts: eachDay,
    scale: headcount('lesson'),
  },
  order: {
    title: 'An order',
    sentence: '{first} must come before {then}',
    fields: { first: one('lessons'), then: one('lessons') },
  },
}
