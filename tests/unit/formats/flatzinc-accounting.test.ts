import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'

const run = (job, content: string) => ask(job, { source: { file: { name: 'a.fzn', content } } })
const VARIABLES = 'var 1..3: x :: output_var; var 1..3: y :: output_var; var bool: p :: output_var;\n'

it.each([
  ['constraint int_le(x, y, 1);', /1 argument too many/],
  ['constraint int_le_reif(x, p);', /needs more arguments/],
  ['constraint bool_clause([x], []);', /expected a Boolean/],
  ['constraint fzn_disjunctive([x, y], [1]);', /equally long/],
  ['constraint fzn_cumulative([x, y], [1, 1], [1], 1);', /equally long/],
  ['var 1..2: x;', /declared twice/],
  ['int: n;', /has no value/],
  ['array [1..3] of var int: a = [x, y];', /3 elements/],
  ['array [1..2] of var int: a = [x, y]; constraint int_le(a[1, 2], 1);', /expected "]"/],
  ['predicate int_le(var int: a, var int: b) = a < b;', /cannot have a body/],
])('refuses %s at its line', async (item, message) => {
  await expect(run('count', `${VARIABLES}${item}\nsolve satisfy;`)).rejects.toMatchObject({
    message: expect.stringMatching(message),
    place: { file: 'a.fzn', line: 2 },
  })
})

it('says which variables a count leaves out, and nothing about helpers or search', async () => {
  const search =
    'solve :: seq_search([int_search([x], input_order, indomain_min, complete)]) :: restart_luby(9) satisfy;'
  const helpers =
    'var 1..2: h :: var_is_introduced; var 1..2: e; array [1..1] of var int: a :: output_array([1..1]) = [e];'
  expect((await run('count', VARIABLES + helpers + search)).warnings).toEqual([])
  expect((await run('count', `${VARIABLES}var 1..2: z;\n${search}`)).warnings).toMatchObject([
    { line: 2, message: expect.stringContaining('z is left out') },
  ])
})

it('blames only the guilty constraints of a line', async () => {
  const constraints = 'constraint int_ne(y, 2); constraint int_lt(2, x);\nconstraint int_lt(x, 2);\n'
  expect((await run('explain', `${VARIABLES}${constraints}solve satisfy;`)).result.rules).toEqual([
    { id: 'line:2:26', label: 'line 2: constraint int_lt(2, x);' },
    { id: 'line:3', label: 'line 3: constraint int_lt(x, 2);' },
  ])
})

it('changes its solutions, remarks or refuses when any word of a model is taken out or a number changed', async () => {
  const words = `var 1..3 : x ::output_var ; var bool : p ::output_var ; array [1..2] of int : c = [ 1, 2 ] ;
    constraint int_lin_le_reif ( c, [ x, x ], 8, p ) ; solve ::tabu minimize x ;`.split(/\s+/)
  const outcome = (changed: string[]) =>
    run('enumerate', changed.join(' ')).then(
      ({ events, warnings }) => JSON.stringify([events.map(({ values }) => values).sort(), warnings]),
      String,
    )
  const before = await outcome(words)
  expect(before).toContain('[[1,true],[2,true],[3,false]]')
  for (const [i, word] of words.entries()) {
    expect(await outcome(words.toSpliced(i, 1)), `without ${word}`).not.toBe(before)
    const changed = word.replace(/\d(?!.*\d)/, (digit) => String(Number(digit) + 2))
    if (changed !== word) expect(await outcome(words.with(i, changed)), changed).not.toBe(before)
  }
})
