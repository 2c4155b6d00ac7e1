import { readdirSync, readFileSync } from 'node:fs'
import { printFormula } from '@engine/formula/print'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { anyFormula } from './arbitrary'

const run = (job, content: string, more = {}, question?: string) =>
  ask(job, { source: { file: { name: 'a.logic', content }, question }, ...more })
const remarksOn = async (text: string) =>
  (await run('solve', text, {}, 'refute')).warnings.map(
    ({ line, column, message }) => `${line}:${column} ${message}`,
  )

describe('a remark', () => {
  it.each([
    ['p & q |- p', /^1:7 .*\|=/],
    ['p&q|-p', /\|=/],
    ['# p & q', /there is no formula/],
    ['-p\n-p & q |- q', /^2:8 .*\|=/],
    ['(p ^ q) -> p', /exclusive or/],
    ['p ^ ~p', /exclusive or/],
    ['(AB | AC) <-> (A & (B | C))', /AB is read as one name; .* A & B/],
    ['ab | ac | bc', /a & b/],
    ['A | AB <-> A', /A & B/],
    ['x1x2 -> x1 | x2', /x1 & x2/],
    ['p | T', /T .* true/],
    ['P & !P <-> F', /F .* false/],
    ['p\n!p\n|= F', /F .* false/],
    ['p & q -> pvq', /not as p \| q/],
    ['p | notp', /not as not p/],
    ['A | A\u0305', /read as A ∨ ¬A/],
    ["A'B + C", /read as \(¬A ∧ B\) ∨ C/],
    ['A | Ā', /!A/],
    ['{{1, -2}, {2, 3}}', /1 is read as the constant true/],
    ['rain -> wet\nrain\n|= Wet', /"wet" and "Wet"/],
    ['p -> q\np\n|= Q', /"q" and "Q"/],
    ['a <-> b <-> c', /chain/],
  ])('follows %j', async (text, remark) =>
    expect(await remarksOn(text)).toEqual([expect.stringMatching(remark)]),
  )

  it.each([
    '-p|-q',
    'p | -q',
    '(p|-q) & (q|-p)',
    'p|-q|-r',
    's <-> a ^ b\nc <-> a & b',
    'x1 ^ x2 ^ x3\n!(x1 ^ x4)',
    '(p xor q) -> p',
    'ab <-> a & b\nab -> c',
    'a & b & d -> bad',
    'WA -> !NT\nNT -> !SA',
    'hot | cow',
    'P & Q -> R | S | T',
    'E -> F',
    'F = A & B',
    'T\nT -> q',
    'a | A\n!a | !A',
    'p & 1',
    '(a <-> b) <-> c',
    'māori -> ever',
  ])('does not follow %j', async (text) => expect(await remarksOn(text)).toEqual([]))

  it.each(readdirSync('examples/logic'))('does not follow the example %s', async (name) =>
    expect(await remarksOn(readFileSync(`examples/logic/${name}`, 'utf8'))).toEqual([]),
  )

  it('comes with every question', async () => {
    const jobs = {
      count: {},
      table: {},
      transform: {},
      trace: { algorithm: 'dpll' },
      convert: { to: 'bench' },
    }
    for (const [job, more] of Object.entries(jobs))
      expect((await run(job, 'p | T', more)).warnings, job).toMatchObject([{ file: 'a.logic', line: 1 }])
  })
})

describe('a goal', () => {
  const SYLLOGISM = 'p -> q\nq -> r\n|= p -> r'

  it.each(['naive', 'dpll', 'dp', 'two-sat', 'horn', 'cdcl'])(
    'is negated and refuted by %s',
    async (algorithm) => {
      expect((await run('trace', SYLLOGISM, { algorithm })).result).toMatchObject({
        status: 'unsat',
        goal: 'valid',
      })
      expect((await run('trace', 'p -> q\nq\n|= p', { algorithm })).result).toMatchObject({
        goal: 'invalid',
        solution: { p: false, q: true },
      })
      expect((await run('trace', SYLLOGISM, { algorithm }, 'lines')).result).toMatchObject({
        status: 'sat',
        goal: undefined,
      })
    },
  )

  it('has the same counter-models in steps and normal forms as in the truth table', () => {
    const property = fc.asyncProperty(anyFormula, anyFormula, async (line, goal) => {
      const text = `${printFormula(line)}\n|= ${printFormula(goal)}`
      const rows = (await run('table', text)).events.join('').trim().split(/\r?\n/)
      const counterModels = rows.filter((row) => /(^|,)1,0$/.test(row)).length
      expect((await run('count', text, {}, 'argument')).result.count).toBe(String(counterModels))
      const form = (await run('transform', text)).result.find(({ title }) => title === 'Without constants')
      const same = `(${form.text}) <-> (${printFormula(line)}) & !(${printFormula(goal)})`
      expect((await run('solve', same, {}, 'refute')).result.status).toBe('unsat')
    })
    return fc.assert(property, { numRuns: 60 })
  })

  it('is remarked on wherever it is not taken', async () => {
    const jobs = { solve: {}, count: {}, enumerate: {}, explain: {}, encode: {}, convert: { to: 'cnf' } }
    for (const [job, more] of Object.entries(jobs)) {
      const { warnings } = await run(job, SYLLOGISM, more)
      expect(warnings, job).toMatchObject([
        { line: 3, message: expect.stringContaining('the goal is left out') },
      ])
    }
    expect((await run('count', SYLLOGISM)).result.count).toBe('4')
  })
})

it('changes the counter-models, remarks or refuses when any line or sign of a text is changed or taken out', async () => {
  const words = '|= i xor j \n a -> b | c \n ! ( d & e ) <-> f \n { { g , ! h } }'.split(' ')
  const outcome = (changed: string[]) =>
    run('enumerate', changed.join(' '), { print: 'json' }, 'argument').then(
      ({ events, warnings }) => JSON.stringify([events.map(({ text }) => text).sort(), warnings]),
      String,
    )
  const before = await outcome(words)
  for (const [i, word] of words.entries()) {
    expect(await outcome(words.toSpliced(i, 1)), `without ${word}`).not.toBe(before)
    expect(await outcome(words.with(i, word === '|' ? '&' : '|')), `for ${word}`).not.toBe(before)
  }
  const lines = words.join(' ').split('\n')
  for (const i of lines.keys()) expect(await outcome([lines.toSpliced(i, 1).join('\n')])).not.toBe(before)
})
