import type { Literal } from '../cnf/literal'
import { Solver, type SolverOptions, type Status } from '../sat/solver'
import type { Statistics } from '../sat/statistics'
import { isInverted, nodeOf, type Aig, type Edge } from './aig'
import { AigClauses } from './aig-clauses'

/** A solver over a graph that may grow. */
export class AigSolver {
  readonly solver: Solver
  private readonly clauses: AigClauses

  constructor(aig: Aig, shouldStop: () => boolean, options: SolverOptions = {}) {
    // Shrinking measurably slows both sweeping and unrolled circuits.
    this.solver = new Solver({ shouldStop, shrink: false, ...options })
    this.clauses = new AigClauses(aig, this.solver)
  }

  get statistics(): Statistics {
    return this.solver.statistics
  }

  /** Can all the edges be 1 at once? */
  solve(edges: readonly Edge[], maxConflicts?: number): Status {
    return this.solver.solve(
      edges.map((edge) => this.literalOf(edge)),
      maxConflicts,
    )
  }

  /** Leaves out all but about `most` of the nodes that the edges depend on. True if none of those is left out. */
  confineTo(edges: readonly Edge[], most: number = Infinity): boolean {
    const cone = this.clauses.coneOf(
      edges.map((edge) => this.literalOf(edge)),
      most,
    )
    this.solver.confineTo(cone)
    return cone.length < most
  }

  /** Requires at least one of the edges to be 1. */
  requireAny(edges: readonly Edge[]): void {
    this.solver.addClause(edges.map((edge) => this.literalOf(edge)))
  }

  /** After `sat`. Undefined for a node that the question did not depend on. */
  valueOf(edge: Edge): boolean | undefined {
    const variable = this.clauses.variableOf(nodeOf(edge))
    if (!variable || this.solver.valueOf(variable) === this.solver.valueOf(-variable)) return undefined
    return this.solver.valueOf(variable) > 0 !== isInverted(edge)
  }

  literalOf(edge: Edge): Literal {
    return this.clauses.literalOf(edge)
  }
}
