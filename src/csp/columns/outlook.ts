// The cheapest way to finish a row from each state, for each combination of some of its tallies. The others are left
// out of account, so it never says too much. The first tally is the widest; it is followed only within its band.
import type { Automaton } from './automaton'
import type { Tally } from './tallies'

/** One table serves all rows, each in its turn. */
export interface Scratch {
  table: Float64Array
}

export class Outlook {
  /** By tally: what a unit of it adds to a place, or 0 if it is not followed. */
  private readonly strides: number[]
  private readonly followed: Tally[] = []
  /** By column and step: what it adds to a place. */
  private readonly shifts: Int32Array[]
  /** By layer: the places that a state has, and where its table begins. */
  private readonly layers: { first: number; width: number; start: number }[] = []
  /** By place, less that of the first tally: 0, or endless where a count has run over. */
  private readonly overruns: Float64Array
  private readonly size: number

  constructor(
    private readonly automaton: Automaton,
    private readonly tallies: readonly Tally[],
    private readonly scratch: Scratch,
    maxWidth: number,
  ) {
    const bandOf = ({ lows, highs }: Tally): number => Math.max(...highs.map((high, i) => high - lows[i] + 1))
    const digitsOf = ({ highs, largestGain }: Tally): number => highs[highs.length - 1] + 1 + largestGain
    const isTwoSided = ({ lows }: Tally): number => Number(lows[lows.length - 1] > 0)
    const byUse = tallies.toSorted((a, b) => isTwoSided(b) - isTwoSided(a) || digitsOf(a) - digitsOf(b))
    const major = byUse.find((tally) => bandOf(tally) <= maxWidth)
    this.strides = tallies.map(() => 0)
    let block = 1
    for (const tally of byUse) {
      if (!major || tally === major || block * digitsOf(tally) * bandOf(major) > maxWidth) continue
      this.strides[tallies.indexOf(tally)] = block
      this.followed.push(tally)
      block *= digitsOf(tally)
    }
    if (major) this.strides[tallies.indexOf(major)] = block
    const digit = (tally: Tally, place: number): number =>
      Math.floor(place / this.strides[tallies.indexOf(tally)]) % digitsOf(tally)
    this.overruns = Float64Array.from({ length: block }, (_, place) =>
      this.followed.some((tally) => digit(tally, place) > tally.highs[tally.highs.length - 1]) ? Infinity : 0,
    )
    this.shifts = automaton.steps.map((steps, column) =>
      Int32Array.from(steps, (_, i) => this.placeOf(tallies.map(({ gains }) => gains[column][i]))),
    )
    let start = 0
    automaton.sizes.forEach((states, layer) => {
      const [low, high] = major ? [major.lows[layer], major.highs[layer]] : [0, 0]
      const width = Math.max(0, high - low + 1) * block
      this.layers.push({ first: low * block, width, start })
      start += states * width
    })
    this.size = start
  }

  /** Needs counts that the tallies allow in this layer, and no other row's `update` since this one's. */
  at(layer: number, state: number, counts: readonly number[]): number {
    const { first, width, start } = this.layers[layer]
    return this.scratch.table[start + state * width + this.placeOf(counts) - first]
  }

  /** `costs` are by column and step. Gives the number of entries that it has worked out. */
  update(costs: readonly Float64Array[]): number {
    let work = this.size
    const { layers, overruns, scratch } = this
    if (scratch.table.length < this.size) scratch.table = new Float64Array(this.size)
    const { table } = scratch
    const { steps } = this.automaton
    table.fill(Infinity, 0, layers[steps.length].start).fill(0, layers[steps.length].start, this.size)
    for (let column = steps.length - 1; column >= 0; column--) {
      const [here, next] = [layers[column], layers[column + 1]]
      const end = layers[column + 2]?.start ?? this.size
      for (let place = 0; place < overruns.length; place++)
        if (overruns[place] > 0)
          for (let at = next.start + place; at < end; at += overruns.length) table[at] = Infinity
      for (let i = 0; i < steps[column].length; i++) {
        if (costs[column][i] === Infinity) continue
        const { from, to } = steps[column][i]
        const shift = here.first + this.shifts[column][i] - next.first
        const low = Math.max(0, -shift)
        const count = Math.min(here.width, next.width - shift) - low
        const target = here.start + from * here.width + low
        relax(table, target, next.start + to * next.width + low + shift, count, costs[column][i])
        work += here.width
      }
    }
    return work
  }

  private placeOf(counts: readonly number[]): number {
    let place = 0
    for (let i = 0; i < this.tallies.length; i++) place += this.strides[i] * counts[i]
    return place
  }
}

/** Most of the time of column generation is spent here. */
function relax(table: Float64Array, target: number, source: number, count: number, cost: number): void {
  for (let i = 0; i < count; i++) {
    const total = cost + table[source + i]
    if (total < table[target + i]) table[target + i] = total
  }
}
