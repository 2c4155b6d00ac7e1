import { expect, it } from 'vitest'
import { clausework } from '../support/cli'

it('minimize gives the forms of each output as JSON', async () => {
  const summary = (await clausework(['minimize', 'examples/tables/seven-segment.truth', '--json'])).summary()
  expect(summary).toMatchObject({ status: 'optimal', inputs: ['A', 'B', 'C', 'D'] })
  expect(summary.outputs[4]).toMatchObject({
    name: 'e',
    sum: { formulas: ["B'D' + CD'"], terms: 2, literals: 4, proved: true, complete: true },
    product: { formulas: ["(B' + C)D'"] },
  })
})
