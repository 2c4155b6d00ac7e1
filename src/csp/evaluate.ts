// What a constraint means, read straight off its definition. Every solution is checked here before it
// is shown, so nothing in this file may come from the encoder, nor the other way round.
import type { Domain } from './domain'
import type { Arithmetic, Assignment, Constraint, Csp, Relation, Rule, Task, Term } from './model'

/** Why the assignment is no solution; undefined if it is one. Wishes may be broken. */
export function findViolation(csp: Csp, assignment: Assignment): string | undefined {
  const outside = csp.variables.find(({ index, domain }) => !isIn(domain, assignment[index]))
  if (outside) return `${outside.name} cannot be ${assignment[outside.index]}`
  const broken = csp.rules.find(
    (rule) => rule.weight === undefined && !satisfies(assignment, rule.constraint),
  )
  if (broken) return `it breaks the rule "${broken.label}"`
  if (csp.objective && Number.isNaN(valueOf(assignment, csp.objective.term)))
    return 'its objective is undefined'
  return undefined
}

export function brokenWishes(csp: Csp, assignment: Assignment): Rule[] {
  return csp.rules.filter((rule) => rule.weight !== undefined && !satisfies(assignment, rule.constraint))
}

/** The objective with the cost of the broken wishes; undefined if the problem has neither. */
export function objectiveOf(csp: Csp, assignment: Assignment): number | undefined {
  if (!csp.objective && csp.rules.every((rule) => rule.weight === undefined)) return undefined
  const cost = brokenWishes(csp, assignment).reduce((total, wish) => total + costOf(assignment, wish), 0)
  if (!csp.objective) return cost
  const value = valueOf(assignment, csp.objective.term)
  return csp.objective.direction === 'minimise' ? value + cost : value - cost
}

/** What a broken wish costs. */
export function costOf(assignment: Assignment, { weight = 0, degree }: Rule): number {
  if (!degree) return weight
  const miss = valueOf(assignment, degree.miss)
  return weight * (degree.isSquared ? miss * miss : miss)
}

/** NaN where the term is undefined. */
export function valueOf(assignment: Assignment, term: Term): number {
  if (typeof term === 'number') return term
  switch (term.kind) {
    case 'variable':
      return assignment[term.index]
    case 'sum':
      return term.terms.reduce<number>(
        (total, part, i) => total + term.weights[i] * valueOf(assignment, part),
        0,
      )
    case 'truth':
      return satisfies(assignment, term.of) ? 1 : 0
    case 'arithmetic':
      return calculate(valueOf(assignment, term.left), term.operator, valueOf(assignment, term.right)) + 0
    case 'abs':
      return Math.abs(valueOf(assignment, term.of))
    case 'min':
      return valuesOf(assignment, term.terms).reduce((a, b) => Math.min(a, b))
    case 'max':
      return valuesOf(assignment, term.terms).reduce((a, b) => Math.max(a, b))
    case 'element': {
      const items = valuesOf(assignment, term.items)
      return allDefined(items) ? (items[valueOf(assignment, term.index)] ?? NaN) : NaN
    }
  }
}

export function satisfies(assignment: Assignment, constraint: Constraint): boolean {
  if (typeof constraint === 'boolean') return constraint
  switch (constraint.kind) {
    case 'compare':
      return relates(
        valueOf(assignment, constraint.left),
        constraint.relation,
        valueOf(assignment, constraint.right),
      )
    case 'member':
      return isIn(constraint.domain, valueOf(assignment, constraint.term))
    case 'all-different': {
      const values = valuesOf(assignment, constraint.terms).filter((value) => value !== constraint.except)
      return allDefined(values) && new Set(values).size === values.length
    }
    case 'table': {
      const values = valuesOf(assignment, constraint.terms)
      const isListed = constraint.rows.some((row) => row.every((value, i) => value === values[i]))
      return allDefined(values) && isListed === constraint.allowed
    }
    case 'count': {
      const count = countSatisfied(assignment, constraint.of)
      return constraint.min <= count && count <= constraint.max
    }
    case 'not':
      return !satisfies(assignment, constraint.of)
    case 'and':
      return constraint.of.every((part) => satisfies(assignment, part))
    case 'or':
      return constraint.of.some((part) => satisfies(assignment, part))
    case 'xor':
      return countSatisfied(assignment, constraint.of) % 2 === 1
    case 'iff':
      return satisfies(assignment, constraint.left) === satisfies(assignment, constraint.right)
    case 'disjunctive':
      return fits(assignment, constraint.tasks, 1)
    case 'cumulative':
      return fits(assignment, constraint.tasks, valueOf(assignment, constraint.capacity))
  }
}

function fits(
  assignment: Assignment,
  tasks: readonly (Task & { demand?: Term })[],
  capacity: number,
): boolean {
  const runs = tasks.map(({ start, duration, demand = 1 }) => valuesOf(assignment, [start, duration, demand]))
  if (!runs.every((run) => allDefined(run) && run[2] >= 0)) return false
  const loadAt = (time: number): number =>
    runs.reduce(
      (load, [start, duration, demand]) => (start <= time && time < start + duration ? load + demand : load),
      0,
    )
  // The load only rises when a task starts.
  return capacity >= 0 && runs.every(([start]) => loadAt(start) <= capacity)
}

function calculate(left: number, operator: Arithmetic['operator'], right: number): number {
  if (!allDefined([left, right])) return NaN
  switch (operator) {
    case 'times':
      return left * right
    case 'div':
      return (left - (left % right)) / right
    case 'mod':
      return left % right
    case 'pow':
      if (right >= 0) return Number(BigInt(left) ** BigInt(right))
      return left === 0 ? NaN : Math.trunc(left ** right)
  }
}

export function relates(left: number, relation: Relation, right: number): boolean {
  if (left < right) return relation === '<' || relation === '<=' || relation === '!='
  if (left > right) return relation === '>' || relation === '>=' || relation === '!='
  return left === right && (relation === '=' || relation === '<=' || relation === '>=')
}

function countSatisfied(assignment: Assignment, constraints: readonly Constraint[]): number {
  return constraints.filter((constraint) => satisfies(assignment, constraint)).length
}

function valuesOf(assignment: Assignment, terms: readonly Term[]): number[] {
  return terms.map((term) => valueOf(assignment, term))
}

function allDefined(values: readonly number[]): boolean {
  return !values.some(Number.isNaN)
}

function isIn(domain: Domain, value: number): boolean {
  return domain.some(([low, high]) => low <= value && value <= high)
}
