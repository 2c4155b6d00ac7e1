import { moveRow, removeRow } from '@engine/documents/puzzle/rows'
import { addRule } from '@engine/documents/puzzle/rules'
import { forms, newPuzzle, starterOf } from '@engine/puzzles/forms'
import { expect, it } from 'vitest'
import { named } from '../support/degrees'
import { fixtureMisses, matchesIn } from '../support/groups'
import { ask } from '../support/jobs'
import { smallPuzzles, solutionsOf, sourceOf, tableOf } from '../support/puzzles'

const usual = starterOf('fixtures').rules
const league = (size, given = {}, ...rules) =>
  newPuzzle('fixtures', {
    teams: Array.from({ length: size }, (_, i) => ({ name: `T${i}`, venue: i < 4 ? `V${i % 2}` : '' })),
    rules: [...usual, ...rules.map((rule, i) => ({ id: `r${i}`, ...rule }))],
    ...given,
  })

async function seasonOf(puzzle) {
  const { result, warnings } = await ask('solve', { source: sourceOf(puzzle) })
  const cells = Object.fromEntries(result.names.map((name, i) => [name, result.solution?.values[i]]))
  return { status: result.status, cells, warnings }
}

it.each([
  [9, 1, 9, []],
  [20, 2, 38, []],
  [8, 2, 14, [{ kind: 'request', team: ['T5'], verb: 'not play at home', round: ['3', '4'] }]],
  // These two rounds mirror each other.
  [12, 2, 22, [{ kind: 'request', team: ['T5'], verb: 'not play at home', round: ['2', '13'] }]],
])('%i teams meet %i times in %i rounds', async (size, meetings, rounds, rules) => {
  const puzzle = league(size, { meetings }, ...rules)
  const matches = matchesIn((await seasonOf(puzzle)).cells)
  expect(matches).toHaveLength((meetings * size * (size - 1)) / 2)
  for (const rule of puzzle.rules)
    expect(Math.max(...fixtureMisses(rule, matches, { ...puzzle, rounds })), rule.kind).toBeLessThan(1)
})

it('a venue that two teams fill cannot be closed for a round', async () => {
  const closed = { kind: 'request', team: ['V0'], verb: 'not play at home', round: ['5'] }
  expect((await seasonOf(league(12, { meetings: 2 }, closed))).status).toBe('unsat')
  expect((await seasonOf(league(12, { meetings: 2, rounds: 24 }, closed))).status).toBe('sat')
})

it('no new rule starts out impossible', async () => {
  for (const kind of Object.keys(forms.fixtures.kinds))
    expect((await seasonOf(addRule(league(6, { meetings: 2 }), kind).puzzle)).status, kind).toBe('sat')
})

it('counts each season once, where a pair meets three times', () => {
  // Three rounds, and either team hosts two of them.
  const puzzle = newPuzzle('fixtures', { teams: named('A', 'B'), meetings: 3, rules: [usual[0]] })
  expect(solutionsOf(puzzle)).toHaveLength(6)
})

it('a rule stays with its date, or with its number', async () => {
  const dated = (start) =>
    league(
      6,
      { start, skipped: ['2027-01-19'] },
      { kind: 'match', first: 'T0', second: 'T5', rounds: ['2027-01-26'] },
      { kind: 'match', first: 'T1', second: 'T4', rounds: ['3'] },
    )
  expect((await seasonOf(dated('2027-01-05'))).cells).toMatchObject({
    'T0 and T5': '2027-01-26',
    'T1 and T4': '2027-01-26',
  })
  expect((await seasonOf(dated('2027-01-12'))).cells).toMatchObject({
    'T0 and T5': '2027-01-26',
    'T1 and T4': '2027-02-02',
  })
  expect((await seasonOf(dated('2027-02-02'))).warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('no round falls on 2027-01-19'),
    expect.stringContaining('is left out'),
  ])
})

it('a pin outlives a moved row, and goes with either of its teams', () => {
  const { fixtures } = smallPuzzles
  const teams = tableOf(fixtures, 'teams')
  const seasons = (puzzle) => solutionsOf(puzzle).map(({ cells }) => cells.join())
  expect(seasons(moveRow(fixtures, teams, 0, 2).puzzle).sort()).toEqual(seasons(fixtures).sort())
  expect([0, 1, 2].map((row) => removeRow(fixtures, teams, row).puzzle.pins.length)).toEqual([0, 1, 0])
})
