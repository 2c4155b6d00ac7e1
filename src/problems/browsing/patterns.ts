// Boolean solutions as patterns with don't-cares. A pattern starts as one solution, and a cell is freed whenever the
// counter finds that the pattern with that cell flipped is full of solutions too. Counting sees through helper
// variables, which a look at the satisfied clauses would not. No two patterns overlap, so their sizes add up.
import { FALSE } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import { InputError } from '../../fault'
import { Counter } from '../../sat/counting/count'
import { Solver } from '../../sat/solver'
import type { Encoded } from '../problem'
import { isBinary, type Layout } from './cells'

/** For each telling cell: its value, or undefined where either will do. */
export type Pattern = (boolean | undefined)[]

export const freeIn = (pattern: Pattern): number => pattern.filter((value) => value === undefined).length

const overlap = (a: Pattern, b: Pattern): boolean =>
  a.every((value, i) => value === undefined || b[i] === undefined || value === b[i])

/** Returns whether they cover all solutions. */
export function* patternsOf(
  { cnf, projection }: Encoded,
  { spelling, telling }: Layout,
  shouldStop: () => boolean,
): Generator<Pattern, boolean> {
  const wide = telling.find((cell) => !isBinary(cell))
  if (wide) throw new InputError(`patterns are for variables that are true or false, and ${wide.name} is not`)
  const spelt = telling.map(({ place, values = [] }) =>
    [0, 1].map((bit) => {
      const value = values.find((one) => Number(one) === bit)
      return value === undefined ? [FALSE] : spelling.literalsOf(place, value)
    }),
  )
  const cubeOf = (pattern: Pattern): Literal[] =>
    pattern.flatMap((value, i) => (value === undefined ? [] : spelt[i][Number(value)]))

  const uncovered = new Solver({ shouldStop }).addCnf(cnf)
  const counter = new Counter(cnf, projection, shouldStop)
  const earlier: Pattern[] = []

  function isNewAndFull(pattern: Pattern): boolean {
    const freed = freeIn(pattern)
    const cube = cubeOf(pattern)
    if (cube.includes(FALSE) || uncovered.solve(cube) !== 'sat') return false
    if (freed === 0) return true
    return (
      !earlier.some((other) => overlap(pattern, other)) && counter.count([cube]).count === 1n << BigInt(freed)
    )
  }

  /** Grows from an uncovered solution that leans to one value. Undefined if none is left, or after a stop. */
  function grow(leaning: boolean): Pattern | undefined {
    // The solver would otherwise go on from its last assumptions.
    uncovered.propagate([])
    for (const literal of cubeOf(spelt.map(() => leaning))) if (literal !== FALSE) uncovered.prefer(literal)
    if (uncovered.solve() !== 'sat') return undefined
    const values = spelling.read(uncovered.model())
    const pattern: Pattern = telling.map(({ place }) => Boolean(values[place]))
    for (let cell = pattern.length - 1; cell >= 0; cell--)
      if (isNewAndFull(pattern.with(cell, !pattern[cell]))) pattern[cell] = undefined
    return pattern
  }

  for (;;) {
    const [low, high] = [grow(false), grow(true)]
    if (shouldStop() || !low || !high) return !shouldStop()
    const pattern = freeIn(high) > freeIn(low) ? high : low
    yield pattern
    earlier.push(pattern)
    uncovered.addClause(cubeOf(pattern).map((literal) => -literal))
  }
}
