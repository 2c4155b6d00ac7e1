import type { Origin } from '../cnf/cnf'
import { compare } from './build'
import type { Constraint, Term } from './model'

/** An assignment under which the objective has no value is no solution, whatever is asked. */
export const OBJECTIVE_HAS_VALUE: Origin = { id: 'objective', label: 'The objective must have a value' }

/** Constraints that all hold exactly where the term has a value. None for a term that always has one. */
export function conditionsOfValue(term: Term): Constraint[] {
  if (typeof term === 'number') return []
  switch (term.kind) {
    case 'variable':
    case 'truth':
      return []
    case 'sum':
    case 'min':
    case 'max':
      return term.terms.flatMap(conditionsOfValue)
    case 'abs':
      return conditionsOfValue(term.of)
    case 'element':
      return [
        compare(term.index, '>=', 0),
        compare(term.index, '<', term.items.length),
        ...term.items.flatMap(conditionsOfValue),
      ]
    case 'arithmetic':
      if (term.operator === 'pow') return [compare(term, '=', term)]
      // A comparison is false where one of its own terms has no value.
      return [
        ...conditionsOfValue(term.left),
        ...(term.operator === 'times' ? conditionsOfValue(term.right) : [compare(term.right, '!=', 0)]),
      ]
  }
}
