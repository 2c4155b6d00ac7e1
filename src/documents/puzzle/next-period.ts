// The roster that follows one whose plan has been kept.
import { InputError } from '../../fault'
import { rulesOf } from '../../puzzles/in-force'
import { keptPlanOf, type PlanValues } from '../../puzzles/kept/plan'
import { balancesAfter } from '../../puzzles/roster/balances'
import { addDays, datesOf, dayLabel, isDate, mondayOf } from '../../puzzles/roster/calendar'
import { rosterLists } from '../../puzzles/roster/lists'
import { daysLookedBack } from '../../puzzles/roster/look-back'
import { rosterKinds } from '../../puzzles/roster/rules'
import type { Person, Roster } from '../../puzzles/roster/schema'
import { postsOf } from '../../puzzles/roster/shifts'
import { refsIn, type Rule, type RuleKinds } from '../../puzzles/rules/fields'
import { caseSentence, sentenceOf } from '../../puzzles/rules/sentence'
import { counted, listedBriefly } from '../../words'
import { edited, type Edited } from './edit'
import { nextTitle } from './next-title'
import { discardPlan } from './plan'

/** However few the rules need, so that one which is added later finds a week. */
const LEAST_DAYS_BACK = 7

const kinds: RuleKinds = rosterKinds

export function nextPeriodOf(roster: Roster): Edited {
  if (!roster.plan?.cells.length)
    throw new InputError('keep a plan first: the next roster starts from where it ends')
  const { values } = keptPlanOf(roster)
  const unplanned = discardPlan(roster).puzzle as Roster
  const [old, dates] = [datesOf(roster), nextDatesOf(roster)]
  const [start] = dates
  const isCurrent = (day: unknown): boolean => !isDate(String(day)) || String(day) >= start

  const back = roster.rules.reduce((most, rule) => Math.max(most, daysLookedBack(rule)), LEAST_DAYS_BACK)
  const balances = balancesAfter(roster, values)
  const people = roster.people.map((person, row) =>
    withoutEmptyLists({
      ...person,
      away: person.away.filter(isCurrent),
      unavailable: person.unavailable?.filter(isCurrent),
      requests: person.requests?.filter(({ day }) => isCurrent(day)),
      before: historyOf(roster, row, values).slice(-back),
      carried: balances[row],
    }),
  )
  const rules = roster.rules.map((rule) => withDaysLeft(rule, isCurrent))
  const exceptions = roster.exceptions.filter(
    ({ case: { day, week } }) => isCurrent(day) && (week === undefined || String(week) >= mondayOf(start)),
  )
  const { puzzle, notes } = edited(unplanned, {
    ...unplanned,
    title: nextTitle(roster.title, old, dates),
    start,
    days: dates.length,
    people,
    rules: rules.filter((rule) => rule !== undefined),
    exceptions,
    pins: roster.pins.filter(({ cell }) => typeof cell === 'object' && isCurrent(cell.day)),
    ...(roster.cover && { cover: roster.cover.filter(({ day }) => isCurrent(day)) }),
  })
  const isCarried = balances.some(({ length }) => length > 0)
  const unfinished = roster.people.filter((_, row) => rowOf(roster, row, values).includes(null))
  const hasTotals = roster.rules.some(({ kind, period }) => period === 'in all' || kind === 'weekends')
  return {
    puzzle,
    notes: [
      `This roster runs from ${dayLabel(start)} to ${dayLabel(dates[dates.length - 1])}. It starts from a copy of the last days of the one before${isCarried ? ', and evens out its shares' : ''}.`,
      unfinished.length > 0 &&
        `The plan had empty cells for ${listedBriefly(unfinished.map(({ name }) => name))}. Those days are unknown, and shares that count them are not carried.`,
      hasTotals &&
        dates.length !== old.length &&
        `It has ${counted(dates.length, 'day')} instead of ${old.length}; check the rules that count in all.`,
      ...notesOnPast(roster, rules, exceptions),
      ...notes,
    ].filter((note) => note !== false),
  }
}

/** A calendar month follows a calendar month. Any other roster keeps its length. */
function nextDatesOf(roster: Roster): string[] {
  const dates = datesOf(roster)
  const monthFrom = (first: string): string[] =>
    datesOf({ ...roster, start: first, days: 31 }).filter((date) => date.startsWith(first.slice(0, 7)))
  const first = `${dates[0].slice(0, 7)}-01`
  return String(monthFrom(first)) === String(dates)
    ? monthFrom(`${addDays(first, 31).slice(0, 7)}-01`)
    : datesOf({ ...roster, start: addDays(dates[dates.length - 1], 1) })
}

const rowOf = ({ days }: Roster, row: number, values: PlanValues): PlanValues =>
  values.slice(row * days, (row + 1) * days)

/** All that is known of someone's days, the earliest first. A short roster passes on what came before it. */
function historyOf(roster: Roster, row: number, values: PlanValues): NonNullable<Person['before']> {
  const dates = datesOf(roster)
  const shifts = new Map<unknown, string>(
    postsOf(roster.shifts).map(({ name, shift }) => [name, roster.shifts[shift].id]),
  )
  const earlier = (roster.people[row].before ?? []).filter(({ day }) => day < dates[0])
  const planned = rowOf(roster, row, values).flatMap((duty, day) =>
    duty === null ? [] : { day: dates[day], ...(shifts.has(duty) && { shift: shifts.get(duty) }) },
  )
  return [...earlier.toSorted((a, b) => a.day.localeCompare(b.day)), ...planned]
}

const withoutEmptyLists = ({ unavailable, requests, before, carried, ...person }: Person): Person => ({
  ...person,
  ...Object.fromEntries(
    Object.entries({ unavailable, requests, before, carried }).filter(([, list]) => list?.length),
  ),
})

/** Nothing is left of a rule that names only past dates, since an empty blank would mean every day. */
function withDaysLeft(rule: Rule, isCurrent: (day: unknown) => boolean): Rule | undefined {
  const [name] =
    Object.entries(kinds[rule.kind].fields).find(([, field]) => 'list' in field && field.list === 'days') ??
    []
  if (!name) return rule
  const days = refsIn(rule[name])
  const left = days.filter((ref) => isCurrent(typeof ref === 'string' ? ref : ref.day))
  return left.length === days.length ? rule : left.length > 0 ? { ...rule, [name]: left } : undefined
}

function notesOnPast(
  roster: Roster,
  rules: readonly (Rule | undefined)[],
  exceptions: Roster['exceptions'],
): string[] {
  const lists = rosterLists(roster)
  const all = new Map(rulesOf(roster).map((rule) => [rule.id, rule]))
  const wording = (rule: Rule): string =>
    sentenceOf(
      kinds[rule.kind],
      rule,
      lists,
      roster.wishes.some((wish) => wish.rule === rule.id),
    )
  return [
    ...roster.rules.flatMap((rule, at) => {
      const left = rules[at]
      if (left === rule) return []
      return left
        ? `Without its past dates, a rule now reads: ${wording(left)}.`
        : `Left behind, as its dates are past: ${wording(rule)}.`
    }),
    ...roster.exceptions.flatMap((one) => {
      const rule = all.get(one.rule)
      if (!rule || exceptions.includes(one)) return []
      return `Left behind, as its date is past: the exception to "${caseSentence(kinds[rule.kind], rule, lists, one.case)}".`
    }),
  ]
}
