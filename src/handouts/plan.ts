import type { Shown } from '../puzzles/form'
import type { Puzzle } from '../puzzles/forms'

/** What is handed out: a puzzle with a value for each cell. A cell that is still empty has `''`. */
export interface Plan<Kind = Puzzle> {
  puzzle: Kind
  values: readonly Shown[]
  /** The first of its form, if left out. */
  view?: string
}
