// Options that change how a part looks and is worked, and nothing that it computes.
import type { Level } from '../../lapses'
import type { Part } from '../drawing'
import { width } from './common-options'
import { choiceOption } from './option'

export const radix = choiceOption({
  name: 'radix',
  title: 'Show as',
  default: 'decimal',
  choices: ['decimal', 'signed decimal', 'hex', 'binary'],
  appliesTo: (part) => width.of(part) > 1,
})

export const look = choiceOption({
  name: 'look',
  title: 'Look',
  default: 'pin',
  choices: ['pin', 'switch', 'button'],
  appliesTo: (part) => width.of(part) === 1,
})

const NO_LOOKS: object = { [radix.name]: undefined, [look.name]: undefined }

export const withoutLooks = (part: Part): Part =>
  radix.name in part || look.name in part ? { ...part, ...NO_LOOKS } : part

/** The value of a port or probe in its radix, as it could be typed. One bit is always 0 or 1. */
export function writeValue(value: Level, part: object = {}): string {
  if (typeof value === 'string') return value
  const bits = width.of(part)
  switch (bits > 1 ? radix.of(part) : 'decimal') {
    case 'decimal':
      return String(value)
    case 'signed decimal':
      return String(BigInt.asIntN(bits, value))
    case 'hex':
      return `0x${value
        .toString(16)
        .toUpperCase()
        .padStart(Math.ceil(bits / 4), '0')}`
    case 'binary':
      return `0b${value.toString(2).padStart(bits, '0')}`
  }
}

/** How many characters its longest value takes: the highest or, with a sign, the lowest. */
export function valueLength(part: object): number {
  const topBit = 1n << BigInt(width.of(part) - 1)
  return Math.max(...[topBit, 2n * topBit - 1n].map((value) => writeValue(value, part).length))
}

/** Clockwise from the top, and then the middle. */
export const SEGMENTS = ['a', 'b', 'c', 'd', 'e', 'f', 'g']

/** The picture that a part shows in place of a number. */
export type Face = 'switch' | 'button' | 'lamp' | 'segments' | 'digit'

export function faceOf(part: Part): Face | undefined {
  switch (part.kind) {
    case 'input': {
      const chosen = look.of(part)
      return chosen === 'pin' || width.of(part) > 1 ? undefined : chosen
    }
    case 'led':
    case 'bulb':
      return 'lamp'
    case 'display':
      if (part.pinWidths?.digit === 4) return 'digit'
      return SEGMENTS.every((name) => part.pinWidths?.[name] === 1) ? 'segments' : undefined
    default:
      return undefined
  }
}
