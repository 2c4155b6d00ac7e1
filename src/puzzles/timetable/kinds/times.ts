// Who can be where, and when.
import { always, each, number, option, some } from '../../rules/fields'
import { headcount } from '../../rules/wish'
import { freeTimes, lesson, who } from './blanks'

export const timeKinds = {
  teacher: {
    title: 'Teachers do not clash',
    keywords: 'two places double booked overlap conflict',
    sentence: '{who} must have one lesson at a time',
    fields: { who: each('teachers', { all: 'Each teacher' }) },
    scale: headcount('lesson'),
    isPhysical: always,
  },
  group: {
    title: 'Groups do not clash',
    keywords: 'class year curriculum two places double booked overlap conflict',
    sentence: '{who} must have one lesson at a time',
    fields: { who: each('groups', { all: 'Each group' }) },
    scale: headcount('lesson'),
    isPhysical: always,
  },
  when: {
    title: 'When a lesson is',
    keywords: 'fixed preferred time morning afternoon first last period exam subject',
    sentence: '{lesson} must {verb} {slots}',
    fields: {
      lesson: { ...lesson, startsWithOne: true },
      verb: option('not be', 'be'),
      slots: some('slots', { all: 'at any time', prefix: 'on ', joiner: 'or', startsWithOne: true }),
    },
  },
  free: {
    title: 'When a teacher or group is available',
    keywords: 'class availability unavailable away absent part-time comes only never takes day off',
    sentence: '{who} must {verb} {slots}',
    fields: {
      who: { ...who, startsWithOne: true },
      verb: option('be free', 'have lessons only'),
      slots: freeTimes,
    },
  },
  break: {
    title: 'Double lessons and breaks',
    keywords: 'lunch recess long block length',
    sentence: '{lesson} must not run across a break after period {period}',
    fields: { lesson, period: number(2, 1) },
  },
  'at-once': {
    title: 'Lessons at the same time',
    keywords: 'simultaneous parallel concurrent equipment invigilators limit exams',
    sentence: '{lessons} must be held at most {amount} at a time',
    fields: { lessons: some('courses', { all: 'All lessons', joiner: 'and' }), amount: number(2, 1) },
    parts: { list: 'slots', prefix: 'on ' },
    scale: headcount('lesson'),
  },
}
