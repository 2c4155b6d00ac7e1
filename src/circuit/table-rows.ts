// Gates that tell whether the inputs are those of some chosen rows of a table.
import type { NetlistBuilder } from './builder'
import type { Signal } from './netlist'

/** A longer table is built as a decision diagram. Its gate for each row would keep the solver busy for minutes. */
const MAX_PLAIN_ROWS = 256

/** A row's pattern has 0, 1 or x for each input. */
export function rowMatcher(
  builder: NetlistBuilder,
  inputs: readonly Signal[],
  patterns: readonly string[],
): (isChosen: (row: number) => boolean) => Signal {
  const inverses = inputs.map((input) => builder.not(input))
  const isPlain = (row: number): boolean => patterns.length <= MAX_PLAIN_ROWS || patterns[row].includes('x')
  const products = [...patterns.keys()].filter(isPlain).map((row) => {
    const literals = [...patterns[row]].flatMap(
      (digit, i) => ({ '0': [inverses[i]], '1': [inputs[i]] })[digit] ?? [],
    )
    return { row, signal: builder.gate('and', literals) }
  })
  const exact = [...patterns.keys()].filter((row) => !isPlain(row))
  const sorted = exact.sort((a, b) => Number(patterns[a] > patterns[b]) - Number(patterns[a] < patterns[b]))
  const choices = inputs.map(() => new Map<string, Signal>())

  /** The rows from `from` up to `to` are in order, and agree on the inputs before `depth`. */
  function diagram(rows: readonly number[], from: number, to: number, depth: number): Signal {
    if (from === to || depth === inputs.length) return builder.constant(from < to)
    let middle = from
    while (middle < to && patterns[rows[middle]][depth] === '0') middle++
    const [low, high] = [diagram(rows, from, middle, depth + 1), diagram(rows, middle, to, depth + 1)]
    if (low === high) return low
    const key = `${low} ${high}`
    const signal = choices[depth].get(key) ?? builder.mux(inputs[depth], low, high)
    choices[depth].set(key, signal)
    return signal
  }

  return (isChosen) => {
    const terms = products.filter(({ row }) => isChosen(row)).map(({ signal }) => signal)
    const rows = sorted.filter(isChosen)
    return builder.gate('or', rows.length > 0 ? [...terms, diagram(rows, 0, rows.length, 0)] : terms)
  }
}
