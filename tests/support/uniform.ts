import { groupBy } from '@engine/group-by'
import { expect } from 'vitest'

/** Every outcome occurs, and Pearson's chi-squared is within four standard deviations of its mean. */
export function expectUniform(draws: string[], outcomes: number) {
  const tallies = [...groupBy(draws, (draw) => draw).values()].map(({ length }) => length)
  const even = draws.length / outcomes
  const chiSquared = tallies.reduce((total, tally) => total + (tally - even) ** 2 / even, 0)
  expect(tallies).toHaveLength(outcomes)
  expect(Math.abs(chiSquared - (outcomes - 1))).toBeLessThan(4 * Math.sqrt(2 * (outcomes - 1)))
}
