// The expected texts are what MiniZinc 2.6.4 prints with Gecode.
import { expect, it } from 'vitest'
import { clausework, scratchFile } from '../support/cli'

const model = (text: string) => scratchFile('model.mzn', text)
const solve = async (text: string, ...flags: string[]) =>
  (await clausework(['solve', model(text), ...flags])).stdout
const RANGE = 'int: n; var 1..n: x; var 1..9: hidden :: no_output; constraint x > 1;'

it('lists what differs in print, and ends as MiniZinc does', async () => {
  const all = await solve(RANGE, '-a', '-D', 'n=3')
  expect(all.split('----------\n').sort()).toEqual(['==========\n', 'x = 2;\n', 'x = 3;\n'])
  expect(await solve(RANGE, '-n', '2', '-d', scratchFile('n.dzn', 'n = 9;'))).toMatch(
    /^(x = \d;\n-{10}\n){2}$/,
  )
  expect(await solve(RANGE, '-a', '-Dn=1')).toBe('=====UNSATISFIABLE=====\n')
  expect(await solve(RANGE, '-a', '-Dn=3', '--timeout', '0.01')).toBe('=====UNKNOWN=====\n')
})

it('prints each better solution, and then that the last is the best', async () => {
  const knapsack = `array[1..12] of var 0..1: x; var int: worth :: add_to_output = sum(i in 1..12)((i * i mod 17) * x[i]);
    constraint sum(i in 1..12)(i * x[i]) <= 6; solve maximize worth;`
  const text = await solve(knapsack, '-i')
  expect(text).toMatch(/^(worth = \d+;\n-{10}\n)+={10}\n$/)
  const steps = text.match(/\d+/g)!.map(Number)
  expect([steps, steps.at(-1)]).toEqual([[...new Set(steps)].sort((a, b) => a - b), 20])
})

it('prints matrices that read back as data, and keeps every variable in JSON', async () => {
  const declarations = `enum C = {r, g}; array[C, 0..1] of var 0..9: m; array[1..2, 1..2] of var 0..9: q;
    int: k :: output = 8; var 1..1: h :: no_output;`
  const whole = `${declarations} constraint forall(i, j in 1..2)(m[to_enum(C, i), j - 1] = i + j /\\ q[i, j] = i * j);`
  const text = await solve(whole)
  expect(text).toBe(
    'm = \n[|    0: 1: \n | r: 2, 3\n | g: 3, 4\n |];\nq = \n[| 1, 2\n | 2, 4\n |];\nk = 8;\n',
  )
  const data = scratchFile('back.dzn', text.replace('k = 8;', ''))
  const { solution } = JSON.parse(await solve(declarations, data, '--json'))
  expect([solution.m.flat(), solution.q.flat(), solution.h]).toEqual([[2, 3, 3, 4], [1, 2, 2, 4], 1])
})

it('calls a constraint by its name', async () => {
  const path = model('var 1..9: x;\nconstraint :: "hot" x > 7;\nconstraint x < 3;')
  const { rules } = (await clausework(['explain', path, '--json'])).summary()
  expect(rules.map(({ label }) => label)).toEqual(['hot (line 2)', 'line 3: x < 3'])
})
