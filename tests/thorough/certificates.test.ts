import { expect, it } from 'vitest'
import { certified } from '../support/circuit-answers'
import { multiplier } from '../support/multipliers'

it('certifies unlike multipliers by listing their inputs', async () => {
  const { verdict, proof } = await certified(multiplier(7), multiplier(7, { isSwapped: true }))
  expect(verdict.status).toBe('verified')
  expect(proof.includes('\n1 2 3 4 5 6 7 8 9 10 11 12 13 14 0\n')).toBe(true)
})
