import * as b from '@engine/csp/build'
import { range } from '@engine/csp/domain'
import { CspEncoder } from '@engine/csp/encode'
import { encodingNames } from '@engine/csp/encodings/names'
import { objectiveOf, satisfies, valueOf } from '@engine/csp/evaluate'
import { fewestToDrop, findClash } from '@engine/csp/explain'
import { optimise } from '@engine/csp/optimise'
import { possibleValues } from '@engine/csp/possible'
import { enumerate } from '@engine/sat/enumerate'
import { Solver } from '@engine/sat/solver'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyProblem, small, solutionsOf } from '../../support/constraints'

const never = () => false

function listed(csp, encoding) {
  const encoder = new CspEncoder(csp, encoding).requireRules()
  const projection = encoder.finish()
  const solver = new Solver().addCnf(encoder.cnf)
  for (const clause of encoder.tieBreakers()) solver.addClause(clause)
  return Array.from(enumerate(solver, projection), (model) => encoder.read(model))
}

describe.each(encodingNames)('the %s encoding', (encoding) => {
  it('has exactly the solutions that brute force finds', () => {
    const property = fc.property(anyProblem, (csp) => {
      expect(listed(csp, encoding).sort()).toEqual(solutionsOf(csp).sort())
    })
    fc.assert(property, { numRuns: encoding === 'auto' ? 1200 : 250 })
  })

  it('reaches the optimum, wishes included', () => {
    const property = fc.property(
      anyProblem,
      fc.constantFrom('minimise', 'maximise'),
      (problem, direction) => {
        const rules = problem.rules.map((rule, i) => (i > 0 ? { ...rule, weight: 2 * i } : rule))
        const csp = { ...problem, rules, objective: { direction, term: problem.goal } }
        const values = solutionsOf(csp).map((row) => objectiveOf(csp, row))
        const { status, best } = optimise(csp, encoding, { shouldStop: never })
        expect(status).toBe(values.length > 0 ? 'optimal' : 'unsat')
        if (best)
          expect(objectiveOf(csp, best)).toBe(Math[direction === 'minimise' ? 'min' : 'max'](...values))
      },
    )
    fc.assert(property, { numRuns: 100 })
  })

  it('has no solution when a domain is empty', () => {
    const csp = new b.CspBuilder()
    csp.require({ id: 'r', label: 'r' }, b.compare(csp.integer('x', range(1, 0)), '<', 5))
    expect(listed(csp, encoding)).toEqual([])
  })
})

it('computes with wide numbers in binary', () => {
  const wide = fc.integer({ min: -9000, max: 9000 })
  const property = fc.property(fc.oneof(wide, small), fc.oneof(wide, small), fc.nat(6), (p, q, which) => {
    const csp = new b.CspBuilder()
    const [x, y] = ['x', 'y'].map((name) => csp.integer(name, range(-9000, 9000)))
    const z = csp.integer('z', range(-1e12, 1e12))
    const operations = (['times', 'div', 'mod'] as const).map((operator) => b.arithmetic(x, operator, y))
    const term = [...operations, b.abs(x), b.max([x, y]), b.sum([x, y], [7, -3]), b.arithmetic(x, 'pow', 3)][
      which
    ]
    csp.require(
      { id: 'r', label: 'r' },
      b.and([b.compare(x, '=', p), b.compare(y, '=', q), b.compare(z, '=', term)]),
    )
    const expected = valueOf([p, q], term)
    expect(listed(csp, 'auto')).toEqual(Number.isNaN(expected) ? [] : [[p, q, expected]])
  })
  fc.assert(property, { numRuns: 50 })
})

it('finds a minimal clash, the fewest rules to drop, and the values that remain', () => {
  const property = fc.property(anyProblem, (csp) => {
    const solutions = solutionsOf(csp)
    const under = (ids) => solutionsOf({ ...csp, rules: csp.rules.filter(({ id }) => ids.includes(id)) })
    const columns = csp.variables.map(({ index }) =>
      [...new Set(solutions.map((row) => row[index]))].sort((p, q) => p - q),
    )
    expect(possibleValues(csp, csp.variables, never)).toEqual(columns)
    const clash = findClash(csp, never)
    expect(clash.status).toBe(solutions.length > 0 ? 'sat' : 'unsat')
    if (solutions.length > 0) return
    const ids = clash.rules.map(({ id }) => id)
    expect(under(ids)).toEqual([])
    for (const id of ids) expect(under(ids.filter((other) => other !== id))).not.toEqual([])
    const broken = under([]).map(
      (row) => csp.rules.filter(({ constraint }) => !satisfies(row, constraint)).length,
    )
    expect(fewestToDrop(csp, never)?.rules).toHaveLength(Math.min(...broken))
  })
  fc.assert(property, { numRuns: 200 })
})

it('refuses a model that is too large, and names the encodings that fit', () => {
  const csp = new b.CspBuilder()
  csp.require(
    { id: 'r', label: 'r' },
    b.compare(csp.integer('x', range(0, 1e5)), '<', csp.integer('y', range(0, 1e5))),
  )
  expect(() => new CspEncoder(csp, 'direct')).toThrow(/auto or order would fit/)
})
