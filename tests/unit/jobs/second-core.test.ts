// The assistants alone: through the command line, they start only on jobs too long for a test.
import { newChannel, sendTo } from '@engine/sat/sharing'
import { solveOnce } from '@engine/sat/solve-once'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { anyClauses, bruteForce, cnfOf } from '../../support/clauses'
import { ask } from '../../support/jobs'

const N = 9
const packed = (clauses) => ({
  variableCount: N,
  literals: Int32Array.from(clauses.flatMap((clause) => [...clause, 0])),
  done: new Int32Array(1),
})

it('the second solver agrees with brute force, and claims a model only in a race', async () => {
  const property = fc.asyncProperty(anyClauses(N), fc.boolean(), async (clauses, race) => {
    const [cnf, channel, input] = [cnfOf(N, clauses), newChannel(), packed(clauses)]
    solveOnce(cnf, { onLearned: sendTo(channel), plainConflicts: 0 })
    const { status, model } = (await ask('assistSolving', { ...input, channel, race })).result
    expect(status).toBe(bruteForce(N, clauses).length > 0 ? 'sat' : 'unsat')
    if (model) expect(cnf.firstFalseClause(model)).toBeUndefined()
    expect(input.done[0]).toBe(Number(status === 'unsat' || race))
  })
  await fc.assert(property, { numRuns: 100 })
})

it('the second counter agrees with brute force', async () => {
  const projection = Array.from({ length: N }, (_, i) => i + 1)
  const property = fc.asyncProperty(anyClauses(N, 18), async (clauses) => {
    const { result } = await ask('assistCounting', { ...packed(clauses), projection })
    expect(result).toBe(BigInt(bruteForce(N, clauses).length))
  })
  await fc.assert(property, { numRuns: 50 })
})
