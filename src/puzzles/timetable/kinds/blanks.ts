// The blanks that several sentences have.
import { each, option, some } from '../../rules/fields'

export const eachDay = { list: 'days', prefix: 'on ' }
export const lesson = each('courses', { all: 'Each lesson' })
export const who = each('attendees', { all: 'Each teacher and group' })
export const per = option('a day', 'a week')
export const freeTimes = some('slots', { all: 'all week', prefix: 'on ', joiner: 'and', startsWithOne: true })
