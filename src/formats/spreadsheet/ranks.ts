import { folded } from '../../puzzles/spellings'
import { sampleOf } from './contents'
import type { Row } from './sheet'

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth']
const MOST_ODD_SHARE = 1 / 3

/** "2", "2nd" or "Second choice" → 2. */
export function rankIn(text: string): number | undefined {
  const [, digits, word] = /^(?:(\d+)(?:st|nd|rd|th)?|([a-z]+))(?: choice)?$/.exec(folded(text)) ?? []
  return Number(digits ?? ORDINALS.indexOf(word) + 1) || undefined
}

/**
 * Those of the columns that hold ranks, of which there are no more than columns. A few other cells do not tell against
 * a column: a total or a slip should be named as such, and not cost everybody's choices.
 */
export function rankColumns(body: readonly Row[], columns: readonly number[]): number[] {
  const ranked = columns.filter((column) => {
    const cells = sampleOf(body, column)
    const others = cells.filter((cell) => (rankIn(cell) ?? Infinity) > columns.length)
    return others.length <= cells.length * MOST_ODD_SHARE
  })
  if (ranked.length < columns.length) return rankColumns(body, ranked)
  return ranked.filter((column) => sampleOf(body, column).length > 0).length > 1 ? ranked : []
}
