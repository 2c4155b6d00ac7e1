import { resolve } from 'node:path'
import { encodingNames } from '@engine/csp/encodings/names'
import { contains } from '@engine/csp/domain'
import { writePuzzleAsMiniZinc } from '@engine/formats/minizinc-writer'
import { translate } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { askWithCompiler } from '../support/jobs'
import { bestOf, costOf, expectBest, puzzleOf, schedules } from '../support/schedules'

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

it('a schedule that has to wait for lags and for periods that repeat fits its horizon', () => {
  const verb = fc.constantFrom('not run during', 'run only during')
  const periods = fc.constantFrom('Mondays', '13:00-18:00', 'Wed 9:00 to 12:00')
  const step = fc.record({
    duration: fc.constantFrom(1, 2),
    lag: fc.nat(3),
    when: fc.option(fc.record({ verb, periods })),
  })
  const pairs = [...Array(900).keys()].map((i) => [i % 30, Math.floor(i / 30)])
  fc.assert(
    fc.property(step, step, (a, b) => {
      const schedule = {
        clockName: 'dated',
        timeCost: 1,
        tasks: [
          { name: 'A', duration: a.duration, machine: [], after: [] },
          { name: 'B', duration: b.duration, machine: [], after: [{ task: 'A', type: 'FS', lag: b.lag }] },
        ],
        machines: [],
        rules: [a, b].flatMap(({ when }, i) =>
          when ? { rule: { kind: 'when', tasks: ['AB'[i]], ...when } } : [],
        ),
      }
      const { variables } = translate(puzzleOf(schedule)).csp
      const within = pairs.filter((starts) =>
        starts.every((start, i) => contains(variables[i].domain, start)),
      )
      const best = (some) => Math.min(...some.map((starts) => costOf(schedule, starts)))
      expect(best(within)).toBe(best(pairs))
    }),
  )
})
