import { readFileSync } from 'node:fs'
import { findViolation, objectiveOf } from '@engine/csp/evaluate'
import { readShiftScheduling } from '@engine/formats/shift-scheduling/reader'
import { shownValue, translate } from '@engine/puzzles/translate'
import { expect, it } from 'vitest'
import { corpusPath, corpusTable } from '../support/corpus'
import { ask } from '../support/jobs'
import { sourceOf } from '../support/puzzles'
import { scoreRoster } from '../support/shift-scheduling'

it.each(corpusTable('rosters/rosters.tsv'))(
  '$file has the rules and costs of the benchmark',
  async ({ file, best }) => {
    const content = readFileSync(corpusPath('rosters', file), 'utf8')
    const puzzle = readShiftScheduling({ name: file, content })
    const { csp } = translate(puzzle, { warn: ({ message }) => expect.fail(message) })
    const { result } = await ask('solve', {
      source: sourceOf({ ...puzzle, wishes: [], off: puzzle.wishes.map(({ rule }) => rule) }),
    })
    const found = csp.variables.map(({ valueNames }, i) =>
      valueNames!.indexOf(String(result.solution!.values[i])),
    )
    const scoreOf = (values: number[]) =>
      scoreRoster(
        content,
        Object.fromEntries(csp.variables.map((cell) => [cell.name, shownValue(cell, values[cell.index])])),
      )
    expect(scoreOf(found).broken).toEqual([])
    expect(scoreOf(found).cost).toBeGreaterThanOrEqual(Number(best))

    // Rosters that differ in one cell fall on both sides of the rules.
    const verdicts = new Set<boolean>()
    for (let step = 0; step < 60; step++) {
      const cell = (step * 131) % found.length
      const values =
        step === 0 ? found : found.with(cell, (found[cell] + step) % csp.variables[cell].valueNames!.length)
      const { broken, cost } = scoreOf(values)
      expect([findViolation(csp, values) === undefined, objectiveOf(csp, values)]).toEqual([
        broken.length === 0,
        cost,
      ])
      verdicts.add(broken.length === 0)
    }
    expect(verdicts.size).toBe(2)
  },
)
