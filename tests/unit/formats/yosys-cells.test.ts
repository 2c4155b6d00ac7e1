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

it('needs no partner for the clock that Yosys keeps in its AIGER, unless it is read', async () => {
  const store = verilog('clk d', 'reg q = 0; always @(posedge clk) q <= d;')
  const aiger = (next: number) => sourceOf('a.aag', `aag 3 2 1 1 0\n2\n4\n6 ${next}\n6\ni0 clk\ni1 d\no0 q\n`)
  expect((await compared(store, aiger(4))).status).toBe('equivalent')
  expect((await compared(aiger(5), store)).status).toBe('different')
  await expect(compared(store, aiger(2))).rejects.toThrow('no partner')
})

it.each([
  ['fe', '$_DFF_N_ C=c'],
  ['ah', '$_DLATCH_P_ E=c'],
  ['al', '$_DLATCH_N_ E=c'],
])('tells a latch of type %s from a rising flip-flop', async (type, cell) => {
  const latch = blif('c d', `.latch d q ${type} c 2`)
  expect((await compared(latch, blif('c d', `.subckt ${cell} D=d Q=q`))).status).toBe('equivalent')
  expect((await compared(latch, blif('c d', '.latch d q re c 2'))).status).toBe('different')
})
