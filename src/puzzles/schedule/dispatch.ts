// A quick schedule. It knows only the rules of the shop, and not their leashes and deadlines, so it has to be checked.
import { contains, type Domain } from '../../csp/domain'
import { tailsOf } from './bounds'
import { startsAvoiding, type Shop } from './shop'

export interface Dispatched {
  /** -1 for a task that found no place. */
  starts: number[]
  /** For each need of each task, the position of the chosen machine among its options. */
  picks: number[][]
}

/** As time goes by, starts every task that can start, the most urgent first. */
export function dispatch(shop: Shop): Dispatched {
  const { durations, needs, capacities, openings, breaks } = shop
  const gaps = shop.gaps.filter(({ first, then, isLeash }) => !isLeash && first !== then)
  const earliest = [...shop.releases]
  const blockers = durations.map(() => 0)
  for (const { then } of gaps) blockers[then]++
  const optionStarts = needs.map((own, task) =>
    own.map(({ anyOf }) => anyOf.map((machine) => startsAvoiding(breaks[machine], durations[task]))),
  )
  const starts = durations.map(() => -1)
  const picks = needs.map((own) => own.map(() => 0))
  const free = [...capacities]
  let running: { end: number; machine: number; amount: number }[] = []
  let now = 0

  function tryToStart(task: number): boolean {
    if (blockers[task] > 0 || earliest[task] > now || !contains(openings[task], now)) return false
    const before = running.length
    for (const [i, { anyOf, amount }] of durations[task] > 0 ? needs[task].entries() : []) {
      const pick = anyOf.findIndex(
        (machine, j) => free[machine] >= amount && contains(optionStarts[task][i][j], now),
      )
      if (pick < 0) {
        for (const run of running.splice(before)) free[run.machine] += run.amount
        return false
      }
      picks[task][i] = pick
      free[anyOf[pick]] -= amount
      running.push({ end: now + durations[task], machine: anyOf[pick], amount })
    }
    starts[task] = now
    for (const { first, then, gap } of gaps) {
      if (first !== task) continue
      blockers[then]--
      earliest[then] = Math.max(earliest[then], now + gap)
    }
    return true
  }

  const nextOpening = (domain: Domain): number => domain.find(([low]) => low > now)?.[0] ?? Infinity
  const nextChance = (task: number): number =>
    earliest[task] > now
      ? earliest[task]
      : Math.min(nextOpening(openings[task]), ...optionStarts[task].flat().map(nextOpening))

  const waiting = byUrgency(shop)
  while (waiting.length > 0 && now < Infinity) {
    const started = waiting.findIndex(tryToStart)
    if (started >= 0) waiting.splice(started, 1)
    else {
      const chances = waiting.filter((task) => blockers[task] === 0).map(nextChance)
      now = running.reduce((soonest, { end }) => Math.min(soonest, end), Math.min(...chances))
      for (const { end, machine, amount } of running) if (end <= now) free[machine] += amount
      running = running.filter(({ end }) => end > now)
    }
  }
  return { starts, picks }
}

/** First the tasks with most work after them, where an early deadline counts as much work. */
function byUrgency(shop: Shop): number[] {
  const { durations, deadlines } = shop
  const work = durations.reduce((total, duration) => total + duration, 0)
  const end = work + Math.max(0, ...deadlines.filter(Number.isFinite))
  const tails = tailsOf(
    shop,
    deadlines.map((deadline) => Math.max(0, end - deadline)),
  )
  return [...durations.keys()].sort((a, b) => tails[b] + durations[b] - tails[a] - durations[a])
}
