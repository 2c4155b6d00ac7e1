import { readdirSync } from 'node:fs'
import { branchingRules } from '@engine/textbook/step'
import { expect, test } from 'vitest'
import { faultsInPictures, picturesOf } from '../support/logic-pictures'

test.each(readdirSync('examples/logic'))('no picture of %s hides a node', async (name) => {
  const pictures = await picturesOf(name, branchingRules)
  expect(pictures.length).toBeGreaterThan(10)
  expect(await faultsInPictures(pictures)).toEqual([])
})
