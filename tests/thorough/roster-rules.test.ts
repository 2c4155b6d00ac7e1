import { resolve } from 'node:path'
import { encodingNames } from '@engine/csp/encodings/names'
import { writePuzzleAsMiniZinc } from '@engine/formats/minizinc-writer'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { ask, askWithCompiler } from '../support/jobs'
import { sourceOf } from '../support/puzzles'
import { checkerFor, costsByBruteForce, puzzleOf, rosterKinds, rosterWith } from '../support/rosters'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

const RUNS = 1

it.each(rosterKinds)('%s has the count and optimum of brute force under every encoding', (kind) =>
  fc.assert(
    fc.asyncProperty(rosterWith(kind, kind === 'needed' ? 3 : 4), async (roster) => {
      const costs = costsByBruteForce(roster)
      for (const encoding of encodingNames) {
        const source = { ...sourceOf(puzzleOf(roster)), encoding }
        expect((await ask('count', { source })).result.count).toBe(String(costs.length))
        const { solution } = (await ask('solve', { source })).result
        const checker = solution && checkerFor(roster, solution.values)
        expect(checker?.isKept() ? checker.cost() : Infinity).toBe(Math.min(...costs))
        if (solution) expect(solution.objective ?? 0).toBe(Math.min(...costs))
      }
    }),
    { numRuns: RUNS },
  ),
)

it.each([0, 1, 2])('all kinds at once, as wishes, have the same optimum in MiniZinc: %d', async (seed) => {
  const samples = rosterKinds.map(
    (kind) =>
      fc.sample(
        rosterWith(kind, 3).filter(({ wishes }) => wishes.length > 0),
        { seed, numRuns: 1 },
      )[0],
  )
  const [data] = fc.sample(rosterWith('role', 6), { seed, numRuns: 1 })
  const roster = {
    ...data,
    people: data.people.slice(0, 2),
    // The checker tells a needless shift by whole hours, which is too coarse beside a wish for hours.
    rules: samples.map(({ rules: [rule] }) =>
      ['hours', 'contract'].includes(rule.kind) ? { ...rule, bound: 'at most' } : rule,
    ),
    wishes: samples.flatMap(({ wishes }) => wishes),
  }
  for (const person of roster.people)
    person.requests = person.requests.filter(({ verb }) => verb === 'not work')
  const file = { name: 'a.mzn', content: writePuzzleAsMiniZinc(puzzleOf(roster), () => {}) }
  const { result } = await askWithCompiler('solve', { source: { file } })
  expect(result).toMatchObject({
    status: 'optimal',
    solution: { objective: Math.min(...costsByBruteForce(roster)) },
  })
})
