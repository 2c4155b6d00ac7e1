// Logisim's built-in parts, and where each version puts their pins.
import type { Point } from '../../circuit/drawing/drawing'
import { fills, MAX_GATE_INPUTS, MAX_WIDTH, passesFloating } from '../../circuit/drawing/parts/common-options'
import { setting } from '../../circuit/drawing/parts/option'
import { turned } from '../../circuit/drawing/geometry'
import { counted } from '../../words'
import { logisimChips } from './chips'
import { facing, isUpright, widthOf, type Component, type Reader } from './logisim-component'
import { logisimControls, radixOf } from './logisim-controls'
import { logisimCounters } from './logisim-counters'
import { logisimMemory } from './logisim-memory'
import { logisimPlexers } from './logisim-plexers'
import { logisimStorage } from './logisim-storage'
import { pinRow, Unsupported, type Description } from './sketch'

const FLOATS_FOR = { '01': undefined, '0Z': '1', Z1: '0' } as const
const floatsFor = (c: Component): Description['floatsFor'] => FLOATS_FOR[c.choice('out', ['01', '0Z', 'Z1'])]

function gate(kind: string): Reader {
  return (c) => {
    const size = c.number('size', c.dialect.isItalian ? 30 : 50, 10, 200)
    const length = size + (kind.startsWith('x') ? 10 : 0) + (kind.includes('n') && kind !== 'and' ? 10 : 0)
    const placeOf = (inputs: number, index: number): Point =>
      facing(
        c,
        -length - (c.flag(`negate${index}`) ? 10 : 0),
        inputOffset(inputs, size, index, c.dialect.isEvolution),
      )
    // Early releases of Logisim-evolution still had 5. A wire that ends at nothing else shows it.
    const usesFive = [0, 1, 2, 3, 4].some((index) => {
      const place = placeOf(5, index)
      return Math.abs(place[1]) !== Math.abs(placeOf(2, 0)[1]) && c.endsAt(turned(place, c.turns)) === 1
    })
    const inputs = c.number(
      'inputs',
      (c.dialect.isEvolution ? c.isOlderThan(3) && usesFive : !c.dialect.isItalian) ? 5 : 2,
      1,
      MAX_GATE_INPUTS,
    )
    const pinPlaces = pinRow('in', inputs, (index) => placeOf(inputs, index))
    const negated = Object.keys(pinPlaces).filter((_, index) => c.flag(`negate${index}`))
    const exactlyOne = (c.choice('xor', ['1', 'odd']) === '1' && kind.startsWith('x')) || undefined
    c.passOver(/^negate\d+$/)
    return {
      kind,
      width: widthOf(c),
      inputs,
      negated,
      exactlyOne,
      floatsFor: floatsFor(c),
      turns: c.turns,
      pinPlaces: { ...pinPlaces, out: [0, 0] },
    }
  }
}

function inputOffset(inputs: number, size: number, index: number, isEvolution: boolean): number {
  if (inputs === 4 && size >= 60) return 20 * index - (isEvolution ? 30 : 20)
  const step = inputs > 3 || size < 40 ? 10 : size < 60 || inputs <= 2 ? 20 : 30
  const place = index - Math.floor(inputs / 2)
  return step * (inputs % 2 === 0 && place >= 0 ? place + 1 : place)
}

const parityGate =
  (kind: string): Reader =>
  (c) => ({ ...gate('and')(c), kind })

const unary =
  (kind: string, length: (c: Component) => number): Reader =>
  (c) => ({
    kind,
    width: widthOf(c),
    floatsFor: floatsFor(c),
    turns: c.turns,
    pinPlaces: { in0: [-length(c), 0], out: [0, 0] },
  })

const driver =
  (inverts: boolean): Reader =>
  (c) => {
    const length = inverts ? Number(c.choice('size', ['30', '20'])) : 20
    const side = c.choice('control', ['right', 'left']) === 'right' ? 10 : -10
    return {
      kind: 'driver',
      width: widthOf(c),
      ...(inverts && { inverts }),
      turns: c.turns,
      pinPlaces: { in: [-length, 0], enable: [10 - length, side], out: [0, 0] },
    }
  }

function constant(c: Component, value: string): Description {
  return { kind: 'constant', width: widthOf(c), value, turns: c.turns, pinPlaces: { out: [0, 0] } }
}

function splitter(c: Component): Description {
  const [width, fanout] = [widthOf(c, 2, 'incoming'), c.number('fanout', 2, 1, MAX_WIDTH)]
  const ends = Array.from({ length: fanout }, (): number[] => [])
  const evenly = ends.flatMap((_, end) =>
    Array<number>(Math.floor(width / fanout) + Number(end < width % fanout)).fill(end),
  )
  for (let bit = 0; bit < width; bit++) {
    if (c.text(`bit${bit}`) !== 'none')
      ends[c.number(`bit${bit}`, bit < fanout ? bit : evenly[bit], 0, fanout - 1)].push(bit)
  }
  c.passOver(/^bit\d+$/)
  const appear = c.choice(
    'appear',
    ['left', 'right', 'center', 'legacy'],
    c.isOlderThan(2, 6, 3, 202) ? 'legacy' : 'left',
  )
  const gap = 10 * c.number('spacing', 1, 1, 9)
  const span = gap * (fanout - 1)
  // End 0 is the top one, or the rightmost one of an upright splitter.
  const direction = c.turns < 2 ? 1 : -1
  const centre = isUpright(c) ? gap * (Math.ceil(fanout / 2) - 1) : gap * Math.floor(fanout / 2)
  const isOnFirstSide = (appear === 'left') === (direction === 1)
  const first = appear === 'left' || appear === 'right' ? (isOnFirstSide ? -10 - span : 10) : -centre
  const pinPlaces = {
    bus: [0, 0] as Point,
    ...pinRow('end', fanout, (end) => [20, direction * (first + gap * end)]),
  }
  return { kind: 'splitter', width, ends, turns: c.turns, pinPlaces }
}

/** Clocks with the same durations tick together. */
function clock(c: Component): Description {
  c.passOver(/^appearance$/)
  const [high, low] = ['highDuration', 'lowDuration'].map((name) => c.number(name, 1, 1, 2 ** 31))
  const phase = c.number('phaseOffset', 0, 0, 2 ** 31) % (high + low)
  const part: Description = {
    kind: 'clock',
    label: c.label || undefined,
    turns: c.turns,
    pinPlaces: { out: [0, 0] },
  }
  if (high === 1 && low === 1 && phase === 0) return part
  const source = `high for ${counted(high, 'tick')} and low for ${low}${phase ? `, ${phase} ahead` : ''}`
  return { ...part, source, remark: `is ${source}; here its rate is not modelled` }
}

const OPERANDS: Record<string, Point> = { a: [-40, -10], b: [-40, 10] }
const SHIFTS = {
  ll: 'left',
  lr: 'right',
  ar: 'right, keeping the sign',
  rl: 'rotate left',
  rr: 'rotate right',
} as const

export const logisimParts: Record<string, Reader> = {
  Pin(c) {
    c.passOver(/^(appearance|initial)$/)
    // An input floats only in a subcircuit. Until its version 4, Logisim-evolution took that for 0 without a third state.
    const restsAtZero =
      !c.flag('tristate') && c.dialect.isEvolution && !c.dialect.isHolyCross && c.isOlderThan(4)
    const pulls = `${c.choice('pull', ['none', 'up', 'down'])} ${c.choice('behavior', ['simple', 'tristate', 'pullup', 'pulldown'])}`
    const pull = pulls.includes('up') ? '1' : pulls.includes('down') || restsAtZero ? '0' : undefined
    const isOutput = c.choice('type', ['input', 'output'], c.flag('output') ? 'output' : 'input') === 'output'
    return {
      kind: isOutput ? 'output' : 'input',
      label: c.label,
      width: widthOf(c),
      pull: isOutput ? undefined : pull,
      turns: isOutput ? c.turnsFromPin('east') : c.turns,
      pinPlaces: { [isOutput ? 'in' : 'out']: [0, 0] },
      ...radixOf(c, widthOf(c)),
    }
  },
  Tunnel: (c) => ({
    kind: 'tunnel',
    label: c.label,
    width: widthOf(c),
    turns: c.turnsFromPin('west'),
    pinPlaces: { net: [0, 0] },
  }),
  Text(c) {
    c.passOver(/^[hv]align$/)
    return { kind: 'note', label: c.text('text') }
  },
  Clock: clock,
  Constant: (c) => constant(c, c.bigNumber('value', '1', widthOf(c))),
  Power: (c) => ({ ...constant(c, String(2n ** BigInt(widthOf(c)) - 1n)), turns: c.turnsFromPin('north') }),
  Ground: (c) => ({ ...constant(c, '0'), turns: c.turnsFromPin('south') }),
  'Pull Resistor'(c) {
    const value = c.choice('pull', ['0', '1', 'X'])
    if (value === 'X') throw new Unsupported('pulls to the error value')
    return { kind: 'pull', value, turns: c.turnsFromPin('south'), pinPlaces: { net: [0, 0] } }
  },
  Splitter: splitter,
  'Bit Extender'(c) {
    const fill = c.choice('type', fills, c.dialect.isEvolution ? 'sign' : 'zero')
    const pinPlaces: Record<string, Point> = {
      in: [-40, 0],
      out: [0, 0],
      ...(fill === 'input' && { fill: [-20, -20] }),
    }
    return {
      kind: 'extender',
      width: widthOf(c, 8, 'in_width'),
      outputWidth: widthOf(c, 16, 'out_width'),
      fill,
      pinPlaces,
    }
  },
  'NOT Gate': unary('not', (c) => Number(c.choice('size', ['30', '20'], c.dialect.isItalian ? '20' : '30'))),
  Buffer: unary('buffer', () => 20),
  'Controlled Buffer': driver(false),
  'Controlled Inverter': driver(true),
  'AND Gate': gate('and'),
  'OR Gate': gate('or'),
  'NAND Gate': gate('nand'),
  'NOR Gate': gate('nor'),
  'XOR Gate': gate('xor'),
  'XNOR Gate': gate('xnor'),
  'Odd Parity': parityGate('xor'),
  'Even Parity': parityGate('xnor'),
  Adder: (c) => ({
    kind: 'adder',
    ...setting(passesFloating, true),
    width: widthOf(c, 8),
    pinPlaces: { ...OPERANDS, cin: [-20, -20], sum: [0, 0], cout: [-20, 20] },
  }),
  Subtractor: (c) => ({
    kind: 'subtractor',
    width: widthOf(c, 8),
    pinPlaces: { ...OPERANDS, bin: [-20, -20], diff: [0, 0], bout: [-20, 20] },
  }),
  Multiplier(c) {
    const signed = c.choice('mode', ['unsigned', 'twosComplement']) !== 'unsigned'
    // Older versions multiply Java's ints, so a factor of 32 bits has a sign.
    const fillsInt = (!c.dialect.isEvolution || c.isOlderThan(2, 14, 6)) && widthOf(c, 8) === 32
    return {
      kind: 'multiplier',
      width: widthOf(c, 8),
      signed: signed || fillsInt,
      pinPlaces: { ...OPERANDS, cin: [-20, -20], low: [0, 0], high: [-20, 20] },
    }
  },
  Divider(c) {
    const signed = c.choice('mode', ['unsigned', 'twosComplement']) !== 'unsigned'
    const isOld = (!c.dialect.isEvolution || c.isOlderThan(3)) && widthOf(c, 8) === 32
    const upper: Point = [-20, -20]
    return {
      kind: 'divider',
      width: widthOf(c, 8),
      signed,
      spares:
        signed || isOld ? [{ at: upper, complaint: 'has a signed upper half, and cannot be modelled' }] : [],
      pinPlaces: { ...OPERANDS, ...(!signed && { upper }), quotient: [0, 0], remainder: [-20, 20] },
    }
  },
  Negator: (c) => ({ kind: 'negator', width: widthOf(c, 8), pinPlaces: { in: [-40, 0], out: [0, 0] } }),
  Comparator: (c) => ({
    kind: 'comparator',
    ...setting(passesFloating, true),
    width: widthOf(c, 8),
    signed: c.choice('mode', ['twosComplement', 'unsigned']) !== 'unsigned',
    pinPlaces: { ...OPERANDS, '>': [0, -10], '=': [0, 0], '<': [0, 10] },
  }),
  Shifter: (c) => ({
    kind: 'shifter',
    ...setting(passesFloating, true),
    width: widthOf(c, 8),
    shift: SHIFTS[c.choice('shift', ['ll', 'lr', 'ar', 'rl', 'rr'])],
    pinPlaces: { in: [-40, -10], by: [-40, 10], out: [0, 0] },
  }),
  ...logisimPlexers,
  ...logisimMemory,
  ...logisimCounters,
  ...logisimStorage,
  ...logisimControls,
  ...logisimChips,
}
