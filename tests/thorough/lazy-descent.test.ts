import { objectiveOf } from '@engine/csp/evaluate'
import { optimise } from '@engine/csp/optimise'
import { expect, it } from 'vitest'
import { projectOf, provedLazily } from '../support/projects'

it('agrees with plain clauses on projects that are too large for brute force', () => {
  for (let seed = 0; seed < 60; seed++) {
    const csp = projectOf(seed, 7 + (seed % 6), 20)
    const { best } = optimise(csp, 'order', { shouldStop: () => false })
    expect(provedLazily(csp), `seed ${seed}`).toBe(best ? objectiveOf(csp, best) : Infinity)
  }
})
