// Parts that show a value. They are outputs of the circuit that is checked, and no pins of a subcircuit.
import type { Part } from '../../drawing'
import * as option from '../common-options'
import { radix, SEGMENTS } from '../looks'
import { input, widthOf, type PartType } from '../part-type'

/** The pin that all lamps of a display share: its common anode or, inverted, its common cathode. */
export const COMMON = 'common'

const pinWidthsOf = (part: Part): [string, number][] =>
  Object.entries(part.pinWidths ?? { in: widthOf(part) })
const lampsOf = (part: Part): [string, number][] => pinWidthsOf(part).filter(([name]) => name !== COMMON)

export const shownWidth = (part: Part): number => lampsOf(part).reduce((total, [, width]) => total + width, 0)

/** What a display shows, taken apart by the pin that it comes from. */
export function lampValues(part: Part, shown: bigint): Map<string, bigint> {
  const values = new Map<string, bigint>()
  let rest = shown
  for (const [name, width] of lampsOf(part)) {
    values.set(name, BigInt.asUintN(width, rest))
    rest >>= BigInt(width)
  }
  return values
}

/** The segments of the digits 0 to F. */
const DIGITS =
  'abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg abcefg cdefg adef bcdeg adefg aefg'.split(' ')

/** The names of the lit segments of a seven-segment or hex display. The point is `dp`. */
export function litSegments(part: Part, shown: bigint): string[] {
  return [...lampValues(part, shown)].flatMap(([name, value]) =>
    name === 'digit' ? [...DIGITS[Number(value)]] : value ? name : [],
  )
}

const group = 'Controls and displays'

const lamps: Omit<PartType, 'title'> = {
  options: [option.label],
  // A lamp with an open pin is dark, whether or not the pin has an inverter.
  pins: (part) =>
    pinWidthsOf(part).map(([name, width]) =>
      input(name, width, 'left', part.negated?.includes(name) ? 1 : 0),
    ),
  shows: ({ builder, part, read }) =>
    lampsOf(part).flatMap(([name]) =>
      read(name).map((bit) => (read(COMMON).length > 0 ? builder.and(bit, ...read(COMMON)) : bit)),
    ),
}

export const parts: Record<string, PartType> = {
  led: { ...lamps, title: 'LED', group, aliases: ['lamp', 'light'] },
  display: {
    ...lamps,
    title: 'Display',
    sign: '8',
    variants: [
      {
        title: 'Seven-segment display',
        group,
        aliases: ['7-segment display'],
        settings: { pinWidths: Object.fromEntries(SEGMENTS.map((name) => [name, 1])) },
      },
      { title: 'Hex display', group, aliases: ['digit'], settings: { pinWidths: { digit: 4 } } },
    ],
  },
  probe: {
    ...lamps,
    title: 'Probe',
    group,
    aliases: ['watch', 'value'],
    options: [option.label, option.width, radix],
    // It shows the wire as it is, where a lamp would be dark.
    pins: (part) => [input('in', widthOf(part))],
  },
  /** Lit while its two pins differ. */
  bulb: {
    title: 'Light bulb',
    options: [option.label],
    pins: () => [input('a'), input('b')],
    shows: ({ builder, read }) => [builder.xor(...read('a'), ...read('b'))],
  },
}
