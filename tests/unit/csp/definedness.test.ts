import * as b from '@engine/csp/build'
import { Safener } from '@engine/csp/definedness'
import { range, valuesOf } from '@engine/csp/domain'
import { CspEncoder } from '@engine/csp/encode'
import { satisfies } from '@engine/csp/evaluate'
import { enumerate } from '@engine/sat/enumerate'
import { Solver } from '@engine/sat/solver'
import { expect, it } from 'vitest'

const csp = new b.CspBuilder()
const domain = range(-1, 2)
const [x, y, z] = ['x', 'y', 'z'].map((name) => csp.integer(name, domain))
const values = valuesOf(domain)
const assignments = values.flatMap((p) => values.flatMap((q) => values.map((r) => [p, q, r])))

const quotient = b.arithmetic(x, 'div', y)
const item = b.element(z, [1, x])
const flag = b.truth(b.compare(b.arithmetic(x, 'pow', z), '=', 1))

it.each([
  ['a lone term that must differ', b.allDifferent([quotient])],
  ['an exempt value', b.allDifferent([quotient, item, flag], 0)],
  ['a lone task', b.disjunctive([{ start: quotient, duration: item }])],
  [
    'two tasks',
    b.disjunctive([
      { start: quotient, duration: flag },
      { start: z, duration: 2 },
    ]),
  ],
  [
    'a load',
    b.cumulative(
      [
        { start: quotient, duration: 2, demand: flag },
        { start: 0, duration: z, demand: 1 },
      ],
      item,
    ),
  ],
  ['an item that is not chosen', b.compare(b.element(flag, [z, quotient]), '>=', 0)],
])('treats a missing value as the evaluator does, in %s', (_, constraint) => {
  for (const wanted of [constraint, b.not(constraint)]) {
    const expected = assignments.filter((assignment) => satisfies(assignment, wanted)).sort()
    for (const encoding of ['auto', 'direct'] as const) {
      const encoder = new CspEncoder(csp, encoding)
      encoder.require({ id: 'r', label: 'r' }, wanted)
      const projection = encoder.finish()
      const models = enumerate(new Solver().addCnf(encoder.cnf), projection)
      expect(Array.from(models, (model) => encoder.read(model)).sort()).toEqual(expected)
    }
  }
})

it('leaves alone what always has a value', () => {
  const constraint = b.compare(b.arithmetic(x, 'mod', b.plus(y, 2)), '<', b.element(b.plus(z, 1), values))
  expect(new Safener().safen(constraint)).toBe(constraint)
})
