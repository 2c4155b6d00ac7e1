// Multipliers are where a plain solver fails: their verdicts and certificates need sweeping, or trying every input.
import { Aig, invert } from '@engine/circuit/aig'
import { compare } from '@engine/circuit/compare'
import { exhaust } from '@engine/circuit/exhaust'
import { buildMiter } from '@engine/circuit/miter'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { certified } from '../../support/circuit-answers'
import { anyGates, netlistFrom, tableOf } from '../../support/drawings'
import { multiplier, type Design } from '../../support/multipliers'

it('tries every input: it finds any one row, at any place in a word or block', () => {
  const property = fc.property(fc.array(fc.boolean(), { maxLength: 14, size: 'max' }), (row) => {
    const aig = new Aig()
    aig.input()
    const isRow = aig.all(row.map((value) => (value ? aig.input() : invert(aig.input()))))
    const found: boolean[][] = []
    expect(
      exhaust(
        aig,
        [isRow],
        (values) => found.push(values),
        () => false,
      ),
    ).toBe(true)
    expect(found).toEqual([[false, ...row]])
  })
  fc.assert(property, { numRuns: 200 })
})

it('settles two unlike 8-bit multipliers in a few polls, where the solver takes many thousands', () => {
  const against = (design: Design) => {
    let polls = 0
    const miter = buildMiter(multiplier(8), { netlist: multiplier(8, design) }, {})
    return compare(miter, { shouldStop: () => ++polls > 100 })
  }
  expect(against({ isSwapped: true }).status).toBe('equivalent')
  expect(against({ isSwapped: true, faultAt: [201, 118] }).trace?.inputs).toEqual([[201n, 118n]])
})

it('certifies 8-bit multipliers with a few lemmas for each gate', async () => {
  const { verdict, clauseCount } = await certified(multiplier(8), multiplier(8, { isRestyled: true }))
  expect(verdict.status === 'verified' && verdict.lemmas / clauseCount).toSatisfy(
    (share) => share && share < 5,
  )
})

it('certifies any two circuits with one table, and no others', async () => {
  const property = fc.asyncProperty(anyGates(14), anyGates(3), fc.nat(), async (gates, changes, at) => {
    const [a, b] = [gates, gates.with(at % gates.length, changes[0])].map((own) => netlistFrom(own, 4))
    const status = await certified(a, b).then(({ verdict }) => verdict.status, String)
    expect(status).toMatch(String(tableOf(a)) === String(tableOf(b)) ? 'verified' : 'have a model')
  })
  await fc.assert(property, { numRuns: 60 })
})
