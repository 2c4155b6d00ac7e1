// Small random constraint problems, with every kind of constraint and term, and their solutions by brute force.
import * as b from '@engine/csp/build'
import { domainOf, valuesOf } from '@engine/csp/domain'
import { findViolation } from '@engine/csp/evaluate'
import fc from 'fast-check'

export const small = fc.integer({ min: -3, max: 4 })
export const few = (item, maxLength = 3) => fc.array(item, { minLength: 1, maxLength })
const relations = fc.constantFrom('=', '!=', '<', '<=', '>', '>=')

function grammar(variables) {
  return fc.letrec((tie) => {
    const [term, constraint] = [tie('term'), tie('constraint')]
    const leaf = fc.oneof(
      { arbitrary: fc.constantFrom(...variables), weight: 4 },
      { arbitrary: small, weight: 1 },
    )
    const task = fc.record({ start: leaf, duration: leaf, demand: leaf })
    const depth = { maxDepth: 3, depthIdentifier: 'tree' }
    return {
      term: fc.oneof(
        depth,
        { arbitrary: leaf, weight: 8 },
        few(fc.tuple(term, fc.oneof(small, fc.integer({ min: -900, max: 900 }))), 4).map((parts) =>
          b.sum(
            parts.map(([t]) => t),
            parts.map(([, w]) => w),
          ),
        ),
        fc.tuple(term, fc.constantFrom('times', 'div', 'mod'), term).map((args) => b.arithmetic(...args)),
        fc.tuple(leaf, leaf).map(([x, y]) => b.arithmetic(x, 'pow', y)),
        term.map(b.abs),
        few(term).map(b.min),
        few(term).map(b.max),
        fc.tuple(term, few(term)).map((args) => b.element(...args)),
        constraint.map(b.truth),
      ),
      constraint: fc.oneof(
        depth,
        { arbitrary: fc.tuple(term, relations, term).map((args) => b.compare(...args)), weight: 6 },
        fc.tuple(term, fc.array(small)).map(([t, values]) => b.member(t, domainOf(values))),
        fc
          .tuple(few(term, 4), fc.option(small, { nil: undefined, freq: 2 }))
          .map((args) => b.allDifferent(...args)),
        fc
          .tuple(
            fc.constantFrom(b.allowed, b.forbidden),
            fc.tuple(term, term, term),
            fc.array(fc.tuple(small, small, small)),
          )
          .map(([table, terms, rows]) => table(terms, rows)),
        fc.tuple(few(constraint, 4), fc.nat(2), fc.nat(4)).map(([of, min, max]) => b.count(of, { min, max })),
        constraint.map(b.not),
        fc.tuple(fc.constantFrom(b.and, b.or, b.xor), few(constraint)).map(([join, of]) => join(of)),
        fc.tuple(constraint, constraint).map((args) => b.iff(...args)),
        few(task).map((tasks) => b.disjunctive(tasks.map(({ start, duration }) => ({ start, duration })))),
        fc.tuple(few(task), leaf).map((args) => b.cumulative(...args)),
      ),
    }
  })
}

export const anyProblem = fc.array(few(small, 6), { minLength: 2, maxLength: 4 }).chain((domains) => {
  const { variables } = domains.reduce(
    (csp, values, i) => (csp.integer(`x${i}`, domainOf(values)), csp),
    new b.CspBuilder(),
  )
  const { term, constraint } = grammar(variables)
  return fc.tuple(few(constraint), term).map(([constraints, goal]) => ({
    variables,
    rules: constraints.map((constraint, i) => ({ id: `r${i}`, label: `rule ${i}`, constraint })),
    goal,
  }))
})

export function solutionsOf(csp) {
  const all = csp.variables.reduce(
    (rows, { domain }) => rows.flatMap((row) => valuesOf(domain).map((v) => [...row, v])),
    [[]],
  )
  return all.filter((row) => findViolation(csp, row) === undefined)
}
