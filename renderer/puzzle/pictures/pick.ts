import type { GridCell } from '@engine/window/puzzles'
import type { OnPick } from '../../results/browse/cell-tests'

/** Several pieces in a cell take a line each. */
export function pickedIn(
  { variable, landing, pieces }: GridCell,
  line: number = 0,
): Parameters<OnPick> | undefined {
  if (variable) return [variable]
  if (landing?.movers.length === 1 && landing.values.length === 1)
    return [landing.movers[0], landing.values[0]]
  const piece = pieces?.at(line) ?? pieces?.at(-1)
  return piece && [piece.variables[0]]
}
