import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { clausework, scratchFile } from '../support/cli'
import { andGates } from '../support/samples'

it('gives each of many files only its own warnings, and all of them at the end', async () => {
  const overlong = (digits) => `INPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = LUT 0x${digits} (a, b)\n`
  const files = [overlong(18), andGates.v, overlong(28), andGates.circ].map((text, i) =>
    scratchFile(['a.bench', 'b.v', 'c.bench', 'd.circ'][i], text),
  )
  const on = (i) => expect.stringContaining(`${files[i]}:4: `)
  const warnings = (await clausework(['equiv', ...files, '--json'])).objects().map((line) => line.warnings)
  expect(warnings).toEqual([undefined, [on(2)], undefined, [on(0), on(2)]])
})

it('says in its first line what an equivalence leaves out', async () => {
  const adder = JSON.parse(readFileSync('examples/circuits/full-adder.cwc', 'utf8'))
  const check = {
    question: 'formulas',
    formulas: [{ output: { name: 'sum' }, text: 'a ^ b' }],
    assumption: { text: '!cin' },
  }
  const file = scratchFile('a.cwc', JSON.stringify({ ...adder, check }))
  expect((await clausework(['equiv', file])).stdout).toBe(
    'Equivalent where the assumption holds, but cout is not checked.\n',
  )
  expect((await clausework(['equiv', file, '--json'])).summary()).toEqual({
    status: 'equivalent',
    unchecked: ['cout'],
  })
})
