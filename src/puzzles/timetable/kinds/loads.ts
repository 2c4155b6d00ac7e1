// How the lessons of a teacher, a group or a course lie in the week.
import { each, number, option, some } from '../../rules/fields'
import { headcount } from '../../rules/wish'
import { eachDay, lesson, per, who } from './blanks'

const bound = option('at most', 'at least', 'exactly')
const periods = some('periods', { all: 'in any period', quiet: true, prefix: 'in ', joiner: 'or' })

const dailyFields = {
  bound: option(...bound.options, 'either none or at least'),
  amount: number(4),
  day: each('days', { all: 'a day', prefix: 'on ' }),
  periods,
}

export const loadKinds = {
  spread: {
    title: 'Spread over the week',
    keywords: 'different days subject twice',
    sentence: '{lesson} must be at most once a day',
    fields: { lesson },
    parts: eachDay,
    scale: headcount('lesson'),
  },
  daily: {
    title: 'Lessons a day',
    keywords: 'exams sits class year group maximum minimum per day',
    sentence: '{who} must have {bound} {amount} lesson(s) {day} {periods}',
    fields: { who: each('groups', { all: 'Each group' }), ...dailyFields },
    scale: headcount('lesson'),
  },
  busy: {
    title: 'Periods a day for a teacher or group',
    keywords: 'lessons hours class workload maximum minimum per day lunch break early start',
    sentence: '{who} must be in lessons for {bound} {amount} period(s) {day} {periods}',
    fields: { who, ...dailyFields },
    scale: headcount('period'),
  },
  'lesson-daily': {
    title: 'Periods a day of one subject',
    keywords: 'lessons hours course maximum minimum per day',
    sentence: '{lesson} must take {bound} {amount} period(s) {day} {periods}',
    fields: { lesson, ...dailyFields },
    scale: headcount('period'),
  },
  weekly: {
    title: 'Early or late periods in a week',
    keywords: 'teacher class lessons first last morning afternoon per week',
    sentence: '{who} must be in lessons for {bound} {amount} period(s) a week {slots}',
    fields: {
      who,
      bound,
      amount: number(2),
      slots: some('slots', { all: 'at any time', quiet: true, prefix: 'on ', joiner: 'or' }),
    },
    scale: headcount('period'),
  },
  days: {
    title: 'Days a week for a teacher or group',
    keywords: 'class free day off part-time working days per week',
    sentence: '{who} must have lessons on {bound} {amount} day(s) a week',
    fields: { who, bound, amount: number(4) },
    scale: headcount('day'),
  },
  'lesson-days': {
    title: 'Days a week of one subject',
    keywords: 'course spread minimum working days per week',
    sentence: '{lesson} must be on {bound} {amount} day(s) a week',
    fields: { lesson, bound, amount: number(3) },
    scale: headcount('day'),
  },
  start: {
    title: 'An early start to the day',
    keywords: 'classes teacher begin starts in the first period morning late',
    sentence: '{who} must start by period {period} on each day with lessons',
    fields: { who, period: number(1, 1) },
    parts: eachDay,
    scale: headcount('period'),
  },
  gaps: {
    title: 'Gaps between lessons',
    keywords: 'teacher class free periods idle holes windows compact',
    sentence: '{who} must have at most {amount} gap(s) {per} {periods}',
    fields: { who, amount: number(1), per, periods },
    parts: eachDay,
    scale: headcount('gap'),
  },
  'lesson-gaps': {
    title: 'Gaps within one subject',
    keywords: 'consecutive adjacent double block same day',
    sentence: '{lesson} must have at most {amount} gap(s) {per} between its sessions {periods}',
    fields: { lesson, amount: number(0), per, periods },
    parts: eachDay,
    scale: headcount('gap'),
  },
  running: {
    title: 'Periods in a row',
    keywords: 'teacher class consecutive continuous lessons exams without a break',
    sentence: '{who} must be in lessons for at most {amount} period(s) in a row',
    fields: { who, amount: number(3, 1) },
    parts: eachDay,
    scale: headcount('period'),
  },
  isolated: {
    title: 'No isolated lessons',
    keywords: 'compact curriculum alone',
    sentence: '{who} must have no single lesson without another just before or after it',
    fields: { who },
    parts: eachDay,
  },
}
