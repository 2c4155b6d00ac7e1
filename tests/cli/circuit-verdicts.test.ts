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

it('with no bound, says for ever, or gives a shortest run, or how far it got', async () => {
  const counter = (bits: number, last: string) =>
    scratchFile(
      'count.v',
      `module count(input clk, input en, output y); reg [${bits - 1}:0] s = 0; assign y = ${last};
       always @(posedge clk) s <= s + en; endmodule`,
    )
  const [full, wide] = [counter(5, '&s'), counter(8, '&s[4:0]')]
  const summary = async (...args: string[]) => (await clausework([...args, '--json'])).summary()
  expect(await summary('equiv', full, wide)).toEqual({ status: 'equivalent', forever: true })
  expect(await summary('bmc', full)).toMatchObject({ status: 'unsafe', frame: 31 })
  expect(await clausework(['bmc', full, '--property', 'y -> s4'])).toMatchObject({
    stdout: 'Safe for ever, by induction.\n',
    code: 0,
  })
  expect(await clausework(['bmc', counter(40, '&s'), '--timeout', '1.5'])).toMatchObject({
    stdout: expect.stringMatching(/^Undecided: the search was stopped\./),
    code: 3,
  })
})
