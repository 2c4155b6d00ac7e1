// The words in which a constraint problem is written.
import type { Origin } from '../cnf/cnf'
import { Budget, COST } from './budget'
import { range, type Domain } from './domain'
import type * as model from './model'
import type { Constraint, Relation, Rule, Term, Variable } from './model'

/** Collects variables and rules. It is itself the `Csp`. */
export class CspBuilder implements model.Csp {
  readonly variables: Variable[] = []
  readonly rules: Rule[] = []
  objective?: model.Objective
  advice?: model.Advice

  /** Everything that is added is paid for, and what is left of the budget is the room for the clauses. */
  constructor(readonly budget: Budget = new Budget()) {}

  get room(): number {
    return this.budget.left
  }

  integer(name: string, domain: Domain): Variable {
    return this.variable({ name, domain })
  }

  boolean(name: string): Variable {
    return this.variable({ name, domain: range(0, 1), isBoolean: true })
  }

  /** Takes one of the names, or of those whose indices are in `domain`. */
  named(name: string, valueNames: readonly string[], domain = range(0, valueNames.length - 1)): Variable {
    return this.variable({ name, domain, valueNames })
  }

  helper(name: string, domain: Domain): Variable {
    return this.variable({ name, domain, isHelper: true })
  }

  variable(description: Omit<Variable, 'kind' | 'index'>): Variable {
    this.budget.spend(COST.cell)
    const variable: Variable = { kind: 'variable', index: this.variables.length, ...description }
    this.variables.push(variable)
    return variable
  }

  add(rule: Rule): void {
    this.budget.spend(COST.node)
    if (this.room < Infinity) this.budget.spendOn(rule.constraint)
    this.rules.push(rule)
  }

  /** Adds to the advice so far. */
  advise(advice: model.Advice): void {
    this.advice = { ...this.advice, ...advice }
  }

  require({ id, label }: Origin, constraint: Constraint): void {
    this.add({ id, label, constraint })
  }

  wish({ id, label }: Origin, constraint: Constraint, weight: number): void {
    this.add({ id, label, constraint, weight })
  }

  /** Adds a rule that is never blamed for a clash. */
  define({ id, label }: Origin, constraint: Constraint): void {
    this.add({ id, label, constraint, isStructural: true })
  }
}

/** The same variables under other rules, with nothing to optimise. */
export const withRules = ({ variables, room }: model.Csp, rules: readonly Rule[]): model.Csp => ({
  variables,
  rules,
  room,
})

export function sum(terms: readonly Term[], weights: readonly number[] = terms.map(() => 1)): Term {
  return { kind: 'sum', terms, weights }
}

export const plus = (left: Term, right: Term): Term => sum([left, right])
export const minus = (left: Term, right: Term): Term => sum([left, right], [1, -1])
export const truth = (of: Constraint): Term => ({ kind: 'truth', of })
export const abs = (of: Term): Term => ({ kind: 'abs', of })
export const min = (terms: readonly Term[]): Term => ({ kind: 'min', terms })
export const max = (terms: readonly Term[]): Term => ({ kind: 'max', terms })
export const element = (index: Term, items: readonly Term[]): Term => ({ kind: 'element', index, items })

export function arithmetic(left: Term, operator: model.Arithmetic['operator'], right: Term): Term {
  return { kind: 'arithmetic', operator, left, right }
}

export function compare(left: Term, relation: Relation, right: Term): Constraint {
  return { kind: 'compare', left, relation, right }
}

/** A Boolean variable as a constraint. */
export function holds(term: Term): Constraint {
  return typeof term !== 'number' && term.kind === 'truth' ? term.of : compare(term, '=', 1)
}

export const member = (term: Term, domain: Domain): Constraint => ({ kind: 'member', term, domain })

export function allDifferent(terms: readonly Term[], except?: number): Constraint {
  return { kind: 'all-different', terms, except }
}

export function allowed(terms: readonly Term[], rows: model.Table['rows']): Constraint {
  return { kind: 'table', terms, rows, allowed: true }
}

export function forbidden(terms: readonly Term[], rows: model.Table['rows']): Constraint {
  return { kind: 'table', terms, rows, allowed: false }
}

export function count(of: readonly Constraint[], bounds: { min?: number; max?: number }): Constraint {
  return { kind: 'count', of, min: bounds.min ?? 0, max: bounds.max ?? of.length }
}

export const not = (of: Constraint): Constraint => (typeof of === 'boolean' ? !of : { kind: 'not', of })
export const and = (of: readonly Constraint[]): Constraint => ({ kind: 'and', of })
export const or = (of: readonly Constraint[]): Constraint => ({ kind: 'or', of })
export const xor = (of: readonly Constraint[]): Constraint => ({ kind: 'xor', of })
export const implies = (condition: Constraint, then: Constraint): Constraint => or([not(condition), then])
export const iff = (left: Constraint, right: Constraint): Constraint => ({ kind: 'iff', left, right })

export const disjunctive = (tasks: readonly model.Task[]): Constraint => ({ kind: 'disjunctive', tasks })

export function cumulative(tasks: model.Cumulative['tasks'], capacity: Term): Constraint {
  return { kind: 'cumulative', tasks, capacity }
}
