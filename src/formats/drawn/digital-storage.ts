// Digital's ROM and RAM.
import { extraPorts } from '../../circuit/drawing/parts/kinds/ram'
import { setting } from '../../circuit/drawing/parts/option'
import { addressBits, MAX_ADDRESS_BITS } from '../../circuit/drawing/parts/words'
import type { Element } from './digital-element'
import { bitsOf, box, type Reader } from './digital-parts'
import { romHolding } from './memory-image'
import { Unsupported, type Description } from './sketch'

const addressBitsOf = (a: Element): number => a.number('AddrBits', 2, 1, MAX_ADDRESS_BITS)

function memory(kind: string, a: Element, pinPlaces: Description['pinPlaces']): Description {
  // Digital ignores the spelling "Addr Bits", which early versions left behind.
  a.passOver(/^(isProgramMemory|Addr Bits)$/)
  return { kind, label: a.label, width: bitsOf(a), floats: ['disabled'], pinPlaces }
}

const ram = (a: Element, pinPlaces: Description['pinPlaces'], ports: number = 0): Description => ({
  ...memory('ram', a, pinPlaces),
  needsClock: true,
  ...setting(addressBits, addressBitsOf(a)),
  ...setting(extraPorts, ports),
})

export const digitalStorage: Record<string, Reader> = {
  ROM(a) {
    if (a.flag('autoReload')) throw new Unsupported('loads its contents from a file, and cannot be modelled')
    a.passOver(/^(lastDataFile|bigEndian)$/)
    return {
      ...memory('rom', a, box(['address', 'select'], ['out'])),
      ...romHolding(a.image, addressBitsOf(a), bitsOf(a)),
    }
  },
  RAMDualPort: (a) => ram(a, box(['address', 'd', 'write', 'clock', 'read'], ['q'])),
  RAMSinglePort(a) {
    const pins = box(['address', 'write', 'clock', 'read'], ['q'])
    return ram(a, { ...pins, d: [...pins.q] })
  },
  RAMDualAccess: (a) => ram(a, box(['write', 'clock', 'read', 'address', 'd', 'address0'], ['q', 'q0']), 1),
  RegisterFile: (a) =>
    ram(a, box(['d', 'write', 'address', 'clock', 'address0', 'address1'], ['q0', 'q1'], 4), 2),
}
