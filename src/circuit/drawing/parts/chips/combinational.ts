// Decoders, encoders, multiplexers and arithmetic.
import {
  add,
  areEqual,
  chooseAmong,
  chooseBus,
  constantBus,
  hasValue,
  invertBus,
  subtract,
  type Bus,
} from '../../../buses'
import type { Signal } from '../../../netlist'
import { series, type Chip, type Die } from './chip'

/** Pulls low the one of `outputs` that `select` names. */
function decode(
  { builder, read, writeInverted }: Die,
  select: string,
  enable: Signal,
  outputs: string,
): void {
  const lines = outputs
    .split(' ')
    .map((_, line) => builder.and(enable, hasValue(builder, read(select), line)))
  writeInverted(outputs, lines)
}

function selected({ builder, read, low }: Die, select: string, data: string, strobe: string): Bus {
  const [bit] = chooseAmong(
    builder,
    read(select),
    read(data).map((one) => [one]),
  )
  return [builder.and(bit, low(strobe))]
}

/** The number of the last request that is 1, counting from `first`, or 0. */
const highestOf = ({ builder }: Die, requests: Bus, first: number, width: number): Bus =>
  requests.reduce<Bus>(
    (lower, request, i) => chooseBus(builder, request, lower, constantBus(builder, BigInt(first + i), width)),
    constantBus(builder, 0n, width),
  )

/** The lit segments for 0 to 15. The 6 and the 9 have no tails. */
const FIGURES = 'abcdef bc abdeg abcdg bcfg acdfg cdefg abc abcdefg abcfg deg cdg bfg adfg defg -'.split(' ')

/** Pin 4 is only an input here: it does not pass on the blanking of a leading 0. */
const segmentDecoder = (bar: string): Chip => ({
  purpose: 'segment decoder',
  pulledUp: '¬BI',
  pinout: `B C ¬LT ¬BI ¬RBI D A GND ${[...'edcbagf'].map((segment) => `>${bar}${segment}`).join(' ')} VCC`,
  build({ builder, read, low, write, writeInverted }) {
    const shown = FIGURES.map((_, value) => hasValue(builder, read('A B C D'), value))
    shown[0] = builder.and(shown[0], ...read('¬RBI'))
    for (const segment of 'abcdefg') {
      const isLit = builder.or(low('¬LT'), ...shown.filter((_, value) => FIGURES[value].includes(segment)))
      const give = bar ? writeInverted : write
      give(`${bar}${segment}`, [builder.and(isLit, ...read('¬BI'))])
    }
  },
})

const adder = (pinout: string): Chip => ({
  purpose: 'adder',
  pinout,
  build({ builder, read, write }) {
    const { sum, carry } = add(builder, read(series('A', 1, 4)), read(series('B', 1, 4)), read('C0')[0])
    write('S1 S2 S3 S4 C4', [...sum, carry])
  },
})

export const combinationalChips: Record<string, Chip> = {
  7442: {
    purpose: 'BCD decoder',
    pinout: `${series('>¬Y', 0, 6)} GND ${series('>¬Y', 7, 9)} D C B A VCC`,
    build: (die) => decode(die, 'A B C D', die.builder.constant(1), series('¬Y', 0, 9)),
  },
  7447: segmentDecoder('¬'),
  7448: segmentDecoder(''),
  7483: adder('A4 >S3 A3 B3 VCC >S2 B2 A2 >S1 A1 B1 GND C0 >C4 >S4 B4'),
  7485: {
    purpose: 'comparator',
    pinout: 'B3 LTin EQin GTin >GT >EQ >LT GND B0 A0 B1 A1 A2 B2 A3 VCC',
    build({ builder, read, low, write }) {
      const [a, b] = [read(series('A', 0, 3)), read(series('B', 0, 3))]
      const less = subtract(builder, a, b, builder.constant(0)).borrow
      const passedOn = [low('LTin EQin'), ...read('EQin'), low('GTin EQin')]
      write(
        'GT EQ LT',
        chooseBus(builder, areEqual(builder, a, b), [builder.not(less), builder.constant(0), less], passedOn),
      )
    },
  },
  74138: {
    purpose: '3-to-8 decoder',
    pinout: 'A B C ¬G2A ¬G2B G1 >¬Y7 GND >¬Y6 >¬Y5 >¬Y4 >¬Y3 >¬Y2 >¬Y1 >¬Y0 VCC',
    build: (die) =>
      decode(die, 'A B C', die.builder.and(...die.read('G1'), die.low('¬G2A ¬G2B')), series('¬Y', 0, 7)),
  },
  74139: {
    purpose: 'two decoders',
    pinout: '¬1G 1A 1B >¬1Y0 >¬1Y1 >¬1Y2 >¬1Y3 GND >¬2Y3 >¬2Y2 >¬2Y1 >¬2Y0 2B 2A ¬2G VCC',
    build(die) {
      for (const n of '12') decode(die, `${n}A ${n}B`, die.low(`¬${n}G`), series(`¬${n}Y`, 0, 3))
    },
  },
  74147: {
    purpose: 'BCD encoder',
    pinout: '¬I4 ¬I5 ¬I6 ¬I7 ¬I8 >¬C >¬B GND >¬A ¬I9 ¬I1 ¬I2 ¬I3 >¬D - VCC',
    build: (die) =>
      die.writeInverted(
        '¬A ¬B ¬C ¬D',
        highestOf(die, invertBus(die.builder, die.read(series('¬I', 1, 9))), 1, 4),
      ),
  },
  74148: {
    purpose: '8-to-3 encoder',
    pinout: '¬I4 ¬I5 ¬I6 ¬I7 ¬EI >¬A2 >¬A1 GND >¬A0 ¬I0 ¬I1 ¬I2 ¬I3 >¬GS >¬EO VCC',
    build(die) {
      const { builder, low, writeInverted } = die
      const requests = series('¬I', 0, 7)
        .split(' ')
        .map((pin) => low(`${pin} ¬EI`))
      const any = builder.or(...requests)
      writeInverted('¬A0 ¬A1 ¬A2', highestOf(die, requests, 0, 3))
      writeInverted('¬GS ¬EO', [any, builder.and(low('¬EI'), builder.not(any))])
    },
  },
  74151: {
    purpose: '8-way mux',
    pinout: 'D3 D2 D1 D0 >Y >W ¬G GND C B A D7 D6 D5 D4 VCC',
    build(die) {
      const y = selected(die, 'A B C', series('D', 0, 7), '¬G')
      die.write('Y', y)
      die.writeInverted('W', y)
    },
  },
  74153: {
    purpose: 'two 4-way muxes',
    pinout: '¬1G B 1C3 1C2 1C1 1C0 >1Y GND >2Y 2C0 2C1 2C2 2C3 A ¬2G VCC',
    build(die) {
      for (const n of '12') die.write(`${n}Y`, selected(die, 'A B', series(`${n}C`, 0, 3), `¬${n}G`))
    },
  },
  74154: {
    purpose: '4-to-16 decoder',
    pinout: `${series('>¬Y', 0, 10)} GND ${series('>¬Y', 11, 15)} ¬G1 ¬G2 D C B A VCC`,
    build: (die) => decode(die, 'A B C D', die.low('¬G1 ¬G2'), series('¬Y', 0, 15)),
  },
  74157: {
    purpose: 'four 2-way muxes',
    pinout: 'S 1A 1B >1Y 2A 2B >2Y GND >3Y 3B 3A >4Y 4B 4A ¬G VCC',
    build(die) {
      for (const n of '1234') die.write(`${n}Y`, selected(die, 'S', `${n}A ${n}B`, '¬G'))
    },
  },
  74280: {
    purpose: 'parity',
    pinout: 'G H - I >EVEN >ODD GND A B C D E F VCC',
    build({ builder, read, write }) {
      const isOdd = builder.xor(...read('A B C D E F G H I'))
      write('ODD EVEN', [isOdd, builder.not(isOdd)])
    },
  },
  74283: adder('>S2 B2 A2 >S1 A1 B1 C0 GND >C4 >S4 B4 A4 >S3 A3 B3 VCC'),
  74688: {
    purpose: 'equality',
    pinout: '¬G P0 Q0 P1 Q1 P2 Q2 P3 Q3 GND P4 Q4 P5 Q5 P6 Q6 P7 Q7 >¬EQ VCC',
    build: ({ builder, read, low, writeInverted }) =>
      writeInverted('¬EQ', [
        builder.and(low('¬G'), areEqual(builder, read(series('P', 0, 7)), read(series('Q', 0, 7)))),
      ]),
  },
}
