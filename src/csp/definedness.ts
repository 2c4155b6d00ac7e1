// Some terms have no value: a division by zero, an index outside its array, a negative power of zero. The
// constraint that directly holds such a term is false. This pass says so in plain constraints, by joining to
// each the conditions under which its terms have values. Wherever a value is missing the whole is then false
// anyway, so lowering is free to treat every term as total and give it any value there.
//
// Follows Frisch and Stuckey, "The Proper Treatment of Undefinedness in Constraint Languages" (2009).
import type { Origin } from '../cnf/cnf'
import { boundsOf } from './bounds'
import { and, compare, or } from './build'
import { contains, highest, lowest, type Domain } from './domain'
import type { Constraint, Term } from './model'
import { childrenOf, isTerm, withChildren, type Node } from './tree'

/** An assignment under which the objective has no value is no solution, whatever is asked. */
export const OBJECTIVE_HAS_VALUE: Origin = { id: 'objective', label: 'The objective must have a value' }

export class Safener {
  /** What was shared stays shared, so that it is still lowered once. */
  private readonly changed = new Map<Node, Node>()

  /**
   * A constraint comes back with the same meaning, whatever values the undefined terms are given. So does a
   * term, where its own `conditionsOfValue` hold. What is always defined comes back as it is.
   */
  safen<T extends Node>(node: T): T
  safen(node: Node): Node {
    if (typeof node !== 'object' || node.kind === 'variable') return node
    const known = this.changed.get(node)
    if (known) return known
    const before = childrenOf(node)
    const children = before.map((child) => this.safen(child))
    let safe = children.every((child, i) => child === before[i]) ? node : withChildren(node, children)
    if (!isTerm(safe)) {
      const conditions = children.filter(isTerm).flatMap(conditionsOfValue)
      if (conditions.length > 0) safe = and([safe, ...conditions])
    }
    if (safe !== node) this.changed.set(node, safe)
    return safe
  }
}

/** Constraints that all hold exactly where the term has a value. None if its bounds show that it always has. */
export function conditionsOfValue(term: Term): Constraint[] {
  // The truth of a constraint is always 0 or 1: a missing value goes no further up than that.
  if (typeof term === 'number' || term.kind === 'variable' || term.kind === 'truth') return []
  return [...childrenOf(term).filter(isTerm).flatMap(conditionsOfValue), ...ownConditionsOf(term)]
}

function ownConditionsOf(term: Exclude<Term, number>): Constraint[] {
  if (term.kind === 'element') {
    const { index, items } = term
    const places = valuesWithin(index)
    return [
      ...(lowest(places) < 0 ? [compare(index, '>=', 0)] : []),
      ...(highest(places) >= items.length ? [compare(index, '<', items.length)] : []),
    ]
  }
  if (term.kind !== 'arithmetic' || term.operator === 'times') return []
  const { left, right } = term
  if (term.operator !== 'pow') return mayBeZero(right) ? [compare(right, '!=', 0)] : []
  if (!mayBeZero(left) || lowest(valuesWithin(right)) >= 0) return []
  return [or([compare(left, '!=', 0), compare(right, '>=', 0)])]
}

const mayBeZero = (term: Term): boolean => contains(valuesWithin(term), 0)

/** Holds every value that the term can have, and perhaps more. */
function valuesWithin(term: Term): Domain {
  const isVariable = typeof term !== 'number' && term.kind === 'variable'
  return isVariable && term.domain.length > 0 ? term.domain : [boundsOf(term)]
}
