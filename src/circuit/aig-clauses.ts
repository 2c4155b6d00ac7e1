import type { ClauseSink, Literal, Variable } from '../cnf/literal'
import { resized } from '../sat/code'
import { edgeTo, invert, isInverted, nodeOf, type Aig, type Edge } from './aig'
import { MAX_AND_INPUTS } from './tuning'

/** The clauses of a graph that may grow. A node gets its clauses when a literal first depends on it. */
export class AigClauses {
  private variables = new Int32Array(0)
  /** By variable: where the variables that define it start in `reads`. Each such run ends in 0. */
  private readonly readStarts: number[] = [0]
  private readonly reads: Variable[] = []
  private cone = new Int32Array(0)
  private inCone = new Uint8Array(0)

  constructor(
    private readonly aig: Aig,
    private readonly sink: ClauseSink,
  ) {}

  /** Undefined for a node that has no clauses yet. */
  variableOf(node: number): Variable | undefined {
    return this.variables[node] || undefined
  }

  literalOf(root: Edge): Literal {
    if (this.variables.length < this.aig.nodeCount)
      this.variables = resized(this.variables, 2 * this.aig.nodeCount)
    const pending: number[] = []
    const named = (edge: Edge): Literal => {
      const node = nodeOf(edge)
      if (this.variables[node] === 0) {
        this.variables[node] = this.sink.newVariable()
        pending.push(node)
      }
      return isInverted(edge) ? -this.variables[node] : this.variables[node]
    }
    const literal = named(root)
    for (const node of pending) {
      this.readStarts[this.variables[node]] = this.reads.length
      for (const input of this.define(node, named)) this.reads.push(Math.abs(input))
      this.reads.push(0)
    }
    return literal
  }

  /** The variables that the literals depend on, nearest first, up to about `most`. The array is reused. */
  coneOf(literals: readonly Literal[], most: number): Int32Array {
    const { reads, readStarts } = this
    if (this.cone.length < readStarts.length) {
      this.cone = new Int32Array(2 * readStarts.length)
      this.inCone = new Uint8Array(2 * readStarts.length)
    }
    const { cone, inCone } = this
    let size = 0
    for (const literal of literals)
      if (!inCone[Math.abs(literal)]) inCone[(cone[size++] = Math.abs(literal))] = 1
    for (let next = 0; next < size && size < most; next++) {
      for (let at = readStarts[cone[next]]; reads[at] !== 0; at++)
        if (!inCone[reads[at]]) inCone[(cone[size++] = reads[at])] = 1
    }
    for (let i = 0; i < size; i++) inCone[cone[i]] = 0
    return cone.subarray(0, size)
  }

  /** A multiplexer, an XOR or a tree of ANDs gets one variable, not one for each of its nodes. Gives what it reads. */
  private define(node: number, named: (edge: Edge) => Literal): Literal[] {
    const { sink } = this
    const output = named(edgeTo(node))
    if (node === 0) sink.addClause([-output])
    if (!this.aig.isAnd(node)) return []
    const mux = this.muxAt(node)
    if (mux) {
      const [select, whenOne, whenZero] = mux.map(named)
      sink.addClause([-select, -whenOne, output])
      sink.addClause([-select, whenOne, -output])
      sink.addClause([select, -whenZero, output])
      sink.addClause([select, whenZero, -output])
      return [select, whenOne, whenZero]
    }
    const inputs = this.conjunctsOf(node).map(named)
    for (const input of inputs) sink.addClause([-output, input])
    sink.addClause([output, ...inputs.map((input) => -input)])
    return inputs
  }

  private muxAt(node: number): Edge[] | undefined {
    const { left, right } = this.aig
    const [a, b] = [nodeOf(left[node]), nodeOf(right[node])]
    if (!isInverted(left[node] & right[node]) || !this.aig.isAnd(a) || !this.aig.isAnd(b)) return undefined
    for (const select of [left[a], right[a]]) {
      if (left[b] !== invert(select) && right[b] !== invert(select)) continue
      return [select, invert(left[a] ^ right[a] ^ select), invert(left[b] ^ right[b] ^ invert(select))]
    }
    return undefined
  }

  private conjunctsOf(node: number): Edge[] {
    const { aig } = this
    const edges = [aig.left[node], aig.right[node]]
    for (let i = 0; i < edges.length && edges.length < MAX_AND_INPUTS;) {
      const child = nodeOf(edges[i])
      const isPrivate = aig.isAnd(child) && aig.readers[child] === 1 && this.variables[child] === 0
      if (isInverted(edges[i]) || !isPrivate || this.muxAt(child)) i++
      else edges.splice(i, 1, aig.left[child], aig.right[child])
    }
    return edges
  }
}
