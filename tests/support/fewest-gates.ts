import type { BooleanFunction } from '@engine/circuit/analysis/boolean-function'
import type { Kind } from '@engine/circuit/synthesis/chain'

const GATES: Record<Kind, (a: number, b: number) => number> = {
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  nand: (a, b) => ~(a & b),
  nor: (a, b) => ~(a | b),
  xnor: (a, b) => ~(a ^ b),
  not: (a) => ~a,
}

/**
 * Tries every circuit of up to four inputs, the smallest first, as the set of columns that it computes. A gate
 * may read constants, or one signal twice. Undefined if no circuit of at most `most` gates will do.
 */
export function fewestGates(
  { inputs, outputs }: BooleanFunction,
  kinds: Kind[],
  most: number,
): number | undefined {
  const rows = [...Array(2 ** inputs.length).keys()]
  const columnOf = (isOne: (row: number) => unknown) =>
    rows.reduce((sum, row) => sum + (isOne(row) ? 2 ** row : 0), 0)
  const all = columnOf(() => true)
  const wanted = outputs.map(({ values }) => [0, 1].map((value) => columnOf((row) => values[row] === value)))
  const isDone = (columns: number[]) =>
    wanted.every(([zeros, ones]) => columns.some((column) => (column & (zeros | ones)) === ones))

  let circuits = [[0, all, ...inputs.map((_, bit) => columnOf((row) => (row >> bit) & 1))]]
  for (let size = 0; circuits.length > 0; size++) {
    if (circuits.some(isDone)) return size
    if (size === most) break
    const larger = new Map<string, number[]>()
    for (const columns of circuits) {
      const made = new Set<number>()
      for (const kind of kinds)
        for (const a of columns) for (const b of columns) made.add(GATES[kind](a, b) & all)
      for (const column of columns) made.delete(column)
      for (const column of made) {
        const grown = [...columns, column].sort((a, b) => a - b)
        if (isDone(grown)) return size + 1
        larger.set(grown.join(), grown)
      }
    }
    circuits = [...larger.values()]
  }
  return undefined
}
