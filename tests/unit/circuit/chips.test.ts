// Each chip is held to the function table of its data sheet.
import { netlistOf } from '@engine/circuit/drawing/compile'
import { chips } from '@engine/circuit/drawing/parts/kinds/chips'
import { expect, it } from 'vitest'
import { drawingOf } from '../../support/drawings'
import { holdTo, outputsOf, wrapped } from '../../support/parts'

const chip = (number) => wrapped({ kind: `chip${number}` }, ['VCC', 'GND'])
const names = (prefix: string, suffixes: string) => [...suffixes].map((suffix) => prefix + suffix)
const numberOn = (v, pins: string[]) => pins.reduce((sum, pin, i) => sum + (v[pin] << i), 0)
const spread = (pins: string[], value: number) =>
  Object.fromEntries(pins.map((pin, i) => [pin, (value >> i) & 1]))
const lines = (prefix: string, count: number, chosen: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [prefix + i, i !== chosen]))
const each = (units: string, outputs: (n: string) => object) => Object.assign({}, ...[...units].map(outputs))
const ABCD = [...'ABCD']

const gates = (units: string, inputs: string, gate: (ones: number, all: number) => boolean) => (v) =>
  each(units, (n) => ({ [`${n}Y`]: gate(names(n, inputs).filter((pin) => v[pin]).length, inputs.length) }))
const [and, nand, nor] = [(ones, all) => ones === all, (ones, all) => ones < all, (ones) => ones === 0]

/** Segment a is the lowest bit. */
const FIGURES = [0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7c, 0x07, 0x7f, 0x67, 0x58, 0x4c, 0x62, 0x69, 0x78, 0]
function figure(v) {
  const value = numberOn(v, ABCD)
  return !v['¬BI'] ? 0 : !v['¬LT'] ? 0x7f : value === 0 && !v['¬RBI'] ? 0 : FIGURES[value]
}
const sum = (v) =>
  spread(
    [...names('S', '1234'), 'C4'],
    numberOn(v, names('A', '1234')) + numberOn(v, names('B', '1234')) + v.C0,
  )

const functions = {
  7400: gates('1234', 'AB', nand),
  7402: gates('1234', 'AB', nor),
  7404: gates('123456', 'A', nor),
  7408: gates('1234', 'AB', and),
  7410: gates('123', 'ABC', nand),
  7411: gates('123', 'ABC', and),
  7414: gates('123456', 'A', nor),
  7420: gates('12', 'ABCD', nand),
  7421: gates('12', 'ABCD', and),
  7427: gates('123', 'ABC', nor),
  7430: gates('1', 'ABCDEFGH', nand),
  7432: gates('1234', 'AB', (ones) => ones > 0),
  7486: gates('1234', 'AB', (ones) => ones === 1),
  747266: gates('1234', 'AB', (ones) => ones !== 1),
  7442: (v) => lines('¬Y', 10, numberOn(v, ABCD)),
  7447: (v) => spread(names('¬', 'abcdefg'), ~figure(v)),
  7448: (v) => spread([...'abcdefg'], figure(v)),
  7483: sum,
  74283: sum,
  7485(v) {
    const [a, b] = [numberOn(v, names('A', '0123')), numberOn(v, names('B', '0123'))]
    if (a !== b) return { GT: a > b, EQ: 0, LT: a < b }
    return v.EQin ? { GT: 0, EQ: 1, LT: 0 } : { GT: !v.LTin, EQ: 0, LT: !v.GTin }
  },
  74138: (v) => lines('¬Y', 8, v.G1 && !v['¬G2A'] && !v['¬G2B'] ? numberOn(v, [...'ABC']) : -1),
  74139: (v) => each('12', (n) => lines(`¬${n}Y`, 4, v[`¬${n}G`] ? -1 : numberOn(v, names(n, 'AB')))),
  74125: (v) => each('1234', (n) => ({ [`${n}Y`]: !v[`¬${n}G`] && v[`${n}A`] })),
  74244: (v) => each('12', (n) => each('1234', (i) => ({ [`${n}Y${i}`]: !v[`¬${n}G`] && v[`${n}A${i}`] }))),
  74245: (v) =>
    each('12345678', (i) => ({
      [`toA${i}`]: !v['¬OE'] && !v.DIR && v[`B${i}`],
      [`toB${i}`]: !v['¬OE'] && v.DIR && v[`A${i}`],
    })),
  74147: (v) => spread(names('¬', 'ABCD'), ~(names('¬I', '123456789').findLastIndex((pin) => !v[pin]) + 1)),
  74148(v) {
    const top = v['¬EI'] ? -1 : names('¬I', '01234567').findLastIndex((pin) => !v[pin])
    return { ...spread(names('¬A', '012'), ~Math.max(top, 0)), '¬GS': top < 0, '¬EO': v['¬EI'] || top >= 0 }
  },
  74151: (v) => ((y) => ({ Y: y, W: !y }))(!v['¬G'] && v[`D${numberOn(v, [...'ABC'])}`]),
  74153: (v) => each('12', (n) => ({ [`${n}Y`]: !v[`¬${n}G`] && v[`${n}C${v.A + 2 * v.B}`] })),
  74154: (v) => lines('¬Y', 16, v['¬G1'] || v['¬G2'] ? -1 : numberOn(v, ABCD)),
  74157: (v) => each('1234', (n) => ({ [`${n}Y`]: !v['¬G'] && v[n + 'AB'[v.S]] })),
  74280: (v) => ((ones) => ({ ODD: ones, EVEN: ones + 1 }))([...'ABCDEFGHI'].filter((pin) => v[pin]).length),
  74688: (v) => ({ '¬EQ': v['¬G'] || [...'01234567'].some((i) => v[`P${i}`] !== v[`Q${i}`]) }),
}

it.each(Object.entries(functions))('the %s follows its function table', (number, outputs) =>
  holdTo(chip(number), () => outputs),
)

const COUNTS = names('Q', 'ABCD')
const AFTER_IN_BCD = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 11, 6, 13, 4, 15, 2]

/** `outputs` and `next` are given the state as a number. */
function register(outputs: (q: number, v) => object, next: (q: number, v) => number, clearsAtOnce = true) {
  return () => {
    let state = 0
    return (v) => {
      const isCleared = v['¬CLR'] === 0
      const q = isCleared && clearsAtOnce ? 0 : state
      state = isCleared ? 0 : next(q, v)
      return outputs(q, v)
    }
  }
}
const counter = (full: number, clearsAtOnce: boolean) =>
  register(
    (q, v) => ({ ...spread(COUNTS, q), RCO: v.ENT && (q & full) === full }),
    (q, v) =>
      !v['¬LOAD'] ? numberOn(v, ABCD) : !(v.ENP && v.ENT) ? q : full === 9 ? AFTER_IN_BCD[q] : (q + 1) % 16,
    clearsAtOnce,
  )
const dataRegister = (bits: string) =>
  register(
    (q) => ({ ...spread(names('Q', bits), q), ...spread(names('¬Q', bits), ~q) }),
    (q, v) => (v['¬EN'] ? q : numberOn(v, names('D', bits))),
  )

const registers = {
  74160: counter(9, true),
  74161: counter(15, true),
  74162: counter(9, false),
  74163: counter(15, false),
  74164: register(
    (q) => spread(names('Q', 'ABCDEFGH'), q),
    (q, v) => (q << 1) | (v.A & v.B),
  ),
  74174: dataRegister('123456'),
  74175: dataRegister('1234'),
  74273: dataRegister('12345678'),
  74377: dataRegister('12345678'),
  74194: register(
    (q) => spread(COUNTS, q),
    (q, v) => [q, (q << 1) | v.SR, (q >> 1) | (v.SL << 3), numberOn(v, ABCD)][v.S0 + 2 * v.S1] & 15,
  ),
}

it.each(Object.entries(registers))('the %s steps as its data sheet says', (number, newModel) =>
  holdTo(chip(number), newModel, number === '74377' ? {} : { '¬CLR': 1 }),
)

it('the 7474 has a clock for each half, and both outputs high while it is cleared and preset', () => {
  const idle = { '1D': 1, '2D': 1, '1CLK': 0, '2CLK': 0, '¬1CLR': 1, '¬2CLR': 1, '¬1PRE': 1, '¬2PRE': 1 }
  const changes = [
    {},
    { '1CLK': 1 },
    {},
    { '2CLK': 1 },
    { '¬1CLR': 0 },
    {},
    { '¬1PRE': 0 },
    { '¬2PRE': 0, '¬2CLR': 0 },
  ]
  const frames = outputsOf(
    chip(7474),
    changes.map((change) => ({ ...idle, ...change })),
  )
  const shown = frames.map((v) => ['1Q', '¬1Q', '2Q', '¬2Q'].map((pin) => v[pin]).join(''))
  expect(shown).toEqual(['0101', '1001', '1001', '1010', '0110', '0110', '1010', '1011'])
})

it.each([7476, 74112])('the %i sets, toggles and resets as its clock falls', (number) => {
  const idle = each('12', (n) => ({
    [`${n}J`]: 0,
    [`${n}K`]: 0,
    [`¬${n}CLK`]: 0,
    [`¬${n}CLR`]: 1,
    [`¬${n}PRE`]: 1,
  }))
  const run = ['10', '11', '11', '00', '01'].flatMap(([j, k]) =>
    [1, 0].map((clock) => ({ ...idle, '2J': j, '2K': k, '¬2CLK': clock })),
  )
  expect(
    outputsOf(chip(number), run)
      .map((v) => v['2Q'])
      .join(''),
  ).toBe('0110011110')
})

it.each([
  [7490, 10],
  [7493, 16],
])('the %i counts to %i with QA wired to its second clock', (number, base) => {
  const pins = ['R01', 'R02', '¬CKA', ...(base === 10 ? ['R91', 'R92'] : [])]
  const parts = each('ABCD', (n) => ({ [`Q${n}`]: { kind: 'output' } }))
  for (const pin of pins) parts[pin] = { kind: 'input' }
  const wires = [...pins.map((pin) => `${pin}.out it.${pin}`), ...COUNTS.map((pin) => `it.${pin} ${pin}.in`)]
  const netlist = netlistOf(
    drawingOf({ ...parts, it: { kind: `chip${number}` } }, ...wires, 'it.QA it.¬CKB'),
    'main',
  )
  const idle = { R01: 0, R02: 1, R91: 0, R92: 1, '¬CKA': 0 }
  const pulses = Array.from({ length: 19 }, () => [{ ...idle, '¬CKA': 1 }, idle])
  const run = [idle, ...pulses.flat(), { ...idle, R01: 1 }, { ...idle, R01: 1, R91: 1 }]
  const counts = outputsOf(netlist, run).map((v) => numberOn(v, COUNTS))
  expect(counts).toEqual([0, ...pulses.flatMap((_, i) => [i % base, (i + 1) % base]), 0, base === 10 ? 9 : 0])
})

it('the 74193 loads, counts both ways, and tells of a carry or borrow', () => {
  const idle = { UP: 1, DOWN: 1, CLR: 0, '¬LOAD': 1, ...spread(ABCD, 14) }
  const pulses = (pin: string) => Array.from({ length: 20 }, () => [{ [pin]: 0 }, {}]).flat()
  const run = [
    { CLR: 1 },
    { '¬LOAD': 0 },
    {},
    ...pulses('UP'),
    ...pulses('DOWN'),
    { CLR: 1, '¬LOAD': 0 },
  ].map((change) => ({ ...idle, ...change }))
  let count = 0
  const expected = run.map((v, i) => {
    const rose = (pin: string) => Number(v[pin] > run[i - 1][pin])
    count = v.CLR ? 0 : v['¬LOAD'] ? (count + rose('UP') - rose('DOWN')) & 15 : 14
    return { ...spread(COUNTS, count), '¬CO': Number(v.UP || count < 15), '¬BO': Number(v.DOWN || count > 0) }
  })
  expect(outputsOf(chip(74193), run)).toEqual(expected)
})

it('the 74595 shows what it has shifted in once that is latched', () => {
  const idle = { SER: 0, SRCLK: 0, RCLK: 0, '¬SRCLR': 1, '¬OE': 0 }
  const shifts = [...'10110010'].flatMap((SER) => [{ SER }, { SER, SRCLK: 1 }])
  const after = [{}, { RCLK: 1 }, { '¬OE': 1 }, { '¬SRCLR': 0 }, {}, { RCLK: 1 }]
  const frames = outputsOf(
    chip(74595),
    [...shifts, ...after].map((change) => ({ ...idle, ...change })),
  )
  const shown = frames.slice(shifts.length).map((v) => `${numberOn(v, names('Q', 'ABCDEFGH'))},${v.SOUT}`)
  expect(shown.join(' ')).toBe('0,1 178,1 0,1 178,0 178,0 0,0')
})

it('leaves no chip untested', () =>
  expect(
    Object.keys({
      ...functions,
      ...registers,
      7474: 0,
      7476: 0,
      7490: 0,
      7493: 0,
      74112: 0,
      74193: 0,
      74595: 0,
    }),
  ).toEqual([...chips.keys()]))
