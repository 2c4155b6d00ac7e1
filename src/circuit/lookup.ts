// Synthesis tools list a look-up table row by row. As a sum of products that is hundreds of gates which
// are nearly always 0, and a comparison drowns in them. Splitting on one input at a time, and sharing the
// parts that come out equal or opposite, gives a few multiplexers and XORs instead.
import type { NetlistBuilder } from './builder'
import type { Signal } from './netlist'

/** A function's value, "0" or "1", for each row. Bit i of a row's number is input i. */
type Table = string

/** A wider table is first cut in halves, because choosing the best input to split on would take too long. */
export const MAX_LOOKUP_INPUTS = 8

/** The signal that has this table. */
export function lookUp(builder: NetlistBuilder, inputs: readonly Signal[], whole: Table): Signal {
  if (inputs.length > MAX_LOOKUP_INPUTS) {
    const halves = [whole.slice(0, whole.length / 2), whole.slice(whole.length / 2)]
    const [low, high] = halves.map((half) => lookUp(builder, inputs.slice(0, -1), half))
    return builder.mux(inputs[inputs.length - 1], low, high)
  }
  const built = new Map<Table, Signal>()
  const places = [...inputs.keys()]
  const supportOf = (table: Table): number[] => places.filter((place) => dependsOn(table, place))

  function signalOf(table: Table): Signal {
    const opposite = built.get(inverse(table))
    const signal = built.get(table) ?? (opposite === undefined ? split(table) : builder.not(opposite))
    built.set(table, signal)
    return signal
  }

  function split(table: Table): Signal {
    const choices = supportOf(table).map((place) => {
      const [low, high] = [restrict(table, place, 0), restrict(table, place, 1)]
      const isXor = low === inverse(high)
      return { place, low, high, isXor, work: supportOf(low).length + (isXor ? 0 : supportOf(high).length) }
    })
    if (choices.length === 0) return builder.constant(table[0] === '1')
    const { place, low, high, isXor } = choices.reduce((best, other) =>
      other.work < best.work ? other : best,
    )
    return isXor
      ? builder.xor(inputs[place], signalOf(low))
      : builder.mux(inputs[place], signalOf(low), signalOf(high))
  }

  return signalOf(whole)
}

function dependsOn(table: Table, place: number): boolean {
  for (let row = 0; row < table.length; row++) if (table[row] !== table[row | (1 << place)]) return true
  return false
}

function restrict(table: Table, place: number, value: number): Table {
  let restricted = ''
  for (let row = 0; row < table.length; row++) restricted += table[(row & ~(1 << place)) | (value << place)]
  return restricted
}

const inverse = (table: Table): Table => table.replace(/./g, (digit) => (digit === '0' ? '1' : '0'))
