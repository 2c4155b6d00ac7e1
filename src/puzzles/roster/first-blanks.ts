import type { Blank } from '../rules/fields'
import { datesOf, isWeekend, mondaysOf } from './calendar'
import { LONGEST_RUN } from './rules'
import type { Roster } from './schema'
import { lengthOf, rolesOf } from './shifts'

/** A new rule starts as a mild limit, which the user then tightens. */
export function firstBlanks(roster: Roster, kind: string): Record<string, Blank> {
  const { people, shifts, rules } = roster
  const [first, last] = [shifts.slice(0, 1), shifts.slice(-1)].map((some) => some.map(({ id }) => id))
  const daysAWeek = new Set(roster.weekdays).size || 7
  // Turns cannot be shared as evenly where only some people may take them.
  const isRestricted = rules.some((rule) => rule.kind === 'trained' || rule.kind === 'only')
  switch (kind) {
    case 'load':
    case 'hours':
      return { bound: 'at most', period: 'each week' }
    case 'contract':
      return { bound: 'at most' }
    case 'weekends':
      return {
        bound: 'at most',
        amount: Math.max(1, mondaysOf(datesOf(roster).filter(isWeekend)).length - 1),
      }
    case 'role': {
      const roles = Math.max(0, ...shifts.map(({ roles = [] }) => roles.length))
      const isCapped = rules.some(
        (rule) => rule.kind === 'cover' && rule.bound !== 'at least' && Number(rule.amount) < roles,
      )
      return { bound: isCapped ? 'at most' : 'exactly' }
    }
    case 'trained': {
      const taught = rolesOf(shifts).filter((role) => people.some(({ skills }) => skills.includes(role)))
      return taught.length < rolesOf(shifts).length ? { role: taught } : {}
    }
    case 'only':
      return { shift: last }
    case 'rest-after':
    case 'recovery':
    case 'days-after':
    case 'gap':
      return { shifts: last }
    case 'follow':
      return { first: last, then: first }
    case 'fair':
      return isRestricted ? { spread: 2 } : {}
    case 'share':
      return isRestricted ? { spread: 1 } : {}
    case 'share-hours':
      return { spread: Math.ceil(Math.max(0, ...shifts.map((shift) => lengthOf(shift) ?? 0)) / 60) }
    case 'short-run':
      return daysAWeek === 1 ? { amount: 1 } : {}
    case 'short-break':
      return { person: people.slice(0, 1).map(({ id }) => id) }
    case 'long-break':
      return { amount: Math.min(Math.ceil((Math.max(7, people.length) * 7) / daysAWeek), LONGEST_RUN) }
    case 'group':
      return { people: people.slice(0, 3).map(({ id }) => id) }
    default:
      return {}
  }
}
