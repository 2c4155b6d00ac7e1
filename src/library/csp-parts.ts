// What each term and constraint is made of, and what makes one well formed.
import { requireList, shown } from '../cnf/checks'
import type { Domain } from '../csp/domain'
import type { Constraint, Task, Term } from '../csp/model'
import { InputError } from '../fault'

export type Node = Exclude<Term | Constraint, number | boolean>

/** Gives what is to stand in the place of a part. */
export interface Visitor {
  term(term: Term): Term
  constraint(constraint: Constraint): Constraint
}

const TERM_KINDS = ['variable', 'sum', 'truth', 'arithmetic', 'abs', 'min', 'max', 'element']
const RELATIONS = ['=', '!=', '<', '<=', '>', '>=']
const OPERATORS = ['times', 'div', 'mod', 'pow']

export function requireTerm(term: Term): void {
  if (typeof term === 'number') requireWhole(term)
  else if (!TERM_KINDS.includes(term?.kind))
    throw new InputError(`expected a term, not ${shown(term)}; truth(…) makes one of a constraint`)
}

export function requireConstraint(constraint: Constraint): void {
  if (typeof constraint === 'boolean' || (constraint?.kind && !TERM_KINDS.includes(constraint.kind))) return
  throw new InputError(`expected a constraint, not ${shown(constraint)}; holds(…) makes one of a Boolean`)
}

export function requireWhole(value: number): void {
  if (!Number.isSafeInteger(value))
    throw new InputError(`expected a whole number below 2^53, not ${shown(value)}`)
}

/** A bound may also be endless. */
export function requireBound(value: number): void {
  if (value !== Infinity && value !== -Infinity) requireWhole(value)
}

export function requireDomain(domain: Domain): void {
  const isRange = (range: Domain[number], i: number): boolean =>
    range?.length === 2 && range[0] <= range[1] && (i === 0 || domain[i - 1][1] < range[0])
  if (!Array.isArray(domain) || !domain.every(isRange))
    throw new InputError('a domain comes from range(low, high) or domainOf(values)')
  domain.flat().forEach(requireBound)
}

export function requireOneOf(word: string, words: readonly string[]): void {
  if (!words.includes(word)) throw new InputError(`${shown(word)} is not one of ${words.join(', ')}`)
}

/** The node with each of its parts visited. Refuses one that is not well formed. */
export function withParts(node: Node, { term, constraint }: Visitor): Node {
  function each<T, U>(list: readonly T[], visit: (item: T) => U): U[] {
    requireList(list, `the list of a "${node.kind}"`)
    return Array.from(list, (item) => visit(item))
  }
  const task = ({ start, duration }: Task): Task => ({ start: term(start), duration: term(duration) })

  switch (node.kind) {
    case 'variable':
      return node
    case 'sum':
      if (each(node.weights, requireWhole).length !== node.terms.length)
        throw new InputError('a sum needs one weight for each term')
      return { ...node, terms: each(node.terms, term) }
    case 'truth':
    case 'not':
      return { ...node, of: constraint(node.of) }
    case 'abs':
      return { ...node, of: term(node.of) }
    case 'min':
    case 'max':
      if (node.terms?.length === 0) throw new InputError(`a "${node.kind}" needs at least one term`)
      return { ...node, terms: each(node.terms, term) }
    case 'element':
      return { ...node, index: term(node.index), items: each(node.items, term) }
    case 'arithmetic':
      requireOneOf(node.operator, OPERATORS)
      return { ...node, left: term(node.left), right: term(node.right) }
    case 'compare':
      requireOneOf(node.relation, RELATIONS)
      return { ...node, left: term(node.left), right: term(node.right) }
    case 'member':
      requireDomain(node.domain)
      return { ...node, term: term(node.term) }
    case 'all-different':
      requireWhole(node.except ?? 0)
      return { ...node, terms: each(node.terms, term) }
    case 'table':
      if (each(node.rows, (row) => each(row, requireWhole).length).some((size) => size !== node.terms.length))
        throw new InputError('each row of a table needs one value for each term')
      return { ...node, terms: each(node.terms, term) }
    case 'count':
      each([node.min, node.max], requireBound)
      return { ...node, of: each(node.of, constraint) }
    case 'and':
    case 'or':
    case 'xor':
      return { ...node, of: each(node.of, constraint) }
    case 'iff':
      return { ...node, left: constraint(node.left), right: constraint(node.right) }
    case 'disjunctive':
      return { ...node, tasks: each(node.tasks, task) }
    case 'cumulative': {
      const tasks = each(node.tasks, (one) => ({ ...task(one), demand: term(one.demand) }))
      return { ...node, tasks, capacity: term(node.capacity) }
    }
    default:
      throw new InputError(`${shown(node satisfies never)} is neither a term nor a constraint`)
  }
}
