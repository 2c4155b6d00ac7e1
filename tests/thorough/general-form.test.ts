import { resolve } from 'node:path'
import { encodingNames } from '@engine/csp/encodings/names'
import { writePuzzleAsMiniZinc } from '@engine/formats/minizinc-writer'
import { newPuzzle } from '@engine/puzzles/forms'
import { translate } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { checkedPuzzle, RULES, someData, someUse } from '../support/general-rules'
import { ask, askWithCompiler } from '../support/jobs'
import { sourceOf } from '../support/puzzles'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

it.each(encodingNames)(
  'general rules give the solutions, best score and clash of brute force under %s',
  (encoding) => {
    const property = fc.asyncProperty(
      someData,
      fc.array(someUse(), { minLength: 2, maxLength: 5 }),
      async (data, uses) => {
        const { puzzle, solutions, under, best } = checkedPuzzle(data, uses)
        const source = { ...sourceOf(puzzle), encoding }
        const found = (await ask('enumerate', { source })).events.map(({ values }) => String(values))
        expect(found.sort()).toEqual(solutions.map(({ values }) => String(values)).sort())
        if (solutions.length > 0)
          expect((await ask('solve', { source })).result.solution.objective).toBe(best)
        else expect(under((await ask('explain', { source })).result.rules.map(({ id }) => id))).toEqual([])
      },
    )
    return fc.assert(property, { numRuns: 20, seed: encodingNames.indexOf(encoding) })
  },
)

it.each([1, 2])('every general rule costs the same in MiniZinc: seed %d', async (seed) => {
  const wishes = fc.tuple(...RULES.map((rule) => someUse(fc.constant(rule), fc.constantFrom(1, 2, 7))))
  const [[data, uses]] = fc.sample(fc.tuple(someData, wishes), { numRuns: 1, seed })
  const { puzzle, best } = checkedPuzzle(data, uses)
  const file = { name: 'a.mzn', content: writePuzzleAsMiniZinc(puzzle, () => {}) }
  const { result } = await askWithCompiler('solve', { source: { file } })
  expect(result).toMatchObject({ status: 'optimal', solution: { objective: best } })
})

it('a vast loop is refused, even if "where" leaves nothing of it', () => {
  const rules = [{ id: 'r', kind: 'condition', condition: 'true', each: 'a, b, c in 1..9000 where false' }]
  expect(() => translate(newPuzzle('general', { rules }))).toThrow(/too large/)
})
