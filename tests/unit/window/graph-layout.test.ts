import fc from 'fast-check'
import { expect, test } from 'vitest'
import { faultsInPicture } from '../../support/graph-faults'

const NAMES = ['a', 'a long name', 'b', '¬c', 'd @1', 'e', 'state 6']

test('nothing is hidden in a graph with loops, cycles and labels', async () => {
  const end = fc.nat(NAMES.length - 1)
  const edge = fc.record({ from: end, to: end, label: fc.constantFrom(undefined, '0', 'x=1\ny=0') })
  await fc.assert(
    fc.asyncProperty(fc.array(edge, { maxLength: 14, size: 'max' }), async (edges) => {
      const nodes = NAMES.map((text, id) => ({ id, text }))
      expect(await faultsInPicture({ nodes, edges })).toEqual([])
    }),
    { numRuns: 10 },
  )
})
