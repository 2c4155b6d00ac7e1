// Every rule of the two forms, against a second statement of it and brute force.
import { resolve } from 'node:path'
import { encodingNames } from '@engine/csp/encodings/names'
import { writePuzzleAsMiniZinc } from '@engine/formats/minizinc-writer'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { cellsOf, checkerOf, SETTINGS } from '../support/groups'
import { ask, askWithCompiler } from '../support/jobs'
import { solutionsOf, sourceOf } from '../support/puzzles'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

describe.each(Object.keys(SETTINGS))('%s', (setting) => {
  const { rules, wish, puzzleOf, costOf } = checkerOf(setting)
  const plans = solutionsOf(puzzleOf([])).map(cellsOf)
  const bestOf = (entries) => Math.min(...plans.map((cells) => costOf(entries, cells)))
  const entry = (rule) => fc.record({ rule, cost: fc.option(wish, { nil: undefined, freq: 2 }) })

  it('each rule allows and prices just what it says', () => {
    for (const rule of rules)
      fc.assert(
        fc.property(entry(rule), (one) => {
          const found = solutionsOf(puzzleOf([one])).map((plan) => [cellsOf(plan), plan.cost ?? 0])
          const priced = plans.map((cells) => [cells, costOf([one], cells)])
          expect(JSON.stringify(found)).toBe(JSON.stringify(priced.filter(([, cost]) => cost < Infinity)))
        }),
        { numRuns: 8 },
      )
  })

  it('the verdict is right under every encoding', async () => {
    for (const rule of rules) {
      const [entries] = fc.sample(fc.tuple(entry(rule), entry(fc.oneof(...rules))), 1)
      const best = bestOf(entries)
      const allowed = plans.filter((cells) => costOf(entries, cells) < Infinity).length
      for (const encoding of encodingNames) {
        const source = { ...sourceOf(puzzleOf(entries)), encoding }
        // A count goes through the clauses even where a guess would answer.
        expect(String((await ask('count', { source })).result.count)).toBe(String(allowed))
        const { result } = await ask('solve', { source })
        const { names, solution } = result
        const cells = solution && Object.fromEntries(names.map((name, i) => [name, solution.values[i]]))
        const costs = solution ? [costOf(entries, cells), solution.objective ?? 0] : [Infinity, Infinity]
        expect(costs, JSON.stringify([encoding, entries])).toEqual([best, best])
      }
    }
  })
})

it.each(['groups by choice', 'three meetings'])('%s: the best is the same in MiniZinc', async (setting) => {
  const { rules, wish, puzzleOf, costOf } = checkerOf(setting)
  const [entries] = fc.sample(fc.tuple(...rules.map((rule) => fc.record({ rule, cost: wish }))), 1)
  const best = Math.min(...solutionsOf(puzzleOf([])).map((plan) => costOf(entries, cellsOf(plan))))
  const file = { name: 'a.mzn', content: writePuzzleAsMiniZinc(puzzleOf(entries), () => {}) }
  const { result } = await askWithCompiler('solve', { source: { file } })
  expect(result).toMatchObject({ status: 'optimal', solution: { objective: best } })
})
