import { csvLine } from '../../formats/csv-writer'
import type { Value } from '../problem'

/** A file of solutions in pieces, so that it can be written as they come. */
export interface SolutionFile {
  head: string
  row(values: readonly Value[], index: number): string
  tail: string
}

/** Writes `{name: value}` by hand, because an object would put names that are numbers first. */
export function jsonWriter(names: readonly string[]): (values: readonly Value[]) => string {
  const keys = names.map((name) => `${JSON.stringify(name)}:`)
  return (values) => `{${values.map((value, i) => keys[i] + JSON.stringify(value)).join(',')}}`
}

const asCell = (value: Value): string | number =>
  typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value)

export const solutionFiles = {
  // Without a byte-order mark, Excel misreads any name that is not plain ASCII.
  csv: (names: readonly string[]): SolutionFile => ({
    head: `\uFEFF${csvLine(names)}`,
    row: (values) => csvLine(values.map(asCell)),
    tail: '',
  }),
  json(names: readonly string[]): SolutionFile {
    const toJson = jsonWriter(names)
    return { head: '[', row: (values, index) => `${index > 0 ? ',' : ''}\n${toJson(values)}`, tail: '\n]\n' }
  },
}
