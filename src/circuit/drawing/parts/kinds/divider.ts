import type { NetlistBuilder } from '../../../builder'
import { add, chooseBus, constantBus, longDivision, type Bus, type Division } from '../../../buses'
import type { Signal } from '../../../netlist'
import * as option from '../common-options'
import { switchOption } from '../option'
import { input, output, widthOf, type PartType } from '../part-type'

/** Otherwise the quotient is rounded towards 0, and the remainder has the sign of `a`. */
export const positiveRemainder = switchOption({
  name: 'positiveRemainder',
  title: 'Positive remainder',
  default: false,
  appliesTo: option.signed.of,
})

/** As in Logisim and Digital, a divisor of 0 counts as 1. */
function divide(builder: NetlistBuilder, dividend: Bus, by: Bus): Division {
  const divisor = [builder.or(by[0], builder.gate('nor', by)), ...by.slice(1)]
  const { quotient, remainder } = longDivision(builder, dividend, divisor)
  return { quotient: quotient.slice(0, by.length), remainder }
}

function divideSigned(builder: NetlistBuilder, a: Bus, b: Bus, isRemainderPositive: boolean): Division {
  const zero = builder.constant(0)
  const plus = (bus: Bus, bit: Signal): Bus =>
    add(builder, bus, constantBus(builder, 0n, bus.length), bit).sum
  const negatedIf = (isNegative: Signal, bus: Bus): Bus =>
    plus(
      bus.map((bit) => builder.xor(bit, isNegative)),
      isNegative,
    )
  const [aSign, bSign] = [a[a.length - 1], b[b.length - 1]]
  const size = negatedIf(bSign, b)
  const unsigned = divide(builder, negatedIf(aSign, a), size)
  const remainder = negatedIf(aSign, unsigned.remainder)
  const goesFurther = isRemainderPositive ? remainder[remainder.length - 1] : zero
  return {
    quotient: negatedIf(builder.xor(aSign, bSign), plus(unsigned.quotient, goesFurther)),
    remainder: chooseBus(builder, goesFurther, remainder, add(builder, remainder, size, zero).sum),
  }
}

export const parts: Record<string, PartType> = {
  divider: {
    title: 'Divider',
    aliases: ['quotient', 'remainder', 'modulo'],
    sign: '÷',
    group: 'Arithmetic',
    options: [option.width, option.signed, positiveRemainder],
    initial: { width: 4 },
    pins: (part) => [
      input('a', widthOf(part)),
      input('b', widthOf(part)),
      // The upper half of a dividend that is twice as wide.
      ...(option.signed.of(part) ? [] : [input('upper', widthOf(part), 'left', 0)]),
      output('quotient', widthOf(part)),
      output('remainder', widthOf(part)),
    ],
    build: ({ builder, part, read }) =>
      option.signed.of(part)
        ? divideSigned(builder, read('a'), read('b'), positiveRemainder.of(part))
        : divide(builder, [...read('a'), ...read('upper')], read('b')),
  },
}
