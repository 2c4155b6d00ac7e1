// The options that a saved part of any kind may have. An option of a new part belongs in that part's own file.
import * as z from 'zod'
import { choiceOption, nameOption, numberOption, switchOption, textOption } from './option'

export const MAX_WIDTH = 64
export const MAX_GATE_INPUTS = 64
/** A product is twice as wide as its factors. */
const MAX_BUS_WIDTH = 2 * MAX_WIDTH

/** The name of a port or tunnel, or the text of a note. */
export const label = nameOption({ name: 'label', title: 'Name', default: '' })

const bits = { default: 1, min: 1, max: MAX_WIDTH, inFiles: { min: 1, max: MAX_BUS_WIDTH } }
export const width = numberOption({ name: 'width', title: 'Bits', ...bits })
export const outputWidth = numberOption({ name: 'outputWidth', title: 'Bits out', ...bits })

export const inputs = numberOption({
  name: 'inputs',
  title: 'Inputs',
  default: 2,
  min: 2,
  max: 32,
  inFiles: { min: 1, max: MAX_GATE_INPUTS },
})

export const selectBits = numberOption({
  name: 'selectBits',
  title: 'Select bits',
  default: 1,
  min: 1,
  max: 5,
  inFiles: { min: 1, max: 8 },
})

/** A typed number in decimal, hexadecimal or binary, cut to the width of the part. */
export const readNumber = (text: string, part: object): bigint | undefined =>
  /^(-?\d+|0x[\da-f]+|0b[01]+)$/i.test(text) ? BigInt.asUintN(width.of(part), BigInt(text)) : undefined

/** A constant, or a register's first value, in decimal. */
export const value = textOption({
  name: 'value',
  title: 'Value',
  default: '0',
  schema: z.string().regex(/^\d{1,40}$/, 'expected a whole number'),
  write: (decimal) => decimal,
  read: (text, part) => readNumber(text, part)?.toString(),
})

/** What on its clock pin makes a memory take its next value. With a level, it is a latch. */
export const trigger = choiceOption({
  name: 'trigger',
  title: 'Trigger',
  default: 'rising edge',
  choices: ['rising edge', 'falling edge', 'high level', 'low level'],
})

/** As in Logisim: where an input floats, so does the result, and a register stores that, or an error. */
export const passesFloating = switchOption({
  name: 'passesFloating',
  title: 'Passes floating on',
  default: false,
  appliesTo: (part) => 'passesFloating' in part,
})

export const signed = switchOption({ name: 'signed', title: 'Signed', default: false })

/** A wide XOR that means "exactly one", not "an odd number". With two inputs those are the same. */
export const exactlyOne = switchOption({
  name: 'exactlyOne',
  title: 'Exactly one',
  default: false,
  appliesTo: (part) => inputs.of(part) > 2,
})

export const shift = choiceOption({
  name: 'shift',
  title: 'Shift',
  default: 'left',
  choices: ['left', 'right', 'right, keeping the sign', 'rotate left', 'rotate right'],
})

export const fills = ['zero', 'one', 'sign', 'input'] as const
export const fill = choiceOption({ name: 'fill', title: 'Fill', default: 'zero', choices: fills })

/** "0–3" or "0+2" for the bits that one end of a splitter carries. */
export function bitRanges(carried: readonly number[]): string {
  const isRun = carried.length > 1 && carried.every((bit, i) => bit === carried[0] + i)
  return isRun ? `${carried[0]}–${carried[carried.length - 1]}` : carried.join('+')
}

function bitsOfEnd(end: string): number[] {
  if (end.includes('+')) return end.split('+').map(Number)
  const [low, high = low] = end.split(/[-–]/).map(Number)
  return Array.from({ length: Math.abs(high - low) + 1 }, (_, i) => Math.min(low, high) + i)
}

/** For each end of a splitter, the bits of the bus that it carries. */
export const ends = textOption({
  name: 'ends',
  title: 'Ends',
  default: [],
  schema: z.array(z.array(z.int().min(0).max(MAX_BUS_WIDTH)).max(MAX_BUS_WIDTH)).max(MAX_BUS_WIDTH),
  hint: '0-3, 4-7',
  write: (all) => all.map(bitRanges).join(', '),
  read: (text) =>
    /^(\d\d?([-–]\d\d?|(\+\d\d?)*)(,\s*|$)){1,64}$/.test(text)
      ? text.split(',').filter(Boolean).map(bitsOfEnd)
      : undefined,
})
