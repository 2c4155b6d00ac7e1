// The unit in which a sheet of tasks gives its durations.
import type { Puzzle } from '../../puzzles/forms'
import { withoutUnit } from './entries'
import { isTableKind } from './kinds'
import { knownIn } from './known'
import { guessLayout } from './layout'
import type { Part } from './parts'
import { cellAt } from './sheet'
import { unitInHeading } from './units'

/** The finest first. */
const UNITS = ['minutes', 'hours', 'days', 'weeks'] as const
type TimeUnit = Exclude<(typeof UNITS)[number], 'weeks'>

/** The largest unit in which all of them are whole. Nothing, if the sheet names no unit of working time. */
export function timeUnitOf(
  { sheet, kind, headingRow: chosenRow, meanings }: Part,
  puzzle: Puzzle,
): TimeUnit | undefined {
  if (!isTableKind(kind)) return undefined
  const { headingRow, columns } = guessLayout(sheet, kind, knownIn(puzzle), chosenRow)
  const column = columns.findIndex(
    ({ meaning }, at) => (meanings?.has(at) ? meanings.get(at) : meaning) === 'duration',
  )
  if (column < 0) return undefined
  const headed = headingRow < 0 ? undefined : unitInHeading(cellAt(sheet.rows[headingRow], column))
  const places = sheet.rows.slice(headingRow + 1).flatMap((row) => {
    const { amount, unit = headed } = withoutUnit(cellAt(row, column))
    const place = UNITS.findIndex((one) => one === unit)
    return !unit || !/^[\d.,]+$/.test(amount) ? [] : place - Number(place > 0 && /[.,]\d*[1-9]/.test(amount))
  })
  const unit = UNITS[places.reduce((a, b) => Math.min(a, b), Infinity)] as (typeof UNITS)[number] | undefined
  return unit === 'weeks' ? 'days' : unit
}
