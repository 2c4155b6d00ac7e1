// A clause of two literals is a pair of implications, and literals on a cycle of them share one value.
// Follows Aspvall, Plass and Tarjan, "A Linear-Time Algorithm for Testing the Truth of Certain Quantified
// Boolean Formulas" (1979).
import type { Literal } from '../cnf/literal'
import { showClause, showLiteral } from '../cnf/notation'
import { InputError } from '../fault'
import { counted } from '../words'
import type { Algorithm, Clause } from './step'

/** Keeps a step's sentence short. */
const MAX_LITERALS_NAMED = 12

export const isTwoCnf = (clause: Clause): boolean => new Set(clause).size <= 2

/** a ∨ b says both ¬a → b and ¬b → a. */
export function implicationsOf(clause: Clause): [Literal, Literal][] {
  const [a, b = a] = [...new Set(clause)]
  return a === b
    ? [[-a, a]]
    : [
        [-a, b],
        [-b, a],
      ]
}

/** In linear time: there is a model unless a literal and its negation imply each other. */
export const twoSat: Algorithm = function* ({ variableCount, clauses, nameOf }) {
  const show = (literals: Literal[], between: string): string =>
    literals
      .slice(0, MAX_LITERALS_NAMED)
      .map((literal) => showLiteral(literal, nameOf))
      .join(between) + (literals.length > MAX_LITERALS_NAMED ? `${between}…` : '')
  const long = clauses.find((clause) => !isTwoCnf(clause))
  if (long)
    throw new InputError(
      `2-SAT takes clauses of at most two literals, and ${showClause(long, nameOf)} has more`,
    )
  if (clauses.some((clause) => clause.length === 0))
    return yield { kind: 'unsat', text: 'The empty clause is given: unsatisfiable.' }
  const variables = Array.from({ length: variableCount }, (_, i) => i + 1)
  const successors = new Map(
    variables
      .flatMap((variable) => [variable, -variable])
      .map((literal): [Literal, Literal[]] => [literal, []]),
  )
  for (const [index, clause] of clauses.entries()) {
    for (const [from, to] of implicationsOf(clause)) successors.get(from)?.push(to)
    yield {
      kind: 'graph',
      text: `${showClause(clause, nameOf)} gives ${implicationsOf(clause)
        .map((edge) => show(edge, ' → '))
        .join(' and ')}.`,
      focus: [index],
    }
  }

  const components = componentsOf(successors)
  const places = new Map(
    components.flatMap((component, place) => component.map((literal) => [literal, place])),
  )
  yield {
    kind: 'graph',
    text: `The graph has ${counted(components.length, 'strongly connected component')}.`,
    components,
  }
  const torn = variables.find((variable) => places.get(variable) === places.get(-variable))
  if (torn) {
    const cycle = [...pathBetween(successors, torn, -torn), ...pathBetween(successors, -torn, torn).slice(1)]
    return yield {
      kind: 'unsat',
      text: `${show(cycle, ' → ')}: a literal and its negation imply each other, so it is unsatisfiable.`,
      cycle,
    }
  }
  const model = variables.map((variable) =>
    (places.get(variable) ?? 0) > (places.get(-variable) ?? 0) ? variable : -variable,
  )
  for (const literal of model)
    yield {
      kind: 'decide',
      text: `${show([literal], '')} comes after its negation in the order of components, so set it.`,
      assign: { literal, level: 0 },
    }
  yield { kind: 'sat', text: 'No component holds a literal and its negation: satisfiable.', model }
}

/** Kosaraju's algorithm; edges lead to later components. Here the reverse of a → b is always ¬b → ¬a. */
function componentsOf(successors: Map<Literal, Literal[]>): Literal[][] {
  const finished: Literal[] = []
  const tried = new Map<Literal, number>()
  for (const root of successors.keys()) {
    for (const path = tried.has(root) ? [] : [root]; path.length > 0;) {
      const literal = path[path.length - 1]
      const count = tried.get(literal) ?? 0
      const next = successors.get(literal)?.[count]
      tried.set(literal, count + 1)
      if (next === undefined) finished.push(...path.splice(-1))
      else if (!tried.has(next)) path.push(next)
    }
  }
  const unplaced = new Set(finished)
  return finished.reverse().flatMap((root) => {
    if (!unplaced.delete(root)) return []
    const component = [root]
    for (const literal of component)
      for (const other of successors.get(-literal) ?? []) if (unplaced.delete(-other)) component.push(-other)
    return [component]
  })
}

function pathBetween(successors: Map<Literal, Literal[]>, from: Literal, to: Literal): Literal[] {
  const cameFrom = new Map([[from, from]])
  for (const [literal] of cameFrom)
    for (const next of successors.get(literal) ?? []) if (!cameFrom.has(next)) cameFrom.set(next, literal)
  const path = [to]
  while (path[path.length - 1] !== from) path.push(cameFrom.get(path[path.length - 1]) ?? from)
  return path.reverse()
}
