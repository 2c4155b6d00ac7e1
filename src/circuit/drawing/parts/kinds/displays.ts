// Parts that show a value. They are outputs of the circuit that is checked, and no pins of a subcircuit.
import type { Part } from '../../drawing'
import * as option from '../common-options'
import { input, widthOf, type PartType } from '../part-type'

/** The pin that all lamps of a display share: its common anode or, inverted, its common cathode. */
export const COMMON = 'common'

const pinWidthsOf = (part: Part): [string, number][] =>
  Object.entries(part.pinWidths ?? { in: widthOf(part) })
const lampsOf = (part: Part): [string, number][] => pinWidthsOf(part).filter(([name]) => name !== COMMON)

export const shownWidth = (part: Part): number => lampsOf(part).reduce((total, [, width]) => total + width, 0)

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
  led: { ...lamps, title: 'LED' },
  display: { ...lamps, title: 'Display', sign: '8' },
  probe: { ...lamps, title: 'Probe' },
  /** Lit while its two pins differ. */
  bulb: {
    title: 'Light bulb',
    options: [option.label],
    pins: () => [input('a'), input('b')],
    shows: ({ builder, read }) => [builder.xor(...read('a'), ...read('b'))],
  },
}
