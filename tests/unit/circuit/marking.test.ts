import { netlistOf } from '@engine/circuit/drawing/compile'
import { findBug } from '@engine/circuit/drawing/find-bug'
import { applyRepair } from '@engine/circuit/drawing/repairs'
import type { Netlist } from '@engine/circuit/netlist'
import { besideReference, withCheck } from '@engine/documents/circuit/submission'
import { asDrawing } from '@engine/problems/circuit/convert-circuit'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { compared, opened, saved, sourceOf } from '../../support/circuit-answers'
import { anyGates, drawingOf, drawn, netlistFrom, tableOf } from '../../support/drawings'
import { bench, marked } from '../../support/marking'
import { drawnGates, halfAdder } from '../../support/marking-samples'
import { circ } from '../../support/samples'

const model = sourceOf('model.bench', halfAdder('a b sum carry'))
const logisim = (...circuits: string[]) => sourceOf('lab.circ', circ.file('2.7.1', circuits.join('')))
const verilog = (ports: string, body: string) => sourceOf('m.v', `module m(${ports}); ${body} endmodule`)
const imported = (source) => asDrawing(source, () => {})
const asFile = (netlist: Netlist) => saved({ circuits: [drawn(netlist, 'm')], main: 'm', check: {} })
const orders = (items: number[]): number[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]))

describe('ports', () => {
  it('are paired regardless of case and spacing, but not of a mark that negates', async () => {
    const reference = verilog(
      'input [1:0] a, input carry_in, output y',
      'assign y = a[0] & ~a[1] | carry_in;',
    )
    const own = verilog('input CarryIn, input A_1, input A0, output Y', 'assign Y = A0 & ~A_1 | CarryIn;')
    expect(await marked(reference, own, { match: 'name' })).toMatchObject({
      verdict: 'equivalent',
      pairs: undefined,
    })
    const negated = bench(halfAdder('a b _sum carry'))
    expect((await marked(model, negated, { match: 'name' })).verdict).toBe('ports do not match')
  })

  it('are searched for where the names say nothing, and the pairing is reported', async () => {
    expect(await marked(model, bench(halfAdder('A b S C')))).toMatchObject({
      verdict: 'equivalent',
      pairs: [
        { direction: 'output', reference: 'carry', submission: 'C' },
        { direction: 'output', reference: 'sum', submission: 'S' },
      ],
    })
  })

  it('are never searched for where the names settle it', async () => {
    expect((await marked(model, bench(halfAdder('a b Carry Sum')))).verdict).toBe('different')
    const choose = (zero: string, one: string, y: string) =>
      verilog(`input s, input in0, input in1, output ${y}`, `assign ${y} = s ? ${one} : ${zero};`)
    expect((await marked(choose('in0', 'in1', 'y'), choose('in1', 'in0', 'y'))).verdict).toBe('different')
    expect((await marked(choose('in0', 'in1', 'y'), choose('in1', 'in0', 'z'))).verdict).toBe(
      'ports do not match',
    )
  })

  it('without labels may stand in any order', async () => {
    const adder = (...gates: string[]) =>
      logisim(
        drawnGates(
          'main',
          ['', ''],
          gates.map((gate) => ['', gate]),
        ),
      )
    const mark = await marked(adder('XOR', 'AND'), adder('AND', 'XOR'))
    expect(mark.verdict).toBe('equivalent')
    expect(mark.pairs).toContainEqual({ direction: 'output', reference: 'out0', submission: 'out1' })
    expect((await marked(adder('XOR', 'AND'), adder('OR', 'XOR'))).verdict).toBe('different')
    expect((await marked(adder('XOR', 'AND'), adder('AND', 'XOR'), { match: 'position' })).verdict).toBe(
      'different',
    )
  })

  it('find a pairing exactly when trying them all does', async () => {
    const property = fc.asyncProperty(
      anyGates(9),
      anyGates(3),
      fc.nat(),
      fc.nat(23),
      async (gates, changes, at, n) => {
        const a = netlistFrom(gates, 4)
        const changed = netlistFrom(at % 2 ? gates : gates.with(at % gates.length, changes[0]), 4)
        const b = {
          ...changed,
          inputs: orders([0, 1, 2, 3])[n].map((own, i) => ({ ...changed.inputs[own], name: `p${i}` })),
          outputs: changed.outputs.toReversed().map((port, i) => ({ ...port, name: `q${i}` })),
        }
        const equalAs = (inputs, outputs) => String(tableOf({ ...a, inputs, outputs })) === String(tableOf(b))
        const exists = orders([0, 1, 2, 3]).some((order) =>
          [a.outputs, a.outputs.toReversed()].some((outputs) =>
            equalAs(
              order.map((i) => a.inputs[i]),
              outputs,
            ),
          ),
        )
        const { verdict, pairs = [] } = await marked(asFile(a), asFile(b))
        expect(verdict).toBe(exists ? 'equivalent' : 'ports do not match')
        const partners = pairs.map(({ reference }) =>
          [...a.inputs, ...a.outputs].find(({ name }) => name === reference),
        )
        if (exists) expect(equalAs(partners.slice(0, 4), partners.slice(4))).toBe(true)
      },
    )
    await fc.assert(property, { numRuns: 60 })
  })

  it('are searched for among buses, and with flip-flops', async () => {
    const sum = (ports: string, plus: string, minus: string, q: string) =>
      verilog(
        `input clk, ${ports}, output [2:0] ${q}`,
        `reg [2:0] n = 0; always @(posedge clk) n <= n + ${plus} - ${minus}; assign ${q} = n;`,
      )
    const mark = await marked(
      sum('input [2:0] up, input [2:0] down', 'up', 'down', 'q'),
      sum('input [2:0] x, input [2:0] y', 'y', 'x', 'z'),
      { bound: 3 },
    )
    expect(mark.pairs?.map((pair) => `${pair.submission}=${pair.reference}`)).toEqual([
      'x=down',
      'y=up',
      'z=q',
    ])
  })
})

it('marks the circuit that is chosen, and lists the others when there is none of that name', async () => {
  const lab = logisim(
    drawnGates('main', ['a', 'b'], [['y', 'OR']]),
    drawnGates(
      'Half Adder',
      ['a', 'b'],
      [
        ['carry', 'AND'],
        ['sum', 'XOR'],
      ],
    ),
  )
  const circuits = ['main', 'Half Adder']
  expect(await marked(model, lab)).toMatchObject({ verdict: 'ports do not match', circuit: 'main', circuits })
  expect(await marked(model, { ...lab, circuit: 'half_adder' })).toMatchObject({
    verdict: 'equivalent',
    circuit: 'Half Adder',
  })
  expect(await marked(model, { ...lab, circuit: 'full' })).toMatchObject({ verdict: 'unreadable', circuits })
})

it('gives the verdict on each output, and a repair that names its place', async () => {
  const drawing = logisim(
    drawnGates(
      'main',
      ['a', 'b'],
      [
        ['sum', 'XOR'],
        ['carry', 'OR'],
      ],
    ),
  )
  expect(await marked(model, drawing)).toMatchObject({
    outputs: [
      { name: 'carry', status: 'different' },
      { name: 'sum', status: 'equivalent' },
    ],
    repair: expect.stringMatching(/^Change OR \w+ to AND \(at 200, 200 in main\)$/),
  })
  expect((await marked(model, bench(halfAdder('a b sum carry', 'NOR')))).repair).toBe(
    'Change NOR carry to AND',
  )
})

it('gives the verdict on each output of a circuit with flip-flops, also on one that fails later', async () => {
  const counter = (early: number, late: number) =>
    verilog(
      'input clk, output x, output y, output z',
      `reg [2:0] n = 0; always @(posedge clk) n <= n + 1; assign x = n == ${early}; assign y = n == ${late}; assign z = n[0];`,
    )
  const { outputs } = await marked(counter(1, 5), counter(2, 6))
  expect(outputs?.map(({ status }) => status)).toEqual(['different', 'different', 'equivalent'])
})

it.each([
  ['AND(a, b, c)', 'AND(a, c)', /^Give AND \w+ another input, from input b$/],
  ['NOR(a, c)', 'NOR(a, b, c)', /^Remove input 2 of NOR/],
  ['NAND(a, b)', 'NOT(a)', /to NAND, with another input, from input b$/],
  ['NOT(c)', 'XNOR(b, c)', /^Remove input 1 of XNOR/],
])('mends a missing or extra gate input: %s drawn as %s', async (right, wrong, words) => {
  const [a, b] = await Promise.all(
    [right, wrong].map((gate) => imported(bench(`INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(y)\ny = ${gate}\n`))),
  )
  const both = besideReference(a, b)
  const id = both.other!
  const { repairs } = findBug(
    both,
    id,
    (drawing) => ({ netlist: netlistOf(drawing, id) }),
    () => false,
  )
  const repair = repairs.find(({ description }) => words.test(description))!
  const mended = opened(saved(applyRepair(both, repair)).file.content)
  expect(tableOf(netlistOf(mended, id))).toEqual(tableOf(netlistOf(a, a.main)))
})

describe('rules', () => {
  const nands = bench(
    'INPUT(a)\nINPUT(b)\nOUTPUT(sum)\nOUTPUT(carry)\nn = NAND(a, b)\np = NAND(a, n)\nq = NAND(b, n)\nsum = NAND(p, q)\ncarry = NAND(n, n)\n',
  )
  const offences = async (source, ...rules: string[]) =>
    (await marked(source, source, { rules })).broken?.map(({ offence }) => offence)

  it('are kept or broken, apart from whether the circuit is right', async () => {
    const rules = ['NAND only', 'at most 5 gates', 'no XOR']
    expect(await marked(model, nands, { rules })).toMatchObject({ verdict: 'equivalent', broken: undefined })
    expect((await marked(model, model, { rules })).verdict).toBe('breaks a rule')
    expect(await marked(model, bench(halfAdder('a b sum carry', 'OR')), { rules })).toMatchObject({
      verdict: 'different',
      broken: [{ rule: 'NAND only' }, { rule: 'no XOR', offence: 'it has 1 XOR gate' }],
    })
    expect(await offences(nands, 'at most 4 gates', 'at most 4 nand gates')).toEqual(['it has 5', 'it has 5'])
    expect(
      await offences(model, 'only AND, OR and NOT gates', 'xor and and only', 'AND, OR, and XOR only'),
    ).toEqual(['it has 1 XOR gate'])
  })

  it('count each use of a subcircuit, each bit and each inverter, and see through no ready-made part', async () => {
    const ports = { a: { kind: 'input', width: 2 }, y: { kind: 'output', width: 2 } }
    const [inner] = drawingOf(
      { ...ports, g: { kind: 'nand', width: 2, negated: ['in0'] } },
      ...['a.out g.in0', 'a.out g.in1', 'g.out y.in'],
    ).circuits
    const use = { kind: 'subcircuit', circuit: 'inner' }
    const outer = drawingOf({ ...ports, u: use, v: use }, 'a.out u.a', 'u.y v.a', 'v.y y.in')
    const twice = saved({ ...outer, circuits: [...outer.circuits, { ...inner, id: 'inner', name: 'inner' }] })
    expect(await offences(twice, 'NAND only', 'at most 7 gates')).toEqual(['it has 4 NOT gates', 'it has 8'])
    const adder = saved(drawingOf({ ...ports, s: { kind: 'adder', width: 2 } }, 'a.out y.in'))
    expect(await offences(adder, 'at most 9 gates')).toEqual([
      'it has 1 Adder part, whose gates cannot be counted',
    ])
  })

  it('that cannot be read are refused', async () => {
    await expect(offences(model, 'be tidy')).rejects.toThrow('"be tidy" is not a rule')
    await expect(offences(model, 'NANO only')).rejects.toThrow('no part called "NANO"')
  })
})

it('opens a submission under its label, and gets the verdict of its row there', async () => {
  const submission = bench(halfAdder('X y S C'))
  const { pairs } = await marked(model, submission)
  const both = besideReference(await imported(model), await imported(submission), undefined, pairs)
  expect(both.circuits.map(({ name }) => name)).toEqual(['Reference', 'Submission'])
  expect((await compared(saved(both))).status).toBe('equivalent')
  for (const reference of [
    sourceOf('a.logic', 'sum = a ^ b\ncarry = a & b'),
    sourceOf('a.txt', 'a b | sum carry\n0 0 | 0 0\n0 1 | 1 0\n1 1 | 0 1'),
  ]) {
    const { check } = await marked(reference, submission, { withCheck: true })
    expect(await compared(saved(withCheck(await imported(submission), check)))).toMatchObject({
      status: 'equivalent',
      unchecked: [],
    })
  }
})
