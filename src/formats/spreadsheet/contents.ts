import { folded } from '../../puzzles/spellings'
import { spansIn } from './date-ranges'
import { isPlainlyDate } from './dates'
import { saysNothing, saysUndecided, timeIn, withoutUnit } from './entries'
import type { Row } from './sheet'

const SAMPLE_ROWS = 200

export type Contents = 'dates' | 'times of day' | 'numbers' | 'text' | 'nothing'

/** The first cells of a column that say something. */
export function sampleOf(rows: readonly Row[], column: number): string[] {
  return rows
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => cells[column] ?? '')
    .filter((cell) => !saysNothing(cell) && !saysUndecided(cell))
}

/** What most of a column's cells are. */
export function contentsOf(rows: readonly Row[], column: number, near: string): Contents {
  const sample = sampleOf(rows, column)
  const areMost = (test: (cell: string) => unknown): boolean => sample.filter(test).length > sample.length / 2
  if (sample.length === 0) return 'nothing'
  if (
    areMost((cell) => spansIn(cell, near)?.some((span) => 'first' in span && isPlainlyDate(span.first, near)))
  )
    return 'dates'
  if (areMost((cell) => /:|\d ?[ap]\.?m/i.test(cell) && timeIn(cell))) return 'times of day'
  return areMost((cell) => /^-?[\d.,]+$/.test(withoutUnit(folded(cell)).amount)) ? 'numbers' : 'text'
}
