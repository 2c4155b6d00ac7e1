// How one session lies to another.
import { number, one, option, some } from '../../rules/fields'
import { quantity } from '../../rules/wish'
import { lesson, who } from './blanks'

const two = { first: one('lessons'), then: one('lessons') }

export const pairKinds = {
  spacing: {
    title: 'Days between the sessions of a lesson',
    keywords: 'spread subject not consecutive days',
    sentence: '{lesson} must have its sessions at least {amount} day(s) apart',
    fields: { lesson, amount: number(2) },
    scale: quantity('day'),
  },
  rest: {
    title: 'Days between exams',
    keywords: 'rest revision spread year class teacher not consecutive days',
    sentence: '{who} must have lessons at least {amount} day(s) apart',
    fields: { who, amount: number(2) },
    scale: quantity('day'),
  },
  apart: {
    title: 'Days between two lessons',
    keywords: 'exams subjects distance',
    sentence: '{first} and {then} must be {bound} {amount} day(s) apart',
    fields: { ...two, bound: option('at least', 'at most', 'exactly'), amount: number(1) },
    scale: quantity('day'),
  },
  together: {
    title: 'Together or apart',
    keywords: 'same time day room different parallel simultaneous options electives not overlap',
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
    keywords: 'in order after earlier later sequence lecture tutorial',
    sentence: '{first} must come before {then}',
    fields: two,
  },
  adjacent: {
    title: 'Back to back',
    keywords: 'consecutive adjacent straight directly after follows',
    sentence: '{first} and {then} must be back to back, {order}',
    fields: { ...two, order: option('in that order', 'in either order') },
  },
}
