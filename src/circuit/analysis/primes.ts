// Prime implicants by the method of Quine and McCluskey: cubes that differ in one input merge, until none can.
import { DONT_CARE, rowsWith, type Entry } from './boolean-function'
import { rowsOf, type Cube } from './cube'

export interface Prime extends Cube {
  /** It alone covers one of the rows, so every minimal form has it. */
  readonly isEssential: boolean
}

/** The largest cubes of `wanted` and don't-cares, in the order of their inputs. One of only don't-cares is left out. */
export function primesOf(values: readonly Entry[], wanted: 0 | 1): Prime[] {
  const inputCount = Math.log2(values.length)
  const useful = largestCubes(values, wanted)
    .sort((a, b) => b.fixed - a.fixed || a.bits - b.bits)
    .map((cube) => ({ cube, rows: rowsOf(cube, inputCount).filter((row) => values[row] === wanted) }))
    .filter(({ rows }) => rows.length > 0)
  const timesCovered = values.map(() => 0)
  for (const { rows } of useful) for (const row of rows) timesCovered[row]++
  return useful.map(({ cube, rows }) => ({
    ...cube,
    isEssential: rows.some((row) => timesCovered[row] === 1),
  }))
}

/** The primes that `primesOf` leaves out. */
export function dontCarePrimesOf(values: readonly Entry[], wanted: 0 | 1): Cube[] {
  const inputCount = Math.log2(values.length)
  return largestCubes(values, wanted).filter((cube) =>
    rowsOf(cube, inputCount).every((row) => values[row] === DONT_CARE),
  )
}

function largestCubes(values: readonly Entry[], wanted: 0 | 1): Cube[] {
  const inputCount = Math.log2(values.length)
  const rows = [...rowsWith(values, wanted), ...rowsWith(values, DONT_CARE)]
  const all = 2 ** inputCount - 1
  const largest: Cube[] = []
  // A key holds a cube's `fixed` above its `bits`.
  let keys = new Set(rows.map((row) => (all << inputCount) | row))
  while (keys.size > 0) {
    const merged = new Set<number>()
    for (const key of keys) {
      const fixed = key >> inputCount
      let isLargest = true
      for (let bit = 1; bit <= all; bit *= 2) {
        if (!(fixed & bit) || !keys.has(key ^ bit)) continue
        merged.add(key & ~bit & ~(bit << inputCount))
        isLargest = false
      }
      if (isLargest) largest.push({ fixed, bits: key & all })
    }
    keys = merged
  }
  return largest
}
