import { expect, it } from 'vitest'
import * as b from '@engine/csp/build'
import { culpritsOf } from '@engine/csp/culprits'
import { range } from '@engine/csp/domain'
import { newPuzzle } from '@engine/puzzles/forms'
import { ask } from '../../support/jobs'
import { sourceOf } from '../../support/puzzles'

it('a wish that is given up names its cases, the costliest first, and the cells that break them', async () => {
  const puzzle = newPuzzle('roster', {
    start: '2027-01-04',
    days: 3,
    people: [
      { name: 'Ann', away: ['2027-01-05', '2027-01-06'] },
      { name: 'Bo', away: ['2027-01-06'] },
    ],
    shifts: [{ name: 'Day', start: '08:00', end: '16:00' }],
    rules: [{ id: 'cover', kind: 'cover', bound: 'at least', amount: 2 }],
    wishes: [{ rule: 'cover', weight: 10, per: 'unit squared' }],
  })
  const { solution } = (await ask('solve', { source: sourceOf(puzzle) })).result
  const labelOn = (day: string) => `Day on ${day} Jan should have at least 2 on duty`
  expect(solution).toMatchObject({ objective: 50, givenUp: [{ times: 2, by: 3, cost: 50 }] })
  expect(solution?.givenUp?.[0].cases).toMatchObject([
    { label: labelOn('Wed 6'), by: 2, cost: 40, cells: ['Ann 2027-01-06', 'Bo 2027-01-06'] },
    { label: labelOn('Tue 5'), by: 1, cost: 10, cells: ['Ann 2027-01-05'] },
  ])
})

it('blames the variables that break a constraint, and not the others in it', () => {
  const csp = new b.CspBuilder()
  const all = [...'abcd'].map((name) => csp.integer(name, range(0, 3)))
  const isOne = all.map(b.holds)
  const ones = b.sum(isOne.map(b.truth))
  const blamed = (constraint) => [...culpritsOf([1, 0, 1, 3], constraint)].map(({ name }) => name).join('')
  expect(blamed(b.count(isOne, { max: 1 }))).toBe('ac')
  expect(blamed(b.count(isOne, { min: 3 }))).toBe('bd')
  expect(blamed(b.compare(ones, '=', 1))).toBe('ac')
  expect(blamed(b.compare(b.minus(3, ones), '<=', 0))).toBe('bd')
  expect(blamed(b.allDifferent(all))).toBe('ac')
  expect(blamed(b.not(b.or(isOne)))).toBe('ac')
  expect(blamed(b.and(isOne))).toBe('bd')
  expect(blamed(b.compare(b.max(all), '<', 3))).toBe('d')
})
