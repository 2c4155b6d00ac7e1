// A verdict says what it covers.
import { readFileSync } from 'node:fs'
import { replay } from '@engine/circuit/bounded'
import { compare } from '@engine/circuit/compare'
import { netlistOf } from '@engine/circuit/drawing/compile'
import { buildMiter } from '@engine/circuit/miter'
import { resetState } from '@engine/circuit/simulate'
import { ask as choose, setAssumption, setFormula, setTable } from '@engine/documents/circuit/check'
import { setMatch } from '@engine/documents/circuit/pairs'
import { expect, it } from 'vitest'
import { compared, opened, saved, sourceOf } from '../../support/circuit-answers'
import { drawingOf } from '../../support/drawings'
import { ask } from '../../support/jobs'

const example = (name) => opened(readFileSync(`examples/circuits/${name}.cwc`, 'utf8'))
const adder = example('full-adder')
const withTable = (...rows) =>
  setTable(choose(adder, 'table'), {
    inputs: ['a', 'b', 'cin'],
    outputs: ['sum', 'cout'],
    rows: rows.map((row) => [...row]),
  })

it('never calls two circuits without outputs equivalent', async () => {
  const none = sourceOf('a.v', 'module m(input a); endmodule')
  await expect(compared(none, none)).rejects.toThrow('nothing to compare')
})

it('names an output that has no formula, for every question', async () => {
  const source = saved(setFormula(choose(adder, 'formulas'), 'sum', 'a ^ b ^ cin'))
  expect(await compared(source)).toMatchObject({ status: 'equivalent', unchecked: ['cout'] })
  expect((await ask('count', { source })).warnings).toMatchObject([{ message: 'cout is not checked' }])
})

it('gives a formula to its own output, however two circuits would be matched', async () => {
  const drawing = setFormula(choose(setMatch(adder, 'position'), 'formulas'), 'cout', 'a ^ b ^ cin')
  expect(await compared(saved(drawing))).toMatchObject({ status: 'different', differing: ['cout'] })
})

it('says how much of a table was checked', async () => {
  expect(await compared(saved(withTable('0000x', '1111x')))).toMatchObject({
    status: 'equivalent',
    unchecked: ['cout'],
    partlyChecked: ['sum'],
  })
  expect(await compared(saved(setAssumption(withTable('0000x', '111x1'), 'a & b & cin')))).toMatchObject({
    unchecked: ['sum'],
    partlyChecked: [],
    isAssuming: true,
  })
  expect((await compared(saved(withTable('11xx1', '111x0')))).remarks).toEqual([
    expect.stringContaining('rows 1 and 2 of the table disagree about cout'),
  ])
})

it.each([
  ['a table of don’t-cares', withTable('000xx', '111xx')],
  ['a table with no rows', withTable()],
  ['rows that the assumption rules out', setAssumption(withTable('00000'), 'a')],
])('refuses to compare with %s', (_, drawing) =>
  expect(compared(saved(drawing))).rejects.toThrow('nothing to compare'),
)

it('refuses an assumption that nothing meets, with flip-flops too', async () => {
  const never = setAssumption(example('traffic-light'), 'change & !change')
  await expect(ask('bounded', { source: saved(never) })).rejects.toThrow('rules out every input')
  await expect(compared(saved({ ...never, other: never.main }))).rejects.toThrow('rules out every input')
})

it('does not answer about the second circuit when it is asked about a table', async () => {
  const source = saved(choose(example('buggy-alu'), 'table'))
  await expect(compared(source)).rejects.toThrow('fill in the table')
  await expect(ask('findBug', { source, suspect: 'Reference' })).rejects.toThrow('fill in the table')
})

it('says "unknown", and never "equivalent", when it is stopped before it finds a difference', () => {
  const wide = { width: 40 }
  const parts = {
    a: { kind: 'input', ...wide },
    k: { kind: 'constant', value: '123456789', ...wide },
    c: { kind: 'comparator', ...wide },
    y: { kind: 'output' },
  }
  const rarelyOne = (more) => drawingOf({ ...parts, ...more }, 'a.out c.a', 'k.out c.b', 'c.= y.in')
  const zero = netlistOf(
    drawingOf(
      { a: { kind: 'input', ...wide }, k: { kind: 'constant' }, y: { kind: 'output' } },
      'k.out y.in',
    ),
    'main',
  )
  for (const drawing of [rarelyOne({}), rarelyOne({ f: { kind: 'dff' } })]) {
    const miter = buildMiter(netlistOf(drawing, 'main'), { netlist: zero }, {})
    const statuses = new Set()
    for (let polls = 0; polls < 120; polls++) {
      let left = polls
      statuses.add(compare(miter, { shouldStop: () => left-- <= 0, bound: 2 }).status)
    }
    expect([...statuses]).toEqual(['unknown', 'different'])
  }
})

it('raises a counter’s carry only while it is full and enabled', () => {
  const netlist = netlistOf(
    drawingOf(
      {
        en: { kind: 'input' },
        c: { kind: 'counter', width: 1 },
        full: { kind: 'output' },
        carry: { kind: 'output' },
      },
      'en.out c.enable',
      'c.full full.in',
      'c.carry carry.in',
    ),
    'main',
  )
  const frames = replay(netlist, { start: resetState(netlist), inputs: [[1n], [0n], [1n], [0n]] })
  expect(netlist.outputs.map(({ bits }) => frames.map((values) => values[bits[0]]).join(''))).toEqual([
    '0110',
    '0010',
  ])
})
