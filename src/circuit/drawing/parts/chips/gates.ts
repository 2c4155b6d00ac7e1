import type { LogicKind } from '../../../netlist'
import type { Chip } from './chip'

/** Each output nY is a gate on the pins whose names start with n. */
function gates(purpose: string, kind: LogicKind, pinout: string): Chip {
  const pins = pinout.split(' ')
  return {
    purpose,
    pinout,
    build({ builder, read, write }) {
      for (const [, unit] of pinout.matchAll(/>(\d)Y/g)) {
        const inputs = pins.filter((pin) => pin.startsWith(unit)).flatMap(read)
        write(`${unit}Y`, [builder.gate(kind, inputs)])
      }
    },
  }
}

const HEX = '1A >1Y 2A >2Y 3A >3Y GND >4Y 4A >5Y 5A >6Y 6A VCC'
const QUAD = '1A 1B >1Y 2A 2B >2Y GND >3Y 3A 3B >4Y 4A 4B VCC'
const TRIPLE = '1A 1B 2A 2B 2C >2Y GND >3Y 3A 3B 3C >1Y 1C VCC'
const DUAL = '1A 1B - 1C 1D >1Y GND >2Y 2A 2B - 2C 2D VCC'

export const gateChips: Record<string, Chip> = {
  7400: gates('four NANDs', 'nand', QUAD),
  7402: gates('four NORs', 'nor', '>1Y 1A 1B >2Y 2A 2B GND 3A 3B >3Y 4A 4B >4Y VCC'),
  7404: gates('six NOTs', 'not', HEX),
  7408: gates('four ANDs', 'and', QUAD),
  7410: gates('three NANDs', 'nand', TRIPLE),
  7411: gates('three ANDs', 'and', TRIPLE),
  7414: gates('six Schmitt NOTs', 'not', HEX),
  7420: gates('two NANDs', 'nand', DUAL),
  7421: gates('two ANDs', 'and', DUAL),
  7427: gates('three NORs', 'nor', TRIPLE),
  7430: gates('one NAND', 'nand', '1A 1B 1C 1D 1E 1F GND >1Y - - 1G 1H - VCC'),
  7432: gates('four ORs', 'or', QUAD),
  7486: gates('four XORs', 'xor', QUAD),
  747266: gates('four XNORs', 'xnor', '1A 1B >1Y >2Y 2A 2B GND 3A 3B >3Y >4Y 4A 4B VCC'),
}
