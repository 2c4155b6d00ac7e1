// What would follow from changing one cell and nothing else.
import { culpritsOf } from '../../csp/culprits'
import { missOf } from '../../csp/degree'
import { sizeOf, valuesOf } from '../../csp/domain'
import { costOf, satisfies, valueOf } from '../../csp/evaluate'
import type { Assignment, CaseKey, Rule, Variable } from '../../csp/model'
import { variablesIn } from '../../csp/tree'
import type { Shown } from '../../puzzles/form'
import { refText } from '../../puzzles/references'
import { shownValue } from '../../puzzles/translate'
import { labelOfCase, type Constraints } from '../constraints/constraints'
import { brokenAmong } from './check'

/** Of a cell with more values, those nearest to its own are tried. */
const MAX_VALUES_TRIED = 60
const MAX_MENDS = 40

export interface Trial {
  place: number
  value: Shown
  /** The cases that must hold which it would break, beyond those that are broken already. */
  breaks: string[]
  /** By how much the plan would be worse, or below 0 better. */
  dearer: number
}

export class Trials {
  private readonly rulesOf = new Map<Variable, Rule[]>()

  constructor(
    private readonly constraints: Constraints,
    private readonly assignment: Assignment,
  ) {
    for (const rule of constraints.csp.rules)
      for (const variable of variablesIn(rule.constraint))
        if (!this.rulesOf.get(variable)?.push(rule)) this.rulesOf.set(variable, [rule])
  }

  /** One for each other value of the cell, in their order. */
  ofCell(place: number): Trial[] {
    const variable = this.constraints.csp.variables[place]
    return this.try(variable, this.valuesToTry(variable))
  }

  /** The changes that bring a broken case nearer to holding, the least harmful first. */
  toMend(id: string, key: CaseKey | undefined, isLocked: readonly boolean[]): Trial[] {
    const { assignment } = this
    const own = this.constraints.csp.rules.filter(
      (rule) => rule.id === id && refText(rule.case ?? {}) === refText(key ?? {}),
    )
    const broken = brokenAmong(own, assignment)
    const misses = own.map(({ constraint, degree }) => ({
      constraint,
      miss: degree?.miss ?? missOf(constraint),
    }))
    const missIn = (tried: Assignment): number =>
      misses.reduce(
        (sum, { constraint, miss }) => sum + (satisfies(tried, constraint) ? 0 : valueOf(tried, miss) || 1),
        0,
      )
    const before = missIn(assignment)
    return [...new Set(broken.flatMap(({ constraint }) => [...culpritsOf(assignment, constraint)]))]
      .filter(({ index }) => !isLocked[index])
      .flatMap((variable) =>
        this.try(
          variable,
          this.valuesToTry(variable).filter(
            (value) => missIn(assignment.with(variable.index, value)) < before,
          ),
        ),
      )
      .sort((a, b) => a.breaks.length - b.breaks.length || a.dearer - b.dearer)
      .slice(0, MAX_MENDS)
  }

  private valuesToTry({ index, domain }: Variable): number[] {
    const own = this.assignment[index]
    const centre = Number.isNaN(own) ? domain[0]?.[0] : own
    const reach = sizeOf(domain) > MAX_VALUES_TRIED ? MAX_VALUES_TRIED / 2 : Infinity
    const near = domain.map(
      ([low, high]) => [Math.max(low, centre - reach), Math.min(high, centre + reach)] as const,
    )
    return valuesOf(near.filter(([low, high]) => low <= high)).filter((value) => value !== own)
  }

  private try(variable: Variable, values: readonly number[]): Trial[] {
    const { constraints, assignment } = this
    const rules = this.rulesOf.get(variable) ?? []
    const before = this.standingOf(rules, assignment)
    return values.map((value) => {
      const after = this.standingOf(rules, assignment.with(variable.index, value))
      const newly = [...after.broken].filter((rule) => !before.broken.has(rule))
      return {
        place: variable.index,
        value: shownValue(variable, value),
        breaks: [...new Set(newly.map((rule) => labelOfCase(constraints, rule)))],
        dearer: after.cost - before.cost || 0,
      }
    })
  }

  private standingOf(rules: readonly Rule[], assignment: Assignment): { broken: Set<Rule>; cost: number } {
    const { objective } = this.constraints.csp
    const broken = brokenAmong(rules, assignment)
    const aim = objective
      ? valueOf(assignment, objective.term) * (objective.direction === 'minimise' ? 1 : -1)
      : 0
    return {
      broken: new Set(broken.filter(({ weight }) => weight === undefined)),
      cost: broken.reduce((sum, rule) => sum + costOf(assignment, rule), aim),
    }
  }
}
