import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyClauses, anyLiteral, bruteForce } from '../../support/clauses'
import { ask } from '../../support/jobs'
import { XZ_CLAUSES, XZ_OPENING } from '../../support/xz'

const typed = (content: string, name = 'a.cnf', more = {}) => ({ file: { name, content }, ...more })
const lineOf = (literals: number[]) => [...literals, 0].join(' ')
const holds = (row: number, literal: number) => ((row >> (Math.abs(literal) - 1)) & 1) === Number(literal > 0)
const rowOf = (values) => values.reduceRight((row, value) => 2 * row + value, 0)
const count = async (source) => (await ask('count', { source })).result.count
const written = async (source) => typed((await ask('encode', { source })).events.join(''))
const refusal = (source) => ask('solve', { source }).catch(({ message, place }) => ({ message, ...place }))

describe('XOR clauses', () => {
  it('have the models of brute force, over the file’s own variables, or a proof that there is none', () => {
    const xors = fc.array(fc.array(anyLiteral(6), { minLength: 1, maxLength: 11, size: 'max' }), {
      maxLength: 4,
    })
    const property = fc.asyncProperty(
      anyClauses(6, 4),
      xors,
      fc.boolean(),
      async (plain, odd, areCounted) => {
        const header = `p cnf 7 ${plain.length + (areCounted ? odd.length : 0)}`
        const lines = [...plain.map(lineOf), ...odd.map((one, i) => `x${i % 2 ? ' ' : ''}${lineOf(one)}`)]
        const source = typed([header, ...(odd.length % 2 ? lines : lines.toReversed())].join('\n'))
        const expected = bruteForce(7, plain).filter((row) =>
          odd.every((one) => one.filter((literal) => holds(row, literal)).length % 2 === 1),
        )
        const { events } = await ask('enumerate', { source })
        expect(events.map(({ values }) => rowOf(values)).sort((a, b) => a - b)).toEqual(expected)
        expect([await count(source), await count(await written(source))]).toEqual(
          Array(2).fill(`${expected.length}`),
        )
        if (expected.length === 0)
          expect((await ask('certify', { source })).result.verdict.status).toBe('verified')
      },
    )
    return fc.assert(property, { numRuns: 40 })
  })

  it('are blamed whole, and a proof says which clauses it is about', async () => {
    const source = typed('p cnf 6 3\nx1 2 3 4 5 6 0\n1 2 0\nx-1 2 3 4 5 6 0\n')
    const { rules } = (await ask('explain', { source })).result
    expect(rules.map(({ label }) => label)).toEqual(['line 2: x1 2 3 4 5 6 0', 'line 4: x-1 2 3 4 5 6 0'])
    expect((await ask('solve', { source, proof: true })).warnings[0].message).toMatch('encode')
  })
})

it.each([
  ['a.cnf', 'p cnf 3 5\n1 2 0\n-1 3 0\n', '4'],
  ['a.cnf', 'p cnf 3 1\n1 2 0\n-1 3 0\n', '4'],
  ['a.cnf', 'p cnf 1 2\n1 2 0\n-1 3 0\n', '4'],
  ['a.cnf', 'p cnf 1 1\nx1 2 3 4 5 0\n', '16'],
  ['a.cnf', '1 2 0\n-1 3 0\n', '4'],
  ['a.wcnf', 'p wcnf 3 1 9\n9 1 2 0\n9 -1 3 0\n', '4'],
  ['a.wcnf', 'p wcnf 2 2 9\n9 1 2 0\n9 -1 3 0\n', '4'],
])('blames the header, and ignores it with a remark when told to (%#)', async (name, text, models) => {
  expect(await refusal(typed(text, name))).toMatchObject({ element: 'header' })
  const { result, warnings } = await ask('count', { source: typed(text, name, { ignoresHeader: true }) })
  expect([result.count, warnings]).toMatchObject([
    models,
    [{ line: 1, message: expect.stringMatching('header') }],
  ])
})

describe('MaxSAT', () => {
  it('has the optimum of brute force, in both formats', () => {
    const weights = fc.array(fc.oneof(fc.nat(9), fc.nat(10 ** 12)), { minLength: 12, maxLength: 12 })
    const property = fc.asyncProperty(
      anyClauses(5, 8),
      anyClauses(5, 12, 2),
      weights,
      async (hard, soft, weight) => {
        const costOf = (row: number) =>
          soft.reduce((sum, one, i) => sum + (one.some((literal) => holds(row, literal)) ? 0 : weight[i]), 0)
        const best = Math.min(...bruteForce(5, hard).map(costOf))
        const body = (top: string) => [
          ...hard.map((one) => `${top} ${lineOf(one)}`),
          ...soft.map((one, i) => `${weight[i]} ${lineOf(one)}`),
        ]
        const top = String(2n ** 63n)
        for (const lines of [body('h'), [`p wcnf 5 ${hard.length + soft.length} ${top}`, ...body(top)]]) {
          const { status, solution } = (await ask('solve', { source: typed(lines.join('\n'), 'a.wcnf') }))
            .result
          const found = solution && [solution.objective, costOf(rowOf(solution.values))]
          expect([status, found]).toEqual(best < Infinity ? ['optimal', [best, best]] : ['unsat', undefined])
        }
      },
    )
    return fc.assert(property, { numRuns: 25 })
  })

  it.each([
    ['h 1 0\n0.5 1 0\n', /whole weight/, 2],
    ['h 1 0\n2 1 -2\n', /0 at its end/, 2],
    ['c\nh 1 a 0\n', /expected a literal/, 2],
    ['p cnf 1 1\n1 0\n', /p wcnf/, 1],
    ['9007199254740991 1 0\n1 -1 0\n', /2\^53/, 2],
  ])('refuses %j at its line', async (text, message, line) => {
    expect(await refusal(typed(text, 'a.wcnf'))).toMatchObject({
      message: expect.stringMatching(message),
      line,
    })
  })
})

describe('xz', () => {
  const unpack = (content: Uint8Array) => ask('unpack', { name: 'a.cnf.xz', content })

  it('is unpacked through all of its streams', async () => {
    expect(Buffer.from((await unpack(XZ_CLAUSES)).result.content).toString()).toBe(
      'p cnf 3 2\n1 2 0\n-1 3 0\n',
    )
  })

  it('is refused if it is cut short, changed, or followed by something else', async () => {
    const cuts = [8, 30, 40, XZ_OPENING.length - 4].map((length) => XZ_OPENING.subarray(0, length))
    const changed = XZ_OPENING.map((byte, at) => (at === 32 ? byte ^ 1 : byte))
    for (const content of [...cuts, changed, Buffer.concat([XZ_OPENING, Buffer.from('1 0\n')])])
      await expect(unpack(content)).rejects.toThrow('damaged')
  })
})

describe('the clauses that are written', () => {
  const cycle = (encoding: string) =>
    typed('p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n', 'a.col', { colours: 4, encoding })
  const path = 'examples/circuits/buggy-alu.cwc'

  it.each([
    ...['auto', 'direct', 'support', 'log', 'order'].map(cycle),
    typed('(a ^ b ^ c) | (d & e)\nf | !f', 'a.logic'),
    typed('var 1..20: x :: output_var;\nvar 1..20: y;\nconstraint int_lt(x, y);\nsolve satisfy;', 'a.fzn'),
    typed(readFileSync(path, 'utf8'), path),
  ])('have as many models as the problem has solutions (%#)', async (source) => {
    const clauses = await written(source)
    expect(clauses.file.content).toMatch(/^c p show .* 0$/m)
    expect(await count(clauses)).toBe(await count(source))
  })

  it('say so where they cannot', async () => {
    const { events, warnings } = await ask('encode', { source: cycle('multivalued') })
    expect([/c p show/.test(events.join('')), warnings.length]).toEqual([false, 1])
  })
})
