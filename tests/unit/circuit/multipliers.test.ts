// Multipliers are where a plain solver fails: their verdicts and certificates need sweeping, or trying every input.
import { Aig, invert } from '@engine/circuit/aig'
import { NetlistBuilder } from '@engine/circuit/builder'
import { compare } from '@engine/circuit/compare'
import { exhaust } from '@engine/circuit/exhaust'
import { buildMiter } from '@engine/circuit/miter'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { saved } from '../../support/circuit-answers'
import { anyGates, drawn, netlistFrom, tableOf } from '../../support/drawings'
import { ask } from '../../support/jobs'

interface Design {
  /** Adds the rows of b × a, so that hardly an inner signal is shared. */
  isSwapped?: boolean
  /** Makes each full adder of other gates. */
  isRestyled?: boolean
  /** The lowest bit is wrong on this one input. */
  faultAt?: [number, number]
}

function multiplier(width: number, { isSwapped, isRestyled, faultAt }: Design = {}) {
  const builder = new NetlistBuilder()
  const ports = ['a', 'b'].map((name) => builder.input(name, width))
  const [a, b] = isSwapped ? ports.toReversed() : ports
  const sum = Array.from({ length: 2 * width }, () => builder.constant(0))
  a.forEach((row, i) => {
    let carry = builder.constant(0)
    b.forEach((column, j) => {
      const [x, y] = [sum[i + j], builder.and(row, column)]
      sum[i + j] = isRestyled ? builder.xor(builder.xor(carry, y), x) : builder.xor(builder.xor(x, y), carry)
      carry = isRestyled
        ? builder.mux(builder.xor(carry, y), y, x)
        : builder.or(builder.and(x, y), builder.and(carry, builder.or(x, y)))
    })
    sum[i + width] = carry
  })
  const matches = faultAt?.flatMap((n, i) => ports[i].map((bit, k) => ((n >> k) & 1 ? bit : builder.not(bit))))
  builder.output('p', matches ? sum.with(0, builder.xor(sum[0], builder.and(...matches))) : sum)
  return builder.build()
}

const certified = async (a, b) => {
  const source = saved({ circuits: [drawn(a, 'A'), drawn(b, 'B')], main: 'A', other: 'B', check: {} })
  return (await ask('certify', { source })).result
}

it('tries every input: it finds any one row, at any place in a word or block', () => {
  const property = fc.property(fc.array(fc.boolean(), { maxLength: 14, size: 'max' }), (row) => {
    const aig = new Aig()
    aig.input()
    const isRow = aig.all(row.map((value) => (value ? aig.input() : invert(aig.input()))))
    const found: boolean[][] = []
    expect(exhaust(aig, [isRow], (values) => found.push(values), () => false)).toBe(true)
    expect(found).toEqual([[false, ...row]])
  })
  fc.assert(property, { numRuns: 200 })
})

it('settles two unlike 8-bit multipliers in a few hundred polls, where the solver takes many thousands', () => {
  const against = (design: Design) => {
    let polls = 0
    const miter = buildMiter(multiplier(8), { netlist: multiplier(8, design) }, {})
    return compare(miter, { shouldStop: () => ++polls > 300 })
  }
  expect(against({ isSwapped: true }).status).toBe('equivalent')
  expect(against({ isSwapped: true, faultAt: [201, 118] }).trace?.inputs).toEqual([[201n, 118n]])
})

it('certifies 12-bit multipliers with a few lemmas for each gate', async () => {
  const { verdict, clauseCount } = await certified(multiplier(12), multiplier(12, { isRestyled: true }))
  expect(verdict.status === 'verified' && verdict.lemmas / clauseCount).toSatisfy((share) => share && share < 5)
})

it('certifies unlike multipliers by listing their inputs', async () => {
  expect((await certified(multiplier(7), multiplier(7, { isSwapped: true }))).verdict.status).toBe('verified')
})

it('certifies any two circuits with one table, and no others', async () => {
  const property = fc.asyncProperty(anyGates(14), anyGates(3), fc.nat(), async (gates, changes, at) => {
    const [a, b] = [gates, gates.with(at % gates.length, changes[0])].map((own) => netlistFrom(own, 4))
    const status = await certified(a, b).then(({ verdict }) => verdict.status, String)
    expect(status).toMatch(String(tableOf(a)) === String(tableOf(b)) ? 'verified' : 'have a model')
  })
  await fc.assert(property, { numRuns: 150 })
})
