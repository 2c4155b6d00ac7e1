import fc from 'fast-check'
import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'

const subsetsOf = (values) =>
  values.reduce((sets, value) => sets.flatMap((set) => [set, [...set, value]]), [[]])
const anyValues = fc.subarray([-3, -2, -1, 0, 1, 2, 3], { maxLength: 4 })
const same = (a, b) => String(a) === String(b)
const has = (set) => (value) => set.includes(value)
const lacks = (set) => (value) => !set.includes(value)
const sorted = (values) => [...new Set(values)].sort((a, b) => a - b)
const isBefore = ([a, ...moreA], [b, ...moreB]) =>
  b !== undefined && (a === undefined || a < b || (a === b && isBefore(moreA, moreB)))

// x, y and z are integers; p, q and r Booleans; s, t and u sets.
const MEANINGS = {
  'int_eq(x, y)': ({ x, y }) => x === y,
  'int_ne(x, y)': ({ x, y }) => x !== y,
  'int_le(x, y)': ({ x, y }) => x <= y,
  'int_lt(x, y)': ({ x, y }) => x < y,
  'int_lin_eq([2, -3, 1], [x, y, z], 1)': ({ x, y, z }) => 2 * x - 3 * y + z === 1,
  'int_lin_ne([2, -3, 1], [x, y, z], 1)': ({ x, y, z }) => 2 * x - 3 * y + z !== 1,
  'int_lin_le([2, -3, 1], [x, y, z], 1)': ({ x, y, z }) => 2 * x - 3 * y + z <= 1,
  'int_plus(x, y, z)': ({ x, y, z }) => x + y === z,
  'int_times(x, y, z)': ({ x, y, z }) => x * y === z,
  'int_div(x, y, z)': ({ x, y, z }) => Math.trunc(x / y) === z,
  'int_mod(x, y, z)': ({ x, y, z }) => x % y === z,
  'int_pow(x, y, z)': ({ x, y, z }) => Math.trunc(x ** y) === z,
  'int_abs(x, y)': ({ x, y }) => Math.abs(x) === y,
  'int_min(x, y, z)': ({ x, y, z }) => Math.min(x, y) === z,
  'int_max(x, y, z)': ({ x, y, z }) => Math.max(x, y) === z,
  'array_int_minimum(z, [x, y, 1])': ({ x, y, z }) => Math.min(x, y, 1) === z,
  'array_int_maximum(z, [x, y, 1])': ({ x, y, z }) => Math.max(x, y, 1) === z,
  'array_int_element(x, [3, -1], y)': ({ x, y }) => [3, -1][x - 1] === y,
  'array_var_int_element(x, [y, 2], z)': ({ x, y, z }) => [y, 2][x - 1] === z,
  'array_bool_element(x, [true, false], p)': ({ x, p }) => [true, false][x - 1] === p,
  'array_var_bool_element(x, [q, true], p)': ({ x, p, q }) => [q, true][x - 1] === p,
  'bool2int(p, x)': ({ p, x }) => Number(p) === x,
  'bool_eq(p, q)': ({ p, q }) => p === q,
  'bool_le(p, q)': ({ p, q }) => p <= q,
  'bool_lt(p, q)': ({ p, q }) => p < q,
  'bool_not(p, q)': ({ p, q }) => p !== q,
  'bool_xor(p, q)': ({ p, q }) => p !== q,
  'bool_xor(p, q, r)': ({ p, q, r }) => (p !== q) === r,
  'bool_and(p, q, r)': ({ p, q, r }) => (p && q) === r,
  'bool_or(p, q, r)': ({ p, q, r }) => (p || q) === r,
  'bool_clause([p], [q, r])': ({ p, q, r }) => p || !q || !r,
  'bool_lin_eq([2, -1], [p, q], x)': ({ p, q, x }) => 2 * p - q === x,
  'bool_lin_le([2, -1], [p, q], 0)': ({ p, q }) => 2 * p - q <= 0,
  'array_bool_and([p, q], r)': ({ p, q, r }) => (p && q) === r,
  'array_bool_or([p, q], r)': ({ p, q, r }) => (p || q) === r,
  'array_bool_xor([p, q, r])': ({ p, q, r }) => (p + q + r) % 2 === 1,
  'set_in(x, {-2, 1, 2})': ({ x }) => [-2, 1, 2].includes(x),
  'set_in(x, s)': ({ x, s }) => s.includes(x),
  'set_card(s, x)': ({ x, s }) => s.length === x,
  'set_eq(s, t)': ({ s, t }) => same(s, t),
  'set_ne(s, t)': ({ s, t }) => !same(s, t),
  'set_subset(s, t)': ({ s, t }) => s.every(has(t)),
  'set_superset(s, t)': ({ s, t }) => t.every(has(s)),
  'set_lt(s, t)': ({ s, t }) => isBefore(s, t),
  'set_le(s, t)': ({ s, t }) => !isBefore(t, s),
  'set_union(s, t, u)': ({ s, t, u }) => same(sorted([...s, ...t]), u),
  'set_intersect(s, t, u)': ({ s, t, u }) => same(s.filter(has(t)), u),
  'set_diff(s, t, u)': ({ s, t, u }) => same(s.filter(lacks(t)), u),
  'set_symdiff(s, t, u)': ({ s, t, u }) => same(sorted([...s.filter(lacks(t)), ...t.filter(lacks(s))]), u),
  'array_set_element(x, [{1}, 0..1], s)': ({ x, s }) => same([[1], [0, 1]][x - 1], s),
  'array_var_set_element(x, [t, {}], s)': ({ x, s, t }) => same([t, []][x - 1], s),
  'fzn_all_different_int([x, y, z])': ({ x, y, z }) => new Set([x, y, z]).size === 3,
  'fzn_alldifferent_except_0([x, y])': ({ x, y }) => x !== y || x === 0,
  'fzn_count_eq([x, 1], y, z)': ({ x, y, z }) => (x === y) + (y === 1) === z,
  'fzn_disjunctive([x, y], [z, 2])': ({ x, y, z }) => z >= 0 && (z === 0 || x + z <= y || y + 2 <= x),
  'fzn_cumulative([x, y], [2, 2], [1, 2], z)': ({ x, y, z }) => z >= (Math.abs(x - y) < 2 ? 3 : 2),
  'clausework_table([x, y], [1, -1, 0, 2])': ({ x, y }) => (x === 1 && y === -1) || (x === 0 && y === 2),
}

async function solutionsOf(content: string) {
  const { events } = await ask('enumerate', { source: { file: { name: 'a.fzn', content } } })
  return events.map(({ values }) => JSON.stringify(values)).sort()
}

it.each(Object.entries(MEANINGS))('%s means what it should, plain and reified', (call, meaning) => {
  const names = [...new Set(call.match(/\b[p-z]\b/g))]
  const property = fc.asyncProperty(
    fc.tuple(...names.map(() => anyValues)),
    fc.boolean(),
    async (domains, isReified) => {
      const typeOf = (name, values) => (name <= 'r' ? 'bool' : `${name <= 'u' ? 'set of ' : ''}{${values}}`)
      const choicesOf = (name, values) =>
        name <= 'r' ? [false, true] : name <= 'u' ? subsetsOf(values) : values
      const rows = names.reduce(
        (all, name, i) => all.flatMap((row) => choicesOf(name, domains[i]).map((value) => [...row, value])),
        [[]],
      )
      const holds = (row) => meaning(Object.fromEntries(names.map((name, i) => [name, row[i]])))
      const declarations = names
        .map((name, i) => `var ${typeOf(name, domains[i])}: ${name} :: output_var;`)
        .join('\n')
      const constraint = isReified
        ? `var bool: b :: output_var;\nconstraint ${call.replace('(', '_reif(').slice(0, -1)}, b);`
        : `constraint ${call};`
      const expected = isReified ? rows.map((row) => [...row, holds(row)]) : rows.filter(holds)
      expect(await solutionsOf(`${declarations}\n${constraint}\nsolve satisfy;`)).toEqual(
        expected.map((row) => JSON.stringify(row)).sort(),
      )
    },
  )
  return fc.assert(property, { numRuns: 24 })
})

it('infers bounds where the constraints give them, and asks for a domain where they do not', async () => {
  const model = (constraints) =>
    `var int: x :: output_var; var int: y; var 1..2: z; ${constraints} solve satisfy;`
  expect(
    await solutionsOf(model('constraint int_times(y, y, x); constraint int_lin_eq([1, -3], [y, z], -5);')),
  ).toEqual(['[1]', '[4]'])
  await expect(solutionsOf(model('constraint int_le(x, z); constraint int_eq(y, z);'))).rejects.toThrow(
    'no bounds can be found for x',
  )
})
