// What someone is told when their rules are too tight, and how a search goes on.
import { findShortfall } from '@engine/csp/shortfall'
import { makeWishes, withRulesAsWishes } from '@engine/documents/puzzle/rules'
import { setSetting } from '@engine/documents/puzzle/settings'
import { datesIn } from '@engine/handouts/term'
import { newPuzzle } from '@engine/puzzles/forms'
import { translate } from '@engine/puzzles/translate'
import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { settingOf, sourceOf } from '../../support/puzzles'

const named = (count) => Array.from({ length: count }, (_, i) => ({ name: `N${i}` }))
const solved = async (puzzle, more = {}) => (await ask('solve', { source: sourceOf(puzzle), ...more })).result
const explained = async (puzzle) =>
  (await ask('explain', { source: sourceOf(puzzle), withCases: true })).result
const idsIn = (rules) => rules.map(({ id }) => id)

const careHome = (people, limit) =>
  newPuzzle('roster', {
    days: 28,
    people: named(people),
    shifts: [{ name: 'Early' }, { name: 'Late' }, { name: 'Night' }],
    rules: [
      { id: 'days', kind: 'cover', shift: ['Early', 'Late'], bound: 'exactly', amount: 3 },
      { id: 'nights', kind: 'cover', shift: ['Night'], bound: 'exactly', amount: 2 },
      { id: 'load', kind: 'load', bound: 'at most', amount: 5, period: 'each week' },
      { id: 'run', kind: 'run', amount: 5 },
      { id: 'limit', ...limit },
    ],
  })

it.each([[{ kind: 'weekends', bound: 'at most', amount: 2 }], [{ kind: 'weekend-run', amount: 1 }]])(
  'four weekends of eight people are too many for fifteen who work every other: %o',
  async (limit) => {
    const puzzle = careHome(15, limit)
    expect((await solved(puzzle)).status).toBe('unsat')
    const { rules, needed, possible } = findShortfall(translate(puzzle).csp)!
    expect([idsIn(rules).sort(), needed, possible]).toEqual([['days', 'limit', 'nights'], 4 * 8, 15 * 2])
  },
)

it.each([
  [3, 'unsat', 'They call for 4 shifts, but allow at most 3.'],
  [4, 'sat', undefined],
])('the busier day of each weekend counts, with %i people', async (people, status, arithmetic) => {
  const result = await explained(
    newPuzzle('roster', {
      days: 14,
      people: named(people),
      shifts: [{ name: 'Day' }],
      rules: [
        { id: 'busy', kind: 'cover', day: ['2027-01-09', '2027-01-17'], bound: 'at least', amount: 2 },
        { id: 'limit', kind: 'weekends', bound: 'at most', amount: 1 },
      ],
    }),
  )
  expect([result.status, result.arithmetic]).toEqual([status, arithmetic])
})

const league = (more = {}) =>
  newPuzzle('fixtures', {
    start: '2027-05-01',
    teams: named(4),
    rules: [
      { id: 'busy', kind: 'busy', amount: 1 },
      { id: 'first', kind: 'request', team: ['N0'], verb: 'not play', round: ['1'] },
      { id: 'second', kind: 'request', team: ['N1'], verb: 'not play', round: ['1'] },
    ],
    ...more,
  })

it('spares a physical rule, does not call that the fewest, and says that another round would do', async () => {
  const { drop, remedy } = await explained(league())
  expect([idsIn(drop!.rules), drop!.isFewest]).toEqual([['first', 'second'], false])
  expect(remedy).toBe('With 4 rounds in place of 3, every rule can be kept.')
  expect((await solved(league({ rounds: 4 }))).status).toBe('sat')
})

it('drops a physical rule where nothing else will do', async () => {
  const { drop, remedy } = await explained(league({ rounds: 2, off: ['first', 'second'] }))
  expect([idsIn(drop!.rules), drop!.isFewest]).toEqual([['busy'], true])
  expect(remedy).toContain('With 3 rounds')
})

it('the closest plan bends no physical rule, and wishing for what it breaks gives a solution', async () => {
  const { solution } = await solved(withRulesAsWishes(league()))
  const broken = solution!.givenUp!.map(({ cases }) => cases![0].rule)
  expect(broken).toEqual(['first', 'second'])
  expect((await solved(makeWishes(league(), broken).puzzle)).status).toBe('optimal')
})

it('a search goes on from the plan that it is given', async () => {
  const puzzle = newPuzzle('roster', {
    days: 3,
    people: named(3),
    shifts: [{ name: 'Day' }],
    rules: [{ id: 'cover', kind: 'cover', bound: 'exactly', amount: 1 }],
    wishes: [{ rule: 'cover', weight: 1 }],
  })
  for (const person of [0, 1, 2]) {
    const values = [0, 1, 2].flatMap((row) => Array(3).fill(row === person ? 'Day' : 'off'))
    expect((await solved(puzzle, { resume: { values, seed: 5 } })).solution!.values).toEqual(values)
  }
})

it('a finding on fair shares names what it counts', async () => {
  const puzzle = newPuzzle('roster', {
    days: 7,
    people: [{ name: 'Ana' }, { name: 'Bo', unavailable: ['Saturday', 'Sunday'] }],
    shifts: [{ name: 'Day' }, { name: 'Night' }],
    rules: [
      { id: 'cover', kind: 'cover', shift: ['Night'], bound: 'exactly', amount: 1 },
      { id: 'fair', kind: 'fair', shifts: ['Night'], days: ['weekends'], spread: 0 },
    ],
    wishes: [{ rule: 'fair', weight: 1 }],
  })
  const { givenUp } = (await solved(puzzle)).solution!
  expect(givenUp![0].cases![0].finding).toBe('Ana has 2 Night shifts at weekends, but Bo has 0')
})

const skipping = (text) => setSetting(league(), settingOf(league(), 'skipped'), text).puzzle

it.each([
  ['8 May', ['2027-05-08']],
  ['Sat 29th May; May 8, 2027 and 2027-05-08', ['2027-05-08', '2027-05-29']],
  ['31 Dec to 1 Jan', ['2027-12-31', '2028-01-01']],
  ['', []],
])('reads "%s" as dates to skip', (text, skipped) => expect(skipping(text)).toMatchObject({ skipped }))

it.each([
  ['8/5/2027', /could be 2027-05-08 or 2027-08-05/],
  ['31 June', /expected dates/],
  ['Fridays', /expected dates/],
  ['9 May to 8 May', /ends before it starts/],
])('refuses "%s" as dates to skip', (text, message) => expect(() => skipping(text)).toThrow(message))

it('reads the dates of a calendar in any spelling that has the year', () => {
  expect(datesIn({ dates: '8 May 2027, 2027-05-15' }, 2)).toEqual(['2027-05-08', '2027-05-15'])
  expect(() => datesIn({ dates: '8 May' }, 1)).toThrow('with its year')
})
