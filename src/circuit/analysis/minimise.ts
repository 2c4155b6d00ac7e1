// The smallest two-level forms of a function: the essential primes, and the cheapest cover of what they leave.
import { DONT_CARE, type BooleanFunction, type Entry } from './boolean-function'
import { CoverSolver } from './cover-solver'
import {
  coveredValue,
  covers,
  isSmaller,
  literalCount,
  rowsOf,
  sizeOf,
  type Cube,
  type Form,
  type Size,
} from './cube'
import { cubesOf, type MinimalForms, type MinimisedFunction } from './minimal-forms'
import { primesOf } from './primes'

interface Effort {
  /** How many equally small forms are wanted. */
  limit: number
  shouldStop: () => boolean
  onOutput?: (name: string) => void
}

/** Each output by itself. After a stop the forms are still right, but not proved minimal. */
export function minimise({ inputs, outputs }: BooleanFunction, effort: Effort): MinimisedFunction {
  return {
    inputs,
    outputs: outputs.map(({ name, values }) => {
      effort.onOutput?.(name)
      const [sum, product] = [minimalForms(values, 'sum', effort), minimalForms(values, 'product', effort)]
      return { name, values, sum, product }
    }),
  }
}

function minimalForms(values: readonly Entry[], form: Form, effort: Effort): MinimalForms {
  const wanted = coveredValue(form)
  const primes = primesOf(values, wanted)
  const rows = primes.map((prime) => rowsOf(prime, Math.log2(values.length)))
  const essential = [...primes.keys()].filter((place) => primes[place].isEssential)
  const settled = new Set(essential.flatMap((place) => rows[place]))
  const open = rows.map((own) => own.filter((row) => values[row] === wanted && !settled.has(row)))
  const candidates = [...primes.keys()].filter((place) => open[place].length > 0)
  const found = cheapestCovers(
    candidates.map((place) => ({ ...primes[place], rows: open[place] })),
    effort,
  )
  const result = {
    ...found,
    primes,
    covers: found.covers.map((cover) =>
      [...essential, ...cover.map((i) => candidates[i])].sort((a, b) => a - b),
    ),
  }
  result.covers.forEach((_, cover) => verify(cubesOf(result, cover), values, wanted))
  return result
}

/** A prime, with those of its rows that are still to be covered. */
type Candidate = Cube & { rows: readonly number[] }

function cheapestCovers(candidates: readonly Candidate[], effort: Effort): Omit<MinimalForms, 'primes'> {
  if (candidates.length === 0) return { covers: [[]], proved: 'terms and literals', isEveryCover: true }
  const needs: number[][] = []
  candidates.forEach(({ rows }, place) => rows.forEach((row) => (needs[row] ??= []).push(place)))
  const solver = new CoverSolver(candidates.length, Object.values(needs), effort.shouldStop)

  let best = withoutSpares(greedyCover(candidates), candidates)
  const size = (cover: number[]): Size => sizeOf(cover.map((place) => candidates[place]))
  function consider(cover: number[]): void {
    const trimmed = withoutSpares(cover, candidates)
    if (isSmaller(size(trimmed), size(best))) best = trimmed
  }
  const oneEach = candidates.map(() => 1)
  if (!solver.keepCheapest(oneEach, consider))
    return { covers: [best], proved: 'nothing', isEveryCover: false }
  // The number of terms is settled, so what every term has costs nothing.
  const literals = candidates.map(literalCount)
  const fewest = Math.min(...literals)
  const further = literals.map((count) => count - fewest)
  if (!solver.keepCheapest(further, consider)) return { covers: [best], proved: 'terms', isEveryCover: false }

  const found = [best]
  let next = solver.after(best)
  while (typeof next !== 'string' && found.length < effort.limit) {
    found.push(next)
    next = solver.after(next)
  }
  return { covers: found, proved: 'terms and literals', isEveryCover: next === 'none' }
}

/** Always takes the prime that covers most of what is left. */
function greedyCover(candidates: readonly Candidate[]): number[] {
  const left = new Set(candidates.flatMap(({ rows }) => rows))
  const cover: number[] = []
  while (left.size > 0) {
    const gains = candidates.map(({ rows }) => rows.reduce((gain, row) => gain + Number(left.has(row)), 0))
    const place = gains.indexOf(Math.max(...gains))
    for (const row of candidates[place].rows) left.delete(row)
    cover.push(place)
  }
  return cover
}

function withoutSpares(cover: readonly number[], candidates: readonly Candidate[]): number[] {
  const times: number[] = []
  for (const place of cover) for (const row of candidates[place].rows) times[row] = (times[row] ?? 0) + 1
  return cover.filter((place) => {
    const { rows } = candidates[place]
    if (rows.some((row) => times[row] === 1)) return true
    for (const row of rows) times[row]--
    return false
  })
}

function verify(cubes: readonly Cube[], values: readonly Entry[], wanted: 0 | 1): void {
  const wrong = values.findIndex(
    (value, row) => value !== DONT_CARE && cubes.some((cube) => covers(cube, row)) !== (value === wanted),
  )
  if (wrong >= 0) throw new Error(`a minimised form is wrong in row ${wrong}`)
}
