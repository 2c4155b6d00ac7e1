import type { NetlistBuilder } from '../../../builder'
import {
  add,
  areEqual,
  chooseBus,
  constantBus,
  invertBus,
  multiplyOnto,
  resize,
  subtract,
  type Bus,
} from '../../../buses'
import type { Signal } from '../../../netlist'
import type { Part } from '../../drawing'
import * as option from '../common-options'
import { input, output, widthOf, type PartType, type Pin } from '../part-type'

const operands = (part: Part): Pin[] => [input('a', widthOf(part)), input('b', widthOf(part))]

/** The same as `bit`, but without a value while `other` has none. */
const knownWith = (builder: NetlistBuilder, other: Signal, bit: Signal): Signal =>
  builder.mux(other, bit, bit)

const common = { group: 'Arithmetic', options: [option.width], initial: { width: 4 } } as const

export const parts: Record<string, PartType> = {
  adder: {
    ...common,
    title: 'Adder',
    aliases: ['plus', 'sum', '+'],
    sign: '+',
    options: [option.width, option.passesFloating],
    pins: (part) => [
      ...operands(part),
      input('cin', 1, 'left', 0),
      output('sum', widthOf(part)),
      output('cout'),
    ],
    build({ builder, part, read }) {
      const { sum, carry } = add(builder, read('a'), read('b'), read('cin')[0])
      if (!option.passesFloating.of(part)) return { sum, cout: carry }
      // Logisim gives up at the first bit without a value.
      const bits = [...sum, carry]
      for (let i = 1; i < bits.length; i++) bits[i] = knownWith(builder, bits[i - 1], bits[i])
      return { sum: bits.slice(0, -1), cout: bits.slice(-1) }
    },
  },
  subtractor: {
    ...common,
    title: 'Subtractor',
    aliases: ['minus', 'difference'],
    sign: '−',
    pins: (part) => [
      ...operands(part),
      input('bin', 1, 'left', 0),
      output('diff', widthOf(part)),
      output('bout'),
    ],
    build({ builder, read }) {
      const { difference, borrow } = subtract(builder, read('a'), read('b'), read('bin')[0])
      return { diff: difference, bout: borrow }
    },
  },
  negator: {
    ...common,
    title: 'Negator',
    sign: '−x',
    pins: (part) => [input('in', widthOf(part)), output('out', widthOf(part))],
    build: ({ builder, width, read }) => ({
      out: subtract(builder, constantBus(builder, 0n, width), read('in'), builder.constant(0)).difference,
    }),
  },
  multiplier: {
    ...common,
    title: 'Multiplier',
    aliases: ['times', 'product'],
    sign: '×',
    options: [option.width, option.signed],
    pins: (part) => [
      ...operands(part),
      input('cin', widthOf(part), 'left', 0),
      output('product', 2 * widthOf(part)),
      output('low', widthOf(part)),
      output('high', widthOf(part)),
    ],
    build({ builder, part, width, read }) {
      const widened = (pin: string): Bus =>
        resize(read(pin), 2 * width, option.signed.of(part) ? read(pin)[width - 1] : builder.constant(0))
      const product = multiplyOnto(builder, widened('cin'), widened('a'), widened('b'))
      return { product, low: product.slice(0, width), high: product.slice(width) }
    },
  },
  comparator: {
    ...common,
    title: 'Comparator',
    aliases: ['cmp', 'compare', 'equal', 'less', 'greater'],
    sign: 'CMP',
    options: [option.width, option.signed, option.passesFloating],
    pins: (part) => [...operands(part), output('>'), output('='), output('<')],
    build({ builder, part, width, read }) {
      // Flipping the sign bit puts two's complement numbers in unsigned order.
      const [a, b] = ['a', 'b'].map((pin) =>
        read(pin).map((bit, i) => (option.signed.of(part) && i === width - 1 ? builder.not(bit) : bit)),
      )
      const less = subtract(builder, a, b, builder.constant(0)).borrow
      // Logisim goes down from the top bit, and gives up at the first without a value.
      const equal = option.passesFloating.of(part)
        ? a.reduce(
            (below, bit, i) => builder.mux(builder.xor(bit, b[i]), below, builder.constant(0)),
            builder.constant(1),
          )
        : areEqual(builder, a, b)
      return { '>': builder.gate('nor', [less, equal]), '=': equal, '<': less }
    },
  },
  shifter: {
    ...common,
    title: 'Shifter',
    aliases: ['rotate', 'barrel'],
    sign: '≪',
    options: [option.width, option.shift, option.passesFloating],
    pins: (part) => [
      input('in', widthOf(part)),
      input('by', part.selectBits ?? Math.max(1, Math.ceil(Math.log2(widthOf(part))))),
      output('out', widthOf(part)),
    ],
    build({ builder, part, width, read }) {
      const shift = option.shift.of(part)
      const fill = shift === 'right, keeping the sign' ? read('in')[width - 1] : builder.constant(0)
      const shifted = (bus: Bus, distance: number): Signal[] =>
        bus.map((_, i) => {
          const from = shift.endsWith('left') ? i - distance : i + distance
          if (shift.startsWith('rotate')) return bus[((from % width) + width) % width]
          return from < 0 ? builder.constant(0) : (bus[from] ?? fill)
        })
      const shiftedBy = (amount: Bus, start: Bus, direction: number): Bus =>
        amount.reduce(
          (bus, bit, place) => chooseBus(builder, bit, bus, shifted(bus, direction * 2 ** place)),
          start,
        )
      const [value, by] = [read('in'), read('by')]
      const forwards = shiftedBy(by, value, 1)
      if (!option.signed.of(part)) return { out: forwards }
      // A negative amount goes the other way, by its inverse plus one.
      const backwards = shiftedBy(invertBus(builder, by), shifted(value, -1), -1)
      return { out: chooseBus(builder, by[by.length - 1], forwards, backwards) }
    },
  },
}
