// The plan of a network. Nearly every node is of one kind: it adds up its weighted sources, and gives the distance
// of that sum from a range, up to a cap. That is enough for "and", "or", counts, comparisons, absolute values and
// maxima, and it leaves the loop in `network.ts` nothing to decide.
import { highest, lowest } from '../domain'
import type { Variable } from '../model'
import { blendOf, fixed, weightsOf, type Blend, type Source } from './blend'
import { MAX_EDGES } from './tuning'

/** Sums are kept in 32 bits, with room for their differences. */
const MAX_SUM = 2 ** 29

/** The problem has something that a method cannot follow at a useful speed. */
export class Unsuited extends Error {}

export function ifSuited<T>(make: () => T): T | undefined {
  try {
    return make()
  } catch (error) {
    if (error instanceof Unsuited) return undefined
    throw error
  }
}

export interface PlannedNode {
  /** Bounds on its sum. */
  least: number
  most: number
  /** Its value is how far the sum lies outside these, up to `cap`. */
  low: number
  high: number
  cap: number
  /** It is above the levels of all its sources. */
  level: number
  /** What each unit of its value adds to the total. */
  price: number
  /** Gives the sum from the values of other nodes, where adding does not. */
  formula?: (read: (node: number) => number) => number
}

/** The input for the values `a` and `b` is `first + (a - lowest a) * span of b + (b - lowest b)`. */
export interface Pair {
  a: Variable
  b: Variable
  first: number
}

export const spanOf = ({ domain }: Variable): number => highest(domain) - lowest(domain) + 1

export class Wiring {
  readonly nodes: PlannedNode[] = []
  /** A source, a node and a weight for each edge. */
  readonly edges: number[] = []
  /** The first inputs are the variables themselves, less their lowest values. The others are 0 or 1. */
  inputCount: number
  /** The first of the inputs that say which value a variable has. */
  readonly choices = new Map<Variable, number>()
  readonly pairs = new Map<number, Pair>()
  /**
   * Checks that tie many totals together. Once kept, they hold all of them at whatever level they happened to have,
   * so the cost is first given time to choose that level.
   */
  readonly lateChecks = new Set<number>()

  constructor(readonly variables: readonly Variable[]) {
    this.inputCount = variables.length
  }

  valueOf({ index, domain }: Variable): Blend {
    const [low, high] = [lowest(domain), highest(domain)]
    return { constant: low, sources: [~index], weights: [1], low, high }
  }

  /** It is 1 while the variable has the value that is `offset` above its lowest. */
  choice(variable: Variable, offset: number): Source {
    let first = this.choices.get(variable)
    if (first === undefined) this.choices.set(variable, (first = this.newInputs(spanOf(variable))))
    return ~(first + offset)
  }

  /** The same for two variables at once. */
  jointChoice(a: Variable, offsetOfA: number, b: Variable, offsetOfB: number): Source {
    if (a.index > b.index) return this.jointChoice(b, offsetOfB, a, offsetOfA)
    const key = a.index * this.variables.length + b.index
    let pair = this.pairs.get(key)
    if (!pair) this.pairs.set(key, (pair = { a, b, first: this.newInputs(spanOf(a) * spanOf(b)) }))
    return ~(pair.first + offsetOfA * spanOf(b) + offsetOfB)
  }

  /** How far the blend lies outside the range, but no more than `cap`. */
  distance(blend: Blend, low: number, high: number, cap: number = Infinity): Blend {
    if (low > high) return fixed(1)
    const most = Math.max(0, low - blend.low, blend.high - high)
    if (most === 0 || blend.low === blend.high) return fixed(Math.min(most, cap))
    // A short blend that lies all on one side needs no node.
    if (most <= cap && blend.low >= high) return blendOf([blend], [1], -high)
    if (most <= cap && blend.high <= low) return blendOf([blend], [-1], low)
    return this.outputOf(this.node(blend, low, high, cap), 0, Math.min(most, cap))
  }

  /** The same number from a single source, so that using it often costs little. */
  held(blend: Blend): Blend {
    if (blend.sources.length <= 1) return blend
    return this.outputOf(this.node(blend, blend.low, blend.low), blend.low, blend.high)
  }

  /** Any function of the operands, whose results lie from `low` to `high`. */
  formula(operands: readonly Blend[], [low, high]: readonly number[], apply: Operation): Blend {
    const nodes = operands.map((operand) => this.node(operand, operand.low, operand.low))
    const output = this.node(
      { constant: 0, sources: nodes, weights: nodes.map(() => 1), low, high },
      low,
      low,
    )
    this.nodes[output].formula = (read) => apply((i) => read(nodes[i]) + operands[i].low)
    return this.outputOf(output, low, high)
  }

  /** Adds the blend, less its constant, to the total. Gives what the total then lacks. */
  charge(blend: Blend): number {
    const direct: Blend[] = []
    for (const [source, weight] of weightsOf(blend)) {
      if (source >= 0) this.nodes[source].price += weight
      else direct.push(blendOf([this.inputAsBlend(source)], [weight]))
    }
    const rest = blendOf(direct)
    this.nodes[this.node(rest, rest.low, rest.low)].price = 1
    return blend.constant + rest.low
  }

  /** Makes the distance of the blend from the range a violation, at a price that takes a usual step to be 1. */
  check(blend: Blend, low: number, high: number, isLate: boolean = false): void {
    if (low <= blend.low && blend.high <= high) return
    if (low > high) return this.check(fixed(1), 0, 0)
    const step = blend.weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 1)
    const node = this.node(blend, low, high)
    this.nodes[node].price = 1 / step
    if (isLate) this.lateChecks.add(node)
  }

  private node(blend: Blend, low: number, high: number, cap: number = Infinity): number {
    const { constant } = blend
    const [from, to] = [low === -Infinity ? blend.low : low, high === Infinity ? blend.high : high]
    const numbers = [blend.low, blend.high, from, to].map((end) => Math.abs(end - constant))
    if (!(Math.max(...numbers) < MAX_SUM) || this.edges.length > 3 * MAX_EDGES) throw new Unsuited()
    let level = 0
    for (const [source, weight] of weightsOf(blend)) {
      this.edges.push(source, this.nodes.length, weight)
      if (source >= 0) level = Math.max(level, this.nodes[source].level + 1)
    }
    const range = { low: Math.min(from, high) - constant, high: Math.max(to, low) - constant }
    const bounds = { least: blend.low - constant, most: blend.high - constant }
    return this.nodes.push({ ...bounds, ...range, cap: Math.min(cap, 2 * MAX_SUM), level, price: 0 }) - 1
  }

  private outputOf(node: number, low: number, high: number): Blend {
    return { constant: low, sources: [node], weights: [1], low, high }
  }

  private inputAsBlend(source: Source): Blend {
    const variable = this.variables.at(~source)
    return { constant: 0, sources: [source], weights: [1], low: 0, high: variable ? spanOf(variable) - 1 : 1 }
  }

  private newInputs(count: number): number {
    if (this.inputCount > MAX_EDGES) throw new Unsuited()
    return (this.inputCount += count) - count
  }
}

export type Operation = (operand: (position: number) => number) => number
