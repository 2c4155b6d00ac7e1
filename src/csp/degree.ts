// How far a constraint is from holding, and what that costs a wish.
import { boundsOf } from './bounds'
import { and, arithmetic, compare, max, minus, not, or, sum, truth } from './build'
import type { AllDifferent, Comparison, Constraint, Degree, Term } from './model'

/** Up to this miss a square is a sum of steps, which the solver bounds better than a product. */
const MAX_STEPS = 64

/** The largest of these gaps, or 0 if none is above it. */
export const excess = (...gaps: Term[]): Term => max([0, ...gaps])

/** 0 if the constraint holds. A constraint that has no natural distance is missed by 1. */
export function missOf(constraint: Constraint): Term {
  if (typeof constraint === 'boolean') return Number(!constraint)
  switch (constraint.kind) {
    case 'count': {
      const { of, min: least, max: most } = constraint
      const held = sum(of.map(truth))
      return excess(
        ...(least > 0 ? [minus(least, held)] : []),
        ...(most < of.length ? [minus(held, most)] : []),
      )
    }
    case 'compare':
      return distanceOf(constraint)
    case 'all-different':
      return repeatsIn(constraint)
    default:
      return truth(not(constraint))
  }
}

function distanceOf(comparison: Comparison): Term {
  const { left, relation, right } = comparison
  if (relation === '!=' || isNamed(left) || isNamed(right)) return truth(not(comparison))
  const strictness = Number(relation === '<' || relation === '>')
  const over = sum([left, right, strictness], [1, -1, 1])
  const under = sum([right, left, strictness], [1, -1, 1])
  return relation === '=' ? excess(over, under) : excess(relation.startsWith('<') ? over : under)
}

/** Red is no nearer to green than to blue. */
function isNamed(term: Term): boolean {
  if (typeof term === 'number') return false
  if (term.kind === 'element') return term.items.some(isNamed)
  return term.kind === 'variable' && term.valueNames !== undefined
}

/** How many of the terms have the value of an earlier one. */
function repeatsIn({ terms, except }: AllDifferent): Term {
  return sum(
    terms.map((term, i) => {
      const isRepeat = or(terms.slice(0, i).map((earlier) => compare(earlier, '=', term)))
      return truth(except === undefined ? isRepeat : and([isRepeat, compare(term, '!=', except)]))
    }),
  )
}

/** What the weight of the wish is multiplied by. */
export const factorOf = ({ miss, isSquared }: Degree): Term =>
  isSquared ? arithmetic(miss, 'times', miss) : miss

/** The same number, in the form that makes the best clauses. */
export function steppedFactorOf(degree: Degree): Term {
  const [, most] = boundsOf(degree.miss)
  if (!degree.isSquared || most > MAX_STEPS) return factorOf(degree)
  const steps = Array.from({ length: most }, (_, i) => i + 1)
  return sum(
    steps.map((step) => truth(compare(degree.miss, '>=', step))),
    steps.map((step) => 2 * step - 1),
  )
}
