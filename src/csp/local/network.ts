// Keeps a total up to date as variables change. A change is first only tried: it flows along the edges that it
// affects, level by level, into scratch sums. Most changes are then dropped, which costs nothing.
//
// Follows the invariants of Michel and Van Hentenryck, "Localizer" (2000).
import { lowest } from '../domain'
import type { Change } from './change'
import { spanOf, type PlannedNode, type Wiring } from './wiring'

// The fields of a node, which is known by the place of its first. `TRIED_SUM` counts while `TRIAL` is the current one.
const SUM = 0
const VALUE = 1
const TRIAL = 2
const TRIED_SUM = 3
const LOW = 4
const HIGH = 5
/** Negated for a node with a formula. */
const CAP = 6
const LEVEL = 7
const SHIFT = 3

/** For each pair that a variable is in: its partner, its input for two zeros, and the strides of the two values. */
const PAIR_FIELDS = 4

export class Network {
  /** The values of the nodes, each times its price. */
  total = 0
  /** The values of the nodes that have a price, added up. */
  units = 0
  /** Edges followed and nodes looked at, so far. */
  steps = 0
  readonly prices: Float64Array

  private readonly nodes: Int32Array
  private readonly formulas: PlannedNode['formula'][]
  /** A node and a weight for each edge. Those of the inputs come first, then those of the nodes. */
  private readonly edges: Int32Array
  private readonly firstEdges: Int32Array
  private readonly inputCount: number
  /** By variable: the input for the value 0, which may lie before its first, and whether it has such inputs. */
  private readonly choices: Int32Array
  private readonly hasChoices: Uint8Array
  private readonly lows: Int32Array
  private readonly pairs: Int32Array
  private readonly firstPairs: Int32Array
  /** The nodes that the trial has reached, in one stretch for each level. */
  private readonly reached: Int32Array
  private readonly levelStarts: Int32Array
  private readonly levelEnds: Int32Array
  private trial = 0
  private triedRise = 0
  private readonly read = (node: number): number => this.triedValue(node << SHIFT)

  /** `values` are those of the variables. Whoever changes them must `keep` a trial or call `recompute`. */
  constructor(
    { nodes, edges, inputCount, variables, choices, pairs }: Wiring,
    private readonly values: Int32Array,
  ) {
    this.inputCount = inputCount
    this.nodes = new Int32Array(nodes.length << SHIFT)
    nodes.forEach(({ low, high, cap, level, formula }, node) =>
      this.nodes.set([low, high, formula ? -cap : cap, level], (node << SHIFT) + LOW),
    )
    this.prices = Float64Array.from(nodes, ({ price }) => price)
    this.formulas = nodes.map(({ formula }) => formula)

    const placeOf = (source: number): number => (source < 0 ? ~source : inputCount + source)
    ;[this.edges, this.firstEdges] = grouped(inputCount + nodes.length, 2, (add) => {
      for (let at = 0; at < edges.length; at += 3)
        add(placeOf(edges[at]), edges[at + 1] << SHIFT, edges[at + 2])
    })
    this.lows = Int32Array.from(variables, ({ domain }) => lowest(domain))
    this.choices = Int32Array.from(variables, (one) => (choices.get(one) ?? 0) - this.lows[one.index])
    this.hasChoices = Uint8Array.from(variables, (one) => Number(choices.has(one)))
    ;[this.pairs, this.firstPairs] = grouped(variables.length, PAIR_FIELDS, (add) => {
      for (const { a, b, first } of pairs.values()) {
        const origin = first - this.lows[a.index] * spanOf(b) - this.lows[b.index]
        add(a.index, b.index, origin, spanOf(b), 1)
        add(b.index, a.index, origin, 1, spanOf(b))
      }
    })
    const levels = nodes.reduce((most, { level }) => Math.max(most, level + 1), 0)
    ;[this.reached, this.levelStarts] = grouped(levels, 1, (add) =>
      nodes.forEach(({ level }) => add(level, 0)),
    )
    this.levelEnds = this.levelStarts.slice(0, levels)
  }

  get size(): number {
    return this.edges.length / 2
  }

  valueOf(node: number): number {
    return this.nodes[(node << SHIFT) + VALUE]
  }

  setPrice(node: number, price: number): void {
    this.total += (price - this.prices[node]) * this.valueOf(node)
    this.prices[node] = price
  }

  /** Works everything out afresh from the values. */
  recompute(): void {
    const { nodes, values, pairs, firstPairs, levelStarts } = this
    this.total = this.units = 0
    this.beginTrial()
    for (let node = 0; node < nodes.length; node += 1 << SHIFT) {
      nodes[node + SUM] = nodes[node + VALUE] = nodes[node + TRIED_SUM] = 0
      nodes[node + TRIAL] = this.trial
      this.reached[this.levelEnds[nodes[node + LEVEL]]++] = node
    }
    values.forEach((value, variable) => {
      this.send(variable, value - this.lows[variable])
      if (this.hasChoices[variable]) this.send(this.choices[variable] + value, 1)
      for (let at = firstPairs[variable]; at < firstPairs[variable + 1]; at += PAIR_FIELDS)
        if (pairs[at] > variable)
          this.send(pairs[at + 1] + value * pairs[at + 2] + values[pairs[at]] * pairs[at + 3], 1)
    })
    this.settle()
    this.keep()
    this.steps += levelStarts[levelStarts.length - 1]
  }

  /** By how much the change would raise the total. */
  try({ size, variables, values: wanted, before }: Change): number {
    const { values, choices, hasChoices, pairs, firstPairs } = this
    this.beginTrial()
    for (let i = 0; i < size; i++) {
      const variable = variables[i]
      const from = before[i]
      const to = (values[variable] = wanted[i])
      this.send(variable, to - from)
      if (hasChoices[variable]) {
        this.send(choices[variable] + from, -1)
        this.send(choices[variable] + to, 1)
      }
      for (let at = firstPairs[variable]; at < firstPairs[variable + 1]; at += PAIR_FIELDS) {
        const origin = pairs[at + 1] + values[pairs[at]] * pairs[at + 3]
        this.send(origin + from * pairs[at + 2], -1)
        this.send(origin + to * pairs[at + 2], 1)
      }
    }
    for (let i = 0; i < size; i++) values[variables[i]] = before[i]
    return this.settle()
  }

  /** Makes the last trial count. */
  keep(): void {
    const { nodes, reached, levelStarts, levelEnds, prices } = this
    for (let level = 0; level < levelEnds.length; level++) {
      for (let at = levelStarts[level]; at < levelEnds[level]; at++) {
        const node = reached[at]
        const value = this.triedValue(node)
        if (value !== nodes[node + VALUE] && prices[node >> SHIFT] !== 0)
          this.units += value - nodes[node + VALUE]
        nodes[node + SUM] = nodes[node + TRIED_SUM]
        nodes[node + VALUE] = value
      }
    }
    this.total += this.triedRise
  }

  private beginTrial(): void {
    const { levelStarts, levelEnds } = this
    this.trial = (this.trial + 1) | 0
    for (let level = 0; level < levelEnds.length; level++) levelEnds[level] = levelStarts[level]
  }

  /** Passes on that an input or node has risen by `rise`. */
  private send(source: number, rise: number): void {
    const { nodes, edges, trial } = this
    const first = this.firstEdges[source]
    const end = this.firstEdges[source + 1]
    for (let at = first; at < end; at += 2) {
      const node = edges[at]
      const added = Math.imul(rise, edges[at + 1])
      if (nodes[node + TRIAL] === trial) nodes[node + TRIED_SUM] += added
      else {
        nodes[node + TRIAL] = trial
        nodes[node + TRIED_SUM] = nodes[node + SUM] + added
        this.reached[this.levelEnds[nodes[node + LEVEL]]++] = node
      }
    }
    this.steps += 1 + ((end - first) >> 1)
  }

  private settle(): number {
    const { nodes, reached, levelStarts, levelEnds, prices, inputCount } = this
    let total = 0
    for (let level = 0; level < levelEnds.length; level++) {
      const end = levelEnds[level]
      for (let at = levelStarts[level]; at < end; at++) {
        const node = reached[at]
        if (nodes[node + CAP] < 0) nodes[node + TRIED_SUM] = this.formulas[node >> SHIFT]?.(this.read) ?? 0
        const rise = valueAt(nodes, node, nodes[node + TRIED_SUM]) - nodes[node + VALUE]
        if (rise === 0) continue
        total += rise * prices[node >> SHIFT]
        this.send(inputCount + (node >> SHIFT), rise)
      }
      this.steps += end - levelStarts[level]
    }
    return (this.triedRise = total)
  }

  private triedValue(node: number): number {
    const { nodes } = this
    return nodes[node + TRIAL] === this.trial
      ? valueAt(nodes, node, nodes[node + TRIED_SUM])
      : nodes[node + VALUE]
  }
}

function valueAt(nodes: Int32Array, node: number, sum: number): number {
  const distance = Math.max(0, nodes[node + LOW] - sum, sum - nodes[node + HIGH])
  return Math.min(distance, Math.abs(nodes[node + CAP]))
}

/** Packs records of `width` numbers by their owners. Gives them, and where each owner's begin. */
function grouped(
  owners: number,
  width: number,
  list: (add: (owner: number, ...fields: number[]) => void) => void,
): [Int32Array, Int32Array] {
  const starts = new Int32Array(owners + 1)
  list((owner) => (starts[owner + 1] += width))
  for (let owner = 0; owner < owners; owner++) starts[owner + 1] += starts[owner]
  const records = new Int32Array(starts[owners])
  const ends = starts.slice()
  list((owner, ...fields) => {
    for (const field of fields) records[ends[owner]++] = field
  })
  return [records, starts]
}
