// Verilog that needs Yosys, which runs from the build.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { replay } from '@engine/circuit/bounded'
import { readBus } from '@engine/circuit/simulate'
import { describeFault, Stopped, toFault } from '@engine/fault'
import { gatherNeighbours } from '@engine/formats/neighbours'
import { loadCircuit } from '@engine/problems/circuit/load-circuit'
import { seededWords } from '@engine/random'
import { describe, expect, it, vi } from 'vitest'
import { createServices } from '../../main/pool/services'
import { compared, sourceOf, tabled } from '../support/circuit-answers'
import { clausework, scratchFolder } from '../support/cli'
import { fuzz } from '../support/fuzz'
import { ask } from '../support/jobs'
import { clocked, combinational, eventDriven } from '../support/verilog'

vi.mock('../../main/built-path', () => ({ builtPath: (path: string) => resolve('out', path) }))

const module = (body: string, ports = 'input a, b, output reg y') =>
  sourceOf('a.v', `module m(${ports});\n${body}\nendmodule\n`)
const refusalOf = (source) =>
  compared(source, source).then(
    () => 'no refusal',
    (error) => describeFault(toFault(error)),
  )

async function loaded(name: string, text: string) {
  const warn = vi.fn()
  const context = { warn, shouldStop: () => false, progress() {}, services: createServices(undefined) }
  return { netlist: (await loadCircuit(sourceOf(name, text), context)).netlist, warn }
}

const valuesAt = (ports, values) =>
  Object.fromEntries(ports.map(({ name, bits }) => [name, Number(readBus(values, bits))]))

/** The first file, with those of the others that it asks for. */
async function project(files: Record<string, string>) {
  const [[name, content]] = Object.entries(files)
  const read = async (path: string) => (path in files ? { name: path, content: files[path] } : undefined)
  const neighbours = await gatherNeighbours({ name, content }, read, async () => Object.keys(files))
  return sourceOf(name, content, { neighbours })
}

it.each(Object.entries(combinational))('tabulates %s', async (name, [text, truth]) => {
  const { events, warnings } = await ask('table', { source: sourceOf(name, text) })
  const [heading, ...rows] = events.join('').trim().split(/\r?\n/)
  const names = heading.split(',').map((column) => column.split(':')[1])
  for (const row of rows) {
    const values = Object.fromEntries(row.split(',').map((cell, i) => [names[i], Number(cell)]))
    expect(values).toMatchObject(truth(values))
  }
  expect([rows.length > 1, warnings]).toEqual([true, []])
})

it.each(Object.entries(clocked))('runs %s step by step', async (name, [text, step]) => {
  const { netlist, warn } = await loaded(name, text)
  const random = seededWords(1)
  const inputs = Array.from({ length: 100 }, () =>
    netlist.inputs.map(({ bits }) => BigInt((random() >>> 8) % 2 ** bits.length)),
  )
  let state = {}
  for (const values of replay(netlist, { start: netlist.latches.map(({ reset }) => reset!), inputs })) {
    const [outputs, next] = step(state, valuesAt(netlist.inputs, values))
    expect(valuesAt(netlist.outputs, values)).toEqual(outputs)
    state = next
  }
  expect(warn).not.toHaveBeenCalled()
})

it('names a register as the gate-level reader does, so that the two start alike', async () => {
  const store = (body) =>
    sourceOf(
      'a.v',
      `module s(input c, d, output reg q); always @(posedge c) ${body} endmodule
       module m(input c, d, output y); s u(c, d, y); endmodule`,
    )
  expect(await compared(store('q <= d;'), store('if (d) q <= 1; else q <= 0;'))).toMatchObject({
    status: 'equivalent',
    remarks: [expect.stringContaining('u/q has no start value')],
  })
})

it.each([
  ['always @* y = a\nend', /^a.v:3: syntax error, unexpected "end"/],
  ['always @* y = 1’b0;', /^a.v:2: syntax error.*"’" \(U\+2019\)/],
  ['always @* y = `W;', /^a.v:2: .*undefined macro `W/],
  ['always @(posedge a or posedge b) y <= 1;', /^a.v:2: this block waits for several edges/],
  ['\nmissing u(a, y);', /^a.v:3: there is no module called "missing"/],
  ['`include "gone.v"', /^a.v:2: the file "gone.v" is not found/],
  ['always @* y = a;\nalways @* y = b;', /^a.v:\d: y has more than one driver/],
  ["always @* y = a;\nassign a = 1'b0;", /^a.v:\d: the input a is assigned to/],
  ['always @* y = typo;', /^a.v:2: nothing drives typo/],
  [
    'reg [7:0] big [0:65535];\nalways @* y = big[{a, b}];\nalways @(posedge a) big[b] <= 1;',
    /^a.v:2: the memory big has 65,536 words of 8 bits/,
  ],
  [
    'reg two [0:1];\nalways @* y = two[b];\nalways @(posedge a) two[b] <= 1;\nalways @(negedge a) two[b] <= 0;',
    /^a.v:2: the memory two must be written on one edge/,
  ],
  [
    'reg q;\nalways @(posedge a or posedge b) begin if (b) q <= 0; y <= q; end',
    /^a.v:3: .* assign to y inside/,
  ],
  ['always @* y = {a, b} ** {b, a};', /^a.v:2: \*\* is modelled only/],
  ['wire w = a; assign w = b;\nalways @* y = w;', /^a.v:2: w has more than one driver/],
])('refuses %j at its line', async (body, words) => expect(await refusalOf(module(body))).toMatch(words))

it.each([
  ["always @* y = a ? b : 1'bx;", 'a.v:2: a value here can be undefined'],
  [
    'reg t [2:3]; initial begin t[2] = 0; t[3] = 1; end\nalways @* y = t[{a, b}];',
    'a.v:2: t can be read where',
  ],
  ['always @* y = a / b;', 'a.v:2: this can divide by zero'],
  ['always @* begin y = a & b;\n$display(y); end', 'a.v:3: what is printed here is left out'],
  [
    'always @* y = a & b;\nendmodule\nmodule tb; m u(); initial forever #1 $stop;',
    'a.v:4: the test bench tb',
  ],
  ['always @* y = a & b;\nendmodule\nmodule a(input a, b, output y); and (y, a, b);', 'a is the circuit'],
])('remarks on %j', async (body, words) => {
  expect(await tabled(module(body))).toMatchObject({
    column: '0001',
    remarks: [expect.stringContaining(words)],
  })
})

describe('where a simulator may differ', () => {
  const remarksOn = async (body: string) => {
    const { warn } = await loaded(
      'a.sv',
      `module m(input a, b, input [1:0] s, output reg y);\n${body}\nendmodule`,
    )
    return warn.mock.calls.map(([{ line, message }]) => `${line}: ${message}`)
  }

  it.each([
    ['always @(posedge a) if (b) y = 0; else y <= ~y;', /^2: .* both = and <=/],
    ['always @(a, s[0]) if (a) y = b; else y = s[1];', /^2: .* event list lacks b and s;/],
    ['reg t;\nalways @* begin y = t; t = a; end', /^3: this block reads t before/],
    ['reg t;\nalways @(posedge a) y <= t; always @(posedge a) t = b;', /^3: y takes what this block assigns/],
    [
      'wire t; f u(a, b, t), v(a, t, y); endmodule\nmodule f(input c, d, output reg q); always @(posedge c) q = d;',
      /^3: v\/q takes what this block assigns/,
    ],
    ['initial begin y = 0; #5 y = 1; end', /^2: the delays of this block/],
    ['logic t = a & b; assign y = t;', /^2: this start value follows a/],
    ['function f(input x); f = x & b; endfunction\nalways @* y = f(a);', /^2: f reads b,/],
    ["always @(posedge a) y <= b ? 1'bz : 1'b1;", /^2: y can be given z/],
    ['\nalways_comb if (a) y = b;', /^3: this always_comb does not assign to y/],
  ])('there is a remark on %j', async (body, words) =>
    expect(await remarksOn(body)).toEqual([expect.stringMatching(words)]),
  )

  it.each([
    `localparam K = 1; integer i; reg t;
     always @(a or s[1:0]) begin t = a; for (i = 0; i < 2; i = i + 1) t = t ^ s[i]; case (s) K: y = t; default y = 0; endcase end
     wire unread = b;`,
    'reg t; always @(posedge a) begin y = t; t = b; end',
    'reg t; always @(negedge a) t = b; always @(posedge a) y = t;',
    'function f(input x); f = x & b; endfunction\nalways_comb y = f(a);',
  ])('there is none on %j', async (body) => expect(await remarksOn(body)).toEqual([]))
})

it.each([
  ['only read', 'inout p, output y', 'assign y = ~p;', 'in:p,out:y 0,1 1,0'],
  ['only driven', 'input a, inout p, output y', 'assign p = ~a, y = p;', 'in:a,out:p,out:y 0,1,1 1,0,0'],
  [
    'used both ways by a module inside',
    'input a, inout p, output y',
    "pad u(a, p, y); endmodule module pad(input on, inout p, output y); assign p = on ? 1'b0 : 1'bz, y = p;",
    'in:a,in:p_in,out:p,out:y 0,0,Z,0 0,1,Z,1 1,0,0,0 1,1,0,0',
  ],
  [
    'shared by two modules',
    'input a, output x, y',
    "wire w; pad u(a, 1'b1, w, x), v(~a, 1'b0, w, y); endmodule module pad(input on, d, inout p, output y); assign p = on ? d : 1'bz, y = p;",
    'in:a,out:x,out:y 0,0,0 1,1,1',
  ],
])('reads an inout port that is %s', async (_, ports, body, table) => {
  const { events } = await ask('table', { source: module(body, ports) })
  expect(events.join('').trim().split(/\s+/).join(' ')).toBe(table)
})

it('lets an output float that nothing drives, and says so', async () => {
  const { events, warnings } = await ask('table', {
    source: module('assign y = a;', 'input a, output y, spare'),
  })
  expect(events.join('')).toMatch(/0,0,Z\s+1,1,Z/)
  expect(warnings).toMatchObject([{ line: 1, message: 'nothing drives spare, so it floats' }])
})

it.each([
  ["assign y = a ? b : 1'bz;", 'ZZ01'],
  ["assign y = a ? b : 1'bz; bufif0 (y, ~b, a);", '1001'],
  ["assign y = a ? 1'b1 : 1'bz, y = b ? 1'b0 : 1'bz;", 'Z01E'],
])('reads the tri-state logic %j', async (body, column) => {
  expect((await tabled(module(body, 'input a, b, output y'))).column).toBe(column)
})

it.each(Object.entries(eventDriven))('runs %s change by change', async (name, [text, step]) => {
  const { netlist, warn } = await loaded(name, text)
  const random = seededWords(1)
  let row = netlist.inputs.map(() => 0n)
  const inputs = Array.from({ length: 200 }, () => {
    const place = (random() >>> 8) % row.length
    return (row = row.with(place, 1n - row[place]))
  })
  let [state, before] = [{}, {}]
  for (const values of replay(netlist, { start: netlist.latches.map(({ reset }) => reset ?? 0), inputs })) {
    const now = valuesAt(netlist.inputs, values)
    state = step(state, now, before)
    expect(state).toMatchObject(valuesAt(netlist.outputs, values))
    before = now
  }
  expect([netlist.finerBecause, warn.mock.calls]).toEqual([expect.any(String), []])
})

it('reads the unused bits of an output as 0, and says so', async () => {
  expect(await tabled(module('assign y[1] = a;', 'input a, output [2:0] y'))).toMatchObject({
    column: '02',
    remarks: ['a.v:1: nothing drives y[0] and y[2]; that is read as 0'],
  })
})

it('gives a result or a located error for a damaged design', () =>
  fuzz(
    [combinational['generate.v'][0], clocked['enable.v'][0]],
    (content) => ask('clauses', { source: { file: { name: 'a.v', content } }, limit: 0 }),
    15,
  ))

describe('other files', () => {
  const outer = 'module outer(input a, b, output y);\ninner u(.p(a), .q(b), .r(y));\nendmodule'
  const inner = (value: string) => `module inner(input p, q, output r);\nassign r = ${value};\nendmodule\n`

  it('supply a missing module, and nothing else', async () => {
    const files = {
      'a.v': outer,
      'parts.v': `${inner('p ^ q')} module outer(input a); nonsense endmodule`,
      'old/inner.v': inner('p'),
      'other.v': 'nonsense',
    }
    expect(await tabled(await project(files))).toMatchObject({ column: '0110', remarks: [] })
  })

  it("that disagree give way to the one of the module's name, or are refused", async () => {
    const files = { 'a.v': outer, 'b.v': inner('p'), 'c.v': inner('q') }
    expect(await refusalOf(await project(files))).toMatch(
      'a.v:2: inner is defined in different ways in b.v and c.v',
    )
    expect((await tabled(await project({ ...files, 'inner.v': inner('p & q') }))).column).toBe('0001')
  })

  it('are taken from a folder beside this one only if none below has the module', async () => {
    const files = { 'a.v': outer, '../parts/inner.v': inner('p > q') }
    expect((await tabled(await project(files))).column).toBe('0010')
    expect((await tabled(await project({ ...files, 'x/y/z/inner.v': inner('p < q') }))).column).toBe('0100')
  })

  it('have their errors at their own lines', async () => {
    expect(await refusalOf(await project({ 'a.v': outer, 'b.v': inner('p +') }))).toMatch(
      /^b.v:2: syntax error/,
    )
  })

  it('are included, and fill memories', async () => {
    const files = {
      'a.v': `\`include "lib/sizes.vh"
        module m(input [1:0] a, output [\`TOP:0] y);
          reg [\`TOP:0] words [0:3]; initial $readmemh("words.hex", words); assign y = words[a];
        endmodule`,
      'lib/sizes.vh': '`define TOP 2',
      'words.hex': '7 1 5 2',
    }
    expect((await tabled(await project(files))).column).toBe('7152')
  })

  it('are found by the command line, whatever they and their modules are called', async () => {
    const folder = scratchFolder()
    const files = {
      'top; help.sv': outer.replace('outer', '\\a;help '),
      'my parts/-o #1.v': inner('p > q'),
    }
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      writeFileSync(join(folder, name), text)
    }
    const run = await clausework(['table', join(folder, 'top; help.sv'), '--circuit', 'a;help'])
    expect([run.stdout.split(/\s+/).join(' '), run.stderr]).toEqual([
      'in:a,in:b,out:y 0,0,0 0,1,0 1,0,1 1,1,0 ',
      '',
    ])
  })
})

it('starts Yosys only when gates are not enough', async () => {
  const services = { ...createServices(undefined), yosys: vi.fn() }
  const source = module('assign y = a;\nendmodule\nmodule tb; initial #1 $stop;', 'input a, output y')
  await ask('table', { source }, { services })
  expect(services.yosys).not.toHaveBeenCalled()
})

it('stops a Yosys that runs away', async () => {
  const source = module('integer i; always @* for (i = 0; i < 1; i = i) y = a;')
  await expect(ask('table', { source }, { shouldStop: () => true })).rejects.toBeInstanceOf(Stopped)
})
