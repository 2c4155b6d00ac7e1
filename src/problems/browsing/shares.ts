// How often each cell has each value. The first solutions of a list are much alike, so they would make a poor sample.
import { FALSE } from '../../cnf/gates'
import type { Model } from '../../cnf/literal'
import { Random } from '../../random'
import { Counter } from '../../sat/counting/count'
import { drawModels } from '../../sat/counting/draw'
import { DRAWING_PATIENCE } from '../../sat/counting/tuning'
import { enumerate } from '../../sat/enumerate'
import { Solver } from '../../sat/solver'
import { countable, distinctSolutions, type CellValue, type Problem } from '../problem'
import { layoutOf, type Layout } from './cells'

/** So many draws put a share within about three points of the truth, nineteen times in twenty. */
const SAMPLE_SIZE = 1000
/** Each guess takes a search, and more of them would not remove their bias. */
const GUESSES = 100

export interface Shares {
  /** Whether they are of all solutions, of draws that gave each the same chance, or of draws that did not. */
  basis: 'all' | 'sample' | 'guesses'
  /** What the counts of one cell add up to. */
  total: string
  /** A value that is too rare to list has no entry. */
  cells: { name: string; counts: { value: CellValue; count: string }[] }[]
}

/** For each telling cell. */
type Tally = Map<CellValue, bigint>[]

/** Undefined if it was stopped. `patience` is the work that may go into exact counts. */
export function sharesOf(
  problem: Problem,
  shouldStop: () => boolean,
  patience: number = DRAWING_PATIENCE,
): Shares | undefined {
  const encoded = distinctSolutions(problem)
  const layout = layoutOf(problem, encoded)
  const { cnf, projection, freeVariables = 0 } = encoded
  const counter = new Counter(cnf, projection, shouldStop)
  const { count, isExact } = counter.count([[]], { isInterrupted: () => counter.steps > patience })

  function shares(basis: Shares['basis'], total: bigint, tally: Tally): Shares | undefined {
    const scaled = (number: bigint): string =>
      String(basis === 'all' ? number << BigInt(freeVariables) : number)
    const cells = layout.telling.map(({ name }, place) => ({
      name,
      counts: [...tally[place]].map(([value, count]) => ({ value, count: scaled(count) })),
    }))
    return shouldStop() ? undefined : { basis, total: scaled(total), cells }
  }

  if (isExact) {
    const limit = counter.steps + patience
    const tally = counter.wasSplit
      ? countEach(layout, counter, () => counter.steps > limit)
      : tallyOf(layout, enumerate(new Solver({ shouldStop }).addCnf(cnf), projection))
    if (tally) return shares('all', count, tally)
  }

  const random = new Random(1)
  const reduced = countable(problem, random)
  const mayBeCounted = isExact || reduced.copies > 1n
  const how = { howMany: SAMPLE_SIZE, random, patience: mayBeCounted ? patience : 0, shouldStop }
  const models: Model[] = []
  let isUniform = true
  for (const { model, among } of drawModels(reduced.cnf, reduced.projection, how)) {
    isUniform = among !== undefined
    if (models.push(model) === GUESSES && !isUniform) break
  }
  const tally = tallyOf({ ...layoutOf(problem, reduced), telling: layout.telling }, models)
  return shares(models.length === 0 ? 'all' : isUniform ? 'sample' : 'guesses', BigInt(models.length), tally)
}

function tallyOf({ spelling, telling }: Layout, models: Iterable<Model>): Tally {
  const tally: Tally = telling.map(({ values = [] }) => new Map(values.map((value) => [value, 0n])))
  for (const model of models) {
    const values = spelling.read(model)
    telling.forEach(({ place }, i) => tally[i].set(values[place], (tally[i].get(values[place]) ?? 0n) + 1n))
  }
  return tally
}

/** A count for each value, which mostly comes from the counter's cache. Undefined if that takes too long. */
function countEach(
  { spelling, telling }: Layout,
  counter: Counter,
  isInterrupted: () => boolean,
): Tally | undefined {
  const tally: Tally = []
  for (const { place, values } of telling) {
    if (!values) return undefined
    const counts = new Map<CellValue, bigint>()
    for (const value of values) {
      const cube = spelling.literalsOf(place, value)
      const count = cube.includes(FALSE) ? 0n : counter.countBySplitting(cube, isInterrupted)
      if (count === undefined) return undefined
      counts.set(value, count)
    }
    tally.push(counts)
  }
  return tally
}
