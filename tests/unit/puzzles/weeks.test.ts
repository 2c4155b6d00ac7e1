import { newPuzzle } from '@engine/puzzles/forms'
import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { sourceOf } from '../../support/puzzles'

// Saturday to the Tuesday after next: 2 days, a whole week, 2 days. Each count is a product over those three.
it.each([
  ['at least', 6, 4 * 8 * 4],
  ['exactly', 1, 3 * 7 * 3],
  ['at most', 1, 3 * 8 * 3],
])('a part week keeps its maximum and has no minimum: %s %d', async (bound, amount, count) => {
  const puzzle = newPuzzle('roster', {
    start: '2027-01-02',
    days: 11,
    people: [{ name: 'Ann' }],
    shifts: [{ name: 'Day', start: '08:00', end: '16:00' }],
    rules: [{ id: 'load', kind: 'load', bound, amount, period: 'each week' }],
  })
  expect((await ask('count', { source: sourceOf(puzzle) })).result.count).toBe(String(count))
})
