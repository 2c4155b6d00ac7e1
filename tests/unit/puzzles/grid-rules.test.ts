import { encodingNames } from '@engine/csp/encodings/names'
import { drawCage, drawRegion, drawSign, erase } from '@engine/documents/puzzle/drawn-rules'
import { addRule } from '@engine/documents/puzzle/rules'
import { setSetting } from '@engine/documents/puzzle/settings'
import { formOf, forms, newPuzzle, starterOf } from '@engine/puzzles/forms'
import { exampleOf } from '@engine/puzzles/rules/new-rule'
import { drawingOf } from '@engine/puzzles/sudoku/drawing'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { checkedGrids } from '../../support/grid-rules'
import { ask } from '../../support/jobs'
import { settingOf, sourceOf, variantPuzzles } from '../../support/puzzles'

const cells = (text) => text.split(' ').map(([row, column]) => ({ row: Number(row), column: Number(column) }))
const countOf = async (puzzle) => Number((await ask('count', { source: sourceOf(puzzle) })).result.count)
const blank = { ...starterOf('sudoku'), size: 4 }

describe.each(checkedGrids)('the further rules of the $form form', ({ puzzles }) => {
  it.each(encodingNames)('give the solutions, best score and clash of brute force under %s', (encoding) => {
    const property = fc.asyncProperty(puzzles, async ({ puzzle, solutions, under, best }) => {
      const source = { ...sourceOf(puzzle), encoding }
      const found = (await ask('enumerate', { source })).events.map(({ values }) => String(values))
      expect(found.sort()).toEqual(solutions.map(String).sort())
      if (solutions.length > 0)
        expect((await ask('solve', { source })).result.solution.objective ?? 0).toBe(best)
      else expect(under((await ask('explain', { source })).result.rules.map(({ id }) => id))).toEqual([])
    })
    return fc.assert(property, {
      numRuns: encoding === 'auto' ? 40 : 12,
      seed: encodingNames.indexOf(encoding),
    })
  })
})

it('a new rule of any kind can hold', async () => {
  const pairs = newPuzzle('logic-grid', {
    ordered: false,
    categories: [
      { name: 'Who', items: ['a', 'b'] },
      { name: 'Age', items: ['30', '10'] },
    ],
  })
  for (const puzzle of [
    blank,
    { ...blank, givens: [[4, 0, 1]] },
    pairs,
    { ...variantPuzzles['either-or grid'], rules: [], wishes: [] },
  ])
    for (const [kind, { implied }] of Object.entries(formOf(puzzle).kinds))
      if (!implied) expect(await countOf(addRule(puzzle, kind).puzzle), kind).toBeGreaterThan(0)
})

it('every kind of rule has an example with no empty blank, even in an empty form', () => {
  for (const [name, form] of Object.entries(forms))
    for (const [kind, { implied }] of Object.entries(form.kinds))
      if (!implied) expect(exampleOf(form, starterOf(name), kind)).not.toMatch(/^must|undefined|[{}]|^$/)
  expect(exampleOf(forms['logic-grid'], starterOf('logic-grid'), 'neither')).toBe(
    'item A must go with neither item B nor item C',
  )
})

describe('drawing on a sudoku', () => {
  const caged = drawCage(blank, cells('13 14'), 7).puzzle

  it('a cage that a smaller size cuts waits whole, with a note and a remark', async () => {
    const resized = (puzzle, size) => setSetting(puzzle, settingOf(puzzle, 'size'), size)
    const { puzzle, notes } = resized(caged, 3)
    expect(notes).toEqual([expect.stringContaining('1 drawn rule reaches beyond the 3×3 grid')])
    expect(await countOf(puzzle)).toBe(12)
    expect((await ask('solve', { source: sourceOf(puzzle) })).warnings).toMatchObject([
      { message: expect.stringMatching(/^"r1c3 and r1c4 must add up to 7 with no repeats" is left out/) },
    ])
    expect(drawingOf(puzzle).cages).toBe('')
    expect(resized(puzzle, 4).puzzle).toEqual(caged)
  })

  it('a cage replaces one that it overlaps, and erasing takes the top layer', () => {
    const { puzzle, notes } = drawCage(caged, cells('14 24'), 3)
    expect(notes).toEqual(['Replaced: r1c3 and r1c4 must add up to 7 with no repeats.'])
    const once = erase(drawSign(puzzle, cells('24 14')).puzzle, cells('14')).puzzle
    expect(once.rules).toEqual(puzzle.rules)
    expect(erase(once, cells('14')).puzzle.rules).toEqual(blank.rules)
  })

  it('an irregular box takes over from the regular ones', async () => {
    expect(await countOf(drawRegion(blank, cells('11 12 13 14')).puzzle)).toBe(576)
  })

  it('refuses what could never hold', () => {
    expect(() => drawCage(blank, cells('11 12'), 8)).toThrow('from 3 to 7')
    expect(() => drawRegion(blank, cells('11 12'))).toThrow('A box has 4 cells')
    expect(() => drawSign(blank, cells('11 22'))).toThrow('share an edge')
  })
})
