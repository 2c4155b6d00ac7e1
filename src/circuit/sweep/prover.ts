// Decides whether two edges are equal, by the cheapest means first: a truth table, the solver on the
// nodes just below them, and the solver on all that they depend on.
import type { Status } from '../../sat/solver'
import { edgeTo, invert, nodeOf, type Aig, type Edge } from '../aig'
import { AigSolver } from '../aig-solver'
import { Window } from './window'
import {
  LEAST_PROOF_SHARE,
  MOST_PROOF_SHARE,
  NEAR_CONFLICTS,
  NEAR_VARIABLES,
  PROOF_HEADROOM,
  PROOF_RETREAT,
} from '../tuning'

export class Prover {
  private readonly solver: AigSolver
  private readonly window: Window
  /**
   * A hard pair is either equal, and worth much, since all above it depends on the merge; or it differs on
   * rare patterns, and is worth nothing. A circuit tends to have one kind, so this follows recent outcomes.
   */
  private allowance: number

  constructor(
    private readonly aig: Aig,
    private readonly patience: number,
    private readonly shouldStop: () => boolean,
  ) {
    this.solver = new AigSolver(aig, shouldStop, { vivify: false })
    this.window = new Window(aig)
    this.allowance = patience
  }

  get propagations(): number {
    return this.solver.statistics.propagations
  }

  compare(a: Edge, b: Edge): 'equal' | 'different' | 'unknown' {
    if (a === b) return 'equal'
    if (this.shouldStop()) return 'unknown'
    if (this.window.showsEqual(a, b)) return 'equal'
    const isWhole = this.solver.confineTo([a, b], NEAR_VARIABLES)
    if (!isWhole) {
      if (this.differ(a, b, NEAR_CONFLICTS) === 'unsat') return 'equal'
      this.solver.confineTo([a, b])
    }
    // A node that looks constant is nearly always one that is merely rare.
    const status =
      nodeOf(b) === 0
        ? this.differ(a, b, LEAST_PROOF_SHARE * this.patience)
        : this.differWithinAllowance(a, b)
    return status === 'unsat' ? 'equal' : status === 'sat' ? 'different' : 'unknown'
  }

  /** After `different`: each input's value, or undefined where it does not matter. */
  counterexample(): (boolean | undefined)[] {
    return this.aig.inputs.map((node) => this.solver.valueOf(edgeTo(node)))
  }

  private differWithinAllowance(a: Edge, b: Edge): Status {
    const before = this.solver.statistics.conflicts
    const status = this.differ(a, b, this.allowance)
    const earned = Math.min(
      PROOF_HEADROOM * (this.solver.statistics.conflicts - before),
      MOST_PROOF_SHARE * this.patience,
    )
    if (status === 'unsat') this.allowance = Math.max(this.allowance, earned)
    if (status === 'unknown')
      this.allowance = Math.max(this.allowance / PROOF_RETREAT, LEAST_PROOF_SHARE * this.patience)
    return status
  }

  private differ(a: Edge, b: Edge, maxConflicts: number): Status {
    const status = this.solver.solve([a, invert(b)], maxConflicts)
    return status === 'unsat' ? this.solver.solve([invert(a), b], maxConflicts) : status
  }
}
