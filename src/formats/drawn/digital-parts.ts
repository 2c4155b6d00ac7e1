// Digital's built-in parts, and where their pins lie. Its grid is 20 units.
import type { Part, Point } from '../../circuit/drawing/drawing'
import { MAX_GATE_INPUTS, MAX_WIDTH } from '../../circuit/drawing/parts/common-options'
import { highest } from '../../circuit/drawing/parts/kinds/counters'
import { positiveRemainder } from '../../circuit/drawing/parts/kinds/divider'
import { rest } from '../../circuit/drawing/parts/kinds/wiring'
import { look, radix } from '../../circuit/drawing/parts/looks'
import { setting } from '../../circuit/drawing/parts/option'
import type { Element } from './digital-element'
import { pinRow, Unsupported, type Description } from './sketch'

export type Reader = (element: Element) => Description

export const STEP = 20
export const bitsOf = (a: Element, key: string = 'Bits', fallback: number = 1): number =>
  a.number(key, fallback, 1, MAX_WIDTH)

/** Digital's plain box: inputs down the left, outputs down the right, and a single output in the middle. */
export function box(
  inputs: readonly string[],
  outputs: readonly string[],
  width: number = 3,
): Record<string, Point> {
  const middle = outputs.length === 1 ? Math.floor(inputs.length / 2) : 0
  const gapAt = outputs.length === 1 && inputs.length % 2 === 0 ? middle : Infinity
  return Object.fromEntries([
    ...inputs.map((pin, i) => [pin, [0, STEP * (i >= gapAt ? i + 1 : i)]]),
    ...outputs.map((pin, i) => [pin, [STEP * width, STEP * (i + middle)]]),
  ])
}

/** A box whose inputs may have inverters. `inputs` gives our name for each of Digital's. */
export function invertible(
  a: Element,
  inputs: Record<string, string>,
  outputs: string[],
  width?: number,
): Pick<Part, 'pinPlaces' | 'negated'> {
  const pinPlaces = box(Object.values(inputs), outputs, width)
  const negated = Object.keys(inputs)
    .filter((name) => a.inverted.includes(name))
    .map((name) => inputs[name])
  for (const pin of negated) pinPlaces[pin][0] -= STEP
  return { pinPlaces, negated }
}

const gate =
  (kind: string, hasBubble: boolean): Reader =>
  (a) => {
    const inputs = a.number('Inputs', 2, 1, MAX_GATE_INPUTS)
    const names = Object.fromEntries(Array.from({ length: inputs }, (_, i) => [`In_${i + 1}`, `in${i}`]))
    return {
      kind,
      inputs,
      width: bitsOf(a),
      ...invertible(a, names, ['out'], 3 + Number(hasBubble) + Number(a.flag('wideShape'))),
    }
  }

const single = (kind: string, pin: string, a: Element): Description => ({
  kind,
  width: bitsOf(a),
  pinPlaces: { [pin]: [0, 0] },
})
const constant = (a: Element, value: string): Description => ({
  ...single('constant', 'out', a),
  value: String(BigInt.asUintN(bitsOf(a), BigInt(value))),
})

function plexer(kind: string): Reader {
  return (a) => {
    const idle = kind === 'demultiplexer' ? BigInt(a.bigNumber('Default', '0', bitsOf(a))) : 0n
    if (idle !== 0n && BigInt.asIntN(bitsOf(a), idle) !== -1n)
      throw new Unsupported('has a default with both zeros and ones in it')
    const selectBits = a.number('Selector Bits', 1, 1, 8)
    const count = 2 ** selectBits
    const [lines, common, x] = kind === 'multiplexer' ? ['in', 'out', 0] : ['out', 'in', 2 * STEP]
    const height = STEP * (kind === 'decoder' && count > 2 ? count - 1 : count)
    const pinPlaces: Record<string, Point> = {
      ...pinRow(lines, count, (i) => [x, STEP * (count === 2 ? 2 * i : i)]),
      select: [STEP, a.flag('flipSelPos') ? 0 : height],
      ...(kind !== 'decoder' && { [common]: [2 * STEP - x, (STEP * count) / 2] }),
    }
    // Between inverters, the outputs that are not chosen are all ones.
    const negated = Object.keys(pinPlaces).filter((pin) => pin !== 'select')
    return { kind, selectBits, width: bitsOf(a), pinPlaces, ...(idle !== 0n && { negated }) }
  }
}

/** Digital's splitter has ends on both sides. Ours needs no wire on its bus, so all become ends. */
function splitter(a: Element): Description {
  const [left, right] = [a.text('Input Splitting') ?? '4,4', a.text('Output Splitting') ?? '8'].map(
    readSplitting,
  )
  const pitch = STEP * a.number('splitterSpreading', 1, 1, 100)
  const ends = [...left, ...right]
  const pinPlaces = pinRow('end', ends.length, (i) =>
    i < left.length ? [0, pitch * i] : [STEP, pitch * (i - left.length)],
  )
  return { kind: 'splitter', width: Math.max(...ends.flat()) + 1, ends, pinPlaces }
}

/** "4,4", "1*8" or "4-7,0-3": the bits of each end. */
function readSplitting(definition: string): number[][] {
  const ends: number[][] = []
  for (const entry of definition.split(',').filter((text) => text.trim())) {
    const [, first, sign, second] = /^\s*(\d{1,2})\s*(?:([*-])\s*(\d{1,2})\s*)?$/.exec(entry) ?? []
    const [a, b] = [Number(first), Number(second)]
    for (let copy = 0; copy < (sign === '*' ? b : 1); copy++) {
      const from = sign === '-' ? Math.min(a, b) : ends.flat().length
      const length = sign === '-' ? Math.abs(a - b) + 1 : a
      if (!(length > 0 && from + length <= MAX_WIDTH && ends.length < MAX_WIDTH))
        throw new Unsupported(`has the splitting "${definition}", which cannot be read`)
      ends.push(Array.from({ length }, (_, i) => from + i))
    }
  }
  return ends.length > 0 ? ends : [[0]]
}

function shifter(a: Element): Description {
  const signed = a.flag('barrelSigned')
  const side = a.choice('direction', ['left', 'right'])
  const mode = a.choice('barrelShifterMode', ['logical', 'rotate', 'arithmetic'])
  if (signed && mode === 'arithmetic' && side === 'left')
    throw new Unsupported('shifts left by a signed amount and keeps the sign')
  const shift =
    mode === 'rotate'
      ? (`rotate ${side}` as const)
      : mode === 'arithmetic' && side === 'right'
        ? 'right, keeping the sign'
        : side
  return {
    kind: 'shifter',
    width: bitsOf(a),
    shift,
    signed,
    selectBits: bitsOf(a).toString(2).length + Number(signed),
    pinPlaces: box(['in', 'by'], ['out']),
  }
}

const clocked =
  (kind: string, inputs: Record<string, string>, outputs: string[]): Reader =>
  (a) => {
    const width = ['jkff', 'tff', 'srff'].includes(kind) ? 1 : bitsOf(a)
    return {
      kind,
      label: a.text('Label'),
      width,
      value: kind.endsWith('ff') ? a.bigNumber('Default', '0', width) : '0',
      presetWins: 'Set' in inputs || undefined,
      needsClock: true,
      ...invertible(a, inputs, outputs),
    }
  }

function input(a: Element): Description {
  const [canFloat, avoidsLow] = [a.flag('isHighZ'), a.flag('avoidActiveLow')]
  const remark = canFloat
    ? `can be left floating${avoidsLow ? ' in place of 0' : ''}; here it is always 0 or 1`
    : undefined
  return { ...single('input', 'out', a), label: a.label, remark, ...radixOf(a) }
}

const RADIXES = new Map<string | undefined, typeof radix.default>([
  ['decSigned', 'signed decimal'],
  ['hex', 'hex'],
  ['bin', 'binary'],
])

export function radixOf(a: Element): object | undefined {
  const chosen = RADIXES.get(a.text('intFormat'))
  return chosen && setting(radix, chosen)
}

/** The input is the value on the wire, so a button that is 0 while it is pressed is worked as a switch. */
function control(a: Element, isButton: boolean, restsHigh: boolean): Description {
  a.passOver(/^mapToKey$/)
  return {
    kind: 'input',
    label: a.label,
    pinPlaces: { out: [0, 0] },
    ...setting(look, isButton && !restsHigh ? 'button' : 'switch'),
    ...setting(rest, restsHigh ? '1' : '0'),
  }
}

function presetCounter(a: Element): Description {
  const inputs = { en: 'enable', C: 'clock', dir: 'down', in: 'd', ld: 'load', clr: 'reset' }
  const top = a.bigNumber('maxValue', '0', bitsOf(a))
  return {
    ...clocked('upDownCounter', inputs, ['q', 'carry'])(a),
    ...setting(highest, top === '0' ? '' : top),
  }
}

const Q = ['q', '¬q']

export const digitalParts: Record<string, Reader> = {
  In: input,
  Out: (a) => ({ ...single('output', 'in', a), label: a.label, ...radixOf(a) }),
  Button: (a) => control(a, true, a.flag('activeLow')),
  DipSwitch: (a) => control(a, false, a.flag('dipDefault')),
  Clock: (a) => ({ kind: 'clock', label: a.label, pinPlaces: { out: [0, 0] } }),
  Const: (a) => constant(a, a.bigNumber('Value', '1', 64)),
  Ground: (a) => constant(a, '0'),
  VDD: (a) => constant(a, '-1'),
  PullUp: (a) => ({ ...single('pull', 'net', a), value: '1' }),
  PullDown: (a) => ({ ...single('pull', 'net', a), value: '0' }),
  Tunnel: (a) => ({ kind: 'tunnel', label: a.text('NetName')?.trim(), pinPlaces: { net: [0, 0] } }),
  Text: (a) => ({ kind: 'note', label: a.text('Description') }),
  Splitter: splitter,
  Not: (a) => ({
    kind: 'not',
    width: bitsOf(a),
    pinPlaces: box(['in0'], ['out'], a.flag('wideShape') ? 3 : 2),
  }),
  Delay: (a) => ({
    kind: 'buffer',
    width: bitsOf(a),
    pinPlaces: box(['in0'], ['out'], 2),
    remark:
      a.number('delayTime', 1, 0, 1000) > 1
        ? 'takes as long as several gates; here as long as one'
        : undefined,
  }),
  And: gate('and', false),
  Or: gate('or', false),
  XOr: gate('xor', false),
  NAnd: gate('nand', true),
  NOr: gate('nor', true),
  XNOr: gate('xnor', true),
  Multiplexer: plexer('multiplexer'),
  Demultiplexer: plexer('demultiplexer'),
  Decoder: plexer('decoder'),
  BitSelector: (a) => ({
    kind: 'selector',
    width: 2 ** a.number('Selector Bits', 1, 1, 6),
    pinPlaces: { in: [0, 0], select: [STEP, a.flag('flipSelPos') ? -STEP : STEP], out: [2 * STEP, 0] },
  }),
  PriorityEncoder(a) {
    const selectBits = a.number('Selector Bits', 1, 1, 8)
    return {
      kind: 'encoder',
      selectBits,
      pinPlaces: box(
        Array.from({ length: 2 ** selectBits }, (_, i) => `in${i}`),
        ['out', 'any'],
        4,
      ),
    }
  },
  Add: (a) => ({ kind: 'adder', width: bitsOf(a), pinPlaces: box(['a', 'b', 'cin'], ['sum', 'cout']) }),
  Sub: (a) => ({ kind: 'subtractor', width: bitsOf(a), pinPlaces: box(['a', 'b', 'bin'], ['diff', 'bout']) }),
  Neg: (a) => ({ kind: 'negator', width: bitsOf(a), pinPlaces: box(['in'], ['out']) }),
  Mul: (a) => ({
    kind: 'multiplier',
    width: bitsOf(a),
    signed: a.flag('Signed'),
    pinPlaces: box(['a', 'b'], ['product']),
  }),
  Div: (a) => ({
    kind: 'divider',
    width: bitsOf(a),
    signed: a.flag('Signed'),
    ...setting(positiveRemainder, a.flag('remainderPositive', true)),
    pinPlaces: box(['a', 'b'], ['quotient', 'remainder']),
  }),
  Comparator: (a) => ({
    kind: 'comparator',
    width: bitsOf(a),
    signed: a.flag('Signed'),
    pinPlaces: box(['a', 'b'], ['>', '=', '<']),
  }),
  BarrelShifter: shifter,
  BitExtender: (a) => ({
    kind: 'extender',
    fill: 'sign',
    width: bitsOf(a, 'inputBits', 8),
    outputWidth: bitsOf(a, 'outputBits', 16),
    pinPlaces: box(['in'], ['out']),
  }),
  D_FF: clocked('dff', { D: 'd', C: 'clock' }, Q),
  D_FF_AS: clocked('dff', { Set: 'preset', D: 'd', C: 'clock', Clr: 'clear' }, Q),
  JK_FF: clocked('jkff', { J: 'j', C: 'clock', K: 'k' }, Q),
  JK_FF_AS: clocked('jkff', { Set: 'preset', J: 'j', C: 'clock', K: 'k', Clr: 'clear' }, Q),
  RS_FF: (a) => ({
    ...clocked('srff', { S: 's', C: 'clock', R: 'r' }, Q)(a),
    remark: 'takes a random value if it is both set and reset; here it holds',
  }),
  T_FF: (a) => clocked('tff', a.flag('withEnable', true) ? { T: 't', C: 'clock' } : { C: 'clock' }, Q)(a),
  Register: clocked('register', { D: 'd', C: 'clock', en: 'enable' }, ['q']),
  Counter: clocked('counter', { en: 'enable', C: 'clock', clr: 'reset' }, ['q', 'carry']),
  CounterPreset: presetCounter,
}
