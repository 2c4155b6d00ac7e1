import * as b from '@engine/csp/build'
import { range } from '@engine/csp/domain'
import { tightened } from '@engine/csp/tighten'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { few, small, solutionsOf } from '../../support/constraints'

it('cuts generous ranges, and loses no solution', () => {
  const weights = fc.tuple(small, small, small)
  const sums = few(fc.tuple(weights, fc.constantFrom('=', '<='), small, fc.nat(2)), 2)
  let cut = 0
  const property = fc.property(sums, (list) => {
    const csp = new b.CspBuilder()
    const variables = [range(0, 9), range(-1, 9), range(0, 6)].map((domain, i) =>
      csp.integer(`x${i}`, domain),
    )
    for (const [own, relation, total, last] of list)
      csp.require(
        { id: 'r', label: '' },
        b.compare(b.sum([variables[0], variables[1], variables[last]], own), relation, total),
      )
    const narrower = tightened(csp)
    cut += Number(narrower !== csp)
    expect(solutionsOf(narrower)).toEqual(solutionsOf(csp))
  })
  fc.assert(property, { numRuns: 200 })
  expect(cut).toBeGreaterThan(20)
})
