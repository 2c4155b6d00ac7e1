import { setCell } from '@engine/documents/puzzle/rows'
import { forms, newPuzzle } from '@engine/puzzles/forms'
import { remarksOnData } from '@engine/puzzles/remarks'
import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { product, total } from '../../support/plain'
import { opened, saved, solutionsOf, sourceOf, tableOf } from '../../support/puzzles'

const PENCE = [1250, 720, 100_000]
const FUN = [5, 3, 4]

const trips = (given, values = 'yes, no') =>
  newPuzzle('general', {
    sets: [{ name: 'Trips', members: 'Zoo, Farm, Moon' }],
    variables: [{ name: 'go[Trips]', values }],
    data: [
      {
        names: ['cost', 'fun', 'dry'],
        rows: 'Trips',
        cells: [
          ['', 'cost', 'fun', 'dry'],
          ['Zoo', '£12.50', 5, 'no'],
          ['Farm', '7.2', 3, 'Yes'],
          ['Moon', '£1,000.00', 4, 'yes'],
        ],
      },
    ],
    ...given,
  })

const plans = product([0, 1, 2].map(() => [0, 1])) as number[][]
const spent = (go) => total(go.map((one, i) => one * PENCE[i]))
const goingIn = ({ cells }) =>
  ['Zoo', 'Farm', 'Moon'].map((trip) =>
    Number(cells.some((cell) => new RegExp(`${trip}]=(yes|true)`, 'i').test(cell))),
  )
const condition = (text) => ({ kind: 'condition', condition: text })

it.each([
  [{ kind: 'sum', terms: 'cost * go', bound: 'at most', total: '£19.70' }, (go) => spent(go) <= 1970],
  [{ kind: 'sum', terms: 'cost * go', bound: 'at most', total: '19.699' }, (go) => spent(go) < 1970],
  [
    { kind: 'sum', terms: 'fun * go', bound: 'at least', total: '7.5' },
    (go) => total(go.map((one, i) => one * FUN[i])) > 7,
  ],
  [{ kind: 'count', conditions: 'go', bound: 'exactly', amount: 2 }, (go) => total(go) === 2],
  [{ kind: 'compare', left: 'go[Zoo]', relation: 'at most', right: 'go[Farm]' }, (go) => go[0] <= go[1]],
  [{ kind: 'table', terms: 'go[Zoo], go[Farm]', mode: 'one of', rows: '(1, no)' }, (go) => go[0] && !go[1]],
  [condition('go = dry'), (go) => String(go) === '0,1,1'],
  [condition('go[Zoo] = 1 and not go[Farm] and go[Moon] = yes'), (go) => String(go) === '1,0,1'],
  [condition('sum(cost[t] for t in Trips where go[t]) > £1,000'), (go) => spent(go) > 100_000],
  [condition('max(cost * go) in (7.20, 1000)'), (go) => go[2] || (go[1] && !go[0])],
  [condition('abs(-0.1 * go[Zoo] - 0.2 * go[Farm]) = 0.3'), (go) => go[0] && go[1]],
  [condition('if(go[Zoo], 1.5, 2) * 1.5 = 2.25'), (go) => go[0]],
  [condition('cost[Trips[1 + go[Zoo]]] mod 2 = 1.2 and cost[Zoo] div 2 = 6'), (go) => go[0]],
])('yes counts as 1, and decimals are exact: %j', (rule, holds) => {
  for (const values of ['yes, no', 'No, Yes', 'true, false']) {
    const found = solutionsOf(trips({ rules: [{ id: 'r', ...rule }] }, values)).map(goingIn)
    expect(found.sort(), values).toEqual(plans.filter(holds).sort())
  }
})

it('a wish on money pays for each pound, rounded up', async () => {
  const puzzle = trips({
    rules: [{ id: 'r', kind: 'sum', terms: 'cost * go', bound: 'exactly', total: '£10' }],
    wishes: [{ rule: 'r', weight: 1, per: 'unit' }],
  })
  for (const one of solutionsOf(puzzle))
    expect(one.cost).toBe(Math.ceil(Math.abs(spent(goingIn(one)) - 1000) / 100))
  expect((await ask('solve', { source: sourceOf(puzzle) })).result.solution.objective).toBe(3)
})

it('an objective in money is shown with its decimals', async () => {
  const puzzle = trips({
    goal: 'minimise',
    objective: 'sum(cost * go)',
    rules: [{ id: 'r', ...condition('sum(fun * go) >= 7') }],
  })
  const { objective } = (await ask('solve', { source: sourceOf(puzzle) })).result.solution
  expect(forms.general.describeObjective!(objective, puzzle)).toBe('19.70')
  expect(remarksOnData(puzzle)).toMatchObject([{ message: expect.stringContaining('steps of 0.01') }])
})

it('a version 1 file that counts with names keeps its solutions, and says so', () => {
  const old = (text) =>
    opened(
      JSON.stringify({
        ...JSON.parse(saved(trips({}))),
        version: 1,
        sets: undefined,
        data: undefined,
        variables: [{ name: 'a, b', values: 'red, green, blue' }],
        rules: [{ id: 'r', ...condition(text) }],
      }),
    )
  const counting = opened(saved(old('a + 2 = b')))
  expect(solutionsOf(counting)).toMatchObject([{ cells: ['a=red', 'b=blue'] }])
  expect(remarksOnData(counting)).toMatchObject([{ message: expect.stringContaining('red is 0') }])
  expect(old('a < b')).not.toHaveProperty('countsNames')
})

it.each([
  ['go for each Trip', 'go[Trips]'],
  ['go, paid for every trip', 'go[Trips], paid[Trips]'],
  ['go[t] for each t in Trips', 'go[Trips]'],
  ['go(Trips)', 'go[Trips]'],
  ['after for each a, b in Trips', 'after[Trips, Trips]'],
  ['go[d, t] for all t in Trips and d in 1..2', 'go[2, Trips]'],
  ['cost per day', 'cost per day'],
])('a variable typed as "%s" is %s', (typed, name) => {
  const table = tableOf(trips({}), 'variables')
  expect(setCell(trips({}), table, 0, table.columns[0], typed).puzzle).toMatchObject({
    variables: [{ name }],
  })
})
