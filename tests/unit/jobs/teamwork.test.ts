// The helpers alone: through the command line, they start only on jobs that are too long to try many of.
import { pack } from '@engine/cnf/packed'
import { newDeck, sharedCell } from '@engine/jobs/team/teamwork'
import { ComponentCounter } from '@engine/sat/counting/component-counter'
import { splitIntoCubes } from '@engine/sat/counting/cubes'
import { newChannel, sendTo } from '@engine/sat/sharing'
import { solveOnce } from '@engine/sat/solve-once'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { anyClauses, bruteForce, cnfOf } from '../../support/clauses'
import { ask } from '../../support/jobs'

const N = 9
const never = () => false

it('the second solver agrees with brute force, and claims a model only in a race', async () => {
  const property = fc.asyncProperty(anyClauses(N), fc.boolean(), async (clauses, race) => {
    const [cnf, channel, done] = [cnfOf(N, clauses), newChannel(), sharedCell()]
    solveOnce(cnf, { onLearned: sendTo(channel), plainConflicts: 0 })
    const { status, model } = (await ask('assistSolving', { clauses: pack(cnf), channel, done, race })).result
    expect(status).toBe(bruteForce(N, clauses).length > 0 ? 'sat' : 'unsat')
    if (model) expect(cnf.firstFalseClause(model)).toBeUndefined()
    expect(done[0]).toBe(Number(status === 'unsat' || race))
  })
  await fc.assert(property, { numRuns: 100 })
})

it('a counting helper counts the cubes that nobody else has drawn', async () => {
  const projection = Array.from({ length: N }, (_, i) => i + 1)
  const property = fc.asyncProperty(anyClauses(N, 18), fc.nat(3), async (clauses, drawn) => {
    const cnf = cnfOf(N, clauses)
    const cubes = newDeck(splitIntoCubes(new ComponentCounter(cnf, projection, never), 6, never))
    cubes.drawn[0] = drawn
    const { result } = await ask('assistCounting', { clauses: pack(cnf), projection, cubes })
    const outsideDrawn = cubes.pieces.slice(0, drawn).map((cube) => cube.map((literal) => -literal))
    const count = BigInt(bruteForce(N, [...clauses, ...outsideDrawn]).length)
    expect(result).toMatchObject({ count, isExact: true })
  })
  await fc.assert(property, { numRuns: 100 })
})
