// A variable is marked only when every model must make it true, so no choice is ever undone. Follows Dowling
// and Gallier, "Linear-Time Algorithms for Testing the Satisfiability of Propositional Horn Formulae" (1984).
import { showClause } from '../cnf/notation'
import { InputError } from '../fault'
import type { Algorithm, Clause } from './step'

export const isHorn = (clause: Clause): boolean => new Set(clause.filter((literal) => literal > 0)).size <= 1

/** In linear time: mark a clause's head once its whole body is marked. The marked variables are the least model. */
export const horn: Algorithm = function* ({ variableCount, clauses, nameOf }) {
  const odd = clauses.find((clause) => !isHorn(clause))
  if (odd)
    throw new InputError(
      `a Horn clause has at most one positive literal, and ${showClause(odd, nameOf)} has more`,
    )
  const waitingOn = Array.from({ length: variableCount + 1 }, (): number[] => [])
  const unmarked = clauses.map(
    (clause, index) => clause.filter((literal) => literal < 0 && waitingOn[-literal].push(index)).length,
  )
  const ready = [...clauses.keys()].filter((index) => unmarked[index] === 0)
  const marked = new Set<number>()
  for (const index of ready) {
    const head = clauses[index].find((literal) => literal > 0)
    const body = `Nothing in the body of ${showClause(clauses[index], nameOf)} is unmarked`
    if (!head)
      return yield { kind: 'unsat', text: `${body}, and it has no head: unsatisfiable.`, focus: [index] }
    if (marked.has(head)) continue
    marked.add(head)
    yield {
      kind: 'unit',
      text: `${body}, so mark ${nameOf(head)}.`,
      assign: { literal: head, level: 0, reason: index },
      focus: [index],
    }
    for (const other of waitingOn[head]) if (--unmarked[other] === 0) ready.push(other)
  }
  const model = Array.from({ length: variableCount }, (_, i) => (marked.has(i + 1) ? i + 1 : -i - 1))
  yield {
    kind: 'sat',
    text: 'Nothing more can be marked: satisfiable, and the marked variables are the least model.',
    model,
  }
}
