// Core-guided search works up from below. It assumes that nothing is paid. When the solver refutes that, it names a
// core: some literals of which one has to be paid. That raises the bound, and from then on the first of them is free
// and only a second costs. Dear literals are assumed first, which gives good solutions on the way.
//
// Follows Morgado, Dodaro and Marques-Silva, "Core-Guided MaxSAT with Soft Cardinality Constraints" (2014), and Berg
// and Järvisalo, "Weight-Aware Core Extraction in SAT-Based MaxSAT Solving" (2017).
import type { Literal, Model } from '../../cnf/literal'
import { Counter } from './counter'
import type { Stepwise } from './effort'
import type { SlicedSolver } from './sliced-solver'
import type { Standing } from './standing'
import { MAX_SHRUNK_CORE, SHRINK_CONFLICTS } from './tuning'
import type { Weighted } from './weighted'

export function* searchByCores(
  { ladders, least }: Weighted,
  sliced: SlicedSolver,
  standing: Standing<Model>,
  shrinkConflicts = SHRINK_CONFLICTS,
): Stepwise {
  const { gates, solver } = sliced
  /** What each literal still costs, on top of `paid`. */
  const prices = new Map<Literal, number>()
  /** By a counter's literal: puts a price on the next, which cannot matter before this one has been in a core. */
  const sequels = new Map<Literal, () => void>()
  let paid = least
  /** Counters wait until no more cores are found without them. */
  let waiting: (() => void)[] = []

  function charge(literal: Literal, price: number): void {
    const total = (prices.get(literal) ?? 0) + price
    if (total === 0) prices.delete(literal)
    else prices.set(literal, total)
  }

  function chargeFrom(counter: Counter, count: number, price: number): void {
    if (count > counter.size) return
    charge(counter.atLeast(count), price)
    sequels.set(counter.atLeast(count), () => chargeFrom(counter, count + 1, price))
  }

  function pay(core: readonly Literal[]): void {
    const price = core.reduce((lowest, literal) => Math.min(lowest, prices.get(literal) ?? 0), Infinity)
    paid += price
    gates.clause(core)
    for (const literal of core) {
      charge(literal, -price)
      sequels.get(literal)?.()
      sequels.delete(literal)
    }
    if (core.length > 1) waiting.push(() => chargeFrom(new Counter(gates, core), 2, price))
  }

  /** A better solution cannot afford these. */
  function forbidTheDearest(): void {
    for (const [literal, price] of prices) {
      if (paid + price < standing.cost) continue
      gates.clause([-literal])
      prices.delete(literal)
    }
  }

  const dearestBelow = (limit: number): number =>
    [...prices.values()].reduce((most, price) => (price < limit ? Math.max(most, price) : most), 0)

  for (const ladder of ladders) for (const { literal, weight } of ladder) charge(literal, weight)
  for (let threshold = dearestBelow(Infinity); paid < standing.cost;) {
    standing.raise(paid)
    forbidTheDearest()
    const assumed = [...prices].filter(([, price]) => price >= threshold).map(([literal]) => -literal)
    if ((yield* sliced.solve(assumed)) === 'unsat') {
      const core = yield* shrunk(sliced, solver.core(), shrinkConflicts)
      if (core.length === 0) return standing.raise(Infinity)
      pay(core.map((literal) => -literal))
      continue
    }
    standing.offer(solver.model())
    if (waiting.length > 0) for (const addCounter of waiting) addCounter()
    else if (assumed.length < prices.size) threshold = Math.min(dearestBelow(threshold), threshold / 2)
    else break
    waiting = []
  }
  standing.raise(paid)
}

/** A small core makes a small counter and a strong one. An assumption stays unless it is soon seen not to be needed. */
function* shrunk(sliced: SlicedSolver, core: Literal[], conflicts: number): Stepwise<Literal[]> {
  if (core.length < 2 || core.length > MAX_SHRUNK_CORE) return core
  const needed: Literal[] = []
  let untried = [...new Set(core)]
  for (let candidate = untried.pop(); candidate !== undefined; candidate = untried.pop()) {
    if ((yield* sliced.solve([...needed, ...untried], conflicts)) !== 'unsat') needed.push(candidate)
    else {
      const smaller = new Set(sliced.solver.core())
      untried = untried.filter((literal) => smaller.has(literal))
    }
  }
  return needed
}
