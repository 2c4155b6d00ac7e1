import { each, number, one, option, some, type Case } from '../rules/fields'
import { headcount, quantity } from '../rules/wish'

const eachDay = { list: 'days', prefix: 'on ' }
const lesson = each('courses', { all: 'Each lesson' })
const who = each('attendees', { all: 'Each teacher and group' })
const bound = option('at most', 'at least', 'exactly')
const per = option('a day', 'a week')
const freeTimes = some('slots', { all: 'all week', prefix: 'on ', joiner: 'and', startsWithOne: true })

const dailyFields = {
  bound: option(...bound.options, 'none, or at least'),
  amount: number(4),
  day: each('days', { all: 'a day', prefix: 'on ' }),
  periods: some('periods', { all: 'in any period', quiet: true, prefix: 'in ', joiner: 'or' }),
}

export const SHARING = 'one lesson at a time, or several if the seats suffice'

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
    title: 'Rooms do not clash, or exams share a room',
    sentence: '{room} must hold {holds}',
    fields: { room: each('rooms', { all: 'Each room' }), holds: option('one lesson at a time', SHARING) },
    parts: { list: 'slots', prefix: 'on ' },
    scale: headcount('lesson'),
  },
  seats: {
    title: 'Rooms have enough seats',
    sentence: '{lesson} must fit its room',
    fields: { lesson },
    scale: quantity('seat'),
  },

  when: {
    title: 'When a lesson is',
    sentence: '{lesson} must {verb} {slots}',
    fields: {
      lesson: each('courses', { all: 'Each lesson', startsWithOne: true }),
      verb: option('not be', 'be'),
      slots: some('slots', { all: 'at any time', prefix: 'on ', joiner: 'or', startsWithOne: true }),
    },
  },
  free: {
    title: 'When a teacher or class is available',
    sentence: '{who} must {verb} {slots}',
    fields: {
      who: { ...who, startsWithOne: true },
      verb: option('be free', 'have lessons only'),
      slots: freeTimes,
    },
  },
  closed: {
    title: 'When a room is closed or unavailable',
    sentence: '{room} must be free {slots}',
    fields: { room: each('rooms', { all: 'Each room', startsWithOne: true }), slots: freeTimes },
  },
  break: {
    title: 'Double lessons and the lunch break',
    sentence: '{lesson} must not run across a break after period {period}',
    fields: { lesson, period: number(2, 1) },
  },

  spread: {
    title: 'Spread over the week, on different days',
    sentence: '{lesson} must be at most once a day',
    fields: { lesson },
    parts: eachDay,
    scale: headcount('lesson'),
  },
  daily: {
    title: 'Lessons or exams a day for a class',
    sentence: '{who} must have {bound} {amount} lesson(s) {day} {periods}',
    fields: { who: each('groups', { all: 'Each group' }), ...dailyFields },
    scale: headcount('lesson'),
  },
  'teacher-daily': {
    title: 'Lessons a day for a teacher',
    sentence: '{who} must have {bound} {amount} lesson(s) {day} {periods}',
    fields: { who: each('teachers', { all: 'Each teacher' }), ...dailyFields },
    scale: headcount('lesson'),
  },
  'lesson-daily': {
    title: 'Periods a day of one subject',
    sentence: '{lesson} must take {bound} {amount} period(s) {day} {periods}',
    fields: { lesson, ...dailyFields },
    scale: headcount('period'),
  },
  weekly: {
    title: 'Early or late lessons in a week',
    sentence: '{who} must have {bound} {amount} lesson(s) a week {slots}',
    fields: {
      who,
      bound,
      amount: number(2),
      slots: some('slots', { all: 'at any time', quiet: true, prefix: 'on ', joiner: 'or' }),
    },
    scale: headcount('lesson'),
  },
  days: {
    title: 'Days a week, or a day off',
    sentence: '{who} must have lessons on {bound} {amount} day(s) a week',
    fields: { who, bound, amount: number(4) },
    scale: headcount('day'),
  },
  'lesson-days': {
    title: 'Days a week of one subject',
    sentence: '{lesson} must be on {bound} {amount} day(s) a week',
    fields: { lesson, bound, amount: number(3) },
    scale: headcount('day'),
  },
  gaps: {
    title: 'Gaps: free periods between lessons',
    sentence: '{who} must have at most {amount} gap(s) {per}',
    fields: { who, amount: number(1), per },
    parts: eachDay,
    scale: headcount('gap'),
  },
  'lesson-gaps': {
    title: 'Gaps within one subject',
    sentence: '{lesson} must have at most {amount} gap(s) {per} between its sessions',
    fields: { lesson, amount: number(0), per },
    parts: eachDay,
    scale: headcount('gap'),
  },
  running: {
    title: 'Consecutive lessons without a break',
    sentence: '{who} must have at most {amount} lesson(s) in a row',
    fields: { who, amount: number(3, 1) },
    parts: eachDay,
    scale: headcount('lesson'),
  },
  isolated: {
    title: 'No isolated lessons: compact days',
    sentence: '{who} must have another lesson just before or after each one',
    fields: { who },
    parts: eachDay,
  },

  spacing: {
    title: 'Days between the sessions of a lesson',
    sentence: '{lesson} must have its sessions at least {amount} day(s) apart',
    fields: { lesson, amount: number(2, 1) },
    scale: quantity('day'),
  },
  rest: {
    title: 'Days between exams',
    sentence: '{who} must have lessons at least {amount} day(s) apart',
    fields: { who, amount: number(2, 1) },
    scale: quantity('day'),
  },
  apart: {
    title: 'Days between two lessons',
    sentence: '{first} and {then} must be {bound} {amount} day(s) apart',
    fields: {
      first: one('lessons'),
      then: one('lessons'),
      bound: option('at least', 'at most', 'exactly'),
      amount: number(1),
    },
    scale: quantity('day'),
  },
  together: {
    title: 'Together or apart: same time, day or room',
    sentence: '{lessons} must be {how}',
    fields: {
      lessons: some('courses', { all: 'All lessons', joiner: 'and' }),
      how: option(
        'on the same day',
        'at the same time',
        'in the same room',
        'on different days',
        'at different times',
      ),
    },
  },
  order: {
    title: 'An order',
    sentence: '{first} must come before {then}',
    fields: { first: one('lessons'), then: one('lessons') },
  },
  adjacent: {
    title: 'Back to back: one straight after another',
    sentence: '{first} and {then} must be back to back, {order}',
    fields: {
      first: one('lessons'),
      then: one('lessons'),
      order: option('in that order', 'in either order'),
    },
  },

  where: {
    title: 'Where',
    sentence: '{lesson} must {verb} {rooms}',
    fields: {
      lesson,
      verb: option('be', 'not be'),
      rooms: some('rooms', { all: 'in any room', prefix: 'in ', joiner: 'or' }),
    },
  },
  'same-room': {
    title: 'The same room each time',
    sentence: '{lesson} must always be in the same room',
    fields: { lesson },
    scale: quantity('room'),
  },
  'home-room': {
    title: 'A home room, or few changes of room',
    sentence: '{who} must use at most {amount} room(s) {per}',
    fields: { who, amount: number(2, 1), per },
    parts: eachDay,
    scale: quantity('room'),
  },
  split: {
    title: 'Limit how an exam is split between rooms',
    sentence: '{lesson} must take at most {amount} room(s) at once',
    fields: { lesson, amount: number(1, 1) },
    scale: quantity('room'),
  },
}

export type TimetableCase<Kind extends keyof typeof timetableKinds = keyof typeof timetableKinds> = Extract<
  Case<typeof timetableKinds>,
  { kind: Kind }
>
