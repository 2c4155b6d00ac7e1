import { resolve } from 'node:path'
import { writePuzzleAsMiniZinc } from '@engine/formats/minizinc-writer'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { checkerOf, FORMS } from '../support/degrees'
import { askWithCompiler } from '../support/jobs'
import { solutionsOf } from '../support/puzzles'
import { pick } from '../support/random-rules'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

it.each(Object.keys(FORMS))('%s: wishes by degree have the same optimum in MiniZinc', async (form) => {
  const { rules, wishOf, puzzleOf, bestOf } = checkerOf(form)
  const both = ['unit', 'unit squared'].flatMap((per) => rules.map((one) => wishOf(one, pick(per))))
  const [wishes] = fc.sample(fc.tuple(...both), 1)
  const puzzle = puzzleOf(wishes)
  const file = { name: 'a.mzn', content: writePuzzleAsMiniZinc(puzzle, () => {}) }
  const { result } = await askWithCompiler('solve', { source: { file } })
  expect(result).toMatchObject({
    status: 'optimal',
    solution: { objective: bestOf(wishes, solutionsOf(puzzle)) },
  })
})
