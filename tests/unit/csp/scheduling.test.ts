import * as b from '@engine/csp/build'
import { range } from '@engine/csp/domain'
import { findViolation, objectiveOf } from '@engine/csp/evaluate'
import { scheduleByLists } from '@engine/csp/optimiser/list-scheduling'
import { Incumbent } from '@engine/csp/optimiser/standing'
import { improved, shiftedEarly } from '@engine/csp/scheduling/polish'
import { Project } from '@engine/csp/scheduling/project'
import { Random } from '@engine/random'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyProblem, solutionsOf } from '../../support/constraints'
import { origin, projectOf, provedLazily } from '../../support/projects'

const small = fc.integer().map((seed) => projectOf(seed, 3, 5))
const leastCostOf = (csp) => Math.min(...solutionsOf(csp).map((row) => objectiveOf(csp, row)))

function listed(csp, tries, enough = -Infinity) {
  const incumbent = new Incumbent(csp, {})
  const work = scheduleByLists(csp, incumbent, new Random(1))
  while (tries-- > 0 && incumbent.cost > enough && !work.next().done);
  return incumbent
}

describe('list scheduling', () => {
  it('reaches the optimum of brute force, and claims no bound', () => {
    const property = fc.property(fc.integer(), (seed) => {
      // It keeps a wish to wait in full or not at all, and so cannot find a best that meets one half way.
      const csp = projectOf(seed, 3, 5, 'on deadlines')
      const least = leastCostOf(csp)
      expect(listed(csp, least < Infinity ? 5000 : 50, least < Infinity ? least : -1)).toMatchObject({
        cost: least,
        bound: -Infinity,
      })
    })
    fc.assert(property, { numRuns: 40, seed: 1 })
  })

  it('takes the same course every time', () => {
    const csp = projectOf(4, 15, 40)
    expect(listed(csp, 200).best).toBeDefined()
    expect(listed(csp, 200).best).toEqual(listed(csp, 200).best)
  })

  it('declines a rule about times that it cannot read, but not such a wish', () => {
    const csp = projectOf(1, 4, 5)
    const odd = b.compare(b.plus(csp.variables[0], csp.variables[1]), '=', 5)
    csp.wish(origin, odd, 1)
    expect(Project.of(csp)).toBeDefined()
    csp.require(origin, odd)
    expect(Project.of(csp)).toBeUndefined()
  })
})

describe('lazy descent', () => {
  it('proves the optimum of brute force', () => {
    fc.assert(
      fc.property(small, (csp) => provedLazily(csp) === leastCostOf(csp)),
      { numRuns: 40 },
    )
  })

  it('does so beside any other constraint, or declines', () => {
    let suited = 0
    const property = fc.property(anyProblem, ({ variables, rules: [rule, ...wishes], goal }) => {
      const machine = { ...origin, constraint: b.disjunctive([{ start: variables[0], duration: 1 }]) }
      const rules = [machine, rule ?? machine, ...wishes.map((wish, i) => ({ ...wish, weight: i + 1 }))]
      const csp = { variables, rules, objective: { direction: 'minimise', term: goal } }
      const cost = provedLazily(csp)
      if (cost !== undefined) suited++
      return cost === undefined || cost === leastCostOf(csp) + 0
    })
    fc.assert(property, { numRuns: 200 })
    expect(suited).toBeGreaterThan(10)
  })
})

describe('polishing', () => {
  it('never spoils a solution', () => {
    const property = fc.property(small, fc.nat(), (csp, pick) => {
      const solutions = solutionsOf(csp)
      fc.pre(solutions.length > 0)
      const solution = solutions[pick % solutions.length]
      const [early, better] = [shiftedEarly(csp, solution), improved(csp, solution)]
      expect(findViolation(csp, early) ?? findViolation(csp, better)).toBeUndefined()
      expect(objectiveOf(csp, early)).toBe(objectiveOf(csp, solution))
      expect(objectiveOf(csp, better)).toBeLessThanOrEqual(objectiveOf(csp, solution))
    })
    fc.assert(property, { numRuns: 20 })
  })

  it('starts a task with slack as early as its rules and its wishes allow', () => {
    const csp = new b.CspBuilder()
    const [long, first, second, wished] = [...'abcd'].map((name) => csp.integer(name, range(0, 20)))
    csp.require(origin, b.disjunctive([first, second].map((start) => ({ start, duration: 2 }))))
    csp.wish(origin, b.compare(wished, '>=', 3), 1)
    csp.objective = { direction: 'minimise', term: b.plus(long, 10) }
    expect(shiftedEarly(csp, [0, 3, 8, 7])).toEqual([0, 0, 2, 3])
  })
})
