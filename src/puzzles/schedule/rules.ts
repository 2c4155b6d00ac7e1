import { bound } from '../rules/bound'
import { atMostOne, each, number, one, option, some, text, type Case, type TextField } from '../rules/fields'
import { quantity } from '../rules/wish'

const time: TextField = { ...text('10'), wordedBy: 'times' }
const length: TextField = { ...text('2'), wordedBy: 'lengths' }
const PERIODS = 'Fridays, 4 to 8 Jan'

export const TIME = quantity('time unit')
/** One too many for one unit of time. */
const OVERLOAD = quantity('unit of overload', 'units of overload')

export const scheduleKinds = {
  window: {
    title: 'A release time or deadline',
    keywords: 'due date late lateness tardiness earliest fixed appointment',
    sentence: '{tasks} must {limit} {time}',
    fields: {
      tasks: each('tasks', { all: 'Every task' }),
      limit: option('end by', 'not start before', 'start at'),
      time,
    },
    scale: TIME,
  },
  order: {
    title: 'An order',
    keywords: 'after predecessor depends sequence',
    sentence: '{first} must end before {then} starts',
    fields: { first: one('tasks'), then: one('tasks') },
    scale: TIME,
  },
  lag: {
    title: 'A lag between two tasks',
    keywords: 'delay wait gap lead dry cool together straight right after no-wait SS FF',
    sentence: '{then} must {point} {bound} {lag} {side} {first} {event}',
    fields: {
      first: one('tasks'),
      then: one('tasks'),
      point: option('start', 'end'),
      bound,
      lag: length,
      side: option('after', 'before'),
      event: option('ends', 'starts'),
    },
    scale: TIME,
  },
  apart: {
    title: 'Not at the same time',
    keywords: 'overlap clash parallel one by one',
    sentence: '{tasks} must run one at a time',
    fields: { tasks: some('tasks', { all: 'All tasks' }) },
    scale: OVERLOAD,
  },
  when: {
    title: 'When a task may run',
    keywords: 'hours days mornings quiet noise window period',
    sentence: '{tasks} must {verb} {periods}',
    fields: {
      tasks: each('tasks', { all: 'Every task', startsWithOne: true }),
      verb: option('not run during', 'run only during'),
      periods: text(PERIODS),
    },
    scale: TIME,
  },
  unbroken: {
    title: 'Within one day',
    keywords: 'overnight pause split interrupt same day',
    sentence: '{tasks} must run on at most {days} day(s)',
    fields: { tasks: each('tasks', { all: 'Every task', startsWithOne: true }), days: number(1, 1) },
  },
  off: {
    isPhysical: () => true,
    title: 'Time off',
    keywords: 'machine person away holiday leave maintenance unavailable break part-time',
    sentence: '{machines} must be off {periods}',
    fields: {
      machines: each('machines', { all: 'Every resource', startsWithOne: true }),
      periods: text(PERIODS),
    },
    scale: TIME,
  },
  peak: {
    title: 'A lower capacity',
    keywords: 'machine level peak load crew overtime',
    sentence: '{machines} must carry at most {capacity} at a time {periods}',
    fields: {
      machines: each('machines', { all: 'Every resource', startsWithOne: true }),
      capacity: number(1),
      periods: text(PERIODS, 'during '),
    },
    scale: OVERLOAD,
  },
  use: {
    title: 'Who does a task',
    keywords: 'machine person worker prefer assign choice',
    sentence: '{tasks} must {verb} {machine}',
    fields: {
      tasks: each('tasks', { all: 'Every task', startsWithOne: true }),
      verb: option('use', 'not use'),
      machine: one('machines'),
    },
  },
  share: {
    title: 'The same resource, or another',
    keywords: 'machine person worker different review check',
    sentence: '{first} and {second} must {verb}',
    fields: {
      first: one('tasks'),
      second: one('tasks'),
      verb: {
        ...option('share a machine', 'share no machine'),
        labels: { 'share a machine': 'share a resource', 'share no machine': 'share no resource' },
      },
    },
  },
  workload: {
    title: 'A workload',
    keywords: 'machine person total hours budget fair balance',
    sentence: '{machines} must work {bound} {length} in all',
    fields: { machines: each('machines', { all: 'Every resource' }), bound, length },
    scale: TIME,
  },
  capacity: {
    title: 'A capacity',
    sentence: '{machine} must carry at most {capacity} at a time',
    fields: { machine: one('machines'), capacity: number(1) },
    implied: true,
    scale: OVERLOAD,
    isPhysical: atMostOne('capacity'),
  },
}

export type ScheduleCase<Kind = string> = Extract<Case<typeof scheduleKinds>, { kind: Kind }>
