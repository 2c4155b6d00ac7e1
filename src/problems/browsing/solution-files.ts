import { csvLine } from '../../formats/csv-writer'
import type { Value } from '../problem'

/** A file of solutions in pieces, so that it can be written as they come. */
export interface SolutionFile {
  row(values: readonly Value[], index: number): string
  /** What follows so many rows. */
  end(count: number): string
}

/** Writes `{name: value}` by hand, because an object would put names that are numbers first. */
export function jsonWriter(names: readonly string[]): (values: readonly Value[]) => string {
  const keys = names.map((name) => `${JSON.stringify(name)}:`)
  return (values) => `{${values.map((value, i) => keys[i] + JSON.stringify(value)).join(',')}}`
}

const asCell = (value: Value): string | number =>
  typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value)

/** Each element of an array, with its places counted from 1. */
function elementsOf(
  value: Value,
  dimensions: number,
  places: number[] = [],
): { places: number[]; value: Value }[] {
  if (dimensions === 0 || !Array.isArray(value)) return [{ places, value }]
  return value.flatMap((item, place) => elementsOf(item, dimensions - 1, [...places, place + 1]))
}

/** Without a byte-order mark, Excel misreads any name that is not plain ASCII. */
const csvHead = (names: readonly string[]): string => `\uFEFF${csvLine(names)}`

export const solutionFiles = {
  csv(names: readonly string[], dimensions: readonly number[] = []): SolutionFile {
    const elementsIn = (values: readonly Value[]): ReturnType<typeof elementsOf>[] =>
      values.map((value, i) => elementsOf(value, dimensions[i] ?? 0))
    const headingsOf = (values: readonly Value[]): string[] =>
      elementsIn(values).flatMap((own, i) =>
        own.map(({ places }) => names[i] + (places.length > 0 ? `[${places}]` : '')),
      )
    const cellsOf = (values: readonly Value[]): readonly Value[] =>
      dimensions.length > 0 ? elementsIn(values).flatMap((own) => own.map(({ value }) => value)) : values
    return {
      row: (values, index) =>
        (index === 0 ? csvHead(headingsOf(values)) : '') + csvLine(cellsOf(values).map(asCell)),
      end: (count) => (count === 0 ? csvHead(names) : ''),
    }
  },
  json(names: readonly string[]): SolutionFile {
    const toJson = jsonWriter(names)
    return {
      row: (values, index) => `${index === 0 ? '[' : ','}\n${toJson(values)}`,
      end: (count) => (count === 0 ? '[]\n' : '\n]\n'),
    }
  },
}

export function wholeFile(
  { row, end }: SolutionFile,
  solutions: readonly { values: readonly Value[] }[],
): string {
  return solutions.map(({ values }, index) => row(values, index)).join('') + end(solutions.length)
}
