import { Cnf } from '../../cnf/cnf'
import { FALSE, Gates, TRUE } from '../../cnf/gates'
import type { Literal } from '../../cnf/literal'
import { Solver, type SolverOptions, type Status } from '../../sat/solver'
import { addStatistics, noStatistics } from '../../sat/statistics'
import type { Effort, Stepwise } from './effort'
import { SLICE_PROPAGATIONS, STEPS } from './tuning'

/** A solver that takes turns with others. It starts from shared clauses, and keeps to itself what `gates` adds. */
export class SlicedSolver {
  readonly gates = new Gates(new Cnf())
  readonly solver: Solver
  private sent = 0
  private sliceEnd = Infinity
  private counted = noStatistics()
  private unpaid: number

  constructor(
    shared: Cnf,
    private readonly effort: Effort,
    options: SolverOptions = {},
  ) {
    const shouldStop = (): boolean =>
      this.solver.statistics.propagations >= this.sliceEnd || effort.shouldStop()
    this.solver = new Solver({ ...options, shouldStop }).addCnf(shared)
    this.gates.cnf.variableCount = shared.variableCount
    this.unpaid = STEPS.solver + STEPS.literal * shared.literalCount
  }

  get conflicts(): number {
    return this.solver.statistics.conflicts
  }

  /** Gives `unknown` only once the conflicts are used up. */
  *solve(assumptions: readonly Literal[], maxConflicts: number = Infinity): Stepwise<Status> {
    const limit = this.conflicts + maxConflicts
    this.catchUp()
    for (;;) {
      this.sliceEnd = this.solver.statistics.propagations + SLICE_PROPAGATIONS
      const status = this.solver.solve(assumptions, limit - this.conflicts)
      this.sliceEnd = Infinity
      yield this.stepsTaken() + assumptions.length
      if (status !== 'unknown' || this.conflicts >= limit) return status
    }
  }

  /** The same without pauses, for a solver that has the thread to itself. Assumptions may be constants. */
  solveAlone(assumptions: readonly Literal[], maxConflicts?: number): Status {
    if (assumptions.includes(FALSE)) return 'unsat'
    const slices = this.solve(
      assumptions.filter((literal) => literal !== TRUE),
      maxConflicts,
    )
    while (!this.effort.shouldStop()) {
      const slice = slices.next()
      if (slice.done) return slice.value
    }
    return 'unknown'
  }

  /** Only the frozen variables may be named afterwards. */
  simplify(frozen: readonly Literal[], growths: readonly number[]): void {
    this.catchUp()
    this.solver.simplify({ frozen: frozen.map(Math.abs), growths })
  }

  private catchUp(): void {
    const { cnf } = this.gates
    if (cnf.clauseCount === this.sent && cnf.variableCount === this.solver.variableCount) return
    // From the first clause on, the solver would lay out all its watches again.
    for (; this.sent < cnf.clauseCount; this.sent++) {
      this.solver.addClause(cnf.clause(this.sent))
      this.unpaid += STEPS.clause
    }
    while (this.solver.variableCount < cnf.variableCount) this.solver.newVariable()
  }

  private stepsTaken(): number {
    const [before, now] = [this.counted, this.solver.statistics]
    const since = {
      decisions: now.decisions - before.decisions,
      propagations: now.propagations - before.propagations,
      conflicts: now.conflicts - before.conflicts,
      restarts: now.restarts - before.restarts,
    }
    this.effort.statistics = addStatistics(this.effort.statistics, since)
    const steps = this.unpaid + STEPS.propagation * since.propagations + STEPS.conflict * since.conflicts
    this.counted = now
    this.unpaid = 0
    return steps + STEPS.call
  }
}
