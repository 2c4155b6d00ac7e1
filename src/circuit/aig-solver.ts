import type { Literal } from '../cnf/literal'
import { Solver, type Status } from '../sat/solver'
import { isInverted, nodeOf, type Aig, type Edge } from './aig'
import { AigClauses } from './aig-clauses'

/** A solver over a graph that may grow. */
export class AigSolver {
  readonly solver: Solver
  private readonly clauses: AigClauses

  constructor(aig: Aig, shouldStop: () => boolean) {
    // Shrinking measurably slows both sweeping and unrolled circuits.
    this.solver = new Solver({ shouldStop, shrink: false })
    this.clauses = new AigClauses(aig, this.solver)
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
    const variable = this.clauses.variableOf(nodeOf(edge))
    return variable ? this.solver.valueOf(variable) > 0 !== isInverted(edge) : undefined
  }

  /** Makes the search start with these nodes. */
  focusOn(nodes: readonly number[]): void {
    for (const node of nodes) {
      const variable = this.clauses.variableOf(node)
      if (variable) this.solver.prioritise(variable)
    }
  }

  literalOf(edge: Edge): Literal {
    return this.clauses.literalOf(edge)
  }
}
