// A shift scheduling instance as an ordinary roster. People with the same limit share one rule.
import { groupBy } from '../../group-by'
import { newPuzzle, type Puzzle } from '../../puzzles/forms'
import { addDays } from '../../puzzles/roster/calendar'
import type { Blank } from '../../puzzles/rules/fields'
import { stemOf, type SourceFile } from '../file'
import { parseInstance, type Employee, type Instance } from './instance'

/** The instances name no dates, but start on a Monday. */
const START = '2027-01-04'
const LONGEST_TITLE = 200

/** With a weight it is a wish, paid for each unit by which it is missed. */
type Draft = { kind: string; weight?: number } & Record<string, Blank | undefined>

const dateOf = (day: number): string => addDays(START, day)

/** Two decimals are enough to give the minutes back. */
const hoursOf = (minutes: number): number => Math.round((100 * minutes) / 60) / 100

export function readShiftScheduling(file: SourceFile): Puzzle {
  const instance = parseInstance(file)
  const { days, shifts, staff, daysOff, cover } = instance
  const requests = instance.requests.filter(({ weight }) => weight > 0)
  const drafts: Draft[] = [
    ...coverRules(instance),
    ...(requests.length > 0 ? [{ kind: 'requests', weight: 1 }] : []),
    ...[...groupBy(shifts, ({ banned }) => banned.toSorted().join('|'))].flatMap(([, alike]) =>
      alike[0].banned.length > 0
        ? { kind: 'follow', first: alike.map(({ id }) => id), then: alike[0].banned }
        : [],
    ),
    ...staffRules(instance),
  ]
  const rules = drafts.map(({ weight, ...blanks }, i) => ({
    rule: { id: `${blanks.kind}-${i + 1}`, ...blanks },
    weight,
  }))
  return newPuzzle('roster', {
    title: stemOf(file.name).slice(0, LONGEST_TITLE),
    start: START,
    days,
    shifts: shifts.map(({ id, minutes }) => ({ name: id, hours: hoursOf(minutes) })),
    people: staff.map(({ id }) => ({
      name: id,
      away: [...new Set(daysOff.flatMap((row) => (row.person === id ? row.days.map(dateOf) : [])))].sort(),
      requests: requests
        .filter(({ person }) => person === id)
        .map(({ day, shift, weight, isOn }) => ({
          day: dateOf(day),
          verb: isOn ? 'work' : 'not work',
          shift,
          points: weight,
        })),
    })),
    cover: cover.map(({ day, shift, amount }) => ({ shift, day: dateOf(day), amount })),
    rules: rules.map(({ rule }) => rule),
    wishes: rules.flatMap(({ rule, weight }) => (weight ? { rule: rule.id, weight, per: 'unit' } : [])),
  })
}

/** One wish against too few and one against too many, unless the weights differ from shift to shift or day to day. */
function coverRules({ cover }: Instance): Draft[] {
  return (['under', 'over'] as const).flatMap((side) => {
    const common = { kind: 'grid', bound: side === 'under' ? 'at least' : 'at most' }
    return [...groupBy(cover, (row) => row[side])].flatMap(([weight, rows]): Draft[] => {
      if (weight === 0) return []
      if (rows.length === cover.length) return [{ ...common, weight }]
      return [...groupBy(rows, ({ shift }) => shift)].map(([shift, own]) => ({
        ...common,
        weight,
        shift: [shift],
        day: own.map(({ day }) => dateOf(day)),
      }))
    })
  })
}

/** A limit that no roster could break gets no rule. */
function staffRules({ days, shifts, staff }: Instance): Draft[] {
  const shared = (
    limitOf: (employee: Employee) => number,
    ruleFor: (limit: number) => Draft | false,
  ): Draft[] =>
    [...groupBy(staff, limitOf)].flatMap(([limit, people]) => {
      const rule = ruleFor(limit)
      return rule ? { ...rule, person: people.length < staff.length ? people.map(({ id }) => id) : [] } : []
    })
  return [
    ...shared(
      ({ mostMinutes }) => mostMinutes,
      (most) => ({ kind: 'hours', bound: 'at most', hours: hoursOf(most) }),
    ),
    ...shared(
      ({ leastMinutes }) => leastMinutes,
      (least) => least > 0 && { kind: 'hours', bound: 'at least', hours: hoursOf(least) },
    ),
    ...shared(
      ({ longestRun }) => longestRun,
      (amount) => amount < days && { kind: 'run', amount },
    ),
    ...shared(
      ({ shortestRun }) => shortestRun,
      (amount) => amount > 1 && { kind: 'short-run', amount },
    ),
    ...shared(
      ({ shortestBreak }) => shortestBreak,
      (amount) => amount > 1 && { kind: 'short-break', amount },
    ),
    ...shared(
      ({ mostWeekends }) => mostWeekends,
      (amount) => amount < Math.floor((days + 1) / 7) && { kind: 'weekends', bound: 'at most', amount },
    ),
    ...shifts.flatMap(({ id }) =>
      shared(
        ({ caps }) => Math.min(days, ...caps.flatMap(({ shift, most }) => (shift === id ? most : []))),
        (amount) => {
          if (amount === 0) return { kind: 'request', verb: 'not work', shifts: [id] }
          return amount < days && { kind: 'load', bound: 'at most', amount, shifts: [id] }
        },
      ),
    ),
  ]
}
