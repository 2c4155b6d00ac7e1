import { resolve } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { ask, askWithCompiler } from '../support/jobs'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

const run = (job, content: string, more = {}, neighbours = []) =>
  askWithCompiler(job, { source: { file: { name: 'm.mzn', content }, neighbours }, ...more })
const blamed = async (content: string, neighbours = []) => {
  const { rules, isMinimal, drop } = (await run('explain', content, {}, neighbours)).result
  return { clash: rules.map(({ label }) => label), isMinimal, drop: drop?.rules.map(({ label }) => label) }
}

it('prints enums and optional values as MiniZinc does, and has as variables just what can vary', async () => {
  const { result } = await run(
    'solve',
    `enum Tea = {Green, Black}; type Few = 1..3;
    Few: fixed = 2; any: twice = 2 * fixed; int: shown :: output_only = fix(y);
    var Tea: pot :: add_to_output; var opt Tea: spare; array[1..2] of var opt Few: cups;
    var let { int: m = 3 } in 3..m: y; any: 'one more' = y + 1;
    constraint let { int: q = 1; int: y = 2 } in q < y;
    constraint pot = Black /\\ absent(spare) /\\ absent(cups[1]) /\\ cups[2] = 2;
    output ["\\(pot) \\(spare) \\(cups) \\((pot, true)) \\({pot}) "] ++ ["\\(t) " | t in Tea] ++ [show2d([| pot |])];`,
    { text: true },
  )
  expect(result.solution.text).toBe('Black <> [<>, 2] (Black, true) {Black} Green Black [| Black\n |]')
  expect(result.names).toEqual(['pot', 'spare', 'cups', 'y', 'one more'])
  expect(result.solution.values).toEqual(['Black', null, [null, 2], 3, 4])
})

it('counts an absent value once, and says what a count leaves out or the compiler has read as false', async () => {
  const { result, warnings } = await run(
    'count',
    `var opt 1..3: a; array[1..2] of var 1..1: x; annotation tabu;
    constraint x[3] = 1 \\/ x[1] = 1;
    solve :: int_search(x, first_fail, indomain_min) :: tabu maximize x[1];`,
  )
  expect(result.count).toBe('4')
  expect(warnings).toMatchObject([
    { file: 'm.mzn', line: 2, message: expect.stringContaining('undefined result becomes false') },
    { message: expect.stringContaining('the objective is left out') },
    { message: expect.stringContaining('the annotation tabu is left out') },
  ])
})

it('refuses goals that are given as an annotation', async () => {
  const model = 'include "experimental.mzn"; var 1..3: a; solve :: goal_hierarchy([int_max_goal(a)]) satisfy;'
  await expect(run('count', model)).rejects.toThrow('goal_hierarchy is not supported')
})

describe('a clash', () => {
  it('has no constraint that only shares a line, which lights the same clauses', async () => {
    const model =
      'var 1..3: a; var 1..3: b;\n/* 𝒳; */ constraint b != 2; constraint a > 2;\nconstraint a < 2;'
    const { rules } = (await run('explain', model)).result
    expect(rules).toEqual([
      { id: 'line:2:29', label: 'line 2: a > 2' },
      { id: 'line:3', label: 'line 3: a < 2' },
    ])
    const source = { file: { name: 'm.mzn', content: model }, encoding: 'direct' as const }
    expect((await ask('clauses', { source, limit: 100 })).result.runs).toMatchObject(
      expect.arrayContaining(rules.map((rule) => expect.objectContaining(rule))),
    )
  })

  it('has the constraints that the compiler settles by itself, in any file', async () => {
    const rules = {
      name: 'rules.mzn',
      content: '% constraint x > 0;\nconstraint let { int: k = 0; } in\n x + k < y;',
    }
    expect(
      await blamed('include "rules.mzn"; var 1..3: x; var 1..3: y;\nconstraint x = y;', [rules]),
    ).toMatchObject({
      clash: ['rules.mzn, line 2: let { int: k = 0; } in x + k < y', 'line 2: x = y'],
      isMinimal: true,
    })
  })

  it('has no constraint that only shares a subexpression, or gives another variable its bounds', async () => {
    const model = `var 1..3: a; var 1..3: b; var int: total;
      constraint a * b != 4;\nconstraint total = a + b;\nconstraint a * b = 5;\nconstraint a > 3;`
    expect(await blamed(model)).toEqual({
      clash: ['line 4: a * b = 5'],
      isMinimal: true,
      drop: ['line 4: a * b = 5', 'line 5: a > 3'],
    })
  })

  it.each([
    ['var 1..3: a;\nvar 3..1: b;', /^line 2: var 3..1: b$/],
    ['var 1..3: a; constraint a > 1;\nvar 5..5: b = a * a;', /^line 2: .*a \* a/],
  ])('has the declaration if no constraint is at fault (%#)', async (model, label) =>
    expect((await blamed(model)).clash).toEqual([expect.stringMatching(label)]),
  )
})

it('changes its count, remarks or refuses when any item of a model is taken out', async () => {
  const items = ['int: n = 3', 'var 1..n: x', 'var bool: unused', 'constraint x > 1', 'solve minimize x']
  const outcome = (kept: string[]) =>
    run('count', kept.join(';\n')).then(
      ({ result, warnings }) => `${result.count} ${warnings.length}`,
      String,
    )
  const before = await outcome(items)
  expect(before).toBe('4 1')
  for (const i of items.keys()) expect(await outcome(items.toSpliced(i, 1)), items[i]).not.toBe(before)
})

it.each([
  // Of 1..3 × 1..3, the product is 6 for (2, 3) and (3, 2), and the sum is 4 for (1, 3), (2, 2) and (3, 1).
  ['array[1..2] of var 1..3: x; constraint product(x) = product([2, 3]) \\/ sum(x) = 4;', '5'],
  [
    'function var int: product(array[int] of var int: xs) = xs[1]; array[1..2] of var 1..3: x; constraint product(x) = 2;',
    '3',
  ],
])('takes a product under an "or", or of the model’s own: %s', async (model, count) =>
  expect((await run('count', model)).result.count).toBe(count),
)

it.each([
  ['var 0.0..1.0: x; constraint x > 0.5;', /float/],
  ['var int: x; constraint x > 0;', /no bounds can be found for x/],
])('refuses %s', (model, message) => expect(run('solve', model)).rejects.toThrow(message))

describe('browsing', () => {
  const content = `enum Person = {Ann, Bob}; enum Day = {Mon, Tue};
    array[Day, 0..1] of var Person: wash; var set of Person: away;
    constraint wash[Mon, 0] != wash[Tue, 1];`

  it("filters by the model's own indices and enum values", async () => {
    const { cells } = (await run('cells', content)).result
    expect(cells.map(({ name, values }) => `${name}: ${values}`).sort()).toEqual([
      'Ann in away: false,true',
      'Bob in away: false,true',
      ...['Mon,0', 'Mon,1', 'Tue,0', 'Tue,1'].map((index) => `wash[${index}]: Ann,Bob`),
    ])
    const focus = {
      tests: [
        { cell: 'wash[Tue,0]', value: 'Bob' },
        { cell: 'Ann in away', value: true },
      ],
    }
    const { events } = await askWithCompiler('enumerate', {
      source: { file: { name: 'm.mzn', content }, focus },
    })
    expect(events.map(({ values: [wash, away] }) => [wash[1][0], away[0]])).toEqual(
      Array(8).fill(['Bob', 'Ann']),
    )
  })

  it('writes a column for each element of an array, and one for a set', async () => {
    const [head, ...rows] = (await run('writeAll', content, { to: 'csv' })).events.join('').trim().split('\n')
    expect(head).toBe('"wash[1,1]","wash[1,2]","wash[2,1]","wash[2,2]",away')
    expect(rows).toHaveLength(32)
    expect(rows).toContain('Ann,Bob,Ann,Bob,"[""Bob""]"')
  })
})
