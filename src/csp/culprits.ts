// Which variables make a constraint fail: of a shift with too many people, those on it and not those who are off.
import { satisfies, valueOf } from './evaluate'
import type { Assignment, Constraint, Cumulative, Disjunctive, Task, Term, Variable } from './model'
import { childrenOf, isTerm, type Node } from './tree'

/** A term is too large (1), too small (-1), or just wrong (0). */
type Side = number

export const isShort = (assignment: Assignment, broken: Constraint): boolean =>
  typeof broken === 'object' &&
  broken.kind === 'count' &&
  broken.of.filter((part) => satisfies(assignment, part)).length < broken.min

export function culpritsOf(assignment: Assignment, broken: Constraint): Set<Variable> {
  const culprits = new Set<Variable>()
  const seen = new Set<Node>()
  const valueHere = (term: Term): number => valueOf(assignment, term)

  function blame(node: Node, side: Side = 0): void {
    if (typeof node !== 'object' || seen.has(node)) return
    seen.add(node)
    if (isTerm(node)) blameTerm(node, side)
    else blameConstraint(node)
  }

  function blameTerm(term: Exclude<Term, number>, side: Side): void {
    switch (term.kind) {
      case 'variable':
        return void culprits.add(term)
      case 'sum':
        return term.terms.forEach((part, i) => blame(part, side * Math.sign(term.weights[i])))
      case 'truth':
        return side === 0 || satisfies(assignment, term.of) === side > 0 ? blame(term.of) : undefined
      case 'min':
      case 'max': {
        const extreme = valueHere(term)
        return term.terms.filter((part) => valueHere(part) === extreme).forEach((part) => blame(part, side))
      }
      default:
        return childrenOf(term).forEach((child) => blame(child))
    }
  }

  /** Blames what gives the constraint the truth value that it has. */
  function blameConstraint(constraint: Exclude<Constraint, boolean>): void {
    const holds = satisfies(assignment, constraint)
    const those = (parts: readonly Constraint[], truth: boolean): Constraint[] =>
      parts.filter((part) => satisfies(assignment, part) === truth)
    let blamed = childrenOf(constraint)
    if (constraint.kind === 'and' || constraint.kind === 'or') blamed = those(constraint.of, holds)
    else if (constraint.kind === 'count' && !holds)
      blamed = those(constraint.of, those(constraint.of, true).length > constraint.max)
    else if (constraint.kind === 'all-different' && !holds) {
      const values = constraint.terms.map(valueHere)
      blamed = constraint.terms.filter(
        (_, i) =>
          values[i] !== constraint.except && values.indexOf(values[i]) !== values.lastIndexOf(values[i]),
      )
    } else if ((constraint.kind === 'disjunctive' || constraint.kind === 'cumulative') && !holds) {
      const crowded = crowdedTasks(assignment, constraint)
      if (crowded.length > 0) blamed = crowded.flatMap((task) => Object.values(task))
    } else if (constraint.kind === 'compare' && !holds) {
      const { left, relation, right } = constraint
      const side = { '<': 1, '<=': 1, '>': -1, '>=': -1, '!=': 0, '=': valueHere(left) - valueHere(right) }[
        relation
      ]
      blame(left, Math.sign(side) || 0)
      blame(right, -Math.sign(side) || 0)
      return
    }
    blamed.forEach((child) => blame(child))
  }

  blame(broken)
  return culprits
}

/** The tasks that run at a time when there is too much to do. */
function crowdedTasks(assignment: Assignment, constraint: Disjunctive | Cumulative): Task[] {
  const capacity = constraint.kind === 'cumulative' ? valueOf(assignment, constraint.capacity) : 1
  const runs = constraint.tasks.map((task: Task & { demand?: Term }) => {
    const [start, length, demand] = [task.start, task.duration, task.demand ?? 1].map((term) =>
      valueOf(assignment, term),
    )
    return { task, start, end: start + length, demand }
  })
  return runs.flatMap(({ start: time }) => {
    const running = runs.filter(({ start, end, demand }) => start <= time && time < end && demand > 0)
    return running.reduce((load, { demand }) => load + demand, 0) > capacity
      ? running.map(({ task }) => task)
      : []
  })
}
