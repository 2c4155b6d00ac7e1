import type { Literal } from '../cnf/literal'
import { Solver, type Status } from '../sat/solver'
import { edgeTo, invert, isInverted, nodeOf, type Aig, type Edge } from './aig'

const MAX_AND_INPUTS = 16

/** A solver over a graph that may grow. A node gets its clauses when a question first depends on it. */
export class AigSolver {
  readonly solver: Solver
  private variables = new Int32Array(0)

  constructor(
    private readonly aig: Aig,
    shouldStop: () => boolean,
  ) {
    this.solver = new Solver({ shouldStop })
  }

  /** Can all the edges be 1 at once? */
  solve(edges: readonly Edge[], maxConflicts?: number): Status {
    return this.solver.solve(
      edges.map((edge) => this.literalOf(edge)),
      maxConflicts,
    )
  }

  /** Requires at least one of the edges to be 1. */
  requireAny(edges: readonly Edge[]): void {
    this.solver.addClause(edges.map((edge) => this.literalOf(edge)))
  }

  /** After `sat`. Undefined for a node that no question has depended on. */
  valueOf(edge: Edge): boolean | undefined {
    const variable = this.variables[nodeOf(edge)]
    return variable ? this.solver.valueOf(variable) > 0 !== isInverted(edge) : undefined
  }

  /** Makes the search start with these nodes. */
  focusOn(nodes: readonly number[]): void {
    for (const node of nodes) if (this.variables[node]) this.solver.prioritise(this.variables[node])
  }

  literalOf(root: Edge): Literal {
    if (this.variables.length < this.aig.nodeCount) {
      const larger = new Int32Array(2 * this.aig.nodeCount)
      larger.set(this.variables)
      this.variables = larger
    }
    const pending: number[] = []
    const named = (edge: Edge): Literal => {
      const node = nodeOf(edge)
      if (this.variables[node] === 0) {
        this.variables[node] = this.solver.newVariable()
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
    const { solver } = this
    const output = named(edgeTo(node))
    if (node === 0) return solver.addClause([-output])
    if (!this.aig.isAnd(node)) return
    const mux = this.muxAt(node)
    if (mux) {
      const [select, whenOne, whenZero] = mux.map(named)
      solver.addClause([-select, -whenOne, output])
      solver.addClause([-select, whenOne, -output])
      solver.addClause([select, -whenZero, output])
      solver.addClause([select, whenZero, -output])
      return
    }
    const inputs = this.conjunctsOf(node).map(named)
    for (const input of inputs) solver.addClause([-output, input])
    solver.addClause([output, ...inputs.map((input) => -input)])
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
