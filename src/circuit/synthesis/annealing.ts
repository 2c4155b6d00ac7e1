// Makes a circuit smaller by rewiring it. A gate matters only in the rows where a change of its value would
// reach an output that is cared about, so there are mostly other ways to make it. Taking those at random,
// now and then at the price of a gate, keeps the circuit right and lets other gates fall out of use.
import { Random } from '../../random'
import { FIRST_INPUT, pruned, type Chain, type Kind } from './chain'
import { Resubstitution } from './resubstitution'
import { tableOfStep, tablesOf, type Demand, type Goal, type Table } from './tables'
import {
  COLDEST,
  FIRST_COOLING_MOVES_PER_GATE,
  HOTTEST,
  LONGEST_COOLING_MOVES_PER_GATE,
  MOST_DIVISORS,
  MOST_NEW_GATES,
  NEARBY_DEPTH,
  WORK_PER_GATE,
} from './tuning'

export class Annealing {
  best: Chain
  private chain: Chain
  private tables: Table[]
  private readonly random = new Random(1)
  private movesPerGate = FIRST_COOLING_MOVES_PER_GATE
  private moves = 0

  constructor(
    start: Chain,
    private readonly goal: Goal,
    private readonly kinds: readonly Kind[],
  ) {
    this.best = this.chain = start
    this.tables = tablesOf(start, goal)
  }

  /** Tries one change, and gives the work that it took. */
  move(): number {
    const { chain, tables, random } = this
    const { steps, outputs, inputCount } = chain
    const place = random.below(steps.length + outputs.length)
    const gate = place < steps.length ? FIRST_INPUT + inputCount + place : undefined
    const { demand, readers } =
      gate === undefined ? { demand: this.goal.outputs[place - steps.length] } : this.demandOn(gate)
    const divisors: number[] = []
    for (let signal = FIRST_INPUT; signal < tables.length; signal++)
      if (readers ? !readers[signal] : signal !== outputs[place - steps.length]) divisors.push(signal)

    const search = new Resubstitution(tables, this.fewOf(divisors, gate), this.kinds, random, steps[place])
    const found = search.find(demand, 1 + random.below(MOST_NEW_GATES))
    if (found !== undefined) {
      const grown = { ...chain, steps: [...steps, ...search.steps] }
      this.consider(
        gate === undefined
          ? pruned({ ...grown, outputs: outputs.with(place - steps.length, found) })
          : pruned(grown, (signal) => (signal === gate ? found : signal)),
      )
    }
    this.cool()
    return search.work + steps.length * (WORK_PER_GATE + tables[0].length)
  }

  /** In a random order. */
  private fewOf(divisors: readonly number[], gate: number | undefined): number[] {
    const shuffled = this.random.shuffled(divisors)
    if (divisors.length <= MOST_DIVISORS) return shuffled
    const { steps, inputCount } = this.chain
    const behind = (signal: number, depth: number): number[] => {
      const step = depth > 0 ? steps[signal - FIRST_INPUT - inputCount] : undefined
      return step ? [step.a, step.b].flatMap((read) => [read, ...behind(read, depth - 1)]) : []
    }
    const nearby = gate === undefined ? [] : behind(gate, NEARBY_DEPTH)
    return [...new Set([...shuffled.slice(0, MOST_DIVISORS), ...nearby])]
  }

  /** What the outputs ask of a gate, and which signals depend on it, itself included. */
  private demandOn(gate: number): { demand: Demand; readers?: boolean[] } {
    const { chain, tables, goal } = this
    const firstGate = FIRST_INPUT + chain.inputCount
    const own = tables[gate]
    const flipped = tables.with(
      gate,
      own.map((word) => ~word),
    )
    const readers = tables.map((_, signal) => signal === gate)
    for (let signal = gate + 1; signal < tables.length; signal++) {
      const step = chain.steps[signal - firstGate]
      readers[signal] = readers[step.a] || readers[step.b]
      if (readers[signal]) flipped[signal] = tableOfStep(step, flipped)
    }
    const matters = new Int32Array(own.length)
    goal.outputs.forEach(({ on, off }, output) => {
      const table = flipped[chain.outputs[output]]
      for (let at = 0; at < own.length; at++) matters[at] |= (on[at] & ~table[at]) | (off[at] & table[at])
    })
    const [on, off] = [matters.map((word, at) => word & own[at]), matters.map((word, at) => word & ~own[at])]
    return { demand: { on, off }, readers }
  }

  private consider(next: Chain): void {
    const growth = next.steps.length - this.chain.steps.length
    const chance = HOTTEST * (COLDEST / HOTTEST) ** this.cooledShare()
    if (growth > 0 && this.random.fraction() >= chance ** growth) return
    this.chain = next
    this.tables = tablesOf(next, this.goal)
    if (next.steps.length < this.best.steps.length) this.best = next
  }

  private cooledShare(): number {
    return this.moves / (this.movesPerGate * this.best.steps.length)
  }

  /** Each cooling is followed by a slower one. */
  private cool(): void {
    this.moves++
    if (this.cooledShare() < 1) return
    this.moves = 0
    this.movesPerGate = Math.min(2 * this.movesPerGate, LONGEST_COOLING_MOVES_PER_GATE)
  }
}
