import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as b from '@engine/csp/build'
import { domainOf, range } from '@engine/csp/domain'
import { satisfies } from '@engine/csp/evaluate'
import type { Constraint, Variable } from '@engine/csp/model'
import { findShortfall } from '@engine/csp/shortfall'

const upTo = (count: number) => [...Array(count).keys()]
const assignmentsOf = (variables: number, values: number) =>
  upTo(values ** variables).map((n) => upTo(variables).map((i) => Math.floor(n / values ** i) % values))
const total = (numbers: number[]) => numbers.reduce((a, n) => a + n, 0)

function problem(variables: number, values: number, rules: (all: Variable[]) => [string, Constraint][]) {
  const csp = new b.CspBuilder()
  const all = upTo(variables).map((i) => csp.integer(`x${i}`, range(0, values - 1)))
  for (const [id, constraint] of rules(all)) csp.require({ id, label: id }, constraint)
  return csp
}

describe('the numbers of a shortfall', () => {
  it('are bounds that brute force confirms, in counts and in hours', () => {
    const HOURS = [0, 3, 5]
    const assignments = assignmentsOf(5, 3)
    const quota = fc.record({
      who: fc.subarray(upTo(5), { minLength: 2 }),
      values: fc.subarray([1, 2], { minLength: 1 }),
      how: fc.constantFrom('count', 'hours', 'looked up', 'ban', 'different'),
      relation: fc.constantFrom('>=', '<=', '=', '<', '>'),
      percent: fc.integer({ min: 20, max: 80 }),
    })
    const seen = { counted: 0, weighed: 0 }
    const property = fc.property(fc.array(quota, { minLength: 2, maxLength: 4 }), (quotas) => {
      const csp = problem(5, 3, (all) =>
        quotas.map(({ who, values, how, relation, percent }, id) => {
          const own = who.map((i) => all[i])
          const tests = own.map((one) => b.member(one, domainOf(values)))
          const part = (whole: number) => Math.round((whole * percent) / 100)
          const hours = (one: Variable) =>
            how === 'hours'
              ? b.sum(
                  values.map((value) => b.truth(b.compare(one, '=', value))),
                  values.map((value) => HOURS[value]),
                )
              : b.element(one, HOURS)
          const constraint = {
            count: b.count(tests, { [relation.startsWith('<') ? 'max' : 'min']: part(own.length) }),
            ban: b.not(tests[0]),
            different: b.allDifferent(own),
          }[how as string]
          return [`r${id}`, constraint ?? b.compare(b.sum(own.map(hours)), relation, part(5 * own.length))]
        }),
      )
      const shortfall = findShortfall(csp)
      if (!shortfall) return
      const { rules, starved, full, needed, possible, weights } = shortfall
      seen[weights ? 'weighed' : 'counted']++
      const blamed = csp.rules.filter(({ id }) => rules.some((rule) => rule.id === id))
      expect(assignments.some((one) => blamed.every((rule) => satisfies(one, rule.constraint)))).toBe(false)

      const atoms = starved.flatMap((demand) => demand.atoms)
      const delivered = (one: number[]) =>
        total(one.map((value, i) => (atoms.includes(3 * i + value) ? (weights ? HOURS[value] : 1) : 0)))
      const under = (some: typeof full) =>
        assignments.filter((one) => some.every(({ rule }) => !rule || satisfies(one, rule.constraint)))
      expect(needed).toBeGreaterThan(possible)
      expect(Math.min(...under(starved).map(delivered))).toBeGreaterThanOrEqual(needed)
      expect(Math.max(...under(full).map(delivered))).toBeLessThanOrEqual(possible)
    })
    fc.assert(property, { numRuns: 600 })
    expect(Math.min(seen.counted, seen.weighed)).toBeGreaterThan(20)
  })

  it('are found whenever cover and load cannot be met, and differ by the least that is lacking', () => {
    const plans = assignmentsOf(9, 2)
    const limits = fc.array(
      fc.tuple(fc.nat(2), fc.nat(2)).map(([min, more]) => ({ min, max: min + more })),
      { minLength: 3, maxLength: 3 },
    )
    const lines = {
      cover: upTo(3).map((day) => upTo(3).map((person) => 3 * person + day)),
      load: upTo(3).map((person) => upTo(3).map((day) => 3 * person + day)),
    }
    const property = fc.property(
      limits,
      limits,
      fc.subarray(upTo(9), { maxLength: 2 }),
      (cover, load, away) => {
        const bounds = { cover, load }
        const sides = ['cover', 'load'] as const
        const csp = problem(9, 2, (all) => [
          ...sides.flatMap((side) =>
            lines[side].map((line, i): [string, Constraint] => [
              side,
              b.count(
                line.map((cell) => b.holds(all[cell])),
                bounds[side][i],
              ),
            ]),
          ),
          ...away.map((cell): [string, Constraint] => ['away', b.compare(all[cell], '=', 0)]),
        ])
        const isPossible = plans.some((plan) => csp.rules.every((rule) => satisfies(plan, rule.constraint)))
        const shortfall = findShortfall(csp)
        expect(shortfall === undefined).toBe(isPossible)
        if (!shortfall) return
        const { starved, full, needed, possible } = shortfall
        const cellsOf = (quota: (typeof full)[number]) => quota.atoms.map((atom) => atom >> 1)
        const filled = (plan: number[], cells: number[]) => total(cells.map((cell) => plan[cell]))
        const allowed = plans.filter((plan) => full.every((cap) => filled(plan, cellsOf(cap)) <= cap.amount))
        if (starved.some(({ rule }) => !rule)) return
        expect(Math.max(...allowed.map((plan) => filled(plan, starved.flatMap(cellsOf))))).toBe(possible)
        expect(needed).toBeGreaterThan(possible)
      },
    )
    fc.assert(property, { numRuns: 200 })
  })
})
