import { expect, it } from 'vitest'
import { certified } from '../support/circuit-answers'
import { multiplier } from '../support/multipliers'

it('certifies unlike multipliers by listing their inputs', async () => {
  const { verdict } = await certified(multiplier(7), multiplier(7, { isSwapped: true }))
  expect(verdict.status).toBe('verified')
})
