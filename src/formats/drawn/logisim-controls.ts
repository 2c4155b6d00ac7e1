// Logisim's buttons and switches, which are inputs, and how it shows a number.
import type { Point } from '../../circuit/drawing/drawing'
import { rest } from '../../circuit/drawing/parts/kinds/wiring'
import { look, radix } from '../../circuit/drawing/parts/looks'
import { setting } from '../../circuit/drawing/parts/option'
import type { Component, Reader } from './logisim-component'
import { pinRow } from './sketch'

/** Logisim wraps a long binary number, for which there is no room here. */
const MAX_BINARY_BITS = 8

export function radixOf(c: Component, width: number = Infinity): object | undefined {
  const base = c.text('radix')
  if (base === '16') return setting(radix, 'hex')
  if (base === '10signed') return setting(radix, 'signed decimal')
  return base === '2' && width <= MAX_BINARY_BITS ? setting(radix, 'binary') : undefined
}

export const logisimControls: Record<string, Reader> = {
  Button(c) {
    // The input is the value on the wire, so one that is 0 while it is pressed is worked as a switch.
    const isActiveLow = c.choice('press', ['active', 'passive']) === 'passive'
    return {
      kind: 'input',
      label: c.label,
      turns: c.turns,
      pinPlaces: { out: [0, 0] },
      ...setting(look, isActiveLow ? 'switch' : 'button'),
      ...setting(rest, isActiveLow ? '1' : '0'),
    }
  },
  /** One input with a bit for each switch, and a splitter that leads the bits to their pins. */
  DipSwitch(c) {
    const width = c.number('number', 8, 1, 32)
    const turns = (c.turnsFromPin('north') + 3) % 4
    // Facing south, it keeps its first switch on the left.
    const placeOf = (bit: number): Point => [10 * (turns === 2 ? width - bit : bit + 1), 0]
    const bus: Point = [10 * width + 10, 20]
    const ends = Array.from({ length: width }, (_, bit) => [bit])
    return {
      kind: 'input',
      label: c.label,
      width,
      turns,
      pinPlaces: { out: bus },
      ...setting(radix, 'binary'),
      ...setting(rest, '0'),
      companion: {
        kind: 'splitter',
        width,
        ends,
        turns,
        pinPlaces: { bus, ...pinRow('end', width, placeOf) },
      },
    }
  },
}
