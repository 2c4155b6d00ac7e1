import { bound } from '../rules/bound'
import { always, each, number, one, option, some, type Case, type NumberField } from '../rules/fields'
import { headcount, quantity, type Asked } from '../rules/wish'

/** Rules on runs and gaps look this many days ahead at most. */
export const LONGEST_RUN = 62

const everyone = each('people', { all: 'Everyone' })
const eachShift = each('shifts', { all: 'Each shift' })
const eachRole = each('roles', { all: 'Each role' })
const eachDay = each('days', { all: 'every day', prefix: 'on ' })
const anyShift = some('shifts', { all: 'of any kind', prefix: 'of kind ', joiner: 'or', quiet: true })
const onAnyShift = some('shifts', { all: 'on any shift', prefix: 'on ', joiner: 'or', quiet: true })
const whichShift = some('shifts', { all: 'any shift', joiner: 'or' })
const anyDay = some('days', { all: 'on any day', prefix: 'on ', quiet: true })
const among = some('people', { all: 'everyone' })
const onDuty = some('people', { all: 'on duty', prefix: 'of ', joiner: 'or' })
const period = option('in all', 'each week', 'each month', 'in any 7 days')
const company = option(
  'never share a shift',
  'always work together',
  'work on the same days',
  'never work on the same day',
)
const basis = {
  ...option('contract and days present', 'contract', 'days present'),
  labels: {
    'contract and days present': 'contract and days not on leave',
    'days present': 'days not on leave',
  },
}
const hours = (initial: number, most?: number): NumberField => ({
  ...number(initial, 0, most),
  hasFraction: true,
})
const days = (initial: number): NumberField => number(initial, 1, LONGEST_RUN)

const absence = { person: one('people'), day: each('days', { all: 'throughout', prefix: 'on ' }) }

const byWeek = { list: 'weeks', prefix: 'in the week of ' }
const byDay = (prefix: string): { list: string; prefix: string } => ({ list: 'days', prefix })

export const rosterKinds = {
  cover: {
    title: 'Cover',
    keywords: 'staffing demand need minimum headcount',
    sentence: '{shift} {day} must have {bound} {amount} {who}',
    fields: {
      shift: eachShift,
      day: eachDay,
      bound,
      amount: number(1),
      who: onDuty,
    },
    scale: headcount('person', 'people'),
  },
  grid: {
    title: 'Cover from the grid',
    keywords: 'staffing demand varies by day',
    sentence: '{shift} {day} must have {bound} the number under Cover by day',
    fields: { shift: eachShift, day: eachDay, bound },
    scale: headcount('person', 'people'),
  },
  staffed: {
    title: 'Someone on every staffed shift',
    keywords: 'skill supervisor in charge whenever open never alone',
    sentence: '{shift} {day} must have at least {amount} {who} whenever it is staffed',
    fields: { shift: eachShift, day: eachDay, amount: number(1, 1), who: onDuty },
    scale: headcount('person', 'people'),
  },
  role: {
    title: 'Cover of a role',
    keywords: 'position job post staffing',
    sentence: '{role} {shift} {day} must be filled by {bound} {amount}',
    fields: {
      role: eachRole,
      shift: each('shifts', { all: 'in each shift that has it', prefix: 'in ', quiet: true }),
      day: eachDay,
      bound,
      amount: number(1),
    },
    scale: headcount('person', 'people'),
  },
  trained: {
    title: 'Only trained people',
    keywords: 'role skill qualified',
    sentence: '{role} must be filled only by people with that skill',
    fields: { role: eachRole },
    parts: byDay('on '),
  },
  only: {
    title: 'Only certain people',
    keywords: 'skill qualified trained reserved',
    sentence: '{shift} {day} must be worked only by {who}',
    fields: { shift: eachShift, day: eachDay, who: some('people', { all: 'the people listed' }) },
    scale: headcount('person', 'people'),
  },
  needed: {
    title: 'No needless shifts',
    keywords: 'spare extra surplus overstaffing empty',
    sentence: '{person} must work only the shifts that a rule asks for',
    fields: { person: everyone },
    parts: byDay('on '),
  },
  load: {
    title: 'Load',
    keywords: 'number of shifts turns maximum minimum',
    sentence: '{person} must work {bound} {amount} shift(s) {shifts} {days} {period}',
    fields: { person: everyone, bound, amount: number(5), shifts: anyShift, days: anyDay, period },
    parts: byWeek,
    scale: headcount('shift'),
  },
  hours: {
    title: 'Hours',
    keywords: 'working time overtime maximum minimum',
    sentence: '{person} must work {bound} {hours} hour(s) {shifts} {days} {period}',
    fields: { person: everyone, bound, hours: hours(48), shifts: onAnyShift, days: anyDay, period },
    parts: byWeek,
    scale: quantity('hour'),
  },
  contract: {
    title: 'Contracts',
    keywords: 'hours part-time full-time overtime',
    sentence:
      '{person} must work {bound} their contracted hours {period} give or take {hours} hour(s) (leave counts towards a minimum)',
    fields: { person: everyone, bound, period: option('each week', 'on average'), hours: hours(4, 168) },
    parts: byWeek,
    scale: quantity('hour'),
  },
  rest: {
    title: 'Rest between shifts',
    keywords: 'turnaround quick return',
    sentence: '{person} must rest at least {hours} hour(s) between shifts',
    fields: { person: everyone, hours: hours(11, 168) },
    parts: byDay('after '),
    scale: quantity('hour'),
  },
  'rest-after': {
    title: 'Rest after a shift',
    keywords: 'hours off late night',
    sentence: '{person} must rest at least {hours} hour(s) after {shifts}',
    fields: { person: everyone, hours: hours(12, 168), shifts: whichShift },
    parts: byDay('starting on '),
    scale: quantity('hour'),
  },
  recovery: {
    title: 'Rest after a run',
    keywords: 'hours off last night block recovery',
    sentence: '{person} must rest at least {hours} hour(s) after a run of {amount} or more shifts {shifts}',
    fields: { person: everyone, hours: hours(48, 168), amount: days(3), shifts: anyShift },
    parts: byDay('ending on '),
    scale: quantity('hour'),
  },
  'days-after': {
    title: 'Days off after a run',
    keywords: 'rest last night block recovery',
    sentence: '{person} must have {days} day(s) off after a run of {amount} or more shifts {shifts}',
    fields: { person: everyone, days: days(2), amount: days(3), shifts: anyShift },
    parts: byDay('ending on '),
    scale: quantity('day'),
  },
  'weekly-break': {
    title: 'A long break each week',
    keywords: 'weekly rest uninterrupted hours off',
    sentence: '{person} must have one unbroken break of {hours} hour(s) each week',
    fields: { person: everyone, hours: hours(35, 168) },
    parts: byWeek,
    scale: quantity('hour'),
  },
  follow: {
    title: 'One shift may not follow another',
    keywords: 'succession sequence pattern forward rotation next day',
    sentence: '{person} must not work {then} on the day after {first}',
    fields: { person: everyone, then: whichShift, first: whichShift },
    parts: byDay('starting on '),
  },
  run: {
    title: 'Days in a row',
    keywords: 'longest run consecutive running nights maximum',
    sentence: '{person} must work at most {amount} day(s) in a row {shifts}',
    fields: { person: everyone, amount: number(5), shifts: onAnyShift },
    parts: byDay('up to '),
  },
  'short-run': {
    title: 'Shortest run of work',
    keywords: 'consecutive in a row block single isolated minimum',
    sentence: '{person} must work in runs of at least {amount} day(s) {shifts}',
    fields: { person: everyone, amount: days(2), shifts: onAnyShift },
    parts: byDay('from '),
    scale: quantity('day'),
  },
  'short-break': {
    title: 'Shortest run of days off',
    keywords: 'consecutive in a row break single isolated minimum',
    sentence: '{person} must be off for at least {amount} day(s) at a time',
    fields: { person: everyone, amount: days(2) },
    parts: byDay('from '),
    scale: quantity('day'),
  },
  'long-break': {
    title: 'Longest run of days off',
    keywords: 'consecutive in a row break idle maximum',
    sentence: '{person} must be off for at most {amount} day(s) in a row',
    fields: { person: everyone, amount: days(7) },
    parts: byDay('up to '),
  },
  gap: {
    title: 'Gaps between turns',
    keywords: 'spacing spread apart not twice running sundays on call',
    sentence: '{person} must sit out at least {amount} roster day(s) between turns {shifts}',
    fields: { person: everyone, amount: days(1), shifts: onAnyShift },
    parts: byDay('after '),
    scale: quantity('day'),
  },
  weekends: {
    title: 'Number of weekends',
    keywords: 'saturday sunday how many',
    sentence: '{person} must work on {bound} {amount} weekend(s)',
    fields: { person: everyone, bound, amount: number(2) },
    scale: headcount('weekend'),
  },
  'whole-weekends': {
    title: 'Whole weekends',
    keywords: 'saturday sunday complete split',
    sentence: '{person} must work both days of a weekend or neither',
    fields: { person: everyone },
    parts: byWeek,
  },
  'weekend-run': {
    title: 'Weekends in a row',
    keywords: 'not two running consecutive alternate every other',
    sentence: '{person} must work on at most {amount} weekend(s) in a row',
    fields: { person: everyone, amount: number(1, 1, 53) },
    parts: { list: 'weeks', prefix: 'up to the week of ' },
  },
  pair: {
    title: 'Together or apart',
    keywords: 'pair couple same day never',
    sentence: '{first} and {second} must {how}',
    fields: { first: one('people'), second: one('people'), how: company },
    parts: byDay('on '),
  },
  group: {
    title: 'A group together or apart',
    keywords: 'family team car share same day never',
    sentence: '{people} must {how}',
    fields: { people: some('people', { all: 'All the people' }), how: company },
    parts: byDay('on '),
    scale: headcount('person', 'people'),
  },
  fair: {
    title: 'Fair shares',
    keywords: 'equal even balance totals',
    sentence: 'Shifts {shifts} {days} must be shared among {people} to within {spread}',
    fields: { shifts: anyShift, days: anyDay, people: among, spread: number(1) },
    scale: headcount('shift'),
  },
  share: {
    title: 'Shares in proportion',
    keywords: 'fair pro rata part-time contract leave balance',
    sentence:
      'Shifts {shifts} {days} must be shared among {people} in proportion to {basis} give or take {spread}',
    fields: {
      shifts: anyShift,
      days: anyDay,
      people: among,
      basis,
      spread: number(0),
    },
    parts: { list: 'people', prefix: 'for ' },
    scale: headcount('shift'),
  },
  'share-hours': {
    title: 'Fair shares of hours',
    keywords: 'equal even pro rata part-time contract leave balance',
    sentence:
      'Hours {shifts} {days} must be shared among {people} in proportion to {basis} give or take {spread} hour(s)',
    fields: { shifts: onAnyShift, days: anyDay, people: among, basis, spread: number(4) },
    parts: { list: 'people', prefix: 'for ' },
    scale: quantity('hour'),
  },
  request: {
    title: 'A request',
    keywords: 'preference day off fixed unavailable',
    sentence: '{person} must {verb} {shifts} {day}',
    fields: {
      person: { ...everyone, startsWithOne: true },
      verb: option('not work', 'work'),
      shifts: whichShift,
      day: { ...eachDay, any: 'on any day', startsWithOne: true },
    },
  },
  requests: {
    title: 'Requests from the grid',
    keywords: 'preferences self-rostering',
    sentence: '{person} must get what they ask for under Requests',
    fields: { person: everyone },
    parts: byDay('on '),
    scale: quantity('point'),
  },
  away: {
    title: 'Away',
    sentence: '{person} is away {day}',
    fields: absence,
    implied: true,
    isPhysical: always,
  },
  unavailable: {
    title: 'Unavailable',
    sentence: '{person} is unavailable {day}',
    fields: absence,
    implied: true,
    isPhysical: always,
  },
}

export type RosterCase = Case<typeof rosterKinds>

export type CaseOf<Kind extends RosterCase['kind']> = Extract<RosterCase, { kind: Kind }>

export type Sharing = CaseOf<'share' | 'share-hours'>

/** What a case asks of each of its days or weeks. */
export type Parts = (Asked | Asked[])[]
