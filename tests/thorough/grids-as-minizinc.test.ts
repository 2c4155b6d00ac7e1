import { resolve } from 'node:path'
import { writePuzzleAsMiniZinc } from '@engine/formats/minizinc-writer'
import fc from 'fast-check'
import { afterAll, describe, expect, it, vi } from 'vitest'
import { createServices } from '../../main/pool/services'
import { checkedGrids } from '../support/grid-rules'
import { ask } from '../support/jobs'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

const services = createServices(undefined)
afterAll(services.close)

const KINDS = { sudoku: ['cage', 'region', 'sign'], 'logic-grid': ['either', 'neither', 'more', 'higher'] }

describe.each(checkedGrids)('the $form form, opened as MiniZinc', ({ form, puzzles }) => {
  const samples = fc.sample(puzzles, 300).filter(({ solutions }) => solutions.length > 0)
  const sourceOf = ({ puzzle }) => ({
    file: { name: 'a.mzn', content: writePuzzleAsMiniZinc(puzzle, () => {}) },
  })
  const has = ({ puzzle }, kind: string) => puzzle.rules.some((rule) => rule.kind === kind)

  it.each<string>(KINDS[form])('has the solutions of brute force with a rule of kind %s', async (kind) => {
    const sample = samples.find(
      (one) =>
        has(one, kind) && one.puzzle.wishes.length === 0 && one.solutions.length < one.under([]).length,
    )!
    const { events } = await ask('enumerate', { source: sourceOf(sample) }, { services })
    expect(events.map(({ values }) => String(values)).sort()).toEqual(sample.solutions.map(String).sort())
  })

  it('has the least cost of brute force', async () => {
    const sample = samples.find(({ puzzle, best }) => puzzle.wishes.length === 3 && best > 0)!
    const { result } = await ask('solve', { source: sourceOf(sample) }, { services })
    expect(result).toMatchObject({ status: 'optimal', solution: { objective: sample.best } })
  })
})
