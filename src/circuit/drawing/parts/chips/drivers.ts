// Chips that put values on a bus, and let go of it.
import { series, type Chip } from './chip'

export const driverChips: Record<string, Chip> = {
  74125: {
    purpose: 'four drivers',
    pinout: '¬1G 1A >1Y ¬2G 2A >2Y GND >3Y 3A ¬3G >4Y 4A ¬4G VCC',
    build: ({ read, write }) => write('1Y 2Y 3Y 4Y', read('1A 2A 3A 4A')),
    drives: ({ low }) => Object.fromEntries([...'1234'].map((n) => [`${n}Y`, low(`¬${n}G`)])),
  },
  74244: {
    purpose: 'two 4-bit drivers',
    pinout: '¬1G 1A1 >2Y4 1A2 >2Y3 1A3 >2Y2 1A4 >2Y1 GND 2A1 >1Y4 2A2 >1Y3 2A3 >1Y2 2A4 >1Y1 ¬2G VCC',
    build({ read, write }) {
      for (const n of '12') write(series(`${n}Y`, 1, 4), read(series(`${n}A`, 1, 4)))
    },
    drives: ({ low }) => Object.fromEntries([...'12'].map((n) => [series(`${n}Y`, 1, 4), low(`¬${n}G`)])),
  },
  74245: {
    purpose: 'bus transceiver',
    pinout: `DIR ${series('<>A', 1, 8)} GND <>B8 <>B7 <>B6 <>B5 <>B4 <>B3 <>B2 <>B1 ¬OE VCC`,
    build({ read, write }) {
      write(series('toA', 1, 8), read(series('B', 1, 8)))
      write(series('toB', 1, 8), read(series('A', 1, 8)))
    },
    drives: ({ builder, read, low }) => ({
      [series('toA', 1, 8)]: low('¬OE DIR'),
      [series('toB', 1, 8)]: builder.and(low('¬OE'), ...read('DIR')),
    }),
  },
}
