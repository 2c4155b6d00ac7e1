// Random rosters with every kind of rule, and what brute force says of them.
import { forms, newPuzzle } from '@engine/puzzles/forms'
import fc from 'fast-check'
import { bound, pick } from './random-rules'
import { dateOf, numberOf, rosterChecker } from './roster-checker'

const SHIFTS = [
  [
    { name: 'E', start: '06:00', end: '13:30' },
    { name: 'N', start: '22:00', end: '08:00' },
  ],
  [
    { name: 'E', hours: 7.5 },
    { name: 'N', start: '09:00', end: '09:00', hours: 12 },
  ],
  [
    { name: 'E', start: '08:00', end: '16:00', roles: ['lead', 'aide'] },
    { name: 'N', start: '14:00', end: '22:00' },
  ],
]
const shifts = pick<string[]>([], ['E'], ['N'])
const some = pick<string[]>([], ['Ann', 'Bo'])
const how = pick(
  'never share a shift',
  'always work together',
  'work on the same days',
  'never work on the same day',
)
const period = pick('in all', 'each week', 'each month', 'in any 7 days')
const basis = pick('contract and days present', 'contract', 'days present')
const amount = fc.integer({ min: 1, max: 3 })
const hours = pick(7.5, 11, 15, 24, 37.5, 48)

const OF_ONE_PERSON = {
  load: { bound, amount: fc.nat(4), shifts, period },
  hours: { bound, hours, shifts, period },
  contract: { bound, hours: pick(0, 2.5, 8), period: pick('each week', 'on average') },
  rest: { hours },
  'rest-after': { hours, shifts },
  recovery: { hours, amount, shifts },
  'days-after': { days: amount, amount, shifts },
  'weekly-break': { hours: pick(24, 35.5, 60, 110, 168) },
  follow: { first: shifts, then: shifts },
  run: { amount: fc.nat(3), shifts },
  'short-run': { amount, shifts },
  'short-break': { amount },
  'long-break': { amount },
  gap: { amount, shifts },
  weekends: { bound, amount: fc.nat(2) },
  'whole-weekends': {},
  'weekend-run': { amount: pick(1, 2) },
  requests: {},
}
const OF_SEVERAL = {
  cover: { bound, amount: fc.nat(2), shift: shifts, who: some },
  staffed: { amount: pick(1, 2), shift: shifts, who: some },
  role: { bound, amount: fc.nat(2) },
  grid: { bound, shift: shifts },
  trained: {},
  only: { shift: shifts, who: pick(['Ann']) },
  pair: { first: pick('Ann'), second: pick('Bo'), how },
  group: { people: some, how },
  fair: { shifts, people: some, spread: fc.nat(1) },
  share: {
    shifts,
    people: some,
    basis,
    spread: pick(0, 0, 1),
  },
  'share-hours': { shifts, people: some, basis, spread: pick(0, 3) },
  needed: {},
}
/** These go by what other rules ask for. */
const BESIDE: Record<string, string[]> = {
  needed: ['staffed', 'cover', 'role', 'grid', 'load'],
  fair: ['cover', 'role', 'grid', 'load'],
  share: ['cover'],
  'share-hours': ['cover'],
}
const BLANKS = { ...OF_ONE_PERSON, ...OF_SEVERAL }
export const rosterKinds = Object.keys(BLANKS)

const ruleOf = (kind: string) => fc.record({ id: pick(kind), kind: pick(kind), ...BLANKS[kind] })

/** A roster of about this many cells with one rule of the kind, as a rule or as a wish. It is written by names. */
export function rosterWith(kind: string, cells: number) {
  const names = kind in OF_ONE_PERSON ? ['Ann'] : ['Ann', 'Bo', 'Cy']
  const days = Math.ceil(cells / names.length)
  const others = fc.subarray(BESIDE[kind] ?? []).chain((kinds) => fc.tuple(...kinds.slice(0, 2).map(ruleOf)))
  const costings = forms.roster.kinds[kind].scale ? ['case', 'unit', 'unit squared'] : ['case']
  return fc.nat(6).chain((weekday) => {
    const first = numberOf('2027-01-25') + weekday
    const date = fc.nat(days).map((day) => dateOf(first + day))
    const shift = pick('E', 'N', undefined)
    const personOf = (name: string) =>
      fc.record({
        name: pick(name),
        skills: fc.subarray(['lead', 'aide']),
        contract: pick(undefined, 20, 37.5),
        away: fc.array(date, { maxLength: 1 }),
        unavailable: fc.oneof(pick(undefined), fc.tuple(fc.oneof(date, pick('Monday', 'Sunday')))),
        before: fc
          .array(shift, { maxLength: 9 })
          .map((all) => all.map((one, back) => ({ day: dateOf(first - 1 - back), shift: one }))),
        carried: /fair|share/.test(kind)
          ? pick(0, 0, -2, -0.75, 0.5, 1, 6).map((amount) => [{ rule: kind, amount }])
          : pick(undefined),
        requests: fc.array(fc.record({ day: date, verb: pick('work', 'not work'), shift, points: amount }), {
          maxLength: 3,
        }),
      })
    const need = fc.record({
      shift: pick('E', 'N'),
      role: pick(undefined, 'lead'),
      day: fc.oneof(date, pick('Monday', 'Sunday')),
      amount: fc.nat(2),
    })
    const wish = fc.record({ rule: pick(kind), weight: amount, per: pick(...costings) })
    return fc.record({
      start: pick(dateOf(first)),
      days: pick(days),
      weekdays: pick(
        undefined,
        undefined,
        undefined,
        ['Sunday'],
        ['Monday', 'Tuesday', 'Friday', 'Saturday'],
      ),
      people: fc.tuple(...names.map(personOf)),
      shifts: kind === 'role' || kind === 'trained' ? pick(SHIFTS[2]) : pick(...SHIFTS),
      cover: fc.array(need, { maxLength: 4 }),
      rules: fc.tuple(ruleOf(kind), others).map((rules) => rules.flat()),
      wishes: fc.oneof(pick([]), fc.tuple(wish), fc.tuple(wish)),
    })
  })
}

export const puzzleOf = (roster) => newPuzzle('roster', roster)

export const valueNamesOf = ({ shifts: all }): string[] => [
  'off',
  ...all.flatMap(({ name, roles }) => roles?.map((role) => `${name}: ${role}`) ?? name),
]

/** `values` are in the order of a solution's cells. */
export const checkerFor = (roster, values: readonly unknown[]) =>
  rosterChecker(
    roster,
    roster.people.map((_, i) => values.slice(i * roster.days, (i + 1) * roster.days)),
  )

/** The cost of each roster that keeps the rules. */
export const costsByBruteForce = (roster): number[] =>
  Array.from({ length: roster.people.length * roster.days })
    .reduce<string[][]>(
      (rows) => rows.flatMap((row) => valueNamesOf(roster).map((value) => [...row, value])),
      [[]],
    )
    .map((values) => checkerFor(roster, values))
    .flatMap(({ isKept, cost }) => (isKept() ? cost() : []))
