// A few lines that ask for gigabytes are refused, by name, before they take them.
import { newPuzzle } from '@engine/puzzles/forms'
import { expect, it } from 'vitest'
import { ask } from '../../support/jobs'
import { sourceOf } from '../../support/puzzles'

const named = (count, more = {}) => Array.from({ length: count }, (_, i) => ({ name: `N${i}`, ...more }))
const shifts = (count) => named(count, { start: '08:00', end: '16:00' })
const general = (name, values, rule) => ({
  variables: [{ name, values }],
  rules: rule && [{ id: 'r', ...rule }],
})

it.each([
  [
    'general',
    general('x[9000]', '1..9000', { kind: 'different', terms: 'x' }),
    /x must all be different: .* too large/,
  ],
  ['roster', { days: 365, people: named(480), shifts: shifts(30) }, /480 people on 365 days .* too large/],
  [
    'timetable',
    { days: [...'abcdefg'], periods: 24, lessons: named(1000, { times: 40 }) },
    /lessons .* too large/,
  ],
])('refuses a vast %s puzzle', async (form, given, message) => {
  await expect(ask('solve', { source: sourceOf(newPuzzle(form, given)) })).rejects.toThrow(message)
})

it('names the encodings that would fit', async () => {
  const puzzle = newPuzzle('general', general('x[60]', '1..900', { kind: 'different', terms: 'x' }))
  await expect(ask('solve', { source: { ...sourceOf(puzzle), encoding: 'direct' } })).rejects.toThrow(
    /too large for the direct encoding.*auto would fit/,
  )
})
