import { findViolation, objectiveOf } from '@engine/csp/evaluate'
import { addRule } from '@engine/documents/puzzle/rules'
import { forms, newPuzzle, starterOf } from '@engine/puzzles/forms'
import { translate } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { named } from '../../support/degrees'
import { ask } from '../../support/jobs'
import { sourceOf } from '../../support/puzzles'
import { checkerFor, puzzleOf, rosterKinds, rosterWith, valueNamesOf } from '../../support/rosters'

const RUNS = 10

it('the checker knows every kind of rule but the plainest', () => {
  expect([...rosterKinds, 'request', 'away', 'unavailable'].sort()).toEqual(
    Object.keys(forms.roster.kinds).sort(),
  )
})

it.each(rosterKinds)('%s is broken, and costs, as the checker says', (kind) => {
  const cells = ['needed', 'share', 'share-hours'].includes(kind) ? 9 : 15
  const plans = fc.array(fc.array(fc.nat(5), { minLength: cells, maxLength: cells }), {
    minLength: 3,
    maxLength: 3,
  })
  fc.assert(
    fc.property(rosterWith(kind, cells), plans, (roster, picks) => {
      const [{ csp }, names] = [translate(puzzleOf(roster)), valueNamesOf(roster)]
      for (const pick of picks) {
        const values = pick.map((value) => (value < names.length ? value : 0))
        const { isKept, cost } = checkerFor(
          roster,
          values.map((value) => names[value]),
        )
        expect(findViolation(csp, values) === undefined).toBe(isKept())
        if (roster.wishes.length > 0 && (roster.rules.length === 1 || isKept()))
          expect(objectiveOf(csp, values) ?? 0).toBe(cost())
      }
    }),
    { numRuns: RUNS },
  )
})

const starterWith = (change) => newPuzzle('roster', { ...forms.roster.starter, ...change })

async function rowsOf(puzzle) {
  const { result } = await ask('solve', { source: sourceOf(puzzle) })
  return puzzle.people.map((_, i) => result.solution!.values.slice(i * puzzle.days, (i + 1) * puzzle.days))
}

it('a new roster shares the work in proportion to contract and leave', async () => {
  const away = ['04', '05', '06', '07', '08', '09', '10'].map((day) => `2027-01-${day}`)
  const people = [
    ...named('Ann', 'Bo'),
    { name: 'Cy', contract: 37.5, away },
    { name: 'Di', contract: 18.75 },
    { name: 'Ed', contract: 18.75 },
  ]
  const rows = await rowsOf(starterWith({ days: 14, people }))
  expect(rows.map((row) => row.filter((duty) => duty !== 'off').length)).toEqual([8, 8, 4, 4, 4])
})

it('a new roster has nobody on a shift that no rule or pin asks for', async () => {
  const { rules, wishes } = starterOf('roster')
  const cover = { ...rules[0], bound: 'at least', shift: ['Late'], day: ['Sundays'] }
  const puzzle = starterWith({
    people: named('Ann', 'Bo', 'Cy'),
    rules: rules.with(0, cover),
    wishes,
    pins: [{ cell: 'Bo 2027-01-04', value: 'Early' }],
  })
  expect((await ask('count', { source: sourceOf(puzzle) })).result.count).toBe('3')
})

it('a new rule of any kind can hold in a new roster', async () => {
  const puzzle = starterWith({ days: 14, wishes: [], people: named('Ann', 'Bo', 'Cy', 'Di', 'Ed') })
  for (const kind of [...rosterKinds, 'request'])
    expect((await ask('solve', { source: sourceOf(addRule(puzzle, kind).puzzle) })).result.status, kind).toBe(
      'sat',
    )
})
