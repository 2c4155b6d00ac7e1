// What Yosys and ABC write, against the same circuits in plain Verilog.
import { expect, it } from 'vitest'
import { compared, sourceOf, tabled } from '../../support/circuit-answers'

const blif = (inputs: string, body: string) =>
  sourceOf('a.blif', `.model m\n.inputs ${inputs}\n.outputs q\n${body}\n.end\n`)
const verilog = (inputs: string, body: string) =>
  sourceOf('b.v', `module m(input ${inputs.split(' ')}, output q); ${body} endmodule`)
const wired = (pins: string) => [...pins].map((pin) => `${pin}=${pin.toLowerCase()}`).join(' ')

it.each([
  ['ANDNOT', 'AB', 'a & ~b'],
  ['ORNOT', 'AB', 'a | ~b'],
  ['AOI3', 'ABC', '~(a & b | c)'],
  ['OAI3', 'ABC', '~((a | b) & c)'],
  ['AOI4', 'ABCD', '~(a & b | c & d)'],
  ['OAI4', 'ABCD', '~((a | b) & (c | d))'],
  ['NMUX', 'ABS', '~(s ? b : a)'],
])('reads the gate %s', async (type, pins, value) => {
  const inputs = [...pins.toLowerCase()].join(' ')
  const cell = blif(inputs, `.subckt $_${type}_ ${wired(pins)} Y=q`)
  expect((await compared(cell, verilog(inputs, `assign q = ${value};`))).status).toBe('equivalent')
})

it.each([
  ['DFFE_PP', 'CDE', 'e ? d : q'],
  ['DFFE_PN', 'CDE', 'e ? q : d'],
  ['SDFF_PN1', 'CDR', 'r ? d : 1'],
  ['SDFFE_PP0P', 'CDER', 'r ? 0 : e ? d : q'],
  ['SDFFCE_PP1N', 'CDER', 'e ? q : r ? 1 : d'],
])('reads the flip-flop %s', async (type, pins, next) => {
  const inputs = [...pins.toLowerCase()].join(' ')
  const cell = blif(inputs, `.subckt $_${type}_ ${wired(pins)} Q=q`)
  const plain = verilog(inputs, `reg q; always @(posedge c) q <= ${next};`)
  expect((await compared(cell, plain)).status).toBe('equivalent')
})

it.each([
  ['$add A=a B=b Y=q', 'run "techmap"'],
  ['$_AND_ A=a Y=q', 'the pin B of $_AND_ is not connected'],
  ['$_NOT_ A=a B=b Y=q', 'has no pin B'],
])('refuses the cell %s at its line', (cell, words) =>
  expect(tabled(blif('a b', `.subckt ${cell}`))).rejects.toMatchObject({
    message: expect.stringContaining(words),
    place: { line: 4 },
  }),
)

it('needs no driver for a net that no output depends on', async () => {
  expect(await tabled(blif('a b', '.names a b q\n11 1\n.names nowhere spare\n1 1'))).toMatchObject({
    column: '0001',
    remarks: ['a.blif:6: nothing drives nowhere, but no output depends on it'],
  })
  await expect(tabled(blif('a', '.names a nowhere q\n11 1'))).rejects.toThrow('nothing drives nowhere')
})
