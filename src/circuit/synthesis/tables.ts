// Columns of a truth table, packed 32 rows to a word.
import { inputAt, rowCount, type BooleanFunction } from '../analysis/boolean-function'
import { apply, type Chain, type Step } from './chain'

export type Table = Int32Array

/** The rows in which a signal has to be 1, and those in which it has to be 0. */
export interface Demand {
  readonly on: Table
  readonly off: Table
}

/** A function in packed form. Bits past the last row are demanded of nothing. */
export interface Goal {
  readonly inputCount: number
  /** The constants and the inputs, by signal. */
  readonly given: readonly Table[]
  readonly outputs: readonly Demand[]
}

export function goalOf(target: BooleanFunction): Goal {
  const inputCount = target.inputs.length
  function tableOf(isOne: (row: number) => boolean): Table {
    const table = new Int32Array(Math.ceil(rowCount(target) / 32))
    for (let row = 0; row < rowCount(target); row++) if (isOne(row)) table[row >> 5] |= 1 << row
    return table
  }
  const inputs = target.inputs.map((_, place) => tableOf((row) => inputAt(row, place, inputCount) === 1))
  return {
    inputCount,
    given: [tableOf(() => false), tableOf(() => true), ...inputs],
    outputs: target.outputs.map(({ values }) => ({
      on: tableOf((row) => values[row] === 1),
      off: tableOf((row) => values[row] === 0),
    })),
  }
}

export const hasRow = (table: Table, row: number): boolean => ((table[row >> 5] >> row) & 1) === 1

export function tableOfStep({ kind, a, b }: Step, tables: readonly Table[]): Table {
  const [left, right] = [tables[a], tables[b]]
  const table = new Int32Array(left.length)
  for (let word = 0; word < table.length; word++) table[word] = apply(kind, left[word], right[word])
  return table
}

/** By signal. */
export function tablesOf({ steps }: Chain, { given }: Goal): Table[] {
  const tables = [...given]
  for (const step of steps) tables.push(tableOfStep(step, tables))
  return tables
}

/** The first row in which a signal fails a demand, or -1. */
export function firstMiss(table: Table, { on, off }: Demand): number {
  for (let word = 0; word < table.length; word++) {
    const wrong = (on[word] & ~table[word]) | (off[word] & table[word])
    if (wrong !== 0) return 32 * word + 31 - Math.clz32(wrong & -wrong)
  }
  return -1
}

export const meets = (table: Table, demand: Demand): boolean => firstMiss(table, demand) < 0

export const opposite = ({ on, off }: Demand): Demand => ({ on: off, off: on })

export const overlap = (a: Table, b: Table): boolean => a.some((word, at) => (word & b[at]) !== 0)
