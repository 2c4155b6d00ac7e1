// Edits of the kept plan. Cells are given by their places in a solution.
import { InputError } from '../../fault'
import { counted, listedBriefly } from '../../words'
import { formOf, type Puzzle } from '../../puzzles/forms'
import { readable } from '../../puzzles/kept/readable'
import { keptPlanOf, type KeptPlan, type PlanValues } from '../../puzzles/kept/plan'
import { resolvedPin } from '../../puzzles/pins'
import type { KeptCell } from '../../puzzles/schema'
import { adjusted, type Edited } from './edit'

/** What a cell becomes. `null` empties it. */
export type Entries = ReadonlyMap<number, PlanValues[number]>

/** Takes a whole plan in place of the kept one. A cell stays locked if it keeps its value. */
export function keepPlan(puzzle: Puzzle, values: PlanValues): Edited {
  const { sheet, values: before } = keptPlanOf(puzzle)
  const locked = new Set(
    puzzle.plan?.cells.flatMap(({ cell, locked }) => (locked ? sheet.placeOf(cell) : [])),
  )
  const cells = values.flatMap((value, place): KeptCell | [] => {
    if (value === null) return []
    const kept = resolvedPin(sheet.cells, { cell: sheet.keyAt(place) ?? sheet.variables[place].name, value })
    return locked.has(place) && value === before[place] ? { ...kept, locked: true } : kept
  })
  const outside = puzzle.plan?.cells.filter(({ cell }) => sheet.placeOf(cell) < 0).length ?? 0
  const notes =
    outside > 0
      ? [`${counted(outside, 'cell')} of the former plan lay outside the puzzle, and went with it.`]
      : []
  return { ...withCells(puzzle, cells), notes }
}

/** A plan to fill in by hand. What is given stands in it, and is locked. */
export function startPlan(puzzle: Puzzle): Edited {
  const given = formOf(puzzle).givenValues?.(puzzle) ?? []
  return lockPlanCells(keepPlan(puzzle, given).puzzle, [...given.keys()], true)
}

/** Refuses to touch a locked cell. */
export function setPlanCells(puzzle: Puzzle, entries: Entries, plan: KeptPlan = keptPlanOf(puzzle)): Edited {
  const { sheet, values, isLocked } = plan
  const changed = new Map([...entries].filter(([place, value]) => value !== values[place]))
  if (changed.size === 0) return { puzzle, notes: [] }
  const locked = [...changed.keys()].flatMap((place) =>
    isLocked[place] ? readable(sheet.variables[place].name) : [],
  )
  if (locked.length > 0)
    throw new InputError(
      `${listedBriefly(locked)} ${locked.length === 1 ? 'is' : 'are'} locked; unlock first`,
    )

  function keptAt(place: number): KeptCell[] {
    const value = changed.get(place) ?? null
    changed.delete(place)
    const cell = sheet.keyAt(place) ?? sheet.variables[place].name
    return value === null ? [] : [resolvedPin(sheet.cells, { cell, value })]
  }
  const cells = (puzzle.plan?.cells ?? []).flatMap((kept) => {
    const place = sheet.placeOf(kept.cell)
    return changed.has(place) ? keptAt(place) : kept
  })
  return withCells(puzzle, [...cells, ...[...changed.keys()].flatMap(keptAt)])
}

export function lockPlanCells(puzzle: Puzzle, places: readonly number[], isLocked: boolean): Edited {
  const { sheet, values, lockedBefore = '' } = keptPlanOf(puzzle)
  const chosen = new Set(places)
  const cells = (puzzle.plan?.cells ?? []).map((kept): KeptCell => {
    const { cell, value } = kept
    if (!chosen.has(sheet.placeOf(cell))) return kept
    return isLocked ? { cell, value, locked: true } : { cell, value }
  })
  const isPast = (place: number): boolean => (sheet.dateAt(place, values) ?? lockedBefore) < lockedBefore
  const notes =
    !isLocked && places.some(isPast)
      ? [`Everything before ${readable(lockedBefore)} stays locked, until you move or clear that date.`]
      : []
  return { ...withCells(puzzle, cells), notes }
}

/** Without a date, it lifts that lock. */
export const lockPlanBefore = (puzzle: Puzzle, date: string | undefined): Edited =>
  adjusted(puzzle, { plan: { ...(date && { lockedBefore: date }), cells: puzzle.plan?.cells ?? [] } })

export function discardPlan(puzzle: Puzzle): Edited {
  const without = { ...puzzle }
  delete without.plan
  return { puzzle: without, notes: ['The kept plan is gone.'] }
}

/** The cells are made here from checked parts, so holding hundreds of them to the schema would only slow each edit. */
const withCells = (puzzle: Puzzle, cells: KeptCell[]): Edited => ({
  puzzle: { ...puzzle, plan: { ...puzzle.plan, cells } },
  notes: [],
})
