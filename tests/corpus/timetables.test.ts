import { readFileSync } from 'node:fs'
import { findViolation, objectiveOf } from '@engine/csp/evaluate'
import { readCtt } from '@engine/formats/ctt/reader'
import { shownValue, translate } from '@engine/puzzles/translate'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { corpusPath, corpusTable } from '../support/corpus'
import { checkCtt } from '../support/ctt-checker'
import { ask } from '../support/jobs'
import { sourceOf } from '../support/puzzles'

it.each(corpusTable('timetables/timetables.tsv'))(
  '$file has the rules and costs of its source',
  async ({ file: name, best }) => {
    const file = { name, content: readFileSync(corpusPath('timetables', name), 'utf8') }
    const puzzle = readCtt(file)
    const { csp } = translate(puzzle, { warn: ({ message }) => expect.unreachable(message) })
    const check = (assignment) =>
      checkCtt(
        file.content,
        Object.fromEntries(
          csp.variables.map((cell) => [cell.name, shownValue(cell, assignment[cell.index])]),
        ),
      )

    // Any solution will do, and one is found soonest with the wishes off.
    const off = puzzle.wishes.map(({ rule }) => rule)
    const { values } = (await ask('solve', { source: sourceOf({ ...puzzle, off }) })).result.solution
    const found = csp.variables.map(({ valueNames, index }) => valueNames!.indexOf(String(values[index])))
    expect(check(found)).toEqual({ broken: [], cost: objectiveOf(csp, found) })
    expect(check(found).cost).toBeGreaterThanOrEqual(Number(best))

    const inForce = { ...csp, rules: csp.rules.filter(({ isStructural }) => !isStructural) }
    for (const [place, value] of fc.sample(fc.tuple(fc.nat(found.length - 1), fc.nat(99)), 4)) {
      const moved = found.with(place, value % csp.variables[place].valueNames!.length)
      const { broken, cost } = check(moved)
      expect(findViolation(inForce, moved) !== undefined).toBe(broken.length > 0)
      if (broken.length === 0) expect(objectiveOf(csp, moved)).toBe(cost)
    }
  },
)
