// The plan that a puzzle keeps: its cells, its edits, and what is found about it.
export {
  discardPlan,
  keepPlan,
  lockPlanBefore,
  lockPlanCells,
  setPlanCells,
  startPlan,
  type Entries,
} from '../documents/puzzle/plan'
export type { Breach, Findings } from '../problems/plans/check'
export { HELD } from '../problems/plans/held'
export type { Request } from '../problems/plans/repair'
export type { Trial } from '../problems/plans/trials'
export { changesBetween, describeChanges } from '../puzzles/kept/changes'
export { readable } from '../puzzles/kept/readable'
export {
  dateIn,
  drawnValues,
  keptPlanOf,
  type KeptPlan,
  type Plan,
  type PlanValues,
} from '../puzzles/kept/plan'
export { valueTyped } from '../puzzles/kept/typed'
export type { GridCell, Landing, Piece } from '../puzzles/picture'
export type { Key } from '../puzzles/references'
