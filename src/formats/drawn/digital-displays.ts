// Digital's LEDs and displays, which are outputs, and the parts that only watch a simulation.
import type { Point } from '../../circuit/drawing/drawing'
import { COMMON } from '../../circuit/drawing/parts/kinds/displays'
import { bitsOf, radixOf, STEP, type Reader } from './digital-parts'
import { displayWith, LeftOut } from './sketch'

const BOTTOM = 7 * STEP

const digit =
  (width: number): Reader =>
  () =>
    displayWith('display', { digit: [2 * STEP, BOTTOM], dp: [3 * STEP, BOTTOM] }, (pin) =>
      pin === 'dp' ? 1 : width,
    )

const leftOut =
  (why: string): Reader =>
  () => {
    throw new LeftOut(why)
  }

export const digitalDisplays: Record<string, Reader> = {
  LED: () => displayWith('led', { in: [0, 0] }),
  PolarityAwareLED: () => ({
    ...displayWith('led', { in: [0, 0], [COMMON]: [0, 4 * STEP] }),
    negated: [COMMON],
  }),
  RGBLED: (a) => displayWith('led', { red: [0, -STEP], green: [0, 0], blue: [0, STEP] }, () => bitsOf(a)),
  LightBulb: () => ({ kind: 'bulb', pinPlaces: { a: [0, 0], b: [0, 2 * STEP] } }),
  'Seven-Seg'(a) {
    const segments = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'dp']
    const pinPlaces = Object.fromEntries(
      segments.map((name, i): [string, Point] => [name, [STEP * (i % 4), i < 4 ? 0 : BOTTOM]]),
    )
    const common = a.choice('commonConnectionType', ['cathode', 'anode'])
    if (!a.flag('commonCathode')) return displayWith('display', pinPlaces)
    return {
      ...displayWith('display', { ...pinPlaces, [COMMON]: [4 * STEP, BOTTOM] }),
      negated: common === 'anode' ? segments : [COMMON],
    }
  },
  'Seven-Seg-Hex': digit(4),
  SixteenSeg: digit(16),
  Probe(a) {
    if ((a.text('probeMode') ?? 'VALUE') !== 'VALUE') throw new LeftOut('it counts edges')
    return { kind: 'probe', pinPlaces: { in: [0, 0] }, ...radixOf(a) }
  },
  Terminal: leftOut('the text that it prints is not an output that can be compared'),
  LedMatrix: leftOut('the picture that it keeps is not an output that can be compared'),
  PowerSupply: leftOut('nothing here holds VDD to 1 and GND to 0'),
  Break: leftOut('a run goes on past it'),
  Stop: leftOut('a run goes on past it'),
}

/** Tests, graphs and frames say nothing about what a circuit does. `NotConnected` leaves a wire floating. */
export const digitalAnnotations = ['Testcase', 'Data', 'ScopeTrigger', 'Rectangle', 'NotConnected']
