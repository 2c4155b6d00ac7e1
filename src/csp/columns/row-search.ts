// The cheapest way to fill one row, when each link pays a price for what the row adds to it. A beam of the most
// promising beginnings goes through the automaton, led by the outlook.
import type { Assignment } from '../model'
import { automatonOf, type Automaton } from './automaton'
import type { Link, RowModel } from './decomposition'
import { Outlook, type Scratch } from './outlook'
import { talliesOf, type Tally } from './tallies'
import { BEAM_WIDTH, MISLED_BY, NARROW_OUTLOOK, STEPS_PER_LABEL, TOLERANCE, WIDE_OUTLOOK } from './tuning'

/** One way to fill a row. */
export interface Filling {
  values: number[]
  cost: number
  /** By the position of a link: what is added to it. */
  taps: Map<number, number>
}

/** By column: the value that a cell has to take, if any. */
export type Held = (number | undefined)[]

interface Label {
  state: number
  counts: number[]
  cost: number
  /** No filling that begins so costs less. */
  promise: number
  /** The place of its last step within its column. */
  step: number
  previous?: Label
}

export class RowSearch {
  /** In steps, so far. */
  work: number
  private readonly automaton: Automaton
  private readonly tallies: Tally[]
  private outlook: Outlook
  private isWide = false
  /** By column and step, at the present prices. */
  private readonly costs: Float64Array[]
  /** By column and state: the places of the steps that leave it. */
  private readonly exits: number[][][]
  private readonly stepCount: number

  constructor(
    readonly row: RowModel,
    links: readonly Link[],
    private readonly scratch: Scratch,
  ) {
    const { steps, sizes } = (this.automaton = automatonOf(row, links))
    this.tallies = talliesOf(this.automaton, row.totals)
    this.outlook = new Outlook(this.automaton, this.tallies, scratch, NARROW_OUTLOOK)
    this.costs = steps.map(({ length }) => new Float64Array(length))
    this.exits = steps.map((own, column) => {
      const exits = Array.from({ length: sizes[column] }, (): number[] => [])
      own.forEach(({ from }, place) => exits[from].push(place))
      return exits
    })
    this.stepCount = steps.reduce((sum, { length }) => sum + length, 0)
    this.work = 20 * STEPS_PER_LABEL * this.stepCount
  }

  /** A cheap filling, if one is found, and a cost at these prices that none goes below. */
  search(prices: Float64Array, held: Held, worthwhile: number): { filling?: Filling; least: number } {
    let reached = Uint8Array.of(1)
    this.automaton.steps.forEach((steps, column) => {
      const next = new Uint8Array(this.automaton.sizes[column + 1])
      for (let i = 0; i < steps.length; i++) {
        const { from, to, value, cost, taps } = steps[i]
        this.costs[column][i] = Infinity
        if (!reached[from] || value !== (held[column] ?? value)) continue
        next[to] = 1
        let net = cost
        for (let at = 0; at < taps.length; at += 2) net -= prices[taps[at]] * taps[at + 1]
        this.costs[column][i] = net
      }
      reached = next
    })
    this.work += 2 * this.stepCount
    return this.searchAtCosts(worthwhile)
  }

  /** The row as a solution has it. */
  fillingIn(assignment: Assignment): Filling {
    let state = 0
    const places = this.automaton.steps.map((steps, column) => {
      const value = assignment[this.row.cells[column].index]
      const place = steps.findIndex((step) => step.from === state && step.value === value)
      state = steps[place].to
      return place
    })
    return this.fillingOf(places)
  }

  private searchAtCosts(worthwhile: number): { filling?: Filling; least: number } {
    this.work += this.outlook.update(this.costs) / 4
    const greedy = this.beam(1, worthwhile)
    const isBest = (greedy.best?.promise ?? worthwhile) <= greedy.least + TOLERANCE
    const { best, least } = isBest ? greedy : this.beam(BEAM_WIDTH, worthwhile)
    // A beam that may have missed something was misled by the tallies that the outlook leaves out.
    if ((best?.promise ?? worthwhile) > least + MISLED_BY && !this.isWide) {
      this.isWide = true
      this.outlook = new Outlook(this.automaton, this.tallies, this.scratch, WIDE_OUTLOOK)
      return this.searchAtCosts(worthwhile)
    }
    return { filling: best && this.fillingOf(placesOf(best)), least }
  }

  /** Looks only for fillings below `limit`. */
  private beam(width: number, limit: number): { best?: Label; least: number } {
    const { tallies, outlook } = this
    let labels: Label[] = [{ state: 0, counts: tallies.map(() => 0), cost: 0, promise: 0, step: -1 }]
    let least = limit
    this.automaton.steps.forEach((steps, column) => {
      const isLast = column === this.costs.length - 1
      const reached = new Map<string, Label>()
      for (const previous of labels) {
        for (const step of this.exits[column][previous.state]) {
          if (this.costs[column][step] === Infinity) continue
          const counts = tallies.map(({ gains }, i) => previous.counts[i] + gains[column][step])
          if (
            tallies.some(
              ({ lows, highs }, i) => counts[i] < lows[column + 1] || counts[i] > highs[column + 1],
            )
          )
            continue
          const [state, cost] = [steps[step].to, previous.cost + this.costs[column][step]]
          const promise = cost + (isLast ? this.costOfCounts(counts) : outlook.at(column + 1, state, counts))
          if (!(promise < limit)) continue
          const key = String.fromCharCode(state, ...counts)
          if (promise < (reached.get(key)?.promise ?? Infinity))
            reached.set(key, { state, counts, cost, promise, step, previous })
        }
      }
      this.work += STEPS_PER_LABEL * (labels.length + reached.size)
      labels = [...reached.values()].sort((a, b) => a.promise - b.promise)
      least = Math.min(least, labels[width]?.promise ?? Infinity)
      labels = labels.slice(0, width)
    })
    return { best: labels.at(0), least: Math.min(least, labels.at(0)?.promise ?? Infinity) }
  }

  private costOfCounts(counts: readonly number[]): number {
    return this.tallies.reduce((sum, { costOf }, i) => sum + costOf(counts[i]), 0)
  }

  private fillingOf(places: readonly number[]): Filling {
    const counts = this.tallies.map(({ gains }) => places.reduce((sum, place, i) => sum + gains[i][place], 0))
    const filling: Filling = { values: [], cost: this.costOfCounts(counts), taps: new Map() }
    places.forEach((place, column) => {
      const { value, cost, taps } = this.automaton.steps[column][place]
      filling.values.push(value)
      filling.cost += cost
      for (let at = 0; at < taps.length; at += 2)
        filling.taps.set(taps[at], (filling.taps.get(taps[at]) ?? 0) + taps[at + 1])
    })
    return filling
  }
}

const placesOf = ({ previous, step }: Label): number[] => (previous ? [...placesOf(previous), step] : [])
