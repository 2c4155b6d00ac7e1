import * as b from '@engine/csp/build'
import { conditionsOfValue } from '@engine/csp/definedness'
import { missOf } from '@engine/csp/degree'
import { range } from '@engine/csp/domain'
import { findViolation, objectiveOf } from '@engine/csp/evaluate'
import { Landscape } from '@engine/csp/local/landscape'
import { movesFor } from '@engine/csp/local/moves'
import { optimise } from '@engine/csp/optimise'
import { Clauses } from '@engine/csp/optimiser/clauses'
import { Effort } from '@engine/csp/optimiser/effort'
import { clauseMethods, modelMethods } from '@engine/csp/optimiser/methods'
import { Rival } from '@engine/csp/optimiser/rival'
import { Incumbent } from '@engine/csp/optimiser/standing'
import { Random } from '@engine/random'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { anyProblem, solutionsOf } from '../../support/constraints'

const unit = { one: 'step', many: 'steps' }
const never = () => false

function asWish(rule, weight, per) {
  const miss = missOf(rule.constraint)
  if (per === 'case' || conditionsOfValue(miss).length > 0) return { ...rule, weight }
  return { ...rule, weight, degree: { miss, isSquared: per === 'squared', unit } }
}

/** Every kind of constraint and term, as rules, wishes and objective. */
const tangle = fc
  .tuple(anyProblem, fc.constantFrom('minimise', 'maximise'), fc.constantFrom('case', 'unit'))
  .map(([{ variables, rules, goal }, direction, per]) => ({
    variables,
    rules: rules.map((rule, i) => (i > 0 ? asWish(rule, 2 * i, per) : rule)),
    objective: { direction, term: goal },
  }))

/** Rows of cells under many small counts, most of them wishes, as in a roster. */
function planOf(seed, height, width) {
  const random = new Random(seed)
  const csp = new b.CspBuilder()
  const rows = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => csp.integer(`${row} ${column}`, range(0, 2))),
  )
  const test = () => b.compare(random.itemOf(csp.variables), random.itemOf(['=', '=', '!=']), random.below(3))
  for (let i = 0; i < 2 * height * width; i++) {
    const tests = Array.from({ length: 2 + random.below(4) }, () =>
      random.below(4) ? test() : b.and([test(), test()]),
    )
    const min = random.below(3)
    const rule = {
      id: `r${i}`,
      label: `rule ${i}`,
      constraint: b.count(tests, { min, max: min + random.below(2) }),
    }
    if (i < 2) csp.add(rule)
    else csp.add(asWish(rule, random.itemOf([1, 1, 2, 3, 10]), random.itemOf(['case', 'unit', 'squared'])))
  }
  csp.advice = { rows }
  return csp
}
const plan = fc
  .tuple(fc.integer(), fc.constantFrom([2, 3], [3, 2], [1, 6], [6, 1]))
  .map(([seed, shape]) => planOf(seed, ...shape))

const costOf = (csp, row) => (csp.objective?.direction === 'maximise' ? -1 : 1) * objectiveOf(csp, row) + 0
const leastCostOf = (csp) => Math.min(...solutionsOf(csp).map((row) => costOf(csp, row)))

/** Runs one method by itself after the first solution, until `isEnough` or for so many steps. */
function alone(name, csp, steps, isEnough = never) {
  const incumbent = new Incumbent(csp, {})
  const clauses = new Clauses(csp, 'auto')
  const search = { csp, clauses, incumbent, effort: new Effort(never), random: new Random(1) }
  const methods = { ...clauseMethods(search), ...modelMethods(search) }
  Array.from(methods.first.work)
  incumbent.raise(clauses.least)
  if (incumbent.best)
    for (const done of methods[name].work) if ((steps -= done) < 0 || isEnough(incumbent)) break
  return incumbent
}

describe.each(['cores', 'descent'])('%s alone', (name) => {
  it('proves the optimum of brute force, and no bound passes it on the way', () => {
    const property = fc.property(fc.oneof(tangle, plan), (csp) => {
      const least = leastCostOf(csp)
      const { cost, bound } = alone(name, csp, Infinity, (now) => now.bound > least)
      expect([cost + 0, bound + 0]).toEqual([least, least])
    })
    fc.assert(property, { numRuns: 120 })
  })
})

describe.each(['neighbourhoods', 'annealing'])('%s alone', (name) => {
  it('reaches the optimum of brute force, and claims no bound', () => {
    const property = fc.property(plan, (csp) => {
      const least = leastCostOf(csp)
      fc.pre(least < Infinity)
      const { cost, bound } = alone(name, csp, 1e8, (now) => now.cost === least)
      expect(cost).toBe(least)
      expect(bound).toBe(new Clauses(csp, 'auto').least)
    })
    fc.assert(property, { numRuns: 25 })
  })
})

describe('the landscape', () => {
  it('agrees with the evaluator after every move, kept or not', () => {
    let suited = 0
    const property = fc.property(fc.oneof(tangle, tangle, plan), fc.integer(), (csp, seed) => {
      const landscape = Landscape.of(csp)
      const random = new Random(seed)
      const moves = landscape ? movesFor(csp, landscape.change, random) : []
      if (moves.length === 0) return
      suited++
      const { change, costs, violations, values } = landscape
      for (let i = 0; i < 40; i++) {
        change.clear()
        random.itemOf(moves)()
        if (!change.isAllowed) continue
        const foreseen = landscape.cost + costs.try(change)
        violations.try(change)
        const isKept = random.below(3) > 0
        if (isKept)
          for (const step of [() => costs.keep(), () => violations.keep(), () => change.apply()]) step()
        const row = [...values]
        const isSolution = findViolation(csp, row) === undefined
        const agrees =
          landscape.isSolution === isSolution && (!isSolution || landscape.cost === costOf(csp, row))
        if (!agrees || (isKept && foreseen !== landscape.cost)) return false
      }
    })
    fc.assert(property, { numRuns: 600 })
    expect(suited).toBeGreaterThan(200)
  })

  it('lets rows that are alike pass one another, and puts them back in order', () => {
    const csp = new b.CspBuilder()
    const rows = ['a', 'b'].map((name) => [
      csp.integer(name, range(0, 3)),
      csp.integer(`${name} room`, range(0, 3)),
    ])
    csp.define({ id: 'order', label: 'order' }, b.compare(rows[0][0], '<', rows[1][0]))
    csp.advice = { rows, alike: [rows] }
    const landscape = Landscape.of(csp)
    landscape.moveTo([2, 0, 2, 1])
    expect(landscape.isSolution).toBe(false)
    landscape.moveTo([3, 0, 2, 1])
    expect(landscape.isSolution).toBe(true)
    expect(landscape.assignmentOf(landscape.values)).toEqual([2, 1, 3, 0])
  })
})

describe('the portfolio', () => {
  function stoppedAfter(polls, csp, encoding = 'auto') {
    const news = []
    const optimum = optimise(csp, encoding, {
      shouldStop: () => polls-- <= 0,
      improve: (found) => news.push({ cost: objectiveOf(csp, found) }),
      tighten: (bound) => news.push({ bound }),
    })
    return { ...optimum, news }
  }

  it('takes the same course every time, and a stop leaves its best and its bound', () => {
    const csp = planOf(7, 12, 12)
    const { status, best, bound, news } = stoppedAfter(3000, csp)
    expect(stoppedAfter(3000, csp)).toMatchObject({ best, news })
    expect(status).toBe('unknown')
    expect(news.findLast((one) => 'cost' in one).cost).toBe(objectiveOf(csp, best))
    expect(news.findLast((one) => 'bound' in one).bound).toBe(bound)
    expect(bound).toBeLessThan(objectiveOf(csp, best))
  })

  it('lets local search win where any solution will do', () => {
    const { variables, rules, advice } = planOf(3, 4, 5)
    const csp = { variables, advice, rules: rules.slice(0, 2) }
    const rival = new Rival(csp)
    for (let polls = 0; polls < 500 && !rival.hasWon(); polls++);
    expect(findViolation(csp, rival.solution)).toBeUndefined()
  })
})
