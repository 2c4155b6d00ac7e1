// Arithmetic on buses, least significant bit first.
import type { NetlistBuilder } from './builder'
import type { Signal } from './netlist'

export type Bus = readonly Signal[]

export function constantBus(builder: NetlistBuilder, value: bigint, width: number): Signal[] {
  return Array.from({ length: width }, (_, i) => builder.constant(((value >> BigInt(i)) & 1n) === 1n))
}

export function resize(bus: Bus, width: number, fill: Signal): Signal[] {
  return Array.from({ length: width }, (_, i) => bus[i] ?? fill)
}

export const invertBus = (builder: NetlistBuilder, bus: Bus): Signal[] => bus.map((bit) => builder.not(bit))

export function chooseBus(builder: NetlistBuilder, select: Signal, whenZero: Bus, whenOne: Bus): Signal[] {
  return whenZero.map((bit, i) => builder.mux(select, bit, whenOne[i]))
}

/** One of 2ⁿ buses, by a number of n bits. */
export function chooseAmong(builder: NetlistBuilder, select: Bus, choices: Bus[]): Bus {
  return select.reduce(
    (buses, bit) =>
      buses.flatMap((bus, i) => (i % 2 === 0 ? [chooseBus(builder, bit, bus, buses[i + 1])] : [])),
    choices,
  )[0]
}

export function add(
  builder: NetlistBuilder,
  a: Bus,
  b: Bus,
  carryIn: Signal,
): { sum: Signal[]; carry: Signal } {
  let carry = carryIn
  const sum = a.map((bit, i) => {
    const half = builder.xor(bit, b[i])
    const digit = builder.xor(half, carry)
    carry = builder.or(builder.and(bit, b[i]), builder.and(half, carry))
    return digit
  })
  return { sum, carry }
}

export function subtract(
  builder: NetlistBuilder,
  a: Bus,
  b: Bus,
  borrowIn: Signal,
): { difference: Signal[]; borrow: Signal } {
  const { sum, carry } = add(builder, a, invertBus(builder, b), builder.not(borrowIn))
  return { difference: sum, borrow: builder.not(carry) }
}

/** `start + a × b`, in the width that all three have. */
export function multiplyOnto(builder: NetlistBuilder, start: Bus, a: Bus, b: Bus): Bus {
  const zero = builder.constant(0)
  return b.reduce<Bus>((total, bit, place) => {
    if (bit === zero) return total
    const row = a.slice(0, a.length - place).map((digit) => builder.and(digit, bit))
    return [...total.slice(0, place), ...add(builder, total.slice(place), row, zero).sum]
  }, start)
}

export function areEqual(builder: NetlistBuilder, a: Bus, b: Bus): Signal {
  return builder.gate(
    'nor',
    a.map((bit, i) => builder.xor(bit, b[i])),
  )
}

export function hasValue(builder: NetlistBuilder, bus: Bus, value: number): Signal {
  return builder.gate(
    'and',
    bus.map((bit, i) => ((value >> i) & 1 ? bit : builder.not(bit))),
  )
}

export type Division = Record<'quotient' | 'remainder', Bus>

/** Without signs. The quotient is as wide as the dividend, and the remainder as the divisor. */
export function longDivision(builder: NetlistBuilder, dividend: Bus, divisor: Bus): Division {
  const zero = builder.constant(0)
  let remainder: Bus = divisor.map(() => zero)
  const digits = dividend.toReversed().map((bit) => {
    const brought = [bit, ...remainder]
    const { difference, borrow } = subtract(builder, brought, [...divisor, zero], zero)
    remainder = chooseBus(builder, borrow, difference.slice(0, -1), brought)
    return builder.not(borrow)
  })
  return { quotient: digits.toReversed(), remainder }
}
