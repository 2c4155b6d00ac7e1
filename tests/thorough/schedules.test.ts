import { resolve } from 'node:path'
import { encodingNames } from '@engine/csp/encodings/names'
import { writePuzzleAsMiniZinc } from '@engine/formats/minizinc-writer'
import { translate } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { askWithCompiler } from '../support/jobs'
import { bestOf, expectBest, puzzleOf, schedules } from '../support/schedules'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

describe.each(['plain', 'dated'])('a %s schedule', (clock) => {
  it('has the verdict of brute force under every encoding', () =>
    fc.assert(
      fc.asyncProperty(fc.oneof(schedules(clock, 2), schedules(clock, 2, true)), async (schedule) => {
        const best = bestOf(schedule)
        for (const encoding of encodingNames) await expectBest(schedule, best, encoding)
      }),
      { numRuns: 10 },
    ))

  it('loses no best solution to its horizon, its bound or its guess', () =>
    fc.assert(
      fc.asyncProperty(schedules(clock, clock === 'plain' ? 3 : 2), async (schedule) => {
        const best = bestOf(schedule)
        expect(translate(puzzleOf(schedule)).csp.advice!.bound).toBeLessThanOrEqual(best)
        await expectBest(schedule, best, 'auto')
      }),
      { numRuns: 80 },
    ))

  it('has the same best cost in MiniZinc, with wishes and with rules that must hold', async () => {
    const possible = schedules(clock, 2).filter((schedule) => bestOf(schedule) < Infinity)
    for (const schedule of [...fc.sample(schedules(clock, 2, true), 1), ...fc.sample(possible, 1)]) {
      const file = { name: 'a.mzn', content: writePuzzleAsMiniZinc(puzzleOf(schedule), () => {}) }
      const { result } = await askWithCompiler('solve', { source: { file } })
      expect(result).toMatchObject({ status: 'optimal', solution: { objective: bestOf(schedule) } })
    }
  })
})
