// "Is there a circuit of exactly this many gates?", as clauses. Each gate chooses a kind and two earlier
// signals, and has a value in each row. The idea is that of Kojevnikov, Kulikov and Yaroslavtsev, "Finding
// Efficient Circuits Using SAT-Solvers" (2009). A row is added only when a proposed circuit gets it wrong.
import type { Literal, Variable } from '../../cnf/literal'
import { Solver } from '../../sat/solver'
import { apply, FIRST_INPUT, type Chain, type Kind } from './chain'
import { firstMiss, hasRow, meets, tablesOf, type Demand, type Goal } from './tables'

/** One variable for each thing that can be chosen. Signals are counted from the first input here. */
interface Choices {
  kind: Variable[]
  /** The earlier of the two signals that it reads. For an inverter they are the same. */
  low: Variable[]
  high: Variable[]
}

/**
 * Only for the least size that has not been ruled out. It leaves out circuits that could be made smaller, and
 * of the rest it keeps the first in the order of (high, low, kind), gate by gate. That holds for any kinds.
 */
export class SizeQuestion {
  private readonly solver: Solver
  private readonly gates: Choices[]
  /** For each output: the constant or input that it is, or its choice of a gate. */
  private readonly outputs: (number | Variable[])[]

  constructor(
    private readonly goal: Goal,
    private readonly kinds: readonly Kind[],
    size: number,
    shouldStop: () => boolean,
  ) {
    this.solver = new Solver({ shouldStop })
    this.gates = Array.from({ length: size }, (_, gate) => this.newGate(goal.inputCount + gate))
    this.outputs = goal.outputs.map((demand) => {
      const given = goal.given.findIndex((table) => meets(table, demand))
      return given >= 0 ? given : this.oneOf(size)
    })
    this.useEveryGate()
    this.gates.slice(1).forEach((gate, before) => this.putInOrder(this.gates[before], gate))
    for (let second = 1; second < goal.inputCount; second++)
      for (let first = 0; first < second; first++)
        if (areInterchangeable(goal, first, second)) this.useInOrder(first, second)
  }

  /** Goes on for some conflicts. */
  ask(conflicts: number): Chain | 'none' | 'unknown' {
    const status = this.solver.solve([], conflicts)
    if (status !== 'sat') return status === 'unsat' ? 'none' : 'unknown'
    const chain = this.proposal()
    const tables = tablesOf(chain, this.goal)
    const row = this.goal.outputs
      .map((demand, output) => firstMiss(tables[chain.outputs[output]], demand))
      .find((miss) => miss >= 0)
    if (row === undefined) return chain
    this.addRow(row)
    return 'unknown'
  }

  private add(...literals: Literal[]): void {
    this.solver.addClause(literals)
  }

  private oneOf(count: number): Variable[] {
    const choices = Array.from({ length: count }, () => this.solver.newVariable())
    this.add(...choices)
    choices.forEach((one, place) => choices.slice(0, place).forEach((other) => this.add(-one, -other)))
    return choices
  }

  private newGate(signals: number): Choices {
    const [kind, low, high] = [this.oneOf(this.kinds.length), this.oneOf(signals), this.oneOf(signals)]
    const inverts = this.kinds.includes('not') ? [kind[this.kinds.indexOf('not')]] : []
    for (let signal = 0; signal < signals; signal++) {
      this.add(-high[signal], ...low.slice(0, signal + 1))
      this.add(-low[signal], ...high.slice(signal))
      this.add(-high[signal], -low[signal], ...inverts)
      for (const isInverter of inverts) this.add(-isInverter, -high[signal], low[signal])
    }
    return { kind, low, high }
  }

  private useEveryGate(): void {
    this.gates.forEach((_, gate) => {
      const asOutput = this.outputs.flatMap((output) => (typeof output === 'number' ? [] : output[gate]))
      this.add(...asOutput, ...readings(this.gates.slice(gate + 1), this.goal.inputCount + gate))
    })
  }

  /** Neighbours in the wrong order could change places, and of two that are alike one is needless. */
  private putInOrder(first: Choices, second: Choices): void {
    first.high.forEach((_, high) => {
      this.add(-first.high[high], ...second.high.slice(high))
      const sameHigh = [-first.high[high], -second.high[high]]
      for (let low = 0; low <= high; low++) {
        this.add(...sameHigh, -first.low[low], ...second.low.slice(low, high + 1))
        const sameInputs = [...sameHigh, -first.low[low], -second.low[low]]
        first.kind.forEach((kind, place) => this.add(...sameInputs, -kind, ...second.kind.slice(place + 1)))
      }
    })
  }

  /** Of two inputs that could change places, the second is not read before the first. */
  private useInOrder(first: number, second: number): void {
    this.gates.forEach((gate, place) => {
      const firstIsRead = readings(this.gates.slice(0, place + 1), first)
      for (const reading of readings([gate], second)) this.add(-reading, ...firstIsRead)
    })
  }

  private addRow(row: number): void {
    const values = this.goal.given.slice(FIRST_INPUT).map((table) => {
      const value = this.solver.newVariable()
      this.add(hasRow(table, row) ? value : -value)
      return value
    })
    for (const { kind, low, high } of this.gates) {
      const [a, b] = [this.chosenValue(low, values), this.chosenValue(high, values)]
      const value = this.solver.newVariable()
      kind.forEach((isChosen, place) => this.define(isChosen, this.kinds[place], value, a, b))
      values.push(value)
    }
    this.goal.outputs.forEach(({ on, off }, place) => {
      const output = this.outputs[place]
      const sign = Number(hasRow(on, row)) - Number(hasRow(off, row))
      if (typeof output === 'number' || sign === 0) return
      output.forEach((isChosen, gate) => this.add(-isChosen, sign * values[this.goal.inputCount + gate]))
    })
  }

  private chosenValue(choices: readonly Variable[], values: readonly Variable[]): Variable {
    const value = this.solver.newVariable()
    choices.forEach((isChosen, signal) => {
      this.add(-isChosen, -values[signal], value)
      this.add(-isChosen, values[signal], -value)
    })
    return value
  }

  /** Where one input decides the value, its clause leaves out the other. */
  private define(isChosen: Variable, kind: Kind, value: Variable, a: Variable, b: Variable): void {
    const is = (variable: Variable, bit: number): Literal => (bit & 1 ? variable : -variable)
    for (const x of [0, 1]) {
      const results = [apply(kind, x, 0), apply(kind, x, 1)].map((result) => is(value, result))
      if (results[0] === results[1])
        for (const input of [a, b]) this.add(-isChosen, -is(input, x), results[0])
      else for (const y of [0, 1]) this.add(-isChosen, -is(a, x), -is(b, y), results[y])
    }
  }

  private proposal(): Chain {
    const { inputCount } = this.goal
    const chosen = (choices: Variable[]): number => choices.findIndex((one) => this.solver.valueOf(one) > 0)
    return {
      inputCount,
      steps: this.gates.map(({ kind, low, high }) => ({
        kind: this.kinds[chosen(kind)],
        a: FIRST_INPUT + chosen(low),
        b: FIRST_INPUT + chosen(high),
      })),
      outputs: this.outputs.map((output) =>
        typeof output === 'number' ? output : FIRST_INPUT + inputCount + chosen(output),
      ),
    }
  }
}

const readings = (gates: readonly Choices[], signal: number): Variable[] =>
  gates.flatMap(({ low, high }) => [low[signal], high[signal]])

function areInterchangeable({ inputCount, outputs }: Goal, first: number, second: number): boolean {
  const [one, other] = [first, second].map((place) => 1 << (inputCount - 1 - place))
  const staysTheSame = (row: number, { on, off }: Demand): boolean =>
    [on, off].every((table) => hasRow(table, row) === hasRow(table, row ^ one ^ other))
  for (let row = 0; row < 2 ** inputCount; row++)
    if (row & one && !(row & other) && !outputs.every((demand) => staysTheSame(row, demand))) return false
  return true
}
