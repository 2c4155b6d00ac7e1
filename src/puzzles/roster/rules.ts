import { bound } from '../rules/bound'
import { each, number, one, option, some } from '../rules/fields'
import { headcount, quantity } from '../rules/wish'

const everyone = each('people', { all: 'Everyone' })
const anyShift = some('shifts', { all: 'of any kind', prefix: 'of kind ', joiner: 'or', quiet: true })
const anyDay = some('days', { all: 'on any day', prefix: 'on ', quiet: true })

export const rosterKinds = {
  cover: {
    title: 'Cover',
    sentence: '{shift} {day} must have {bound} {amount} {who}',
    fields: {
      shift: each('shifts', { all: 'Each shift' }),
      day: each('days', { all: 'every day', prefix: 'on ' }),
      bound,
      amount: number(1),
      who: some('people', { all: 'on duty', prefix: 'of ', joiner: 'or' }),
    },
    scale: headcount('person', 'people'),
  },
  load: {
    title: 'Load',
    sentence: '{person} must work {bound} {amount} shift(s) {shifts} {days} {period}',
    fields: {
      person: everyone,
      bound,
      amount: number(5),
      shifts: anyShift,
      days: anyDay,
      period: option('in all', 'each week'),
    },
    parts: { list: 'weeks', prefix: 'in the week of ' },
    scale: headcount('shift'),
  },
  rest: {
    title: 'Rest between shifts',
    sentence: '{person} must rest at least {hours} hour(s) between shifts',
    fields: { person: everyone, hours: number(11, 0, 168) },
    parts: { list: 'days', prefix: 'after ' },
    scale: quantity('hour'),
  },
  run: {
    title: 'Days in a row',
    sentence: '{person} must work at most {amount} day(s) in a row {shifts}',
    fields: {
      person: everyone,
      amount: number(5),
      shifts: some('shifts', { all: 'on any shift', prefix: 'on ', joiner: 'or', quiet: true }),
    },
    parts: { list: 'days', prefix: 'up to ' },
  },
  pair: {
    title: 'Together or apart',
    sentence: '{first} and {second} must {how}',
    fields: {
      first: one('people'),
      second: one('people'),
      how: option('never share a shift', 'always work together'),
    },
    parts: { list: 'days', prefix: 'on ' },
  },
  fair: {
    title: 'Fair shares',
    sentence: 'Shifts {shifts} {days} must be shared among {people} to within {spread}',
    fields: {
      shifts: anyShift,
      days: anyDay,
      people: some('people', { all: 'everyone' }),
      spread: number(1),
    },
    scale: headcount('shift'),
  },
  request: {
    title: 'A request',
    sentence: '{person} must {verb} {shifts} {day}',
    fields: {
      person: { ...everyone, startsWithOne: true },
      verb: option('not work', 'work'),
      shifts: some('shifts', { all: 'any shift', joiner: 'or' }),
      day: each('days', { all: 'every day', prefix: 'on ', startsWithOne: true }),
    },
  },
  away: {
    title: 'Away',
    sentence: '{person} is away {day}',
    fields: { person: one('people'), day: each('days', { all: 'throughout', prefix: 'on ' }) },
    implied: true,
  },
}
