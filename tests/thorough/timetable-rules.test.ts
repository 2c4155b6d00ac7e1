import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { encodingNames } from '@engine/csp/encodings/names'
import { addRule } from '@engine/documents/puzzle/rules'
import { writePuzzleAsMiniZinc } from '@engine/formats/minizinc-writer'
import { forms } from '@engine/puzzles/forms'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { ask, askWithCompiler } from '../support/jobs'
import { opened, solutionsOf, sourceOf } from '../support/puzzles'
import { checked, timetablesByKind, timetablesWithEveryKind, withoutUnusedRooms } from '../support/timetables'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

/** Set RUNS to try that many times as many. */
const RUNS = Number(process.env.RUNS ?? 1)
const bestOf = (solutions) => Math.min(...solutions.map(({ cost }) => cost))

describe.each(timetablesByKind)('the timetable rule "$kind"', ({ samples }) => {
  it('allows and prices each plan as the checker does', () => {
    const property = fc.property(samples, fc.boolean(), ([data, rules], isWish) => {
      const { puzzle, solutions } = checked(data, rules, (place) => isWish || place > 0)
      const found = solutionsOf(puzzle).map(({ cells, cost }) => `${withoutUnusedRooms(cells)} ${cost ?? 0}`)
      expect(found.sort()).toEqual(solutions.map(({ cells, cost }) => `${cells} ${cost}`).sort())
    })
    fc.assert(property, { numRuns: 12 * RUNS })
  })

  it('gives the count, best cost and clash of brute force under every encoding', async () => {
    for (const encoding of encodingNames) {
      const property = fc.asyncProperty(samples, fc.nat(2), async ([data, rules], wish) => {
        const { puzzle, solutions, under } = checked(data, rules, (place) => place === wish)
        const source = { ...sourceOf(puzzle), encoding }
        expect((await ask('count', { source })).result.count).toBe(String(solutions.length))
        if (solutions.length > 0)
          expect((await ask('solve', { source })).result.solution.objective ?? 0).toBe(bestOf(solutions))
        else expect(under((await ask('explain', { source })).result.rules.map(({ id }) => id))).toEqual([])
      })
      await fc.assert(property, { numRuns: RUNS })
    }
  })
})

it.each(['weeks', 'buildings'])(
  '%s have the same best cost in MiniZinc, with a wish of every kind',
  async (key) => {
    const property = fc.asyncProperty(timetablesWithEveryKind[key], async ([data, rules]) => {
      const { puzzle, solutions } = checked(data, rules, () => true)
      const file = { name: 'a.mzn', content: writePuzzleAsMiniZinc(puzzle, () => {}) }
      const { result } = await askWithCompiler('solve', { source: { file } })
      expect(result).toMatchObject({ status: 'optimal', solution: { objective: bestOf(solutions) } })
    })
    await fc.assert(property, { numRuns: RUNS, endOnFailure: true })
  },
)

it.each(['school-week', 'exam-days', 'three-classes'])(
  'a new rule of any kind can hold in %s',
  async (name) => {
    const example = opened(readFileSync(`examples/puzzles/${name}.cwp`, 'utf8'))
    const basic = example.rules.filter(({ kind }) => ['teacher', 'group', 'room', 'seats'].includes(kind))
    for (const kind of Object.keys(forms.timetable.kinds)) {
      const { result } = await ask('solve', {
        source: sourceOf(addRule({ ...example, rules: basic, wishes: [] }, kind).puzzle),
      })
      expect(result.status, kind).toBe('sat')
    }
  },
)
