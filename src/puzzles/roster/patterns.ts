// Ways to forbid a pattern of days, some of which may be settled already. What the previous roster broke by itself
// is not held against this one.
import { and, count, not, or, sum, truth } from '../../csp/build'
import type { Constraint } from '../../csp/model'
import { measured, type Asked } from '../rules/wish'

const isOpen = (test: Constraint): boolean => typeof test !== 'boolean'

export function allOf(tests: readonly Constraint[]): Constraint {
  const open = tests.filter(isOpen)
  return !tests.includes(false) && (open.length > 1 ? and(open) : (open[0] ?? true))
}

export function anyOf(tests: readonly Constraint[]): Constraint {
  const open = tests.filter(isOpen)
  return tests.includes(true) || (open.length > 1 ? or(open) : (open[0] ?? false))
}

const opposite = (test: Constraint): Constraint =>
  typeof test === 'object' && test.kind === 'not' ? test.of : not(test)

/** One clause against the pattern, or none if it cannot come about or lies wholly in the past. */
export function never(tests: readonly Constraint[]): Constraint[] {
  return isOpen(allOf(tests)) ? [anyOf(tests.map(opposite))] : []
}

/** The same as a count, which the search for a plain shortage understands. */
export function notAll(tests: readonly Constraint[]): Constraint[] {
  const open = tests.filter(isOpen)
  return isOpen(allOf(tests)) ? [count(open, { max: open.length - 1 })] : []
}

/** Where the `start` holds, none of the `next` days' tests may. It is missed by the days from the first that does. */
export function keptClear(start: readonly Constraint[], next: readonly Constraint[]): Asked[] {
  const trigger = allOf(start)
  const first = next.find((test) => test !== false)
  if (trigger === false || first === undefined || (trigger === true && first === true)) return []
  const clauses = next.map((test) => anyOf([...start, test].map(opposite)))
  return [measured(allOf(clauses), () => sum(next.map((_, i) => truth(not(allOf(clauses.slice(0, i + 1)))))))]
}
