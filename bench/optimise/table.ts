// The results of `optimise`, as tables in Markdown.
import { groupBy } from '@engine/group-by'
import type { Outcome } from './outcome'

export interface Result extends Outcome {
  file: string
  solver: string
  cost?: number
  /** The best cost that anybody has reached. */
  known?: number
  megabytes: number
}

const COLUMNS = {
  File: 22,
  Solver: 10,
  First: 6,
  Cost: 6,
  Bound: 5,
  'Best known': 10,
  'Above it': 16,
  Proved: 6,
  Memory: 7,
}

function printRow(cells: readonly (string | number | undefined)[]): void {
  const padded = Object.values(COLUMNS).map((width, i) => String(cells[i] ?? '-').padEnd(width))
  console.log(`| ${padded.join(' | ')} |`)
}

export function printHeading(title: string): void {
  console.log(`\n${title}\n`)
  printRow(Object.keys(COLUMNS))
  printRow(Object.values(COLUMNS).map((width) => '-'.repeat(width)))
}

const timeOf = (seconds?: number): string | undefined => seconds?.toFixed(1).concat(' s')

/** In percent; undefined without a cost, or beside a best of 0. */
const excessOf = ({ cost, known }: Result): number | undefined =>
  cost === undefined || !known ? undefined : (100 * (cost - known)) / known

export function printResult(result: Result): void {
  const { file, solver, first, cost, bound, known, isProved, seconds, megabytes } = result
  const share = excessOf(result)?.toFixed(1)
  const above =
    cost === undefined || known === undefined ? undefined : `${cost - known}${share ? ` (${share}%)` : ''}`
  const proof = isProved && cost !== undefined ? timeOf(seconds) : undefined
  printRow([file, solver, timeOf(first), cost, bound, known, above, proof, `${megabytes.toFixed(0)} MB`])
}

export function printTotals(results: readonly Result[]): void {
  console.log()
  for (const [solver, own] of groupBy(results, (result) => result.solver)) {
    const solved = own.filter(({ best }) => best)
    const proved = solved.filter(({ isProved, cost }) => isProved && cost !== undefined)
    const excesses = own.flatMap((result) => excessOf(result) ?? [])
    const mean = excesses.reduce((sum, excess) => sum + excess, 0) / excesses.length
    const distance =
      excesses.length === 0
        ? ''
        : `; above the best known by ${mean.toFixed(1)}% on average over ${excesses.length}, and ${Math.max(...excesses).toFixed(1)}% at most`
    console.log(`${solver}: ${solved.length} of ${own.length} solved, ${proved.length} proved${distance}`)
  }
}
