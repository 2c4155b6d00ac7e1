// A whole problem as two plans of networks: one for what it costs, and one for how far its rules are broken.
import { allDifferent, not, sum, truth } from '../build'
import { conditionsOfValue, Safener } from '../definedness'
import { factorOf } from '../degree'
import { domainOf, highest, intersect, lowest, type Domain } from '../domain'
import type { Advice, Constraint, Csp, Rule, Term } from '../model'
import { Compiler } from './compiler'
import { exceptionsTo, Tables } from './tables'
import { Unsuited, Wiring } from './wiring'

const MAX_VALUE = 2 ** 29

export type Alike = NonNullable<Advice['alike']>

export interface Wired {
  /** By variable: the values that its own rules leave it. */
  domains: readonly Domain[]
  /** Its nodes with a price are the checks, which are all 0 in a solution. */
  violations: Wiring
  costs: Wiring
  /** What the cost is beyond the total of its nodes. */
  fixedCost: number
}

/** Throws `Unsuited` for a problem that it cannot follow. */
export function wire(csp: Csp): Wired {
  const { variables, objective, advice } = csp
  const domains = variables.map(({ domain }) => domain)
  if (domains.some((domain) => !(Math.max(-lowest(domain), highest(domain)) < MAX_VALUE)))
    throw new Unsuited()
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

  for (const constraint of withoutOrder(csp.rules, advice?.alike ?? [])) require(safener.safen(constraint))
  if (objective) conditionsOfValue(safener.safen(objective.term)).forEach(require)
  if (domains.some(({ length }) => length === 0)) throw new Unsuited()
  const fixedCost = wishes.wiring.charge(wishes.valueOf(safener.safen(costOf(csp))))
  return { domains, violations: rules.wiring, costs: wishes.wiring, fixedCost }
}

/** Smaller constraints that together say the same, if it falls apart. */
function partsOf(constraint: Constraint): readonly Constraint[] | undefined {
  if (typeof constraint === 'boolean') return undefined
  if (constraint.kind === 'and') return constraint.of
  return constraint.kind === 'count' && constraint.min <= 0 && constraint.max === 0
    ? constraint.of.map(not)
    : undefined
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
function withoutOrder(rules: readonly Rule[], alike: Alike): Constraint[] {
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
