// A row's totals as counts from 0 up, in the largest unit that measures them, so that they can index a table.
import type { Automaton } from './automaton'
import { valueOf, type Part } from './parts'

export interface Tally {
  /** By column and step. None is negative. */
  gains: Int32Array[]
  largestGain: number
  /** Before each column and after the last: the counts from which the row can still be finished. */
  lows: number[]
  highs: number[]
  /** What the final count costs. */
  costOf(count: number): number
}

/** Totals that count the same thing become one. Those that limit nothing are left out. */
export function talliesOf(automaton: Automaton, totals: readonly Part[]): Tally[] {
  const same = new Map<string, { gains: Int32Array[]; costs: Tally['costOf'][] }>()
  totals.forEach((total, position) => {
    const raw = automaton.steps.map((steps) => steps.map(({ gains }) => gains[position]))
    const floors = raw.map((gains) => Math.min(...gains))
    const start = floors.reduce((a, b) => a + b)
    const unit =
      raw.reduce((divisor, gains, i) => gains.reduce((d, gain) => gcd(d, gain - floors[i]), divisor), 0) || 1
    const gains = raw.map((own, i) => Int32Array.from(own, (gain) => (gain - floors[i]) / unit))
    const key = gains.join()
    if (!same.has(key)) same.set(key, { gains, costs: [] })
    same.get(key)?.costs.push((count) => {
      const miss = valueOf(total, start + unit * count)
      return miss && miss * total.price
    })
  })

  return [...same.values()].flatMap(({ gains, costs }) => {
    const [behind, ahead] = [mostBefore(automaton, gains), mostAfter(automaton, gains)]
    const prices = Array.from({ length: ahead[0] + 1 }, (_, count) =>
      costs.reduce((sum, of) => sum + of(count), 0),
    )
    if (prices.every((price) => price === 0)) return []
    const [low, high] = [prices.findIndex(Number.isFinite), prices.findLastIndex(Number.isFinite)]
    return {
      gains,
      largestGain: Math.max(...gains.map((own) => Math.max(...own))),
      lows: ahead.map((most) => Math.max(0, low - most)),
      highs: behind.map((most) => Math.min(high, most)),
      costOf: (count) => prices[count],
    }
  })
}

function mostBefore({ steps, sizes }: Automaton, gains: Int32Array[]): number[] {
  const layers = sizes.map((size) => new Int32Array(size))
  steps.forEach((own, column) => {
    const [here, next] = layers.slice(column)
    own.forEach(({ from, to }, i) => (next[to] = Math.max(next[to], here[from] + gains[column][i])))
  })
  return layers.map((layer) => Math.max(...layer))
}

function mostAfter({ steps, sizes }: Automaton, gains: Int32Array[]): number[] {
  const layers = sizes.map((size) => new Int32Array(size))
  for (let column = steps.length - 1; column >= 0; column--) {
    const [here, next] = layers.slice(column)
    steps[column].forEach(
      ({ from, to }, i) => (here[from] = Math.max(here[from], next[to] + gains[column][i])),
    )
  }
  return layers.map((layer) => Math.max(...layer))
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))
