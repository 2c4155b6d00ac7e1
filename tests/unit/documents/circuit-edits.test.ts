// An edit of a drawing changes only what was edited.
import { readFileSync } from 'node:fs'
import { compile, netlistOf } from '@engine/circuit/drawing/compile'
import { sheetNamed, sheetOf, type Drawing } from '@engine/circuit/drawing/drawing'
import { shapeOf } from '@engine/circuit/drawing/geometry'
import { settingsOf } from '@engine/circuit/drawing/mentions'
import { ask, setAssumption, setFormula, setSignal, setTable } from '@engine/documents/circuit/check'
import {
  addCircuit,
  adopt,
  dismissRemarks,
  emptyDrawing,
  removeCircuit,
  renameCircuit,
  showCircuit,
} from '@engine/documents/circuit/circuits'
import { copy, paste } from '@engine/documents/circuit/clipboard'
import { pairByHand } from '@engine/documents/circuit/pairs'
import { addPart, changePart, remove } from '@engine/documents/circuit/parts'
import { connect } from '@engine/documents/circuit/wires'
import { describe, expect, it } from 'vitest'
import { compared, opened, saved } from '../../support/circuit-answers'
import { drawingOf, tableOf } from '../../support/drawings'

const example = (name) => opened(readFileSync(`examples/circuits/${name}.cwc`, 'utf8'))
const adder = example('full-adder')
const rename = (drawing: Drawing, id: string, label: string, circuit = drawing.main) =>
  changePart(drawing, circuit, id, { label })
const end = (text) => ({ part: text.split('.')[0], pin: text.split('.')[1] })
const wired = (drawing: Drawing, circuit: string, ...wires: string[]) =>
  wires.reduce((so, wire) => connect(so, circuit, end(wire.split(' ')[0]), end(wire.split(' ')[1])), drawing)
const placed = (drawing: Drawing, circuit: string, ...kinds: string[]) =>
  kinds.reduce(
    (so, kind) => addPart(so, circuit, kind.split(':')[0], [0, 0], kind.split(':')[1]).drawing,
    drawing,
  )
const lastColumn = (drawing: Drawing, circuit = drawing.main) =>
  tableOf(netlistOf(drawing, circuit))
    .map((row) => row.at(-1))
    .join('')

/** `c2` has the outputs p3 = a AND b and p4 = a OR b. `c1` uses it as p3, and shows the first. */
function nested(): Drawing {
  const inner = wired(
    placed(emptyDrawing(), 'c2', 'input', 'input', 'and', 'or', 'output', 'output'),
    'c2',
    'p1.out g1.in0',
    'p2.out g1.in1',
    'p1.out g2.in0',
    'p2.out g2.in1',
    'g1.out p3.in',
    'g2.out p4.in',
  )
  return wired(
    placed(inner, 'c1', 'input', 'input', 'subcircuit:c2', 'output'),
    'c1',
    'p1.out p3.p1',
    'p2.out p3.p2',
    'p3.p3 p4.in',
  )
}

describe('a renamed port', () => {
  const specified = setFormula(
    setFormula(ask(adder, 'formulas'), 'sum', 'a ^ b ^ cin'),
    'cout',
    'a & b | cin & (a | b)',
  )

  it('keeps its formula, and its place in the others', async () => {
    const drawing = rename(rename(setAssumption(specified, 'cin -> a'), 'sum', 'total'), 'cin', 'carry in')
    expect(settingsOf(drawing)).toMatchObject({
      formulas: [{ output: 'total', formula: 'a ^ b ^ "carry in"' }, {}],
      assumption: '"carry in" -> a',
    })
    expect(await compared(saved(drawing))).toMatchObject({ status: 'equivalent', unchecked: [] })
  })

  it('is followed into arithmetic and algebra, and into braces on the left', async () => {
    const summed = setAssumption(
      setFormula(ask(adder, 'formulas'), '{cout, sum}', 'a + b + cin'),
      "ab + cin'",
    )
    const drawing = rename(rename(summed, 'sum', 'total'), 'a', 'first')
    expect(settingsOf(drawing)).toMatchObject({
      formulas: [{ output: '{cout, total}', formula: 'first + b + cin' }],
      assumption: "first·b + cin'",
    })
    expect(await compared(saved(drawing))).toMatchObject({ status: 'equivalent', unchecked: [] })
  })

  it('is followed as a bus', () => {
    const wide = ['a', 'b', 'sum'].reduce((so, id) => changePart(so, so.main, id, { width: 4 }), adder)
    const drawing = rename(rename(setFormula(wide, 'sum', 'a + b[1:0]'), 'sum', 's'), 'b', 'y')
    expect(settingsOf(drawing).formulas).toEqual([{ output: 's', formula: 'a + y[1:0]' }])
  })

  it('does so while two swap their names', () => {
    const swapped = rename(
      rename(rename(rename(specified, 'a', 'cin'), 'cin', 'a'), 'sum', 'cout'),
      'cout',
      'sum',
    )
    expect(settingsOf(swapped).formulas).toEqual([
      { output: 'cout', formula: 'cin ^ b ^ a' },
      { output: 'sum', formula: 'cin & b | a & (cin | b)' },
    ])
  })

  it('keeps its column, and stays the signal that is asked about', () => {
    const drawing = setSignal(
      setTable(adder, { inputs: ['a'], outputs: ['cout'], rows: [['0', '0']] }),
      'cout',
    )
    expect(settingsOf(rename(rename(drawing, 'a', 'x'), 'cout', 'c'))).toMatchObject({
      table: { inputs: ['x'], outputs: ['c'] },
      signal: 'c',
    })
  })

  it('keeps its partner, which is remarked on until the names agree again', async () => {
    const one = rename(adder, 'sum', 's')
    expect(await compared(saved(one))).toMatchObject({
      status: 'equivalent',
      remarks: [expect.stringContaining('"s" of Half adders is still paired with "sum"')],
    })
    expect(await compared(saved(rename(one, 'sum', 's', adder.other)))).toMatchObject({
      status: 'equivalent',
      remarks: [],
    })
  })

  it('takes the partner of its new name, if there is one', async () => {
    const crossed = rename(rename(rename(adder, 'sum', 't'), 'cout', 'sum'), 'sum', 'cout')
    expect((await compared(saved(crossed))).status).toBe('different')
    const byHand = pairByHand(pairByHand(crossed, 'output', 'cout', 'sum'), 'output', 'sum', 'cout')
    expect((await compared(saved(rename(byHand, 'cout', 'c')))).status).toBe('equivalent')
  })

  it('leaves its formula to an output that is drawn in its place, by name', () => {
    const { drawing, ids } = addPart(remove(specified, adder.main, ['sum']), adder.main, 'output', [0, 0])
    expect(drawing.check.formulas[0].output).toEqual({ name: 'sum' })
    expect(rename(drawing, ids[0], 'sum').check.formulas[0].output.port).toBe(ids[0])
  })
})

it('keeps pairs to the two circuits that they were made for', async () => {
  const crossed = pairByHand(pairByHand(adder, 'output', 'cout', 'sum'), 'output', 'sum', 'cout')
  const another = adopt(crossed, 1, adder)
  expect((await compared(saved(another))).status).toBe('equivalent')
  expect((await compared(saved(showCircuit(another, 1, adder.other)))).status).toBe('different')
})

it('comes back to the same second circuit after another question', () => {
  const adders = example('adders-32')
  expect(ask(ask(showCircuit(adders, 1, 'Ripple 8'), 'signal'), 'circuit').other).toBe('Ripple 8')
})

it('gives redrawn outputs none of the wires that the old ones had', () => {
  expect(lastColumn(nested())).toBe('0001')
  const redrawn = wired(
    placed(remove(nested(), 'c2', ['p3', 'p4']), 'c2', 'output', 'output'),
    'c2',
    'g2.out p5.in',
    'g1.out p6.in',
  )
  expect(tableOf(netlistOf(redrawn, 'c2'))[1]).toEqual([0, 1, 1, 0])
  expect(() => netlistOf(redrawn, 'c1')).toThrow('an input of output y is floating')
  expect(compile(redrawn, 'c1').remarks).toEqual([])
})

it('never gives a deleted circuit’s id to a new one', () => {
  expect(addCircuit(removeCircuit(emptyDrawing(), 'c2'), 1).other).toBe('c3')
  expect(() => removeCircuit(nested(), 'c2')).toThrow('B is used as a subcircuit in A')
})

describe('wires that run from one input on to the next', () => {
  const chain = drawingOf(
    {
      a: { kind: 'input' },
      first: { kind: 'and', inputs: 3 },
      second: { kind: 'not' },
      y: { kind: 'output' },
    },
    ...['a.out first.in2', 'first.in2 second.in0', 'second.out y.in'],
  )

  it('still join the rest when a part or a pin goes', () => {
    expect(lastColumn(remove(chain, 'main', ['first']))).toBe('10')
    expect(lastColumn(changePart(chain, 'main', 'first', { inputs: 2 }))).toBe('10')
  })

  it('still join the parts that are copied', () => {
    expect(
      lastColumn(paste(emptyDrawing(), 'c1', copy(chain, 'main', ['a', 'second', 'y']), false).drawing),
    ).toBe('10')
  })
})

it('drops the inverter of a pin with the pin', () => {
  const gate = drawingOf({ g: { kind: 'and', inputs: 3, negated: ['in0', 'in2'] } })
  expect(changePart(gate, 'main', 'g', { inputs: 2 }).circuits[0].parts[0].negated).toEqual(['in0'])
})

it('shows a new port on a subcircuit that was imported with its pins in place', () => {
  const drawing = nested()
  const pinPlaces = { p1: [0, 0], p2: [0, 10], p3: [30, 0], p4: [30, 10] }
  const fixed = {
    ...drawing,
    circuits: drawing.circuits.with(0, {
      ...drawing.circuits[0],
      parts: [{ ...drawing.circuits[0].parts[2], pinPlaces }],
      wires: [],
    }),
  }
  const grown = placed(fixed, 'c2', 'input')
  expect(shapeOf(grown.circuits[0].parts[0], grown).pins.map(({ name }) => name)).toContain('p5')
})

describe('pasted parts', () => {
  const fragment = copy(nested(), 'c1', ['p1', 'p2', 'p3', 'p4'])
  const names = ({ circuits }) => circuits.map(({ name }) => name)

  it('bring their subcircuits to another document, beside any of the same name or id', () => {
    const once = paste(emptyDrawing(), 'c1', fragment, false).drawing
    expect([names(once), lastColumn(once), sheetOf(once, 'c2').parts]).toEqual([
      ['A', 'B', 'B 2'],
      '0001',
      [],
    ])
    expect(names(paste(once, 'c2', fragment, false).drawing)).toEqual(names(once))
  })

  it('bring subcircuits of subcircuits', () => {
    const adders = example('adders-32')
    const ripple = sheetNamed(adders, 'Ripple-carry')
    const pasted = paste(
      emptyDrawing(),
      'c1',
      copy(
        adders,
        ripple.id,
        ripple.parts.map(({ id }) => id),
      ),
      false,
    ).drawing
    expect(names(pasted)).toEqual(['A', 'B', 'Full adder', 'Ripple 8'])
    return expect(compared(saved(pasted), saved(adders))).resolves.toMatchObject({ status: 'equivalent' })
  })

  it('use a circuit as it is now, in the document that they came from', () => {
    const changed = addCircuit(
      renameCircuit(changePart(nested(), 'c2', 'g1', { kind: 'xor' }), 'c2', 'Both'),
      0,
    )
    const pasted = paste(changed, changed.main, fragment, true).drawing
    expect([names(pasted), lastColumn(pasted)]).toEqual([['A', 'Both', 'Circuit'], '0110'])
  })
})

it('dismisses the remarks of the circuits on view, and keeps the others', async () => {
  const remarked = {
    ...adder,
    circuits: adder.circuits.map((sheet) => ({ ...sheet, remarks: [{ message: sheet.name }] })),
  }
  expect((await compared(saved(remarked))).remarks).toEqual(['a.cwc: Half adders', 'a.cwc: Majority'])
  expect((await compared(saved(ask(dismissRemarks(ask(remarked, 'signal')), 'circuit')))).remarks).toEqual([
    'a.cwc: Majority',
  ])
})
