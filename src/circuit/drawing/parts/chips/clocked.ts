// Flip-flops, registers and counters. All start at 0.
import { add, chooseAmong, chooseBus, constantBus, invertBus, type Bus } from '../../../buses'
import type { Signal } from '../../../netlist'
import { series, type Chip, type Die } from './chip'

/** While one is both cleared and preset, both its outputs are high. */
function flipFlopPair(
  purpose: string,
  pinout: string,
  clockOf: (die: Die, n: string) => Signal,
  next: (die: Die, n: string, q: Signal) => Signal,
): Chip {
  return {
    purpose,
    pinout,
    build(die) {
      const { builder, low, write, flipFlops } = die
      for (const n of '12') {
        const [clear, preset] = [low(`¬${n}CLR`), low(`¬${n}PRE`)]
        const [q] = flipFlops(`${n}Q`, 1, { clock: clockOf(die, n), clear, preset }, ([now]) => [
          next(die, n, now),
        ])
        write(`${n}Q ¬${n}Q`, [builder.or(q, preset), builder.or(builder.not(q), clear)])
      }
    },
  }
}

const jkPair = (pinout: string): Chip =>
  flipFlopPair(
    'two JK flip-flops',
    pinout,
    ({ low }, n) => low(`¬${n}CLK`),
    ({ builder, read, low }, n, q) => builder.mux(q, read(`${n}J`)[0], low(`${n}K`)),
  )

/** Flip-flops on the pin CLK, which ¬CLR clears at once. */
function register({ read, low, write, flipFlops }: Die, outputs: string, next: (current: Bus) => Bus): Bus {
  const q = flipFlops('Q', outputs.split(' ').length, { clock: read('CLK')[0], clear: low('¬CLR') }, next)
  write(outputs, q)
  return q
}

const plusOne = ({ builder }: Die, count: Bus): Bus =>
  add(builder, count, constantBus(builder, 0n, count.length), builder.constant(1)).sum

/** From 10 to 15 it finds its way back as the data sheet's state diagram shows. */
function nextDigit({ builder }: Die, [a, b, c, d]: Bus): Bus {
  const flips = [
    builder.constant(1),
    builder.and(a, builder.not(d)),
    builder.and(a, b),
    builder.and(a, builder.or(d, builder.and(b, c))),
  ]
  return [a, b, c, d].map((bit, i) => builder.xor(bit, flips[i]))
}

const counter = (base: 10 | 16, clears: 'at once' | 'at the tick'): Chip => ({
  purpose: base === 10 ? 'BCD counter' : 'binary counter',
  pinout: '¬CLR CLK A B C D ENP GND ¬LOAD ENT >QD >QC >QB >QA >RCO VCC',
  build(die) {
    const { builder, read, low, write, flipFlops } = die
    const steering = { clock: read('CLK')[0], clear: clears === 'at once' ? low('¬CLR') : undefined }
    const q = flipFlops('Q', 4, steering, (count) => {
      const stepped = base === 10 ? nextDigit(die, count) : plusOne(die, count)
      const counted = chooseBus(builder, builder.and(...read('ENP ENT')), count, stepped)
      return chooseBus(builder, low('¬LOAD'), counted, read('A B C D')).map((bit) =>
        builder.and(bit, ...read('¬CLR')),
      )
    })
    write('QA QB QC QD RCO', [...q, builder.and(...read('ENT'), ...(base === 10 ? [q[0], q[3]] : q))])
  },
})

const BYTE = 'QA QB QC QD QE QF QG QH'

const octal = (first: string): string =>
  `${first} >Q1 D1 D2 >Q2 >Q3 D3 D4 >Q4 GND CLK >Q5 D5 D6 >Q6 >Q7 D7 D8 >Q8 VCC`

export const clockedChips: Record<string, Chip> = {
  7474: flipFlopPair(
    'two D flip-flops',
    '¬1CLR 1D 1CLK ¬1PRE >1Q >¬1Q GND >¬2Q >2Q ¬2PRE 2CLK 2D ¬2CLR VCC',
    ({ read }, n) => read(`${n}CLK`)[0],
    ({ read }, n) => read(`${n}D`)[0],
  ),
  7476: jkPair('¬1CLK ¬1PRE ¬1CLR 1J VCC ¬2CLK ¬2PRE ¬2CLR 2J >¬2Q >2Q 2K GND >¬1Q >1Q 1K'),
  7490: {
    purpose: 'BCD ripple counter',
    pinout: '¬CKB R01 R02 - VCC R91 R92 >QC >QB GND >QD >QA - ¬CKA',
    build({ builder, read, low, write, flipFlops }) {
      const [toZero, toNine] = [builder.and(...read('R01 R02')), builder.and(...read('R91 R92'))]
      const outer = { clear: builder.and(toZero, builder.not(toNine)), preset: toNine }
      const [clock, last] = [low('¬CKB'), builder.wire()]
      const [a] = flipFlops('QA', 1, { ...outer, clock: low('¬CKA') }, (q) => invertBus(builder, q))
      const middle = flipFlops('QB', 2, { clock, clear: builder.or(toZero, toNine) }, ([b, c]) => [
        builder.gate('nor', [b, last]),
        builder.xor(b, c),
      ])
      const [d] = flipFlops('QD', 1, { ...outer, clock }, () => [builder.and(...middle)])
      builder.drive(last, d)
      write('QA QB QC QD', [a, ...middle, d])
    },
  },
  7493: {
    purpose: 'ripple counter',
    pinout: '¬CKB R01 R02 - VCC - - >QC >QB GND >QD >QA - ¬CKA',
    build(die) {
      const { builder, read, low, write, flipFlops } = die
      const clear = builder.and(...read('R01 R02'))
      write(
        'QA',
        flipFlops('QA', 1, { clock: low('¬CKA'), clear }, (q) => invertBus(builder, q)),
      )
      write(
        'QB QC QD',
        flipFlops('QB', 3, { clock: low('¬CKB'), clear }, (q) => plusOne(die, q)),
      )
    },
  },
  74112: jkPair('¬1CLK 1K 1J ¬1PRE >1Q >¬1Q >¬2Q GND >2Q ¬2PRE 2J 2K ¬2CLK ¬2CLR ¬1CLR VCC'),
  74160: counter(10, 'at once'),
  74161: counter(16, 'at once'),
  74162: counter(10, 'at the tick'),
  74163: counter(16, 'at the tick'),
  74164: {
    purpose: 'shift register',
    pinout: 'A B >QA >QB >QC >QD GND CLK ¬CLR >QE >QF >QG >QH VCC',
    build: (die) => register(die, BYTE, (q) => [die.builder.and(...die.read('A B')), ...q.slice(0, -1)]),
  },
  74174: {
    purpose: '6-bit register',
    pinout: '¬CLR >Q1 D1 D2 >Q2 D3 >Q3 GND CLK >Q4 D4 >Q5 D5 D6 >Q6 VCC',
    build: (die) => register(die, series('Q', 1, 6), () => die.read(series('D', 1, 6))),
  },
  74175: {
    purpose: '4-bit register',
    pinout: '¬CLR >Q1 >¬Q1 D1 D2 >¬Q2 >Q2 GND CLK >Q3 >¬Q3 D3 D4 >¬Q4 >Q4 VCC',
    build: (die) =>
      die.writeInverted(
        series('¬Q', 1, 4),
        register(die, series('Q', 1, 4), () => die.read(series('D', 1, 4))),
      ),
  },
  74193: {
    purpose: 'up/down counter',
    pinout: 'B >QB >QA DOWN UP >QC >QD GND D C ¬LOAD >¬CO >¬BO CLR A VCC',
    build({ builder, read, low, write, writeInverted, flipFlops }) {
      const loads = builder.gate('nor', read('¬LOAD CLR'))
      // The low half of a clock passes each bit that is about to overflow, and its end toggles the next.
      let [carry, borrow] = [low('UP'), low('DOWN')]
      for (const pin of 'ABCD') {
        const steering = {
          clock: builder.gate('nor', [carry, borrow]),
          clear: builder.or(...read('CLR'), builder.and(loads, low(pin))),
          preset: builder.and(loads, ...read(pin)),
        }
        const [q] = flipFlops(`Q${pin}`, 1, steering, (now) => invertBus(builder, now))
        write(`Q${pin}`, [q])
        carry = builder.and(carry, q)
        borrow = builder.and(borrow, builder.not(q))
      }
      writeInverted('¬CO ¬BO', [carry, borrow])
    },
  },
  74194: {
    purpose: 'two-way shifter',
    pinout: '¬CLR SR A B C D SL GND S0 S1 CLK >QD >QC >QB >QA VCC',
    build(die) {
      const { builder, read } = die
      register(die, 'QA QB QC QD', (q) => {
        const [right, left] = [
          [...read('SR'), ...q.slice(0, -1)],
          [...q.slice(1), ...read('SL')],
        ]
        return chooseAmong(builder, read('S0 S1'), [q, right, left, read('A B C D')])
      })
    },
  },
  74273: {
    purpose: '8-bit register',
    pinout: octal('¬CLR'),
    build: (die) => register(die, series('Q', 1, 8), () => die.read(series('D', 1, 8))),
  },
  74377: {
    purpose: '8-bit register',
    pinout: octal('¬EN'),
    build({ builder, read, low, write, flipFlops }) {
      const next = (q: Bus): Bus => chooseBus(builder, low('¬EN'), q, read(series('D', 1, 8)))
      write(series('Q', 1, 8), flipFlops('Q', 8, { clock: read('CLK')[0] }, next))
    },
  },
  74595: {
    purpose: 'shift register with latch',
    pinout: '>QB >QC >QD >QE >QF >QG >QH GND >SOUT ¬SRCLR SRCLK RCLK ¬OE SER >QA VCC',
    build({ read, low, write, flipFlops }) {
      const steering = { clock: read('SRCLK')[0], clear: low('¬SRCLR') }
      const stages = flipFlops('S', 8, steering, (now) => [...read('SER'), ...now.slice(0, -1)])
      write(`${BYTE} SOUT`, [...flipFlops('Q', 8, { clock: read('RCLK')[0] }, () => stages), stages[7]])
    },
    drives: ({ low }) => ({ [BYTE]: low('¬OE') }),
  },
}
