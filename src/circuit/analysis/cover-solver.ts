// Set covering as clauses: a variable for each set, and a clause for each element.
//
// A cost is minimised from below. Each core, a group of sets that cannot all be left out, raises the bound and is
// replaced by a counter that charges for every further member. This follows Morgado, Dodaro and Marques-Silva,
// "Core-Guided MaxSAT with Soft Cardinality Constraints" (2014).
import type { Literal } from '../../cnf/literal'
import { Solver, type Status } from '../../sat/solver'

/** Propagations, assumptions and counter clauses, for one cover and all that are as small. */
const MAX_WORK = 6_000_000

export class CoverSolver {
  private readonly solver: Solver
  private ownWork = 0

  /** Sets are numbered from 0, and each of `needs` lists those that have one element. */
  constructor(
    private readonly setCount: number,
    needs: readonly (readonly number[])[],
    private readonly shouldStop: () => boolean,
  ) {
    this.solver = new Solver({ shouldStop: () => this.mustEnd() })
    for (let set = 0; set < setCount; set++) this.solver.prefer(-this.solver.newVariable())
    for (const sets of needs) this.solver.addClause(sets.map((set) => set + 1))
  }

  /**
   * Keeps only the covers of least cost, and says whether it got that far. `onCover` hears those that are met on
   * the way, the last of which is then one of the cheapest.
   */
  keepCheapest(costs: readonly number[], onCover: (sets: number[]) => void): boolean {
    const charges = new Map<Literal, number>(
      costs.flatMap((cost, set) => (cost > 0 ? [[set + 1, cost]] : [])),
    )
    // Counters wait until no core is left, which keeps the cores small.
    const waiting: { members: Literal[]; cost: number }[] = []
    for (;;) {
      const avoided = [...charges.keys()].map((literal) => -literal)
      const status = this.solve(avoided)
      if (status === 'unknown') return false
      if (status === 'unsat') {
        const members = this.solver.core().map((literal) => -literal)
        const cost = Math.min(...members.map((member) => charges.get(member) ?? 0))
        for (const member of members) {
          const rest = (charges.get(member) ?? 0) - cost
          if (rest > 0) charges.set(member, rest)
          else charges.delete(member)
        }
        waiting.push({ members, cost })
        continue
      }
      onCover(this.chosen())
      if (waiting.length === 0) {
        for (const literal of avoided) this.solver.addClause([literal])
        return true
      }
      for (const { members, cost } of waiting.splice(0)) {
        if (this.mustEnd()) return false
        for (const further of this.count(members).slice(1)) charges.set(further, cost)
      }
    }
  }

  /** After `keepCheapest`: bars this cover, and gives another. */
  after(sets: readonly number[]): number[] | 'none' | 'unknown' {
    this.solver.addClause(sets.map((set) => -(set + 1)))
    const status = this.solve([])
    return status === 'sat' ? this.chosen() : status === 'unsat' ? 'none' : status
  }

  private solve(assumptions: readonly Literal[]): Status {
    this.ownWork += assumptions.length
    return this.mustEnd() ? 'unknown' : this.solver.solve(assumptions)
  }

  private mustEnd(): boolean {
    return this.ownWork + this.solver.statistics.propagations > MAX_WORK || this.shouldStop()
  }

  private chosen(): number[] {
    const model = this.solver.model()
    return Array.from({ length: this.setCount }, (_, set) => set).filter((set) => model[set + 1] === 1)
  }

  /** A totalizer: literal i is forced once more than i of these are true. */
  private count(literals: readonly Literal[]): readonly Literal[] {
    if (literals.length === 1) return literals
    const half = literals.length >> 1
    const [left, right] = [this.count(literals.slice(0, half)), this.count(literals.slice(half))]
    const sum = literals.map(() => this.solver.newVariable())
    for (const side of [left, right]) side.forEach((literal, i) => this.solver.addClause([-literal, sum[i]]))
    left.forEach((a, i) => right.forEach((b, j) => this.solver.addClause([-a, -b, sum[i + j + 1]])))
    this.ownWork += left.length * right.length
    return sum
  }
}
