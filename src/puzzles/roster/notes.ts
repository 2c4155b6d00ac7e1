// What the user is told about a roster's data, and about what else an edit has changed.
import type { Fault } from '../../fault'
import { counted, listedBriefly } from '../../words'
import { datesOf, isDate } from './calendar'
import type { Roster } from './schema'
import { FAIR_KINDS } from './shares'
import { timesOf } from './shifts'

const hasRule = ({ rules, off }: Roster, ...kinds: string[]): boolean =>
  rules.some(({ id, kind }) => kinds.includes(kind) && !off.includes(id))

export function remarksOnRoster(roster: Roster): Fault[] {
  const { people, shifts, cover = [] } = roster
  const untimed = listedBriefly(shifts.flatMap((shift) => (timesOf(shift) ? [] : shift.name)))
  const uncontracted = people.flatMap(({ name, contract }) => (contract === undefined ? name : []))
  const strays = new Set(
    cover.flatMap(({ shift }) => (shifts.some(({ id }) => id === shift) ? [] : `"${shift}"`)),
  )
  const [first] = datesOf({ ...roster, days: 1 })
  const late = people.flatMap(({ name, before = [] }) => (before.some(({ day }) => day >= first) ? name : []))
  const fairRules = new Set(roster.rules.flatMap(({ id, kind }) => (FAIR_KINDS.includes(kind) ? id : [])))
  const unruled = people.flatMap(({ name, carried = [] }) =>
    carried.some(({ rule }) => !fairRules.has(rule)) ? name : [],
  )
  const remarks = [
    untimed &&
      hasRule(roster, 'rest', 'rest-after', 'recovery') &&
      `hours of rest are not checked around ${untimed}, for lack of times`,
    untimed &&
      hasRule(roster, 'weekly-break') &&
      `for the weekly break, a day on ${untimed} is taken up whole, for lack of times`,
    uncontracted.length > 0 &&
      hasRule(roster, 'contract') &&
      `the rule on contracts leaves out ${listedBriefly(uncontracted)}, for lack of one`,
    cover.length > 0 &&
      !roster.rules.some(({ kind }) => kind === 'grid') &&
      'no rule uses the numbers under Cover by day; add "Cover from the grid"',
    strays.size > 0 && `some cover is left out: there is no shift ${listedBriefly([...strays])}`,
    people.some(({ requests }) => requests?.length) &&
      !roster.rules.some(({ kind }) => kind === 'requests') &&
      'no rule uses the requests; add "Requests from the grid"',
    late.length > 0 &&
      `some earlier days of ${listedBriefly(late)} are left out: they are not before the first day`,
    unruled.length > 0 &&
      `some of what is carried over for ${listedBriefly(unruled)} is left out: its rule on fair shares is gone`,
  ]
  return remarks.flatMap((message) => (message ? { message } : []))
}

export function notesOnDates(before: Roster, after: Roster): string[] {
  const [was, now] = [before, after].map((roster) => new Set(datesOf(roster)))
  const dated = {
    'Days away': after.people.flatMap(({ away, unavailable = [] }) => [...away, ...unavailable]),
    Requests: after.people.flatMap(({ requests = [] }) => requests.map(({ day }) => day)),
    'Numbers of cover': (after.cover ?? []).map(({ day }) => day).filter(isDate),
  }
  return Object.entries(dated).flatMap(([title, dates]) => {
    const left = dates.filter((date) => was.has(date) && !now.has(date)).length
    return left > 0
      ? `${title} stay with their dates, so ${counted(left, 'lies', 'lie')} outside the roster now.`
      : []
  })
}

export function notesOnRemoval(before: Roster, after: Roster, names: readonly string[]): string[] {
  const sizes = ({ people, cover = [] }: Roster): number[] => [
    cover.length,
    people.flatMap(({ requests = [] }) => requests).length,
    people.flatMap(({ before = [] }) => before).length,
  ]
  const [was, now] = [before, after].map(sizes)
  const lost = [['number of cover', 'numbers of cover'], ['request'], ['earlier day']].flatMap(
    ([one, many], i) => (was[i] > now[i] ? counted(was[i] - now[i], one, many) : []),
  )
  return lost.length > 0 ? [`Removed with ${listedBriefly(names)}: ${listedBriefly(lost)}.`] : []
}
