// Digital's ROM, RAM, EEPROM and lookup table.
import { trigger } from '../../circuit/drawing/parts/common-options'
import { extraPorts } from '../../circuit/drawing/parts/kinds/ram'
import { setting } from '../../circuit/drawing/parts/option'
import { addressBits, MAX_ADDRESS_BITS } from '../../circuit/drawing/parts/words'
import { numbered } from '../../circuit/drawing/parts/part-type'
import { baseName, type SourceFile } from '../file'
import { readText } from '../text'
import type { Element } from './digital-element'
import { bitsOf, box, invertible } from './digital-parts'
import { romHolding } from './memory-image'
import { Unsupported, type Description } from './sketch'

export const NOT_FOUND =
  "is not to be found in this file's folder or below; --root names a folder to search as well"

/** Digital ignores the spelling "Addr Bits", which early versions left behind. */
const IDLE = /^(isProgramMemory|Addr Bits|lastDataFile|bigEndian)$/

const addressBitsOf = (a: Element): number => a.number('AddrBits', 2, 1, MAX_ADDRESS_BITS)

function ram(a: Element, pinPlaces: Description['pinPlaces'], ports: number = 0): Description {
  a.passOver(IDLE)
  return {
    kind: 'ram',
    label: a.label,
    width: bitsOf(a),
    floats: ['disabled'],
    pinPlaces,
    needsClock: true,
    ...setting(addressBits, addressBitsOf(a)),
    ...setting(extraPorts, ports),
  }
}

/** The words of a ROM that Digital loads from a file at each start. */
function loadedImage(a: Element, neighbours: readonly SourceFile[]): string {
  a.passOver(/^Data$/)
  const name = baseName(a.text('lastDataFile')?.trim() ?? '')
  const file = neighbours.find((other) => baseName(other.name) === name)
  if (!file && name.endsWith('.hex')) throw new Unsupported(`is filled from ${name}, which ${NOT_FOUND}`)
  const text = file ? readText(file) : ''
  if (!text.startsWith('v2.0 raw'))
    throw new Unsupported(
      `is filled from "${name}"; only a .hex file that starts with "v2.0 raw" can be read`,
    )
  return text
}

function filled(kind: string, a: Element, image: string, bits: number = addressBitsOf(a)): Description {
  a.passOver(IDLE)
  return { kind, label: a.label, ...romHolding(image, bits, bitsOf(a)) }
}

export const digitalStorage: Record<string, (a: Element, neighbours: readonly SourceFile[]) => Description> =
  {
    ROM: (a, neighbours) => ({
      ...filled('rom', a, a.flag('autoReload') ? loadedImage(a, neighbours) : a.image),
      floats: ['disabled'],
      pinPlaces: box(['address', 'select'], ['out']),
    }),
    EEPROM: (a) => ({
      ...filled('eeprom', a, a.image),
      ...invertible(a, { A: 'address', CS: 'select', WE: 'write', OE: 'read' }, ['out']),
    }),
    EEPROMDualPort: (a) => ({
      ...filled('eeprom', a, a.image),
      pinPlaces: box(['address', 'd', 'write', 'clock', 'read'], ['out']),
    }),
    LookUpTable(a) {
      const inputs = a.number('Inputs', 2, 1, MAX_ADDRESS_BITS)
      return { ...filled('lookupTable', a, a.image, inputs), pinPlaces: box(numbered('in', inputs), ['out']) }
    },
    RAMAsync: (a) => ({
      ...ram(a, {}),
      ...invertible(a, { A: 'address', D: 'd', we: 'clock' }, ['q']),
      ...setting(trigger, 'high level'),
    }),
    RAMDualPort: (a) => ram(a, box(['address', 'd', 'write', 'clock', 'read'], ['q'])),
    RAMSinglePort(a) {
      const pins = box(['address', 'write', 'clock', 'read'], ['q'])
      return ram(a, { ...pins, d: [...pins.q] })
    },
    RAMDualAccess: (a) => ram(a, box(['write', 'clock', 'read', 'address', 'd', 'address0'], ['q', 'q0']), 1),
    RegisterFile: (a) =>
      ram(a, box(['d', 'write', 'address', 'clock', 'address0', 'address1'], ['q0', 'q1'], 4), 2),
  }
