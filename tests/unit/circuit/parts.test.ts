import { replay } from '@engine/circuit/bounded'
import { compile, netlistOf } from '@engine/circuit/drawing/compile'
import { readBus, resetState } from '@engine/circuit/simulate'
import { tseitin } from '@engine/circuit/tseitin'
import { Solver } from '@engine/sat/solver'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { drawingOf, tableOf } from '../../support/drawings'
import { anyInputs, fitted, wrapped } from '../../support/parts'

const signed = (value) => (value << 27) >> 27
const W = { width: 5 }

it.each([
  [{ kind: 'nand', inputs: 3, negated: ['in1'], ...W }, (v) => ({ out: ~(v.in0 & ~v.in1 & v.in2) })],
  [{ kind: 'xnor', inputs: 3, ...W }, (v) => ({ out: ~(v.in0 ^ v.in1 ^ v.in2) })],
  [{ kind: 'xor', inputs: 3, exactlyOne: true }, (v) => ({ out: v.in0 + v.in1 + v.in2 === 1 })],
  [{ kind: 'multiplexer', selectBits: 2, ...W }, (v) => ({ out: v.enable * v[`in${v.select}`] })],
  [
    { kind: 'demultiplexer', ...W },
    (v) => ({ out0: v.enable * v.in * (1 - v.select), out1: v.enable * v.in * v.select }),
  ],
  [
    { kind: 'decoder', selectBits: 2 },
    (v) => Object.fromEntries([0, 1, 2, 3].map((i) => [`out${i}`, v.enable && v.select === i])),
  ],
  [
    { kind: 'encoder', selectBits: 2 },
    (v) =>
      ((top) => ({
        out: v.enable && Math.max(top, 0),
        any: v.enable && top >= 0,
        none: v.enable && top < 0,
      }))([v.in0, v.in1, v.in2, v.in3].lastIndexOf(1)),
  ],
  [{ kind: 'adder', ...W }, (v) => ({ sum: v.a + v.b + v.cin, cout: v.a + v.b + v.cin > 31 })],
  [{ kind: 'subtractor', ...W }, (v) => ({ diff: v.a - v.b - v.bin, bout: v.a < v.b + v.bin })],
  [{ kind: 'negator', ...W }, (v) => ({ out: -v.in })],
  [{ kind: 'multiplier', ...W }, (v) => ((p) => ({ product: p, low: p, high: p >> 5 }))(v.a * v.b + v.cin)],
  [
    { kind: 'multiplier', signed: true, ...W },
    (v) => ((p) => ({ product: p, low: p, high: p >> 5 }))(signed(v.a) * signed(v.b) + signed(v.cin)),
  ],
  [{ kind: 'comparator', ...W }, (v) => ({ '>': v.a > v.b, '=': v.a === v.b, '<': v.a < v.b })],
  [
    { kind: 'comparator', signed: true, ...W },
    (v) => ({ '>': signed(v.a) > signed(v.b), '=': v.a === v.b, '<': signed(v.a) < signed(v.b) }),
  ],
  [{ kind: 'shifter', ...W }, (v) => ({ out: v.in << v.by })],
  [{ kind: 'shifter', shift: 'right, keeping the sign', ...W }, (v) => ({ out: signed(v.in) >> v.by })],
  [{ kind: 'shifter', shift: 'rotate right', ...W }, (v) => ({ out: (v.in | (v.in << 5)) >> (v.by % 5) })],
  [
    { kind: 'shifter', signed: true, selectBits: 5, ...W },
    (v) => ({ out: Math.floor(v.in * 2 ** signed(v.by)) }),
  ],
  [
    { kind: 'shifter', shift: 'right, keeping the sign', signed: true, selectBits: 5, ...W },
    (v) => ({ out: Math.floor(signed(v.in) / 2 ** signed(v.by)) }),
  ],
  [{ kind: 'selector', outputWidth: 2, ...W }, (v) => ({ out: v.in >> (2 * v.select) })],
  [{ kind: 'extender', fill: 'sign', outputWidth: 8, ...W }, (v) => ({ out: signed(v.in) })],
])('the clauses of %j force its arithmetic meaning', (part, meaning) => {
  const netlist = wrapped(part)
  const { gates, literals } = tseitin(netlist)
  const spelt = (ports, values) =>
    fitted(ports, values).flatMap((value, p) =>
      ports[p].bits.map((bit, i) => ((value >> BigInt(i)) & 1n ? literals[bit] : -literals[bit])),
    )
  const property = fc.property(anyInputs(netlist), (inputs) => {
    const isRight = gates.and(spelt(netlist.outputs, meaning(inputs)))
    const solver = new Solver().addCnf(gates.cnf)
    expect(
      [isRight, -isRight].map((claim) => solver.solve([...spelt(netlist.inputs, inputs), claim])),
    ).toEqual(['sat', 'unsat'])
  })
  fc.assert(property, { numRuns: 40 })
})

it.each([
  [{ kind: 'dff' }, (q, v) => (v.enable ? v.d : q)],
  [{ kind: 'tff', value: '1' }, (q, v) => q ^ (v.t & v.enable)],
  [{ kind: 'jkff' }, (q, v) => (v.enable ? [q, 0, 1, 1 - q][2 * v.j + v.k] : q)],
  [{ kind: 'register', width: 3, value: '5' }, (q, v) => (v.enable ? v.d : q)],
  [{ kind: 'counter', width: 2 }, (q, v) => (v.reset ? 0 : (q + v.enable) % 4)],
])('%j steps as it should', (part, next) => {
  const netlist = wrapped(part)
  const property = fc.property(fc.array(anyInputs(netlist), { maxLength: 12 }), (run) => {
    const quiet = run.map((v, i) => ({ ...v, preset: 0, clear: Number(i === 7) }))
    let q = Number(part.value ?? 0)
    replay(netlist, {
      start: resetState(netlist),
      inputs: quiet.map((v) => fitted(netlist.inputs, v)),
    }).forEach((values, frame) => {
      const { clear } = quiet[frame]
      expect(Number(readBus(values, netlist.outputs[0].bits))).toBe(clear ? 0 : q)
      q = clear ? 0 : next(q, quiet[frame])
    })
  })
  fc.assert(property, { numRuns: 60 })
})

describe('a drawing', () => {
  const ports = { a: { kind: 'input' }, b: { kind: 'input' }, y: { kind: 'output' } }

  it.each([
    ['floating', 'g', { g: { kind: 'and' } }, ['a.out g.in0', 'g.out y.in']],
    ['drive the same wire', 'b', {}, ['a.out y.in', 'b.out y.in']],
    ['change a width', 'g', { g: { kind: 'not', width: 4 } }, ['a.out g.in0', 'g.out y.in']],
    ['contains itself', 'g', { g: { kind: 'subcircuit', circuit: 'main' } }, []],
  ])('is refused at its place with "%s"', (words, id, parts, wires) => {
    const faults = compile(drawingOf({ ...ports, ...parts }, ...wires), 'main').faults
    expect(faults).toContainEqual(
      expect.objectContaining({ element: `main\n${id}`, message: expect.stringContaining(words) }),
    )
    expect(faults.some(({ isBlocking }) => isBlocking)).toBe(true)
  })

  it('is not blocked by a stray gate, and joins bits through splitters and tunnels', () => {
    const parts = {
      ...ports,
      y: { kind: 'output', width: 2 },
      stray: { kind: 'or' },
      s: { kind: 'splitter', width: 2, ends: [[1], [0]] },
      t: { kind: 'tunnel', label: 'n' },
      u: { kind: 'tunnel', label: 'n' },
    }
    const drawing = drawingOf(parts, 'a.out t.net', 'u.net s.end0', 'b.out s.end1', 's.bus y.in')
    expect(tableOf(netlistOf(drawing, 'main')).map((row) => row[2])).toEqual([0, 1, 2, 3])
  })

  it('is refused at once when its subcircuits double at each level', () => {
    const circuits = Array.from({ length: 60 }, (_, i) => ({
      id: `c${i}`,
      name: `c${i}`,
      wires: [],
      parts: ['l', 'r'].map((id) => ({ id, kind: 'subcircuit', circuit: `c${i + 1}`, x: 0, y: 0 })),
    }))
    expect(() => netlistOf({ circuits }, 'c0')).toThrow('more than the limit')
  })
})
