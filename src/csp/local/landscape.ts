// A problem as local search sees it: values, what they cost, and how far they are from keeping the rules.
import { allDifferent, sum, truth, not } from '../build'
import { conditionsOfValue, Safener } from '../definedness'
import { factorOf } from '../degree'
import { domainOf, highest, intersect, lowest } from '../domain'
import type { Assignment, Constraint, Csp, Rule, Term, Variable } from '../model'
import { Change } from './change'
import { Compiler } from './compiler'
import { Network } from './network'
import { exceptionsTo, Tables } from './tables'
import { Unsuited, Wiring } from './wiring'

const MAX_VALUE = 2 ** 29

export class Landscape {
  readonly values: Int32Array
  readonly change: Change
  /** Its nodes with a price are the checks, which are all 0 in a solution. */
  readonly violations: Network
  readonly lateChecks: ReadonlySet<number>
  readonly costs: Network
  private readonly fixedCost: number
  private readonly alike: readonly (readonly (readonly Variable[])[])[]

  /** Undefined if the problem does not suit local search. */
  static of(csp: Csp): Landscape | undefined {
    try {
      return new Landscape(csp)
    } catch (error) {
      if (error instanceof Unsuited) return undefined
      throw error
    }
  }

  private constructor(csp: Csp) {
    const { variables, objective } = csp
    const domains = variables.map(({ domain }) => domain)
    if (domains.some((domain) => !(Math.max(-lowest(domain), highest(domain)) < MAX_VALUE)))
      throw new Unsuited()
    this.alike = csp.advice?.alike ?? []
    const safener = new Safener()
    const tables = new Tables(variables)
    const [rules, wishes] = [0, 1].map(() => new Compiler(new Wiring(variables), tables))

    // Each part gets a check of its own, so that mending one is seen as progress. A part on one variable needs none:
    // the other values are never tried.
    function require(constraint: Constraint): void {
      const parts = partsOf(constraint)
      if (parts) return parts.forEach(require)
      const table = tables.of(constraint)
      if (!table) return rules.require(constraint)
      const { index, domain } = table.variable
      const kept = exceptionsTo(table, 0).map((offset) => lowest(domain) + offset)
      domains[index] = intersect(domains[index], domainOf(kept))
    }
    const cost = safener.safen(costOf(csp))
    for (const constraint of withoutOrder(csp.rules, this.alike)) require(safener.safen(constraint))
    if (objective) conditionsOfValue(safener.safen(objective.term)).forEach(require)
    if (domains.some(({ length }) => length === 0)) throw new Unsuited()
    this.fixedCost = wishes.wiring.charge(wishes.valueOf(cost))

    this.values = Int32Array.from(domains, lowest)
    this.change = new Change(domains, this.values)
    this.violations = new Network(rules.wiring, this.values)
    this.lateChecks = rules.wiring.lateChecks
    this.costs = new Network(wishes.wiring, this.values)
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

/** Smaller constraints that together say the same, if it falls apart. */
function partsOf(constraint: Constraint): readonly Constraint[] | undefined {
  if (typeof constraint === 'boolean') return undefined
  if (constraint.kind === 'and') return constraint.of
  return constraint.kind === 'count' && constraint.min <= 0 && constraint.max === 0 ? constraint.of.map(not) : undefined
}

function costOf({ rules, objective }: Csp): Term {
  const wishes = rules.filter(({ weight }) => weight !== undefined)
  const factors = wishes.map(({ degree, constraint }) => (degree ? factorOf(degree) : truth(not(constraint))))
  return sum(
    [objective?.term ?? 0, ...factors],
    [objective?.direction === 'maximise' ? -1 : 1, ...wishes.map(({ weight = 0 }) => weight)],
  )
}

/** What must hold. Rows that are alike need only start differently, which lets them pass one another. */
function withoutOrder(rules: readonly Rule[], alike: Landscape['alike']): Constraint[] {
  const leaders = alike.map((rows) => rows.map(([first]) => first))
  const followers = new Map<Term, Term>(
    leaders.flatMap((all) => all.slice(1).map((next, i) => [all[i], next] as const)),
  )
  const isOrder = ({ constraint: rule, isStructural }: Rule): boolean =>
    isStructural === true &&
    typeof rule === 'object' &&
    rule.kind === 'compare' &&
    rule.relation === '<' &&
    followers.get(rule.left) === rule.right
  return [
    ...rules
      .filter((rule) => rule.weight === undefined && !isOrder(rule))
      .map(({ constraint }) => constraint),
    ...leaders.map((all) => allDifferent(all)),
  ]
}
