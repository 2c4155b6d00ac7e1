import { expect, it } from 'vitest'
import { certified } from '../support/circuit-answers'
import { multiplier } from '../support/multipliers'

it('certifies unlike multipliers by listing their inputs', async () => {
  const { verdict, proof } = await certified(multiplier(6), multiplier(6, { isSwapped: true }))
  expect(verdict.status).toBe('verified')
  expect(proof).toContain('\n1 2 3 4 5 6 7 8 9 10 11 12 0\n')
})
