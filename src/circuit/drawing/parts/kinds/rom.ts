import { InputError } from '../../../../fault'
import { counted, formatNumber } from '../../../../words'
import type { NetlistBuilder } from '../../../builder'
import { constantBus, type Bus } from '../../../buses'
import type { Signal } from '../../../netlist'
import * as option from '../common-options'
import { input, output, widthOf, type PartType } from '../part-type'
import { addressBits, contents, wordsFor, type Run } from '../words'

/** Of the words that are filled. A run of equal words counts once. */
const MAX_ROM_BITS = 2 ** 20

/** A decision diagram on the address. It ends wherever all words are equal, and equal branches are shared. */
function wordAt(builder: NetlistBuilder, address: Bus, width: number, all: readonly Run[]): Bus {
  const shared = new Map<string, Signal>()
  function choose(select: Signal, low: Signal, high: Signal): Signal {
    if (low === high) return low
    const key = `${select} ${low} ${high}`
    const signal = shared.get(key) ?? builder.mux(select, low, high)
    shared.set(key, signal)
    return signal
  }
  function among(runs: readonly Run[], base: number, bits: number): Bus {
    if (runs.length === 0) return constantBus(builder, 0n, width)
    const [{ start, end, word }] = runs
    if (start <= base && end >= base + 2 ** bits) return constantBus(builder, word, width)
    const middle = base + 2 ** (bits - 1)
    const [lower, upper] = [runs.filter((run) => run.start < middle), runs.filter((run) => run.end > middle)]
    const [low, high] = [among(lower, base, bits - 1), among(upper, middle, bits - 1)]
    return low.map((bit, i) => choose(address[bits - 1], bit, high[i]))
  }
  return among(all, 0, address.length)
}

export const parts: Record<string, PartType> = {
  rom: {
    title: 'ROM',
    aliases: ['read-only memory', 'lookup table', 'lut'],
    sign: 'ROM',
    group: 'Memory',
    options: [option.label, addressBits, option.width, contents],
    initial: { width: 8 },
    pins: (part) => [
      input('address', addressBits.of(part)),
      input('select', 1, 'left', 1),
      output('out', widthOf(part)),
    ],
    build({ builder, part, width, read }) {
      const refusal = (why: string): InputError =>
        new InputError(`in ${builder.origin?.label}, ${why}`, { element: builder.origin?.id })
      const runs = wordsFor(contents.of(part), part)
      if ('problem' in runs) throw refusal(`${runs.problem}; change its contents or its size`)
      if (runs.length * width > MAX_ROM_BITS)
        throw refusal(
          `${counted(runs.length, 'word')} of ${counted(width, 'bit')} are filled; the limit is ${formatNumber(MAX_ROM_BITS)} bits`,
        )
      const word = wordAt(builder, read('address'), width, runs)
      return { out: word.map((bit) => builder.and(bit, read('select')[0])) }
    },
    drives: ({ read }) => ({ out: read('select')[0] }),
  },
}
