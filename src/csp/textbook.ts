// A named encoding writes constraints on one or two variables exactly as a textbook does. This finds
// them and writes them.
import { Cnf } from '../cnf/cnf'
import { Gates, TRUE } from '../cnf/gates'
import type { Literal } from '../cnf/literal'
import { compare } from './build'
import { Safener } from './definedness'
import { highest, lowest } from './domain'
import type { Allows, Encoding, Spelt } from './encodings/encoding'
import { fixed } from './integers/integer'
import { Constraints } from './lower/constraints'
import { pairwiseDifferent } from './lower/decompose'
import type { AllDifferent, Constraint, Relation, Term, Variable } from './model'
import { childrenOf } from './tree'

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
    const parts = constraint.kind === 'all-different' ? differencesOf(constraint) : constraint.of
    for (const part of parts) yield* piecesOf(part, textbook)
  } else {
    const scope = new Set<Variable>()
    const isNarrow = gatherTwoVariables(constraint, scope) && scope.size > 0
    const isByBounds = textbook.hasBounds && isLinearInequality(constraint)
    yield { constraint, scope: isNarrow && !isByBounds ? [...scope] : undefined }
  }
}

/** The pairs, after a piece for each computed term. That one holds where the term has a value. */
function* differencesOf(constraint: AllDifferent): Generator<Constraint> {
  for (const term of constraint.terms)
    if (typeof term !== 'number' && term.kind !== 'variable') yield compare(term, '=', term)
  yield* pairwiseDifferent(constraint)
}

export function textbookClauses(
  constraint: Constraint,
  scope: Variable[],
  [a, b]: Spelt[],
  textbook: Textbook,
): Iterable<Literal[]> {
  const allows = relationOf(constraint, scope)
  if (b) return textbook.pairClauses(a, b, allows)
  return a.integer.values.filter((value) => !allows(value, value)).map(a.differsFrom)
}

/** With constants for its variables, lowering a constraint folds it to true or false. */
function relationOf(constraint: Constraint, scope: Variable[]): Allows {
  const linear = linearRelationOf(constraint, scope)
  if (linear) return linear
  const gates = new Gates(new Cnf())
  const safe = new Safener().safen(constraint)
  return (x, y) =>
    new Constraints(gates, (variable) => fixed(gates, variable === scope[0] ? x : y)).literalOf(safe) === TRUE
}

/** A comparison of sums needs no lowering. It is by far the most common, with millions of pairs in a large sudoku. */
export function linearRelationOf(constraint: Constraint, scope: Variable[]): Allows | undefined {
  if (typeof constraint === 'boolean' || constraint.kind !== 'compare') return undefined
  if (!isLinear(constraint.left) || !isLinear(constraint.right)) return undefined
  let [ofX, ofY, rest, reach] = [0, 0, 0, 0]
  function add(term: Term, weight: number): void {
    if (typeof term === 'number') {
      rest += weight * term
      reach += Math.abs(weight * term)
    } else if (term.kind === 'sum') term.terms.forEach((part, i) => add(part, weight * term.weights[i]))
    else if (term.kind === 'variable') {
      if (term === scope[0]) ofX += weight
      else ofY += weight
      reach += Math.abs(weight) * Math.max(1, -lowest(term.domain), highest(term.domain))
    }
  }
  add(constraint.left, 1)
  add(constraint.right, -1)
  const holds = HOLDS[constraint.relation]
  return reach <= Number.MAX_SAFE_INTEGER ? (x, y) => holds(ofX * x + ofY * y + rest) : undefined
}

const HOLDS: Record<Relation, (difference: number) => boolean> = {
  '=': (difference) => difference === 0,
  '!=': (difference) => difference !== 0,
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
}

/** False as soon as there are more than two. */
function gatherTwoVariables(node: Constraint | Term, found: Set<Variable>): boolean {
  if (typeof node !== 'object') return true
  if (node.kind === 'variable') return found.add(node).size <= 2
  return childrenOf(node).every((child) => gatherTwoVariables(child, found))
}

const isLinear = (term: Term): boolean =>
  typeof term === 'number' || term.kind === 'variable' || (term.kind === 'sum' && term.terms.every(isLinear))

function isLinearInequality(constraint: Exclude<Constraint, boolean>): boolean {
  if (constraint.kind !== 'compare' || constraint.relation === '=' || constraint.relation === '!=')
    return false
  return isLinear(constraint.left) && isLinear(constraint.right)
}
