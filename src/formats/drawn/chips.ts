// The 74xx chips of Logisim-evolution and of Digital's library, which are modelled from their data sheets.
import type { Point } from '../../circuit/drawing/drawing'
import { chipPins, pinCount, type Chip } from '../../circuit/drawing/parts/chips/chip'
import { chips, kindOfChip } from '../../circuit/drawing/parts/kinds/chips'
import type { Element } from './digital-element'
import { STEP } from './digital-parts'
import type { Reader } from './logisim-component'
import { Unsupported, type Description } from './sketch'

/** Where a tool's own model is known to part from ours. */
const DIFFERENCES: [numbers: string[], remark: string][] = [
  [
    ['7474', '7476', '74112'],
    'has both outputs high while it is cleared and preset at once, as on its data sheet',
  ],
  [['7447', '7448'], 'blanks a 0 whenever RBI is low, and does not pass that on at pin 4'],
  [['74193'], 'follows its data sheet while a clock is low together with the other, a load or a clear'],
  [['74160', '74162'], 'follows its data sheet if it is loaded with more than 9'],
]

/** `placeOf` is given how far along its row a pin is, and whether that is the row of pin 1. */
function chipAt(
  number: string,
  chip: Chip,
  placeOf: (along: number, isFirstRow: boolean) => Point,
): Description {
  const count = pinCount(chip)
  const places = chipPins(chip).map(({ name, number: pin }) => [
    name,
    pin <= count / 2 ? placeOf(pin - 1, true) : placeOf(count - pin, false),
  ])
  return {
    kind: kindOfChip(number),
    pinPlaces: Object.fromEntries(places),
    remark: DIFFERENCES.find(([numbers]) => numbers.includes(number))?.[1],
  }
}

const TALL_IN_LOGISIM = ['74153', '74273', '74377']

const logisimChip =
  (number: string, chip: Chip): Reader =>
  (c) => {
    c.flag('ShowInternalStructure')
    const bottom = TALL_IN_LOGISIM.includes(number) ? 50 : 30
    // It gives its 747266 the pins of a 7486, against the data sheet.
    const { pinout } = (number === '747266' && chips.get('7486')) || chip
    const part = chipAt(number, { ...chip, pinout }, (along, isFirstRow) => [
      10 + 20 * along,
      isFirstRow ? bottom : -30,
    ])
    if (!c.flag('VccGndPorts')) for (const pin of ['VCC', 'GND']) delete part.pinPlaces?.[pin]
    return { ...part, label: c.label, turns: c.turns }
  }

export const logisimChips: Record<string, Reader> = Object.fromEntries(
  [...chips].map(([number, chip]) => [number, logisimChip(number, chip)]),
)

/** Undefined if the file is not one of the chips. */
export function digitalChip(file: string, a: Element): Description | undefined {
  const number = file.replace(/\.dig$/, '')
  const chip = chips.get(number)
  if (!chip) return undefined
  if (!['DEFAULT', 'DIL'].includes(a.text('shapeType') ?? 'DEFAULT'))
    throw new Unsupported(`is not drawn as a chip; put ${file} from Digital's library beside this file`)
  return {
    ...chipAt(number, chip, (along, isFirstRow) => [isFirstRow ? 0 : 6 * STEP, 2 * STEP * along]),
    label: a.label,
  }
}
