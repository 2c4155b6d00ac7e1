// Constraints said with fewer kinds: `and`, `or` and `<=`.
import { and, compare, not, or, plus, sum, truth } from '../build'
import { complement } from '../domain'
import type { Constraint } from '../model'

/** Rewrites the top of the constraint, as far as it can. Needs every term to have a value. */
export function plainOf(constraint: Constraint): Constraint {
  if (typeof constraint === 'boolean') return constraint
  switch (constraint.kind) {
    case 'not':
      return negated(plainOf(constraint.of))
    case 'compare': {
      const { left, relation, right } = constraint
      if (relation === '=') return and([compare(left, '<=', right), compare(right, '<=', left)])
      if (relation === '!=') return or([compare(left, '<', right), compare(right, '<', left)])
      const [low, high] = relation.startsWith('<') ? [left, right] : [right, left]
      return compare(relation.endsWith('=') ? low : plus(low, 1), '<=', high)
    }
    case 'member': {
      const { term, domain } = constraint
      const outside = ([low, high]: readonly number[]): Constraint =>
        or([low > -Infinity && compare(term, '<', low), high < Infinity && compare(term, '>', high)])
      return and(complement(domain).map(outside))
    }
    case 'count': {
      const held = sum(constraint.of.map(truth))
      return and([compare(held, '>=', constraint.min), compare(held, '<=', constraint.max)])
    }
    case 'iff': {
      const { left, right } = constraint
      return and([or([not(left), right]), or([left, not(right)])])
    }
    default:
      return constraint
  }
}

/** The plain parts, of which one has to hold. */
export function alternativesOf(constraint: Constraint): Constraint[] {
  const plain = plainOf(constraint)
  if (typeof plain === 'boolean') return plain ? [plain] : []
  return plain.kind === 'or' ? plain.of.flatMap(alternativesOf) : [plain]
}

function negated(plain: Constraint): Constraint {
  if (typeof plain === 'boolean') return !plain
  if (plain.kind === 'and') return or(plain.of.map(not))
  if (plain.kind === 'or') return and(plain.of.map(not))
  if (plain.kind === 'compare') return compare(plus(plain.right, 1), '<=', plain.left)
  return plain.kind === 'not' ? plain.of : not(plain)
}
