import * as b from '@engine/csp/build'
import { missOf } from '@engine/csp/degree'
import { range } from '@engine/csp/domain'
import { objectiveOf } from '@engine/csp/evaluate'
import { generateColumns } from '@engine/csp/optimiser/column-generation'
import { Incumbent } from '@engine/csp/optimiser/standing'
import { Random } from '@engine/random'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { solutionsOf } from '../../support/constraints'

const unit = { one: 'step', many: 'steps' }

/** Rows with patterns and totals of their own, which meet only in counts down a column. */
function wardOf(seed, height, width, values) {
  const random = new Random(seed)
  const csp = new b.CspBuilder()
  const rows = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => csp.integer(`${row} ${column}`, range(0, values - 1))),
  )
  const test = (cell) => b.compare(cell, random.itemOf(['=', '!=']), random.below(values))
  function add(constraint, pers) {
    const per = random.itemOf(pers)
    csp.add({
      id: `r${csp.rules.length}`,
      label: 'rule',
      constraint,
      weight: per === 'must' ? undefined : random.itemOf([1, 2, 3, 10]),
      degree: ['unit', 'squared'].includes(per)
        ? { miss: missOf(constraint), isSquared: per === 'squared', unit }
        : undefined,
    })
  }
  function someOf(cells) {
    const min = random.below(cells.length)
    return b.count(cells.map(test), { min, max: min + random.below(2) })
  }
  for (const row of rows) {
    add(someOf(row), ['must', 'case', 'unit', 'squared'])
    for (let at = 0; at + 1 < width; at++)
      add(b.or(row.slice(at, at + 2).map(test)), ['must', 'case', 'case'])
  }
  for (let at = 0; at < width; at++) add(someOf(rows.map((row) => row[at])), ['must', 'unit', 'unit', 'unit'])
  csp.advice = { rows }
  return csp
}

it('never bounds above the optimum of brute force, and often proves it', () => {
  const shapes = fc.constantFrom([2, 4, 3], [3, 4, 2], [2, 6, 2], [1, 12, 2])
  const tally = { solvable: 0, proved: 0 }
  const property = fc.property(fc.integer(), shapes, (seed, shape) => {
    const csp = wardOf(seed, ...shape)
    const least = Math.min(...solutionsOf(csp).map((solution) => objectiveOf(csp, solution)))
    const incumbent = new Incumbent(csp, {})
    let turns = 0
    const work = generateColumns(csp, incumbent, new Random(seed))
    while (turns++ < 300 && !incumbent.isSettled && !work.next().done);
    expect(incumbent.bound).toBeLessThanOrEqual(least)
    expect(incumbent.cost).toBeGreaterThanOrEqual(least)
    tally.solvable += Number(least < Infinity)
    tally.proved += Number(incumbent.cost === incumbent.bound)
  })
  fc.assert(property, { numRuns: 60 })
  expect(tally.proved).toBeGreaterThan(tally.solvable / 5)
})
