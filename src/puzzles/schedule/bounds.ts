// Quick bounds on the length of a schedule, from above and from below.

export interface Shop {
  durations: readonly number[]
  releases: readonly number[]
  /** Each pair is a task and one that has to wait for it. */
  order: readonly (readonly [number, number])[]
  machines: readonly { tasks: readonly number[]; demands: readonly number[]; capacity: number }[]
}

/** For each task, the longest chain of work that must come before it. Read `order` backwards for after. */
function longestChains({ durations }: Shop, order: Shop['order'], starts: readonly number[]): number[] {
  const chains = [...starts]
  for (let round = 0, hasGrown = true; hasGrown && round <= durations.length; round++) {
    hasGrown = false
    for (const [first, then] of order) {
      if (chains[then] >= chains[first] + durations[first]) continue
      chains[then] = chains[first] + durations[first]
      hasGrown = true
    }
  }
  return chains
}

export const headsOf = (shop: Shop): number[] => longestChains(shop, shop.order, shop.releases)

export function tailsOf(shop: Shop): number[] {
  const backwards = shop.order.map(([first, then]) => [then, first] as const).reverse()
  return longestChains(
    shop,
    backwards,
    shop.durations.map(() => 0),
  )
}

/** No schedule is shorter than a machine's load, with the least that comes before and after it. */
export function lowerBound(shop: Shop): number {
  const [heads, tails] = [headsOf(shop), tailsOf(shop)]
  const loads = shop.machines.map(({ tasks, demands, capacity }) => {
    const work = tasks.reduce((total, task, i) => total + shop.durations[task] * demands[i], 0)
    const least = (chains: number[]): number => Math.min(...tasks.map((task) => chains[task]))
    return tasks.length === 0 ? 0 : least(heads) + Math.ceil(work / Math.max(capacity, 1)) + least(tails)
  })
  return Math.max(0, ...loads)
}

/** Start times from a simple rule: of the tasks that can start first, the one with most work after it. */
export function dispatch(shop: Shop): number[] {
  const { durations, order, machines } = shop
  const tails = tailsOf(shop)
  const starts = [...shop.releases]
  const waiting = new Set(durations.keys())
  const blockers = durations.map((_, task) => order.filter(([, then]) => then === task).length)
  while (waiting.size > 0) {
    const ready = [...waiting].filter((task) => blockers[task] === 0)
    const [next] = ready.sort(
      (a, b) => starts[a] - starts[b] || tails[b] + durations[b] - tails[a] - durations[a],
    )
    if (!waiting.delete(next)) break
    const followers = order.flatMap(([first, then]) => (first === next ? then : []))
    for (const task of followers) blockers[task]--
    const rivals = machines.flatMap(({ tasks }) => (tasks.includes(next) ? tasks : []))
    for (const task of [...followers, ...rivals])
      if (waiting.has(task)) starts[task] = Math.max(starts[task], starts[next] + durations[next])
  }
  return starts
}
