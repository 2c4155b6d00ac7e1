// A named encoding writes constraints on one or two variables exactly as a textbook does. This finds
// them, writes them, and says beforehand how large they will be.
import { Cnf } from '../cnf/cnf'
import { Gates, TRUE } from '../cnf/gates'
import type { Literal } from '../cnf/literal'
import { sizeOf } from './domain'
import type { Encoding, Spelt } from './encodings/encoding'
import { fixed } from './integers/integer'
import { Constraints } from './lower/constraints'
import { pairwiseDifferent } from './lower/decompose'
import type { Constraint, Csp, Term, Variable } from './model'

export type Textbook = NonNullable<Encoding['textbook']>

/** A constraint, and its variables if the textbook has a way to write it. */
export interface Piece {
  constraint: Constraint
  scope?: Variable[]
}

export function* piecesOf(constraint: Constraint, textbook: Textbook): Generator<Piece> {
  if (
    typeof constraint === 'boolean' ||
    constraint.kind === 'disjunctive' ||
    constraint.kind === 'cumulative'
  ) {
    yield { constraint }
  } else if (constraint.kind === 'and' || constraint.kind === 'all-different') {
    const parts = constraint.kind === 'all-different' ? pairwiseDifferent(constraint) : constraint.of
    for (const part of parts) yield* piecesOf(part, textbook)
  } else {
    const scope = new Set<Variable>()
    const isNarrow = gatherTwoVariables(constraint, scope) && scope.size > 0
    const isByBounds = textbook.hasBounds && isLinearInequality(constraint)
    yield { constraint, scope: isNarrow && !isByBounds ? [...scope] : undefined }
  }
}

export function textbookClauses(
  constraint: Constraint,
  scope: Variable[],
  [a, b]: Spelt[],
  textbook: Textbook,
): Iterable<Literal[]> {
  const allows = relationOf(constraint, scope[0])
  if (b) return textbook.pairClauses(a, b, allows)
  return a.integer.values.filter((value) => !allows(value, value)).map(a.differsFrom)
}

/** How many pairs of values and domain clauses the textbook would go through, or any number past `limit`. */
export function textbookCost({ variables, rules }: Csp, textbook: Textbook, limit: number): number {
  let cost = variables.reduce((total, { domain }) => total + textbook.domainCost(sizeOf(domain)), 0)
  for (const rule of rules) {
    for (const { scope } of piecesOf(rule.constraint, textbook)) {
      cost += scope?.reduce((pairs, { domain }) => pairs * sizeOf(domain), 1) ?? 0
      if (cost > limit) return cost
    }
  }
  return cost
}

/** With constants for its variables, lowering a constraint folds it to true or false. */
function relationOf(constraint: Constraint, first: Variable): (x: number, y: number) => boolean {
  if (typeof constraint !== 'boolean' && constraint.kind === 'compare' && constraint.relation === '!=') {
    const { left, right } = constraint
    // By far the most common constraint, and a sudoku has hundreds of thousands of such pairs.
    if (left !== right && isVariable(left) && isVariable(right)) return (x, y) => x !== y
  }
  const gates = new Gates(new Cnf())
  return (x, y) =>
    new Constraints(gates, (variable) => fixed(gates, variable === first ? x : y)).literalOf(constraint) ===
    TRUE
}

/** False as soon as there are more than two. */
function gatherTwoVariables(node: unknown, found: Set<Variable>): boolean {
  if (typeof node !== 'object' || node === null) return true
  if ('kind' in node && node.kind === 'variable') return found.add(node as Variable).size <= 2
  return Object.values(node).every((child) => gatherTwoVariables(child, found))
}

const isVariable = (term: Term): boolean => typeof term !== 'number' && term.kind === 'variable'

const isLinear = (term: Term): boolean =>
  typeof term === 'number' || term.kind === 'variable' || (term.kind === 'sum' && term.terms.every(isLinear))

function isLinearInequality(constraint: Exclude<Constraint, boolean>): boolean {
  if (constraint.kind !== 'compare' || constraint.relation === '=' || constraint.relation === '!=')
    return false
  return isLinear(constraint.left) && isLinear(constraint.right)
}
