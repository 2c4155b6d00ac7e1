// From a mixture to one filling for each row: the cells that the mixture is surest of are held to their values, a few
// at a time, and the rest is solved again.
//
// Follows Strandmark, Qu and Curtois, "First-order linear programming in a column generation-based heuristic approach
// to the nurse rostering problem" (2020).
import type { Stepwise } from '../optimiser/effort'
import type { Master } from './master'
import type { Relaxation } from './relaxation'
import { ROUNDS_PER_STEP, ROWS_PER_STEP, SLIGHT_RISE, SURE_SHARE } from './tuning'

/** Ends with every cell held, or says that this would not get below `limit()`. */
export function* dive(master: Master, relaxation: Relaxation, limit: () => number): Stepwise<boolean> {
  while (master.held.flat().includes(undefined)) {
    const { shares } = master
    const before = relaxation.value
    if (shares.length === 0 || Math.ceil(before) >= limit()) return false
    const sure = shares.filter(({ share }) => share > SURE_SHARE)
    const doubtful = shares.filter(({ share }) => share <= SURE_SHARE).sort((a, b) => b.share - a.share)
    const guesses = doubtful
      .filter(({ row }, i) => doubtful.findIndex((other) => other.row === row) === i)
      .slice(0, Math.ceil(ROWS_PER_STEP * master.held.length))
    for (const { row, column, value } of [...sure, ...guesses]) master.held[row][column] = value
    yield* relaxation.solve(ROUNDS_PER_STEP, before + SLIGHT_RISE)
  }
  return true
}
