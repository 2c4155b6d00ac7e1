// Column generation, for plans whose rows have hard rules of their own and meet only in sums, as a ward's people meet
// in its cover. A linear relaxation mixes whole fillings of each row and puts prices on the sums, and at those prices
// each row looks for a better filling. Whatever the prices, the rows' cheapest fillings add up to a bound. A dive then
// turns the mixture into a solution.
//
// Follows Burke and Curtois, "New Approaches to Nurse Rostering Benchmark Instances" (2014), and for the smoothing of
// prices Wentges, "Weighted Dantzig-Wolfe Decomposition for Linear Mixed-Integer Programming" (1997).
import type { Random } from '../../random'
import { decompose } from '../columns/decomposition'
import { dive } from '../columns/dive'
import { Master } from '../columns/master'
import { Relaxation } from '../columns/relaxation'
import { RowSearch, type Filling } from '../columns/row-search'
import {
  FIRST_OPEN_ROWS,
  MAX_EQUATIONS,
  MIN_ROW_LENGTH,
  ROUNDS_PER_STEP,
  OPENING_GROWTH,
} from '../columns/tuning'
import { findViolation } from '../evaluate'
import { ifSuited } from '../local/wiring'
import type { Csp } from '../model'
import type { StandingWithBest } from './decisions'
import type { Stepwise } from './effort'

export function* generateColumns(csp: Csp, incumbent: StandingWithBest, random: Random): Stepwise {
  const cells = csp.advice?.rows ?? []
  const isPlan = cells.length < MAX_EQUATIONS && cells.every(({ length }) => length >= MIN_ROW_LENGTH)
  const whole =
    isPlan && cells.flat().length === csp.variables.length && ifSuited(() => decompose(csp, cells))
  if (!whole) return
  const scratch = { table: new Float64Array(0) }
  const searches: RowSearch[] = []
  const first: Filling[] = []
  for (const row of whole.rows) {
    const search = ifSuited(() => new RowSearch(row, whole.links, scratch))
    const filling = search?.search(new Float64Array(whole.links.length), [], Infinity).filling
    if (!search || !filling) return
    searches.push(search)
    first.push(filling)
    yield search.work
  }
  const master = new Master(whole.links, first, random)
  const relaxation = new Relaxation(whole, searches, master, incumbent)

  function* diveForSolution(): Stepwise {
    if (!(yield* dive(master, relaxation, () => incumbent.cost))) return
    const assignment = csp.variables.map(() => 0)
    cells.forEach((row, i) => row.forEach(({ index }, j) => (assignment[index] = master.held[i][j] ?? 0)))
    // A link that must hold is only made very dear.
    if (findViolation(csp, assignment) === undefined) incumbent.offer(assignment)
  }

  yield* relaxation.solve(Infinity)
  yield* diveForSolution()
  // Later dives keep some rows of the best solution, and fewer of them while that brings nothing.
  for (let opened = FIRST_OPEN_ROWS; ;) {
    const { best, cost } = incumbent
    random.shuffled([...searches.keys()]).forEach((row, i) => {
      const filling = best && searches[row].fillingIn(best)
      if (filling) master.add(row, filling)
      master.held[row] = cells[row].map((_, column) => (i < opened ? undefined : filling?.values[column]))
    })
    yield* relaxation.solve(2 * ROUNDS_PER_STEP)
    yield* diveForSolution()
    if (incumbent.cost === cost) opened = opened < searches.length ? OPENING_GROWTH * opened : FIRST_OPEN_ROWS
  }
}
