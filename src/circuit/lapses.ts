// Reading and comparing signals that can be without a value.
import type { NetlistBuilder } from './builder'
import type { Lapse, Netlist, Signal } from './netlist'
import { readBus } from './simulate'

/** The number on a bus, or else `Z` if it floats, `E` if it is in error, or its bits one by one, as in `0b1Z0E`. */
export type Level = bigint | string

export function readLevel(
  netlist: Netlist | undefined,
  bits: readonly Signal[],
  values: ArrayLike<number>,
): Level {
  return writeLapse(netlist?.lapses, bits, (signal) => values[signal]) ?? readBus(values, bits)
}

/** Undefined if every bit has a value. */
export function writeLapse(
  lapses: Netlist['lapses'],
  bits: readonly Signal[],
  valueOf: (signal: Signal) => number,
): string | undefined {
  if (!lapses) return undefined
  const digits = bits.map((bit) => {
    const { isUnknown, floats } = lapses.get(bit) ?? {}
    if (isUnknown === undefined || !valueOf(isUnknown)) return valueOf(bit)
    return floats !== undefined && valueOf(floats) ? 'Z' : 'E'
  })
  if (digits.every((digit) => typeof digit === 'number')) return undefined
  return new Set(digits).size === 1 ? String(digits[0]) : `0b${digits.reverse().join('')}`
}

export const isInError = (level: unknown): boolean => typeof level === 'string' && level.includes('E')

/** What `Z` and `E` mean, as far as they occur among the levels. */
export function explainLapses(levels: readonly unknown[]): string {
  const floats = levels.some((level) => typeof level === 'string' && level.includes('Z'))
  return [
    floats && 'Z floats: nothing drives it.',
    levels.some(isInError) && 'E is shorted, or is computed from a wire without a value.',
  ]
    .filter(Boolean)
    .join(' ')
}

/** A bit of a circuit that has been copied into a miter. */
export interface Copied extends Partial<Lapse> {
  value: Signal
}

export function copyOf({ lapses }: Netlist, copies: readonly Signal[], bit: Signal): Copied {
  const { isUnknown = -1, floats = -1 } = lapses?.get(bit) ?? {}
  return { value: copies[bit], isUnknown: copies[isUnknown], floats: copies[floats] }
}

/** 0, 1, floating and in error are four different things. */
export function areUnlike(builder: NetlistBuilder, a: Copied, b: Copied): Signal {
  const differ = builder.xor(a.value, b.value)
  if (a.isUnknown === undefined && b.isUnknown === undefined) return differ
  const zero = builder.constant(0)
  return builder.or(
    builder.and(differ, builder.not(a.isUnknown ?? zero)),
    builder.xor(a.isUnknown ?? zero, b.isUnknown ?? zero),
    builder.xor(a.floats ?? zero, b.floats ?? zero),
  )
}
