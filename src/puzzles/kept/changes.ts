// How one plan differs from another, in words.
import type { Change, WordedChange } from '../form'
import { formOf, type Puzzle } from '../forms'
import type { PlanValues, Sheet } from './plan'
import { readable } from './readable'

/** An empty cell that is filled is no change. */
export function changesBetween(sheet: Sheet, before: PlanValues, after: PlanValues): Change[] {
  return sheet.variables.flatMap(({ name, index }) => {
    const [from, to] = [before[index], after[index]]
    if (from === null || to === null || from === to) return []
    return { name, cell: sheet.keyAt(index) ?? {}, from, to }
  })
}

export function describeChanges(puzzle: Puzzle, changes: readonly Change[]): WordedChange[] {
  return (
    formOf(puzzle).describeChanges?.(puzzle, changes) ??
    changes.map(({ name, from, to }) => ({
      text: `${readable(name)}: ${readable(to)} instead of ${readable(from)}`,
      cells: [name],
    }))
  )
}
