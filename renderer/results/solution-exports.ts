import { csvLine } from '@engine/window/files'
import type { Solution } from '@engine/window/jobs'

export function solutionsAsCsv(names: readonly string[], solutions: readonly Solution[]): string {
  const cellsOf = ({ values }: Solution): (string | number)[] =>
    values.map((value) =>
      typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value),
    )
  return csvLine(names) + solutions.map((solution) => csvLine(cellsOf(solution))).join('')
}

export function solutionsAsJson(names: readonly string[], solutions: readonly Solution[]): string {
  const lines = solutions.map(({ values }) =>
    JSON.stringify(Object.fromEntries(names.map((name, place) => [name, values[place]]))),
  )
  return `[\n${lines.join(',\n')}\n]\n`
}
