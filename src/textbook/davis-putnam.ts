// Where all resolvents on a variable hold, one of its values satisfies all its clauses, so it can go. Follows
// Davis and Putnam, "A Computing Procedure for Quantification Theory" (1960).
import { showClause } from '../cnf/notation'
import { isTautology, resolvent, type Algorithm, type Clause } from './step'

/** Elimination can grow exponentially. The run gives up here, long after anyone could follow it. */
const MAX_CLAUSES = 20_000

/** Eliminates the variables in turn: the clauses that hold one are replaced by all their resolvents on it. */
export const davisPutnam: Algorithm = function* (
  { variableCount, clauses: given, nameOf },
  { decisions = [] },
) {
  const show = (clause: Clause): string => showClause(clause, nameOf)
  const keyOf = (clause: Clause): string => String([...new Set(clause)].sort())
  const live = new Map(given.entries())
  const known = new Set(given.map(keyOf))
  const eliminated: { variable: number; clauses: Clause[] }[] = []
  let count = given.length

  for (const [index, clause] of live) {
    if (clause.length === 0)
      return yield { kind: 'unsat', text: 'The empty clause is given: unsatisfiable.', focus: [index] }
    if (isTautology(clause) && live.delete(index))
      yield { kind: 'tautology', text: `${show(clause)} is always true, so drop it.`, remove: [index] }
  }
  for (const variable of new Set([
    ...decisions.map(Math.abs),
    ...Array.from({ length: variableCount }, (_, i) => i + 1),
  ])) {
    const [positive, negative] = [variable, -variable].map((literal) =>
      [...live].filter(([, clause]) => clause.includes(literal)),
    )
    for (const [i, a] of positive) {
      for (const [j, b] of negative) {
        const clause = resolvent(a, b, variable)
        if (isTautology(clause) || known.has(keyOf(clause))) continue
        if (count >= given.length + MAX_CLAUSES)
          return yield {
            kind: 'unknown',
            text: `Elimination has made ${MAX_CLAUSES} clauses, which is the limit.`,
          }
        known.add(keyOf(clause))
        live.set(count++, clause)
        yield {
          kind: 'resolve',
          text: `Resolve ${show(a)} with ${show(b)} on ${nameOf(variable)}: ${show(clause)}.`,
          add: clause,
          focus: [i, j],
        }
        if (clause.length === 0)
          return yield { kind: 'unsat', text: 'That is the empty clause: unsatisfiable.', focus: [count - 1] }
      }
    }
    const remove = [...positive, ...negative].map(([index]) => index)
    eliminated.unshift({ variable, clauses: positive.map(([, clause]) => clause) })
    for (const index of remove) live.delete(index)
    if (remove.length > 0)
      yield { kind: 'eliminate', text: `Drop every clause that holds ${nameOf(variable)}.`, remove }
  }
  // Going backwards, a variable is true only if one of its clauses still needs it.
  const model = new Set<number>()
  for (const { variable, clauses } of eliminated)
    model.add(clauses.every((clause) => clause.some((literal) => model.has(literal))) ? -variable : variable)
  yield {
    kind: 'sat',
    text: 'No clause is left: satisfiable.',
    model: [...model].sort((a, b) => Math.abs(a) - Math.abs(b)),
  }
}
