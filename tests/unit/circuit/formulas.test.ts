import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { formulasAsCircuit } from '@engine/circuit/formula-circuit'
import { withNames } from '@engine/circuit/formula-names'
import { describeFault, toFault } from '@engine/fault'
import { ask } from '../../support/jobs'

const sourceOf = (name: string, content: string) => ({ file: { name, content } })
const port = (name: string, width: number) => ({ name, bits: [...Array(width).keys()] })
const PORTS = {
  inputs: [port('a', 3), port('b', 2), port('c', 1), port('d', 1)],
  outputs: [port('y', 6), port('z', 1)],
}
const build = (output: string, formula: string) => formulasAsCircuit([{ output, formula }], PORTS)

/** The value of the outputs, by a walk over the gates that shares nothing with the encoder. */
function valueOf({ gates, inputs, outputs }, values: Record<string, bigint>): bigint {
  const signals: boolean[] = []
  for (const { name, bits } of inputs)
    bits.forEach((bit, i) => (signals[bit] = ((values[name] >> BigInt(i)) & 1n) === 1n))
  gates.forEach(({ kind, inputs: from }, signal) => {
    const ins = from.map((input) => signals[input])
    const ones = ins.filter(Boolean).length
    signals[signal] ??= {
      zero: false,
      one: true,
      not: ones === 0,
      and: ones === ins.length,
      or: ones > 0,
      nor: ones === 0,
      xor: ones % 2 === 1,
      xnor: ones % 2 === 0,
      mux: ins[0] ? ins[2] : ins[1],
    }[kind]
  })
  return outputs
    .flatMap(({ bits }) => bits)
    .reduce((sum, bit, i) => sum + (BigInt(signals[bit]) << BigInt(i)), 0n)
}

type Sample = [text: string, value: (values: Record<string, bigint>) => bigint]
const OPERATIONS = {
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
  '==': (x, y) => x === y,
  '!=': (x, y) => x !== y,
  '<': (x, y) => x < y,
  '<=': (x, y) => x <= y,
  '>': (x, y) => x > y,
  '>=': (x, y) => x >= y,
}
const LEAVES: Sample[] = [
  ['a', ({ a }) => a],
  ['b', ({ b }) => b],
  ['c', ({ c }) => c],
  ['0', () => 0n],
  ['0xb', () => 11n],
  ["4'b01_01", () => 5n],
  ['~a', ({ a }) => 7n - a],
  ['a[2:1]', ({ a }) => a >> 1n],
  ['{b, a0, c}', ({ a, b, c }) => b * 4n + (a & 1n) * 2n + c],
]
const { sample } = fc.letrec<{ sample: Sample }>((tie) => {
  const two = (make: (left: Sample, right: Sample) => Sample) =>
    fc.tuple(tie('sample'), tie('sample')).map(([x, y]) => make(x, y))
  return {
    sample: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LEAVES),
      ...Object.entries(OPERATIONS).map(([sign, apply]) =>
        two(([s, x], [t, y]) => [`(${s} ${sign} ${t})`, (v) => BigInt(apply(x(v), y(v)))]),
      ),
      two(([s, x], [t, y]) => [`(d ? ${s} : ${t})`, (v) => (v.d ? x(v) : y(v))]),
      two(([s, x], [t, y]) => [`(${s} + 2 ^ ${t} - 3 & a)`, (v) => (x(v) + 2n) ^ ((y(v) - 3n) & v.a)]),
      two(([s, x], [t, y]) => [`((${s} << b) - (${t} >> b))`, (v) => (x(v) << v.b) - (y(v) >> v.b)]),
      two(([s, x], [t, y]) => [
        `((${s} << 3) - (${t} >> 1))[4:1]`,
        (v) => (((x(v) << 3n) - (y(v) >> 1n)) >> 1n) & 15n,
      ]),
    ),
  }
})

it('computes with buses as whole numbers do, and reads its own reading alike', () => {
  const values = fc.record({
    a: fc.bigInt(0n, 7n),
    b: fc.bigInt(0n, 3n),
    c: fc.bigInt(0n, 1n),
    d: fc.bigInt(0n, 1n),
  })
  const property = fc.property(
    sample,
    fc.array(values, { minLength: 6, maxLength: 6 }),
    ([text, value], rows) => {
      const { netlist, definitions } = build('{z, y}', text)
      const again = build('{z, y}', definitions[0].plain).netlist
      for (const row of rows)
        expect([valueOf(netlist, row), valueOf(again, row)]).toEqual(
          Array(2).fill(BigInt.asUintN(7, value(row))),
        )
    },
  )
  fc.assert(property, { numRuns: 200 })
})

it.each([
  ['z', 'c + d', 'read as c ∨ d'],
  ['z', "cd' + a2b1", 'read as (c ∧ ¬d) ∨ (a2 ∧ b1)'],
  ['z', 'cd', 'read as c ∧ d'],
  ['z', 'c & -d', undefined],
  ['z', '{{c, !d}}', undefined],
  ['z', 'c + d == 1 | a < b', 'read as arithmetic: ((c + d) == 1) | (a < b)'],
  ['y', 'c + d', 'read as arithmetic: c + d'],
  ['y[1:0]', 'a + b', 'read as arithmetic: a + b, cut to its lowest 2 bits'],
])('tells how %s = %s is read', (output, text, reading) =>
  expect(build(output, text).definitions[0].reading).toBe(reading),
)

it.each([
  ['z', 'c & lost', 'lost', 'no input called "lost"'],
  ['z', "c'd + + d", '+', 'expected a formula'],
  ['z', '"c" & "d', '"', 'never closed'],
  ['z', '(a == 1) + c', '(a == 1) + c', '+ adds here'],
  ['z', 'c | a', 'c | a', 'between a single bit and a bus'],
  ['z', 'a', 'a', '"a" is a bus'],
  ['z', 'a < b < 3', '<', 'without brackets'],
  ['y', "a' + b", "'", 'no primes'],
  ['y', 'b + a[5:0]', 'a[5:0]', 'which is a[2:0]'],
  ['y', "a + 2'd4", "2'd4", 'does not fit'],
  ['y', '{a, 5}', '5', 'give this number a width'],
  ['y', 'a << 99999999999', 'a << 99999999999', 'limit'],
  ['{z, s}', 'a', 's', 'no output called "s"'],
  ['{z, y[9:0]}', 'a', 'y[9:0]', 'which is y[5:0]'],
])('places the fault of %s = %s', (output, text, marked, message) => {
  const faultOf = () => {
    try {
      return void build(output, text)
    } catch (error) {
      return toFault(error)
    }
  }
  const fault = faultOf()
  expect(fault).toMatchObject({ element: `formula:${output}`, message: expect.stringContaining(message) })
  expect(fault?.span?.text.slice(fault.span.from, fault.span.to)).toBe(marked)
})

it.each([
  ["ab' + b", { a: 'x' }, "xb' + b"],
  ["ab' + b", { a: 'carry' }, "carry·b' + b"],
  ['ab + c', { c: 'ab' }, 'a·b + ab'],
  ['ab + c', { a: 'o', b: 'r' }, 'o·r + c'],
  ['a\u0305b | c', { a: 'x' }, "x'b | c"],
  ["a[3:0] + 4'b1 # a", { a: 'my bus', b: 'x' }, `"my bus"[3:0] + 4'b1 # a`],
])('renames in %s', (text, names, expected) =>
  expect(withNames(text, new Map(Object.entries({ a: 'a', b: 'b', c: 'c', ...names })))).toBe(expected),
)

describe('a text of formulas', () => {
  const BLIF =
    '.model m\n.inputs a b cin\n.outputs s cout\n.names a b cin s\n100 1\n010 1\n001 1\n111 1\n.names a b cin cout\n11- 1\n1-1 1\n-11 1\n.end'
  const marked = (text: string) =>
    ask('mark', { reference: sourceOf('r.logic', text), submission: sourceOf('s.blif', BLIF) })

  it.each([
    ['{cout, s} = a + b + cin', 'equivalent'],
    ['{s, cout} = a + b + cin', 'different'],
    ["s = a ^ b ^ cin\ncout = ab + s'(a + b + cin)", 'equivalent'],
    ['cout = a + b + cin > 1\ns = abcin + cout′(a + b + cin)', 'equivalent'],
    ['s = a + b + "cin"', 'different'],
    ['s = a + b + cin', 'ports do not match'],
  ])('marks a full adder by %j', async (text, verdict) => {
    const { result, warnings } = await marked(text)
    expect(result.verdict).toBe(verdict)
    expect(warnings).toContainEqual(
      expect.objectContaining({ file: 'r.logic', message: expect.stringContaining('read as') }),
    )
  })

  it.each([
    ['s = a\n\ncout =  a &\n  (b | | c)', 'r.logic:4:8: expected a formula'],
    ['{c, s} = a[3:0] + b[3:0]', 'r.logic:1:1: the value has more than 2 bits'],
  ])('places the fault of %j', async (text, fault) =>
    expect(await marked(text).catch((error) => describeFault(toFault(error)))).toContain(fault),
  )
})
