import { resolve } from 'node:path'
import { encodingNames } from '@engine/csp/encodings/names'
import { writePuzzleAsMiniZinc } from '@engine/formats/minizinc-writer'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { ask, askWithCompiler } from '../support/jobs'
import { sourceOf } from '../support/puzzles'
import { checkerFor, costsByBruteForce, puzzleOf, rosterKinds, rosterWith } from '../support/rosters'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

it.each(rosterKinds)('%s has the count and optimum of brute force under every encoding', (kind) =>
  fc.assert(
    fc.asyncProperty(rosterWith(kind, 3), async (roster) => {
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
    { numRuns: 1 },
  ),
)

const wishedFor = (kind: string, cells: number) =>
  fc.sample(
    rosterWith(kind, cells).filter(({ wishes }) => wishes.length > 0),
    { seed: 1, numRuns: 1 },
  )[0]

/** The checker knows the total of a share only beside one rule of cover, so that kind goes by itself. */
function withAllOtherKinds() {
  const samples = rosterKinds.filter((kind) => kind !== 'share').map((kind) => wishedFor(kind, 3))
  const data = wishedFor('role', 6)
  return {
    ...data,
    // It also tells a needless shift only by minimums of whole shifts.
    people: data.people
      .slice(0, 2)
      .map((person) => ({ ...person, requests: person.requests.filter(({ verb }) => verb === 'not work') })),
    rules: samples.map(({ rules: [rule] }) =>
      ['hours', 'contract'].includes(rule.kind) ? { ...rule, bound: 'at most' } : rule,
    ),
    wishes: samples.flatMap(({ wishes }) => wishes),
  }
}

it.each([
  [
    'shares',
    { ...wishedFor('share', 3), rules: [{ id: 'share', kind: 'share', basis: 'contract', spread: 0 }] },
  ],
  ['all other kinds', withAllOtherKinds()],
])('%s have the optimum of brute force in MiniZinc', async (_, roster) => {
  const file = { name: 'a.mzn', content: writePuzzleAsMiniZinc(puzzleOf(roster), () => {}) }
  const { result } = await askWithCompiler('solve', { source: { file } })
  expect(result).toMatchObject({
    status: 'optimal',
    solution: { objective: Math.min(...costsByBruteForce(roster)) },
  })
})
