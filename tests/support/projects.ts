// Random schedules, written as constraint problems.
import * as b from '@engine/csp/build'
import { missOf } from '@engine/csp/degree'
import { domainOf, range } from '@engine/csp/domain'
import { Effort } from '@engine/csp/optimiser/effort'
import { descendLazily } from '@engine/csp/optimiser/lazy-descent'
import { Incumbent } from '@engine/csp/optimiser/standing'
import { Random } from '@engine/random'

export const origin = { id: 'rule', label: 'rule' }
const unit = { one: 'step', many: 'steps' }

/** Tasks with lags, windows and deadlines, on a crew and on two machines, between which the first task chooses. */
export function projectOf(seed, size, horizon, degrees = 'everywhere') {
  const random = new Random(seed)
  const csp = new b.CspBuilder()
  const tasks = Array.from({ length: size }, (_, i) => {
    const [start, duration] = [csp.integer(`task ${i}`, range(0, horizon)), random.below(4)]
    return { start, duration, end: b.plus(start, duration), demand: random.below(4) }
  })
  const choice = csp.boolean('machine')
  const closed = { start: random.below(horizon), duration: 1, demand: 2 }
  csp.require(origin, b.cumulative([...tasks, closed], 3 + random.below(2)))
  for (const machine of [0, 1]) {
    const [{ start, duration }, ...others] = tasks.map(({ start, duration }) => ({ start, duration }))
    const optional = { start, duration: b.sum([b.truth(b.compare(choice, '=', machine))], [duration]) }
    csp.require(origin, b.disjunctive([optional, ...others.filter(() => random.below(2))]))
  }
  for (let i = 0; i < size; i++) {
    const [one, other] = random.shuffled(tasks)
    const openings = domainOf([0, 1, 2, 3].map(() => random.below(horizon + 1)))
    const deadline = b.compare(one.end, '<=', 1 + random.below(horizon))
    const constraint = random.itemOf([
      b.compare(one.end, '<=', other.start),
      b.compare(other.start, '<', b.plus(one.end, 2)),
      deadline,
      b.compare(one.start, '>=', random.below(4)),
      b.implies(b.compare(choice, '=', 1), b.member(one.start, openings)),
    ])
    const isByDegree = random.below(2) && (degrees === 'everywhere' || constraint === deadline)
    const degree = isByDegree ? { miss: missOf(constraint), isSquared: false, unit } : undefined
    csp.add({ ...origin, constraint, ...(random.below(2) && { weight: 1 + random.below(3), degree }) })
  }
  csp.objective = { direction: 'minimise', term: b.max(tasks.map(({ end }) => end)) }
  return csp
}
/** The least cost, by lazy descent alone; undefined if that declines. */
export function provedLazily(csp) {
  const incumbent = new Incumbent(csp, {})
  Array.from(descendLazily(csp, incumbent, new Effort(() => false)))
  return incumbent.isSettled ? incumbent.cost + 0 : undefined
}
