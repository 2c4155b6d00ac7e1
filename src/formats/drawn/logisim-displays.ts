// Logisim's LEDs and displays, which are outputs.
import type { Point } from '../../circuit/drawing/drawing'
import { COMMON } from '../../circuit/drawing/parts/kinds/displays'
import { selectsAtTop, type Component, type Reader } from './logisim-component'
import { radixOf } from './logisim-controls'
import { displayWith, LeftOut, pinRow, type Description } from './sketch'

const SEGMENTS: Record<string, Point> = {
  a: [20, 0],
  b: [30, 0],
  c: [20, 60],
  d: [10, 60],
  e: [0, 60],
  f: [10, 0],
  g: [0, 0],
}

/** Lamps that light on 1 or, if they are not `active` on high, on 0. */
function lamps(c: Component, kind: string, pinPlaces: Record<string, Point>): Description {
  return {
    ...displayWith(kind, pinPlaces),
    label: c.label,
    negated: c.flag('active', true) ? undefined : Object.keys(pinPlaces),
  }
}

const withPoint = (c: Component, dp: Point): Record<string, Point> =>
  c.flag('decimalPoint', true) ? { dp } : {}

function matrix(c: Component, columns: number, rows: number, rowHeight: number): Description {
  c.passOver(/^(dotshape|persist)$/)
  const [width, height] = [c.number('matrixcols', columns, 1, 64), c.number('matrixrows', rows, 1, 64)]
  const isFlipped = selectsAtTop(c)
  const x = isFlipped ? 10 * width : 0
  const feed = c.choice('inputtype', ['column', 'row', 'select'])
  if (feed === 'select' && Math.min(width, height) === 1)
    throw new LeftOut('it selects among a single line of dots')
  const pinPlaces = {
    column: pinRow('column', width, (i) => [10 * i, isFlipped ? -rowHeight * height : 0]),
    row: pinRow('row', height, (i) => [x, 10 * i]),
    select: { columns: [x, 0], rows: [x, 10] } as Record<string, Point>,
  }[feed]
  return {
    ...displayWith('display', pinPlaces, (pin) => (/^(column\d|rows)/.test(pin) ? height : width)),
    label: c.label,
  }
}

const notCompared =
  (what: string): Reader =>
  () => {
    throw new LeftOut(`${what} is not an output that can be compared`)
  }

export const logisimDisplays: Record<string, Reader> = {
  LED: (c) => ({ ...lamps(c, 'led', { in: [0, 0] }), turns: c.turnsFromPin('west') }),
  RGBLED: (c) => ({
    ...lamps(c, 'led', { red: [0, 0], green: [10, -10], blue: [10, 10] }),
    turns: c.turnsFromPin('west'),
  }),
  TWOPINLED(c) {
    if (c.flag('bipolar')) throw new LeftOut('it lights in two colours')
    const pinPlaces: Record<string, Point> = { in: [-10, 0], [COMMON]: [10, 0] }
    return {
      ...displayWith('led', pinPlaces),
      label: c.label,
      negated: [COMMON],
      turns: c.turnsFromPin('west'),
    }
  },
  '7-Segment Display': (c) => lamps(c, 'display', { ...SEGMENTS, ...withPoint(c, [30, 60]) }),
  'Hex Digit Display'(c) {
    const { isEvolution } = c.dialect
    const point = isEvolution && c.isOlderThan(3) ? {} : withPoint(c, [isEvolution ? 20 : 10, 0])
    return {
      ...displayWith('display', { digit: [0, 0], ...point }, (pin) => (pin === 'dp' ? 1 : 4)),
      label: c.label,
    }
  },
  DotMatrix: (c) => matrix(c, 5, 7, 10),
  LedBar: (c) => matrix(c, 8, 1, 30),
  Probe(c) {
    c.passOver(/^appearance$/)
    return {
      kind: 'probe',
      label: c.label,
      turns: c.turnsFromPin('east'),
      pinPlaces: { in: [0, 0] },
      ...radixOf(c),
    }
  },
  TTY: notCompared('the text that it prints'),
  'Digital Oscilloscope': notCompared('its trace'),
  Buzzer: notCompared('its sound'),
}
