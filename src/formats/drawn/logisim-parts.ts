// Logisim's built-in parts, and where each version puts their pins.
import { MAX_GATE_INPUTS, MAX_WIDTH, type Part, type Point } from '../../circuit/drawing/drawing'
import { turned } from '../../circuit/drawing/geometry'
import { widthOf, type Component, type Description, type Reader } from './logisim-component'
import { logisimMemory } from './logisim-memory'
import { pinRow, Unsupported } from './sketch'

const isUpright = (c: Component): boolean => c.turns % 2 === 1

/** A point `ahead` of the part, and `across` to the right or downwards: Logisim mirrors parts, it does not turn them. */
function facing(c: Component, ahead: number, across: number): Point {
  return [ahead, c.turns === 1 || c.turns === 2 ? -across : across]
}

function gate(kind: string): Reader {
  return (c) => {
    const size = c.number('size', 50, 10, 200)
    const length = size + (kind.startsWith('x') ? 10 : 0) + (kind.includes('n') && kind !== 'and' ? 10 : 0)
    const placeOf = (inputs: number, index: number): Point =>
      facing(
        c,
        -length - (c.text(`negate${index}`) === 'true' ? 10 : 0),
        inputOffset(inputs, size, index, c.isEvolution),
      )
    // Early releases of Logisim-evolution still had 5. A wire that ends at nothing else shows it.
    const usesFive = [0, 1, 2, 3, 4].some((index) => {
      const place = placeOf(5, index)
      return Math.abs(place[1]) !== Math.abs(placeOf(2, 0)[1]) && c.wireEndsAt(turned(place, c.turns)) === 1
    })
    const inputs = c.number(
      'inputs',
      !c.isEvolution || (c.isOlderThan(3) && usesFive) ? 5 : 2,
      1,
      MAX_GATE_INPUTS,
    )
    if ((c.text('out') ?? '01') !== '01') throw new Unsupported('has an output that can float')
    const pinPlaces = pinRow('in', inputs, (index) => placeOf(inputs, index))
    const negated = Object.keys(pinPlaces).filter((_, index) => c.text(`negate${index}`) === 'true')
    const exactlyOne = kind.startsWith('x') && c.text('xor') !== 'odd' ? true : undefined
    return {
      kind,
      width: widthOf(c),
      inputs,
      negated,
      exactlyOne,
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
  (c) => {
    if ((c.text('out') ?? '01') !== '01') throw new Unsupported('has an output that can float')
    return { kind, width: widthOf(c), turns: c.turns, pinPlaces: { in0: [-length(c), 0], out: [0, 0] } }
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
  const appear = c.text('appear') ?? (c.isOlderThan(2, 6, 4) ? 'legacy' : 'left')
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

function warnOfFloating(c: Component, enable: Point): void {
  const floatsWhenOff =
    (c.text('disabled') ?? (c.isEvolution ? '0' : 'Z')) === 'Z' && c.wireEndsAt(turned(enable, c.turns)) > 0
  if (floatsWhenOff || c.text('tristate') === 'true')
    c.warn('can leave an output floating; here that reads as 0')
}

function plexer(kind: 'multiplexer' | 'demultiplexer'): Reader {
  return (c) => {
    const selectBits = c.number('select', 1, 1, 8)
    const count = 2 ** selectBits
    const isNarrow = c.text('size') === '20'
    const sign = kind === 'multiplexer' ? -1 : 1
    const length = isNarrow ? 20 : count === 2 ? 30 : 40
    const side = (c.text('selloc') === 'tr' ? -1 : 1) * (isUpright(c) ? -1 : 1)
    const reach = side * (count === 2 ? 20 : 5 * count) - (isNarrow && count > 2 && side < 0 ? 10 : 0)
    const select = facing(c, sign * (isNarrow ? 10 : 20), reach)
    const enable: Point = [select[0] - sign * 10, select[1]]
    const hasEnable =
      (c.text('enable') ?? String(!c.isOlderThan(2, 6, 4) && c.isOlderThan(3, 6, 2))) === 'true'
    warnOfFloating(c, enable)
    const lines = pinRow(sign < 0 ? 'in' : 'out', count, (i) =>
      facing(c, sign * length, count === 2 ? 20 * i - 10 : 10 * i - 5 * count),
    )
    const pinPlaces = {
      ...lines,
      select,
      ...(hasEnable && { enable }),
      [sign < 0 ? 'out' : 'in']: [0, 0] as Point,
    }
    return { kind, selectBits, width: widthOf(c), turns: c.turns, pinPlaces }
  }
}

function decoder(c: Component): Description {
  const selectBits = c.number('select', 1, 1, 8)
  const count = 2 ** selectBits
  const isBefore = (c.text('selloc') === 'tr') === isUpright(c)
  const placeOf = (i: number): Point =>
    count === 2
      ? facing(c, 10, 20 * i + (isBefore ? -30 : 10))
      : facing(c, 20, 10 * (isBefore ? i - count : i))
  const hasEnable = (c.text('enable') ?? String(!c.isOlderThan(2, 6, 4))) === 'true'
  warnOfFloating(c, [-10, 0])
  return {
    kind: 'decoder',
    selectBits,
    turns: c.turns,
    pinPlaces: { select: [0, 0], ...(hasEnable && { enable: [-10, 0] }), ...pinRow('out', count, placeOf) },
  }
}

function encoder(c: Component): Description {
  const selectBits = c.number('select', 3, 1, 8)
  const count = 2 ** selectBits
  c.warn('leaves its output floating when no input is 1; here that reads as 0')
  const controls = {
    out: facing(c, 0, 0),
    any: facing(c, 0, 10),
    enable: facing(c, -20, 5 * count + 10),
    none: facing(c, -20, -5 * count),
  }
  return {
    kind: 'encoder',
    selectBits,
    turns: c.turns,
    pinPlaces: { ...pinRow('in', count, (i) => facing(c, -40, 10 * (i + 1) - 5 * count)), ...controls },
  }
}

const OPERANDS: Record<string, Point> = { a: [-40, -10], b: [-40, 10] }
const SHIFTS: Record<string, Part['shift']> = {
  ll: 'left',
  lr: 'right',
  ar: 'right, keeping the sign',
  rl: 'rotate left',
  rr: 'rotate right',
}

export const logisimParts: Record<string, Reader> = {
  Pin(c) {
    const isOutput = c.text('output') === 'true' || c.text('type') === 'output'
    const [kind, pin] = isOutput ? ['output', 'in'] : ['input', 'out']
    return {
      kind,
      label: c.text('label')?.trim(),
      width: widthOf(c),
      turns: (c.turns + (isOutput ? 2 : 0)) % 4,
      pinPlaces: { [pin]: [0, 0] },
    }
  },
  Tunnel: (c) => ({
    kind: 'tunnel',
    label: c.text('label')?.trim(),
    width: widthOf(c),
    turns: c.text('facing') ? (c.turns + 2) % 4 : 0,
    pinPlaces: { net: [0, 0] },
  }),
  Text: (c) => ({ kind: 'note', label: c.text('text') }),
  Clock: (c) => ({ kind: 'clock', turns: c.turns, pinPlaces: { out: [0, 0] } }),
  Constant: (c) => constant(c, c.bigNumber('value', '1', widthOf(c))),
  Power: (c) => ({
    ...constant(c, String(2n ** BigInt(widthOf(c)) - 1n)),
    turns: c.text('facing') ? (c.turns + 2) % 4 : 1,
  }),
  Ground: (c) => ({ ...constant(c, '0'), turns: c.text('facing') ? (c.turns + 2) % 4 : 3 }),
  'Pull Resistor'(c) {
    if (c.text('pull') === 'X') throw new Unsupported('pulls to the error value')
    return {
      kind: 'pull',
      value: c.text('pull') === '1' ? '1' : '0',
      turns: c.text('facing') ? (c.turns + 2) % 4 : 3,
      pinPlaces: { net: [0, 0] },
    }
  },
  Splitter: splitter,
  'Bit Extender'(c) {
    const fill =
      (['zero', 'one', 'sign', 'input'] as const).find((type) => type === c.text('type')) ??
      (c.isEvolution ? 'sign' : 'zero')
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
  'NOT Gate': unary('not', (c) => (c.text('size') === '20' ? 20 : 30)),
  Buffer: unary('buffer', () => 20),
  'AND Gate': gate('and'),
  'OR Gate': gate('or'),
  'NAND Gate': gate('nand'),
  'NOR Gate': gate('nor'),
  'XOR Gate': gate('xor'),
  'XNOR Gate': gate('xnor'),
  'Odd Parity': parityGate('xor'),
  'Even Parity': parityGate('xnor'),
  Multiplexer: plexer('multiplexer'),
  Demultiplexer: plexer('demultiplexer'),
  Decoder: decoder,
  'Priority Encoder': encoder,
  BitSelector(c) {
    const side = (c.text('selloc') === 'tr' ? -1 : 1) * (c.turns === 3 ? -1 : 1)
    return {
      kind: 'selector',
      width: widthOf(c, 8),
      outputWidth: widthOf(c, 1, 'group'),
      turns: c.turns,
      pinPlaces: { in: [-30, 0], select: [-10, 10 * side], out: [0, 0] },
    }
  },
  Adder: (c) => ({
    kind: 'adder',
    width: widthOf(c, 8),
    pinPlaces: { ...OPERANDS, cin: [-20, -20], sum: [0, 0], cout: [-20, 20] },
  }),
  Subtractor: (c) => ({
    kind: 'subtractor',
    width: widthOf(c, 8),
    pinPlaces: { ...OPERANDS, bin: [-20, -20], diff: [0, 0], bout: [-20, 20] },
  }),
  Multiplier(c) {
    const signed = c.text('mode') === 'twosComplement'
    if (!c.isEvolution && widthOf(c, 8) === 32 && c.wireEndsAt([-20, 20]) > 0)
      throw new Unsupported('has a 32-bit carry, which Logisim 2.7 signs')
    return {
      kind: 'multiplier',
      width: widthOf(c, 8),
      signed,
      pinPlaces: { ...OPERANDS, cin: [-20, -20], low: [0, 0], high: [-20, 20] },
    }
  },
  Negator: (c) => ({ kind: 'negator', width: widthOf(c, 8), pinPlaces: { in: [-40, 0], out: [0, 0] } }),
  Comparator: (c) => ({
    kind: 'comparator',
    width: widthOf(c, 8),
    signed: c.text('mode') !== 'unsigned',
    pinPlaces: { ...OPERANDS, '>': [0, -10], '=': [0, 0], '<': [0, 10] },
  }),
  Shifter: (c) => ({
    kind: 'shifter',
    width: widthOf(c, 8),
    shift: new Map(Object.entries(SHIFTS)).get(c.text('shift') ?? 'll'),
    pinPlaces: { in: [-40, -10], by: [-40, 10], out: [0, 0] },
  }),
  ...logisimMemory,
}

/** Parts that only show values, and so change nothing. */
export const logisimDisplays = [
  'Probe',
  'LED',
  'RGBLED',
  'LedBar',
  '7-Segment Display',
  'Hex Digit Display',
  'DotMatrix',
  'TTY',
  'NoConnect',
  'Digital Oscilloscope',
  'Buzzer',
]
