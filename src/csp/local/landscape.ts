// A problem as local search sees it: values, what they cost, and how far they are from keeping the rules.
import { lowest } from '../domain'
import type { Assignment, Csp } from '../model'
import { Change } from './change'
import { Network } from './network'
import { wire, type Alike } from './wire'
import { ifSuited } from './wiring'

export class Landscape {
  readonly values: Int32Array
  readonly change: Change
  readonly violations: Network
  readonly lateChecks: ReadonlySet<number>
  readonly costs: Network
  private readonly fixedCost: number
  private readonly alike: Alike

  /** Undefined if the problem does not suit local search. */
  static of(csp: Csp): Landscape | undefined {
    return ifSuited(() => new Landscape(csp))
  }

  private constructor(csp: Csp) {
    const { domains, violations, costs, fixedCost } = wire(csp)
    this.alike = csp.advice?.alike ?? []
    this.fixedCost = fixedCost
    this.values = Int32Array.from(domains, lowest)
    this.change = new Change(domains, this.values)
    this.violations = new Network(violations, this.values)
    this.lateChecks = violations.lateChecks
    this.costs = new Network(costs, this.values)
    this.moveTo(this.values)
  }

  /** The objective, negated if it is to be large. */
  get cost(): number {
    return this.costs.total + this.fixedCost
  }

  get isSolution(): boolean {
    return this.violations.units === 0
  }

  get steps(): number {
    return this.violations.steps + this.costs.steps
  }

  moveTo(values: ArrayLike<number>): void {
    this.values.set(values)
    this.violations.recompute()
    this.costs.recompute()
  }

  /** Puts the rows that are alike back in order. */
  assignmentOf(values: Int32Array): Assignment {
    const assignment = [...values]
    for (const rows of this.alike) {
      const sorted = rows.toSorted((a, b) => values[a[0].index] - values[b[0].index])
      rows.forEach((row, i) =>
        row.forEach(({ index }, j) => (assignment[index] = values[sorted[i][j].index])),
      )
    }
    return assignment
  }
}
