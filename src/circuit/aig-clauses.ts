import type { ClauseSink, Literal, Variable } from '../cnf/literal'
import { resized } from '../sat/code'
import { edgeTo, invert, isInverted, nodeOf, type Aig, type Edge } from './aig'

const MAX_AND_INPUTS = 16

/** The clauses of a graph that may grow. A node gets its clauses when a literal first depends on it. */
export class AigClauses {
  private variables = new Int32Array(0)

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
    for (const node of pending) this.define(node, named)
    return literal
  }

  /** A multiplexer, an XOR or a tree of ANDs gets one variable, not one for each of its nodes. */
  private define(node: number, named: (edge: Edge) => Literal): void {
    const { sink } = this
    const output = named(edgeTo(node))
    if (node === 0) return sink.addClause([-output])
    if (!this.aig.isAnd(node)) return
    const mux = this.muxAt(node)
    if (mux) {
      const [select, whenOne, whenZero] = mux.map(named)
      sink.addClause([-select, -whenOne, output])
      sink.addClause([-select, whenOne, -output])
      sink.addClause([select, -whenZero, output])
      sink.addClause([select, whenZero, -output])
      return
    }
    const inputs = this.conjunctsOf(node).map(named)
    for (const input of inputs) sink.addClause([-output, input])
    sink.addClause([output, ...inputs.map((input) => -input)])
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
