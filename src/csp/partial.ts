// What can be told of a constraint while some variables have no value yet, which an assignment says with NaN. Only
// plain bounds are reckoned with, so it is what a person would see at a glance, and it is never wrong.
import { boundsOf } from './bounds'
import { contains, intersect, range, type Range } from './domain'
import { satisfies, valueOf } from './evaluate'
import type { Assignment, Comparison, Constraint, Term } from './model'
import { childrenOf, withChildren, type Node } from './tree'

/** Undefined if it depends on the open variables. */
type Outlook = boolean | undefined

export const isSurelyBroken = (assignment: Assignment, constraint: Constraint): boolean =>
  outlookOf(assignment, constraint) === false

export function isFilled(assignment: Assignment, node: Node): boolean {
  if (typeof node !== 'object') return true
  if (node.kind === 'variable') return !Number.isNaN(assignment[node.index])
  return childrenOf(node).every((child) => isFilled(assignment, child))
}

function outlookOf(assignment: Assignment, constraint: Constraint): Outlook {
  if (typeof constraint === 'boolean' || isFilled(assignment, constraint))
    return satisfies(assignment, constraint)
  const filled = (term: Term): boolean => isFilled(assignment, term)
  const unlessBroken = (part: Constraint): Outlook => satisfies(assignment, part) && undefined
  switch (constraint.kind) {
    case 'compare':
      return outlookOfComparison(assignment, constraint)
    case 'member':
      return (
        intersect(constraint.domain, range(...rangeOf(assignment, constraint.term))).length > 0 && undefined
      )
    case 'all-different':
      return unlessBroken({ ...constraint, terms: constraint.terms.filter(filled) })
    case 'table': {
      const ranges = constraint.terms.map((term) => rangeOf(assignment, term))
      const mayBeListed = constraint.rows.some((row) => row.every((value, i) => contains([ranges[i]], value)))
      return (mayBeListed || !constraint.allowed) && undefined
    }
    case 'count':
      return outlookOfCount(assignment, constraint.of, constraint.min, constraint.max)
    case 'and':
      return outlookOfCount(assignment, constraint.of, constraint.of.length, Infinity)
    case 'or':
      return outlookOfCount(assignment, constraint.of, 1, Infinity)
    case 'not': {
      const inner = outlookOf(assignment, constraint.of)
      return inner === undefined ? undefined : !inner
    }
    case 'xor':
    case 'iff': {
      const parts = (childrenOf(constraint) as Constraint[]).map((part) => outlookOf(assignment, part))
      if (parts.includes(undefined)) return undefined
      return satisfies(assignment, withChildren(constraint, parts as boolean[]) as Constraint)
    }
    case 'disjunctive':
    case 'cumulative': {
      const tasks = constraint.tasks.filter((task) => Object.values(task).every(filled))
      if (constraint.kind === 'cumulative' && !filled(constraint.capacity)) return undefined
      return unlessBroken({ ...constraint, tasks } as Constraint)
    }
  }
}

function outlookOfCount(
  assignment: Assignment,
  parts: readonly Constraint[],
  min: number,
  max: number,
): Outlook {
  const outlooks = parts.map((part) => outlookOf(assignment, part))
  const least = outlooks.filter((outlook) => outlook === true).length
  const most = outlooks.filter((outlook) => outlook !== false).length
  if (most < min || least > max) return false
  return (least >= min && most <= max) || undefined
}

/** It never says that one holds, since a term may yet turn out to be undefined. */
function outlookOfComparison(assignment: Assignment, { left, relation, right }: Comparison): Outlook {
  const [[low, high], [otherLow, otherHigh]] = [rangeOf(assignment, left), rangeOf(assignment, right)]
  const isRuledOut = {
    '=': high < otherLow || low > otherHigh,
    '!=': false,
    '<': low >= otherHigh,
    '<=': low > otherHigh,
    '>': high <= otherLow,
    '>=': high < otherLow,
  }[relation]
  return isRuledOut ? false : undefined
}

const rangeOf = (assignment: Assignment, term: Term): Range => boundsOf(withKnownParts(assignment, term))

/** The term with numbers in place of the parts that have a value already. */
function withKnownParts(assignment: Assignment, term: Term): Term {
  if (typeof term === 'number') return term
  if (term.kind === 'truth') {
    const outlook = outlookOf(assignment, term.of)
    return outlook === undefined ? term : Number(outlook)
  }
  const value = isFilled(assignment, term) ? valueOf(assignment, term) : NaN
  if (!Number.isNaN(value)) return value
  const parts = childrenOf(term).map((part) => withKnownParts(assignment, part as Term))
  return withChildren(term, parts) as Term
}
