// Our plain solver stands in for the user's, through the text that a real one would print.
import type { Cnf } from '@engine/cnf/cnf'
import { solveOnce } from '@engine/sat/solve-once'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createServices } from '../../../main/pool/services'
import { anyClauses, anyLiteral, bruteForce } from '../../support/clauses'
import { ask } from '../../support/jobs'

const typed = (name: string, content: string) => ({ file: { name, content } })

function honest(cnf: Cnf) {
  const { model } = solveOnce(cnf, {})
  const literals = Array.from(model ?? [], (value, variable) => (value ? variable : -variable)).slice(1)
  return model ? `s SATISFIABLE\nv ${literals.join(' ')} 0\n` : 's UNSATISFIABLE\n'
}

/** The user stops it during call number `stopsAt`. */
async function askAnother(job, input, answer = honest, stopsAt = Infinity) {
  let calls = 0
  const solver = (cnf: Cnf) => (++calls >= stopsAt ? undefined : { output: answer(cnf), errors: '' })
  const services = { ...createServices(undefined), externalSolver: async () => solver }
  return { ...(await ask(job, input, { services, shouldStop: () => calls >= stopsAt })), calls }
}

/** Its output can first be 1 in frame `at`. */
const shifter = (at: number) =>
  typed(
    'a.bench',
    `INPUT(q0)\nOUTPUT(y)\ny = BUFF(q${at})\n${Array.from({ length: at }, (_, i) => `q${i + 1} = DFF(q${i})\n`).join('')}`,
  )
const gates = (x: string, y: string) =>
  typed(
    'a.bench',
    `INPUT(a)\nINPUT(b)\nOUTPUT(x)\nOUTPUT(y)\nn = NAND(a, b)\no = OR(a, b)\nx = ${x}\ny = ${y}\n`,
  )

it('finds the best, and is never wrong wherever it is stopped', () => {
  const wishes = fc.array(fc.array(anyLiteral(6), { minLength: 1, maxLength: 2 }), {
    minLength: 16,
    maxLength: 24,
  })
  const property = fc.asyncProperty(anyClauses(6, 5), wishes, async (hard, soft) => {
    const weightOf = (place: number) => 1 + (place % 3)
    const costOf = (row: number) =>
      soft.reduce((sum, one, i) => sum + (bruteForce(6, [one]).includes(row) ? 0 : weightOf(i)), 0)
    const best = Math.min(...bruteForce(6, hard).map(costOf))
    const lines = [...hard.map((one) => ['h', ...one]), ...soft.map((one, i) => [weightOf(i), ...one])]
    const input = { source: typed('a.wcnf', lines.map((line) => `${line.join(' ')} 0\n`).join('')) }
    const { result, calls } = await askAnother('solve', input)
    expect([result.status, result.solution?.objective]).toEqual(
      best < Infinity ? ['optimal', best] : ['unsat', undefined],
    )
    expect(calls).toBeGreaterThan(0)
    for (let stopsAt = 1; stopsAt <= calls; stopsAt++) {
      const { status, bound = 0 } = (await askAnother('solve', input, honest, stopsAt)).result
      expect([status, bound <= best]).toEqual(['unknown', true])
    }
  })
  return fc.assert(property, { numRuns: 15 })
})

it('gives a verdict on each output of two circuits', async () => {
  const input = {
    source: gates('XOR(a, b)', 'OR(a, b)'),
    other: gates('AND(n, o)', 'XOR(a, b)'),
    inDetail: true,
  }
  const { result, calls } = await askAnother('compare', input)
  expect(result.outputs.map(({ status }) => status)).toEqual(['equivalent', 'different'])
  expect([result.trace.frames, calls]).toEqual([[{ a: 1, b: 1 }], 2])
  expect((await askAnother('compare', input, honest, 1)).result.status).toBe('unknown')
  const marked = await askAnother('mark', {
    reference: input.source,
    submission: gates('AND(n, o)', 'OR(b, a)'),
  })
  expect([marked.result.verdict, marked.calls]).toEqual(['equivalent', 1])
})

it('finds a shortest run within the bound, and none beyond it', async () => {
  for (const at of [1, 2, 3, 4, 5, 8, 11]) {
    const { result, calls } = await askAnother('bounded', { source: shifter(at), bound: 20 })
    expect([result.status, result.trace.frames.length, calls > 0]).toEqual(['unsafe', at + 1, true])
    const within = await askAnother('bounded', { source: shifter(at), bound: at - 1 })
    expect(within.result).toMatchObject({ status: 'safe', forever: false })
  }
  const input = { source: shifter(9), other: shifter(12), bound: 20 }
  expect((await askAnother('compare', input)).result.trace.frames.length).toBe(10)
  expect((await askAnother('compare', input, honest, 1)).result.status).toBe('unknown')
})

it('is left out, with a remark, where there is no bound', async () => {
  const { result, calls, warnings } = await askAnother('bounded', { source: shifter(2) })
  expect([result.status, calls, warnings.at(-1)?.message]).toEqual([
    'unsafe',
    0,
    expect.stringMatching('bound'),
  ])
})

it('is not believed when its model is wrong', async () => {
  const input = { source: gates('XOR(a, b)', 'OR(a, b)'), other: gates('AND(n, o)', 'OR(a, b)') }
  await expect(askAnother('compare', input, () => 's SATISFIABLE\nv 0\n')).rejects.toThrow('false')
})
