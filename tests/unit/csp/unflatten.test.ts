import * as b from '@engine/csp/build'
import { domainOf, range } from '@engine/csp/domain'
import { objectiveOf } from '@engine/csp/evaluate'
import { Landscape } from '@engine/csp/local/landscape'
import { unflatten } from '@engine/csp/unflatten/unflatten'
import { readFlatZinc } from '@engine/formats/flatzinc/reader'
import { parseFlatZinc } from '@engine/formats/flatzinc/syntax'
import { Random } from '@engine/random'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { solutionsOf } from '../../support/constraints'

const read = (text: string) => readFlatZinc(parseFlatZinc(text), () => undefined).csp

/** Calls on any variables, so that definitions come twice, run in circles, lack a value or are wrongly marked. */
function flatZincOf(seed: number) {
  const random = new Random(seed)
  const ints = ['i', 'j', 'k', 'l']
  const bools = ['p', 'q', 'r']
  const [int, bool] = [ints, bools].map((names) => () => random.itemOf(names))
  const weight = () => random.itemOf([1, 1, -1, -1, 2])
  const calls = [
    () =>
      `int_lin_eq([${weight()}, ${weight()}, ${weight()}], [${int()}, ${int()}, ${int()}], ${random.below(3)})`,
    () => `int_${random.itemOf(['max', 'min', 'times', 'div', 'mod', 'plus'])}(${int()}, ${int()}, ${int()})`,
    () => `int_abs(${int()}, ${int()})`,
    () => `array_var_int_element(${int()}, [${int()}, 1], ${int()})`,
    () =>
      `int_${random.itemOf(['eq', 'ne', 'le'])}_${random.itemOf(['reif', 'imp'])}(${int()}, ${int()}, ${bool()})`,
    () => `array_bool_${random.itemOf(['or', 'and'])}([${bool()}, ${bool()}], ${bool()})`,
    () => `bool_not(${bool()}, ${bool()})`,
    () => `bool2int(${bool()}, ${int()})`,
    () => `int_ne(${int()}, ${int()})`,
  ]
  const disjunction = () => {
    const [flag, a, b] = random.below(4) ? random.shuffled(bools) : [bool(), bool(), bool()]
    return [
      `constraint bool_clause([${a}], [${b}, ${flag}]) :: defines_var(${flag});`,
      `constraint bool_clause([${flag}], [${a}]);`,
      random.below(3) ? `constraint bool_clause([${b}, ${flag}], []);` : '',
    ].join(' ')
  }
  const constraint = () => {
    if (random.below(6) === 0) return disjunction()
    const call = random.itemOf(calls)()
    const marked = random.itemOf(call.match(/\b[i-r]\b/g)!)
    return `constraint ${call}${random.below(3) ? ` :: defines_var(${marked})` : ''};`
  }
  return [
    ...ints.map((name) => `var ${random.itemOf(['0..2', '-1..1', '{-1, 1, 2}', '0..1'])}: ${name};`),
    ...bools.map((name) => `var bool: ${name};`),
    `array [1..4] of var int: grid :: output_array([1..2, 1..2]) = [i, j, ${int()}, ${random.itemOf(['l', 1])}];`,
    ...Array.from({ length: 1 + random.below(4) }, constraint),
    `solve maximize ${int()};`,
  ].join('\n')
}

it('keeps the solutions and their objectives, one to one', () => {
  let removed = 0
  const property = fc.property(fc.integer(), (seed) => {
    const flat = read(flatZincOf(seed))
    const { csp, complete, decisionsOf } = unflatten(flat)!
    const scored = (problem, rows, show) =>
      rows.map((row) => `${show(row)}: ${objectiveOf(problem, row)}`).sort()
    const [truth, found] = [solutionsOf(flat), solutionsOf(csp)]
    expect(scored(csp, found, complete)).toEqual(scored(flat, truth, String))
    expect(scored(csp, found, String)).toEqual(scored(flat, truth, decisionsOf))
    const cells = csp.advice!.rows?.flat() ?? []
    expect(new Set(cells).size).toBe(cells.length)
    if (truth.length > 0)
      removed += flat.variables.length - csp.variables.filter((one) => !one.isHelper).length
  })
  fc.assert(property, { numRuns: 250 })
  expect(removed).toBeGreaterThan(100)
})

it('leaves only the decisions, in the rows of their array', () => {
  const { csp } = unflatten(
    read(`var 0..2: a; var 0..2: b; var 0..2: c; var bool: p; var bool: q; var bool: either; var 0..1: n; var -2..2: gap; var 0..2: size; var 0..9: cost;
      array [1..4] of var int: x :: output_array([1..2, 1..2]) = [a, 1, b, c];
      constraint int_lin_eq([1, -3, -1], [cost, n, size], 0);
      constraint int_le_reif(a, b, p) :: defines_var(p);
      constraint int_eq_reif(a, c, q) :: defines_var(q);
      constraint bool_clause([p, q], [either]) :: defines_var(either);
      constraint bool_clause([either], [p]);
      constraint bool_clause([either], [q]);
      constraint bool2int(either, n) :: defines_var(n);
      constraint int_lin_eq([1, -1, -1], [b, c, gap], 0) :: defines_var(gap);
      constraint int_abs(gap, size);
      solve minimize cost;`),
  )!
  const names = (variables) => variables.map(({ name }) => name)
  expect(csp.advice!.rows!.map(names)).toEqual([
    ['x[1]', 'filler'],
    ['x[3]', 'x[4]'],
  ])
  expect([csp.variables.length, csp.rules.length]).toEqual([4, 0])
})

function chain(length: number, next) {
  const csp = new b.CspBuilder()
  let last = csp.integer('first', domainOf([0, 1]))
  for (let i = 0; i < length; i++) {
    const link = csp.helper('link', range(0, 1))
    csp.require({ id: 'link', label: 'link' }, b.compare(next(last), '=', link))
    last = link
  }
  csp.objective = { direction: 'minimise', term: last }
  return csp
}

it('cuts a chain that is too long for the stack', () => {
  const { csp } = unflatten(chain(10_000, b.abs))!
  expect(csp.variables.length).toBeLessThan(200)
  expect(Landscape.of(csp)).toBeDefined()
})

it('leaves a problem alone whose terms double at each step', () => {
  expect(unflatten(chain(60, (last) => b.max([last, last])))).toBeUndefined()
})
