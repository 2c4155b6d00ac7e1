// Each line and directive of a netlist is in the model, in a remark, or refused.
import { describe, expect, it } from 'vitest'
import { compared, opened, saved, sourceOf, tabled } from '../../support/circuit-answers'
import { ask } from '../../support/jobs'
import { andGates } from '../../support/samples'

const verilog = (body, ports = 'input a, b, output y') =>
  sourceOf('a.v', `module m(${ports});\n${body}\nendmodule\n`)
const blif = (body) => sourceOf('a.blif', `.model m\n.inputs a b\n.outputs y\n${body}\n`)
const bench = (line) => sourceOf('a.bench', `INPUT(a)\nINPUT(b)\nOUTPUT(y)\n${line}\n`)
const AND = '.names a b y\n11 1'
const withInner = (body) =>
  sourceOf(
    'a.v',
    `module n(input [1:0] v, output r); assign r = &v; endmodule\n${verilog(body).file.content}`,
  )

it.each([
  [verilog('output z; assign y = a;'), 'output z is not among the ports'],
  [verilog('reg r = a; assign y = r;'), 'must be a number'],
  [verilog('wire [1:0] w; wire [2:0] w; assign y = a;'), 'declared otherwise'],
  [verilog('wire [1:0] w = {a, b}; assign y = w[0:1] == 1;'), 'runs the other way'],
  [verilog('and g(.x(y), .y(a), .z(b));'), 'by their order'],
  [withInner('n #(8) u({a, b}, y);'), 'no parameters'],
  [withInner('n u({a, b}, y);\nendmodule\nmodule n(input v, output r); assign r = v;'), 'already a module'],
  [blif(`.end\n${AND}`), 'expected .model after .end'],
  [blif(`${AND}\n.model m`), 'already a model'],
  [blif(`${AND}\n.output_inverted y`), '.output_inverted is not supported'],
  [bench('y = vdd(a)'), 'takes no inputs'],
  [bench('y = AND 0x6 (a, b)'), 'only LUT'],
])('refuses case %# at its line', (source, words) =>
  expect(compared(source, source)).rejects.toMatchObject({
    message: expect.stringContaining(words),
    place: { line: expect.any(Number) },
  }),
)

it.each([
  [verilog("assign y = a & b & 1'b11;"), "a.v:2: 1'b11 does not fit"],
  [verilog('(* init = 1 *) wire w; assign y = a & b;'), 'a.v:2: the attribute "init"'],
  [verilog('// synthesis translate_off\nassign y = a & b;'), 'a.v:2: "translate_off"'],
  [withInner('n u({a, a, b}, y);'), 'a.v:3: the port v of n has 2 bits, and is connected to 3'],
  [blif(`${AND}\n.end\n.model spare\n.end`), 'a.blif:7: the model spare is left out'],
  [blif(`${AND}\n.cycle 10`), 'a.blif:6: .cycle is left out'],
  [bench('y = LUT 0x18 (a, b)'), 'a.bench:4: the table of y has more rows'],
  [sourceOf('a.aag', andGates.aag.replace('o0 y', 'o0 y\no1 z')), 'a.aag:9: the symbol for o1 is left out'],
  [sourceOf('a.aag', andGates.aag.replace('o0 y', 'o0 x\no0 y')), 'a.aag:8: the symbol for o0 is left out'],
  [sourceOf('a.aag', 'aag 3 2 0 1 1 0 1\n2\n4\n6\n2\n6 2 4\n'), 'a.aag: the constraints are left out'],
  [sourceOf('a.aag', 'aag 3 2 0 1 1 1\n2\n4\n6\n2\n6 2 4\n'), 'a.aag: the bad-state properties are left out'],
])('remarks on case %#, and reads the rest', async (source, words) => {
  expect(await tabled(source)).toMatchObject({ column: '0001', remarks: [expect.stringContaining(words)] })
})

it.each([
  [
    sourceOf(
      'a.v',
      '`timescale 1ns / 1ps module m(input a, b, output y); (* src = "a.v:1, init" *) and #2 (y, a, b); endmodule',
    ),
    '0001',
  ],
  [verilog('supply1 [1:0] high; assign y = {a, b} == high;'), '0001'],
  [verilog('reg one = 1; assign y = a & b & one;'), '0001'],
  [verilog("assign y = {a, b, 32'b0} == 'h200000000;"), '0010'],
  [blif(`.area 4\n.input_arrival a 1 1\n${AND}\n.cname g\n.end`), '0001'],
])('reads case %# without a word', async (source, column) => {
  expect(await tabled(source)).toMatchObject({ column, remarks: [] })
})

describe('registers', () => {
  const store = (declaration, name = 'q') =>
    sourceOf(
      'a.v',
      `module m(clk, d, y); input clk, d; output y; ${declaration} always @(posedge clk) ${name} <= d; assign y = ${name}; endmodule`,
    )

  it('of one name and no start value start alike, and the verdict says so', async () => {
    expect(await compared(store('reg q;'), store('reg q;'))).toMatchObject({
      status: 'equivalent',
      remarks: [expect.stringContaining('q has no start value')],
    })
  })

  it('start alike only in the first step', async () => {
    const inverting = sourceOf('b.v', store('reg q;').file.content.replace('<= d', '<= ~d'))
    expect((await compared(store('reg q;'), inverting)).trace.frames).toHaveLength(2)
  })

  it('may start apart if their names differ, or only one has a start value', async () => {
    for (const other of [store('reg r;', 'r'), store('reg q = 0;')])
      expect(await compared(store('reg q;'), other)).toMatchObject({
        status: 'different',
        trace: { frames: [{}] },
      })
  })

  it('keep a start value that comes before their direction', async () => {
    const early = sourceOf(
      'b.v',
      'module m(clk, d, y); reg y = 1; input clk, d; output y; always @(posedge clk) y <= d; endmodule',
    )
    expect((await compared(store('reg q = 1;'), early)).status).toBe('equivalent')
  })

  it('tick on a clock that BLIF declares', async () => {
    const declared = sourceOf('b.blif', '.inputs d\n.outputs y\n.clock c\n.latch d y re c 1\n')
    expect((await compared(store('reg q = 1;'), declared)).status).toBe('equivalent')
  })
})

it('compares bad-state properties', async () => {
  const property = (literal) => sourceOf('a.aag', `aag 3 2 0 0 1 1\n2\n4\n${literal}\n6 2 4\n`)
  expect(await compared(property(6), property(7))).toMatchObject({ status: 'different', differing: ['b0'] })
  expect((await compared(property(6), property(6))).status).toBe('equivalent')
})

it('keeps the numbers of bits, and the remarks, when a netlist becomes a drawing', async () => {
  const source = verilog("assign y = v[1] & ~v[2] & 1'b11;", 'input [1:2] v, output y')
  const drawn = saved(opened((await ask('convert', { source, to: 'cwc' })).result.content))
  expect(await compared(drawn, verilog('assign y = v[1] & ~v[2];', 'input [2:1] v, output y'))).toMatchObject(
    {
      status: 'equivalent',
      remarks: [expect.stringMatching(/^a\.cwc: .* \(a\.v, line 2\)$/)],
    },
  )
})
