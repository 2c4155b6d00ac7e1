// All the ways to fill one row that keep its patterns, as paths through layers of states. A state holds the sums so far
// of the patterns that are open. One whose outcome is already sure is forgotten, which keeps the states few.
import { Unsuited } from '../local/wiring'
import type { Variable } from '../model'
import type { Link, RowModel } from './decomposition'
import { gainOf, valueOf, type Part } from './parts'
import { MAX_STATES } from './tuning'

/** Giving one cell one value. States are numbered within their layer. */
export interface Step {
  from: number
  to: number
  value: number
  cost: number
  /** What it adds to each of the row's totals. */
  gains: number[]
  /** A link's position and what is added to it, in turn. */
  taps: number[]
}

export interface Automaton {
  /** By column. */
  steps: Step[][]
  /** How many states there are before each column, and after the last. */
  sizes: number[]
}

/** Sums that stand for all others with the same value. */
const [SURELY_NONE, SURELY_MOST] = [0.5, Infinity]

export function automatonOf(
  { cells, options, patterns, totals }: RowModel,
  links: readonly Link[],
): Automaton {
  const automaton: Automaton = { steps: [], sizes: [1] }
  const slots = new Map(patterns.map((part, slot) => [part, slot]))
  /** By slot: the sum so far, or for a pattern that has just closed, its value. */
  const sums = new Float64Array(patterns.length)
  let states: number[][] = [[]]
  let held: Part[] = []

  function gain(part: Part, cell: Variable, value: number): number {
    const feed = part.feeds.get(cell)
    if (!feed) return 0
    let total = gainOf(feed, cell, value)
    for (const [child, weight] of feed.children) total += weight * sums[slots.get(child) ?? 0]
    return total
  }

  cells.forEach((cell, column) => {
    const active = patterns
      .filter(({ first, last }) => first <= column && column <= last)
      .map((part) => ({ part, slot: slots.get(part) ?? 0, rest: restOf(part, cells, options, column) }))
    const tapped = [...links.keys()].filter((link) => links[link].part.feeds.has(cell))
    const numbers = new Map<string, number>()
    const reached: number[][] = []
    const steps: Step[] = []

    function take(from: number, value: number): void {
      for (const { slot } of active) sums[slot] = 0
      held.forEach((part, i) => (sums[slots.get(part) ?? 0] = states[from][i]))
      const state: number[] = []
      let cost = 0
      for (const { part, slot, rest } of active) {
        const isSure = sums[slot] === SURELY_NONE || sums[slot] === SURELY_MOST
        const sum = isSure ? sums[slot] : sums[slot] + gain(part, cell, value)
        const [least, most] = sum === SURELY_NONE ? [0, 0] : valuesWithin(part, sum + rest[0], sum + rest[1])
        if (least > 0 && part.price === Infinity) return
        if (part.last > column) state.push(most === 0 ? SURELY_NONE : least === part.cap ? SURELY_MOST : sum)
        else if ((sums[slot] = least) > 0) cost += least * part.price
      }
      const key = String(state)
      if (!numbers.has(key)) numbers.set(key, reached.push(state) - 1)
      const taps = tapped.flatMap((link) => {
        const added = links[link].sign * gain(links[link].part, cell, value)
        return added === 0 ? [] : [link, added]
      })
      const gains = totals.map((total) => gain(total, cell, value))
      steps.push({ from, to: numbers.get(key) ?? 0, value, cost, gains, taps })
    }

    for (const from of states.keys()) for (const value of options[column]) take(from, value)
    if (reached.length === 0 || reached.length > MAX_STATES) throw new Unsuited()
    automaton.steps.push(steps)
    automaton.sizes.push(reached.length)
    states = reached
    held = active.flatMap(({ part }) => (part.last > column ? part : []))
  })
  return automaton
}

/** The least and the most that a part's value can be, for a sum within these bounds. */
const valuesWithin = (part: Part, from: number, to: number): [number, number] => [
  Math.min(part.cap, Math.max(0, part.low - to, from - part.high)),
  Math.max(valueOf(part, from), valueOf(part, to)),
]

/** The least and the most that the cells after this column can add to the part's sum. */
function restOf(part: Part, cells: RowModel['cells'], options: number[][], column: number): [number, number] {
  let [least, most] = [0, 0]
  for (let later = column + 1; later <= part.last; later++) {
    const feed = part.feeds.get(cells[later])
    if (!feed) continue
    const gains = options[later].map((value) => gainOf(feed, cells[later], value))
    least += Math.min(...gains)
    most += Math.max(...gains)
    for (const [child, weight] of feed.children) {
      const reach = weight * valuesWithin(child, child.least, child.most)[1]
      least += Math.min(0, reach)
      most += Math.max(0, reach)
    }
  }
  return [least, most]
}
