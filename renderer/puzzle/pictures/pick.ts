import type { GridCell } from '@engine/window/puzzles'
import type { OnPick } from '../../results/browse/cell-tests'

export function pickedIn({ variable, landing, pieces }: GridCell): Parameters<OnPick> | undefined {
  if (variable) return [variable]
  if (landing?.movers.length === 1 && landing.values.length === 1)
    return [landing.movers[0], landing.values[0]]
  return pieces?.length === 1 ? [pieces[0].variables[0]] : undefined
}
