// What must come before and after each task, and so how short a schedule can be.
import type { Gap, Shop } from './shop'

/** The least numbers that start from `initial` and keep the gaps. In a cycle that cannot hold they stop growing. */
function longestChains(gaps: readonly Gap[], initial: readonly number[]): number[] {
  const chains = [...initial]
  for (let round = 0, hasGrown = true; hasGrown && round <= chains.length; round++) {
    hasGrown = false
    for (const { first, then, gap } of gaps) {
      if (chains[then] >= chains[first] + gap) continue
      chains[then] = chains[first] + gap
      hasGrown = true
    }
  }
  return chains
}

/** The earliest start of each task. */
export const headsOf = ({ gaps, releases }: Shop): number[] => longestChains(gaps, releases)

/** The least time from each task's end to the end of all, where each has at least its `own`. */
export function tailsOf(
  { gaps, durations }: Shop,
  own: readonly number[] = durations.map(() => 0),
): number[] {
  const backwards = gaps.map(({ first, then, gap }) => ({
    first: then,
    then: first,
    gap: gap + durations[then] - durations[first],
  }))
  return longestChains(backwards.reverse(), own)
}

/**
 * No schedule is shorter than its longest chain, or than the work that only some machines can do takes them, with
 * the least that comes before and after it.
 */
export function lowerBound(shop: Shop): number {
  const { durations, capacities } = shop
  const [heads, tails] = [headsOf(shop), tailsOf(shop)]
  const needs = shop.needs.flatMap((own, task) =>
    durations[task] > 0 ? own.map((need) => ({ ...need, task })) : [],
  )
  const pools = new Map(needs.map(({ anyOf }) => [anyOf.toSorted().join(), new Set(anyOf)]))
  const loads = [...pools.values()].map((pool) => {
    const within = needs.filter(({ anyOf }) => anyOf.every((machine) => pool.has(machine)))
    const work = within.reduce((total, { task, amount }) => total + durations[task] * amount, 0)
    const capacity = [...pool].reduce((total, machine) => total + capacities[machine], 0)
    const least = (chains: number[]): number =>
      within.reduce((low, { task }) => Math.min(low, chains[task]), Infinity)
    return least(heads) + Math.ceil(work / Math.max(capacity, 1)) + least(tails)
  })
  const chains = durations.map((duration, task) => heads[task] + duration + tails[task])
  return [...loads, ...chains].reduce((most, length) => Math.max(most, length), 0)
}
