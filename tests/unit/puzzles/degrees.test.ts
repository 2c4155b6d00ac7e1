// Wishes by degree, against a second statement of each miss and brute force.
import { encodingNames } from '@engine/csp/encodings/names'
import { optimise } from '@engine/csp/optimise'
import { makeWish, setWeight } from '@engine/documents/puzzle/rules'
import { extentOf } from '@engine/problems/given-up'
import { newPuzzle } from '@engine/puzzles/forms'
import { leastCostOfWishes } from '@engine/puzzles/least-cost'
import { COSTINGS } from '@engine/puzzles/rules/wish'
import { translate, translateForSearch } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { checkerOf, FORMS, named, SHIFTS } from '../../support/degrees'
import { ask } from '../../support/jobs'
import { opened, saved, solutionsOf, sourceOf } from '../../support/puzzles'
import { bound, pick } from '../../support/random-rules'

describe.each(Object.keys(FORMS))('%s', (form) => {
  const { rules, wishOf, puzzleOf, costOf, bestOf } = checkerOf(form)

  it('prices every solution, and finds the best under every encoding', () => {
    // Fair shares by the case have a helper, whose value brute force would count as part of the solution.
    const wishes = fc
      .array(wishOf(fc.oneof(...rules), pick(undefined, ...COSTINGS, 'unit', 'unit squared')), {
        minLength: 1,
        maxLength: 3,
      })
      .filter((all) => all.every(({ rule, per }) => rule.kind !== 'fair' || per?.startsWith('unit')))
    fc.assert(
      fc.property(wishes, (wishes) => {
        const puzzle = opened(saved(puzzleOf(wishes)))
        const solutions = solutionsOf(puzzle)
        expect(solutions.map(({ cost }) => cost! + 0)).toEqual(
          solutions.map(({ values }) => costOf(wishes, values) + 0),
        )
        for (const encoding of encodingNames) {
          const { status, best } = optimise(
            translateForSearch(puzzle, translate(puzzle).csp, undefined),
            encoding,
            { shouldStop: () => false },
          )
          const found = costOf(wishes, best!.slice(0, solutions[0].values.length)) + 0
          expect([encoding, status, found]).toEqual([encoding, 'optimal', bestOf(wishes, solutions)])
        }
      }),
      { numRuns: 20 },
    )
  })
})

it('counting never claims more than the cheapest roster costs', () => {
  const limit = fc.record({ bound, amount: fc.nat(3) })
  let claims = 0
  fc.assert(
    fc.property(
      limit,
      limit,
      fc.subarray(['cover', 'load'], { minLength: 1 }),
      pick('unit', 'unit squared'),
      (cover, load, wished, per) => {
        const puzzle = newPuzzle('roster', {
          days: 2,
          people: named('Ann', 'Bo'),
          shifts: SHIFTS,
          rules: [
            { id: 'cover', kind: 'cover', ...cover },
            { id: 'load', kind: 'load', ...load },
          ],
          wishes: wished.map((rule) => ({ rule, weight: 3, per })),
        })
        const least = leastCostOfWishes(translate(puzzle).csp)
        claims += Number(least > 0)
        expect(least).toBeLessThanOrEqual(Math.min(...solutionsOf(puzzle).map(({ cost }) => cost!)))
      },
    ),
    { numRuns: 150 },
  )
  expect(claims).toBeGreaterThan(20)
})

it('a week that is eight shifts short leaves none empty, and is proved best', async () => {
  const week = newPuzzle('roster', {
    people: named(...'ABCDE'),
    shifts: SHIFTS,
    rules: [
      { id: 'cover', kind: 'cover', bound: 'exactly', amount: 2 },
      { id: 'load', kind: 'load', bound: 'at most', amount: 4 },
    ],
  })
  const { result } = await ask('solve', { source: sourceOf(makeWish(week, 'cover').puzzle) })
  expect(result).toMatchObject({
    status: 'optimal',
    solution: { objective: 8, givenUp: [{ times: 8, by: 8 }] },
  })
})

describe('four people for two shifts that each want three', () => {
  const strict = newPuzzle('roster', {
    days: 1,
    people: named('Ann', 'Bo', 'Cy', 'Di'),
    shifts: SHIFTS,
    rules: [{ id: 'cover', kind: 'cover', bound: 'at least', amount: 3 }],
  })
  const bestOf = async (puzzle) => (await ask('solve', { source: sourceOf(puzzle) })).result.solution!

  it('a new wish leaves each shift one short, and says so', async () => {
    const { values, objective, givenUp } = await bestOf(makeWish(strict, 'cover').puzzle)
    expect(values.toSorted()).toEqual(['Early', 'Early', 'Late', 'Late'])
    expect(objective).toBe(2)
    expect(givenUp).toMatchObject([{ times: 2, by: 2, unit: 'people' }])
    expect(extentOf(givenUp![0])).toBe('2 times, out by 2 people in all')
  })

  it('a wish that does not say how it costs gives up one shift, whatever its priority', async () => {
    const { puzzle } = setWeight({ ...strict, wishes: [{ rule: 'cover', weight: 1 }] }, 'cover', 10)
    const { objective, givenUp } = await bestOf(puzzle)
    expect([objective, givenUp]).toMatchObject([10, [{ label: expect.any(String), times: 1 }]])
  })

  it('is no part of a clash', async () => {
    const { puzzle } = makeWish(strict, 'cover')
    const rules = [...puzzle.rules, { ...puzzle.rules[0], id: 'must' }]
    const { result } = await ask('explain', { source: sourceOf({ ...puzzle, rules }) })
    expect(JSON.stringify(result)).toContain('"must"')
    expect(JSON.stringify(result)).not.toContain('"cover"')
  })
})

describe('a comparison with no distance costs once', () => {
  const wishing = (values, left, right, pin) =>
    newPuzzle('general', {
      variables: [{ name: 'x', values }],
      rules: [{ id: 'w', kind: 'compare', left, relation: 'equal to', right }],
      wishes: [{ rule: 'w', weight: 1, per: 'unit' }],
      pins: [{ cell: 'x', value: pin }],
    })

  it('between names', () => {
    expect(solutionsOf(wishing('red, green, blue', 'x', 'red', 'blue'))).toMatchObject([{ cost: 1 }])
  })

  it('where a side can be undefined, with a remark', async () => {
    const { result, warnings } = await ask('solve', { source: sourceOf(wishing('0..2', '6 div x', '1', 0)) })
    expect(result.solution?.objective).toBe(1)
    expect(warnings).toMatchObject([{ element: 'w', message: expect.stringContaining('by the case') }])
  })
})
