// Constraints and terms as trees, for whatever treats all their kinds alike.
import type { Constraint, Term, Variable } from './model'

export type Node = Constraint | Term
type Compound = Exclude<Node, boolean | number>

const TERM_KINDS: Record<Exclude<Term, number>['kind'], true> = {
  variable: true,
  sum: true,
  truth: true,
  arithmetic: true,
  abs: true,
  min: true,
  max: true,
  element: true,
}

export const isTerm = (node: Node): node is Term =>
  typeof node === 'object' ? node.kind in TERM_KINDS : typeof node === 'number'

export function childrenOf(node: Compound): readonly Node[] {
  switch (node.kind) {
    case 'variable':
      return []
    case 'sum':
    case 'min':
    case 'max':
    case 'all-different':
    case 'table':
      return node.terms
    case 'truth':
    case 'abs':
    case 'not':
      return [node.of]
    case 'arithmetic':
    case 'compare':
    case 'iff':
      return [node.left, node.right]
    case 'element':
      return [node.index, ...node.items]
    case 'member':
      return [node.term]
    case 'count':
    case 'and':
    case 'or':
    case 'xor':
      return node.of
    case 'disjunctive':
      return node.tasks.flatMap(({ start, duration }) => [start, duration])
    case 'cumulative':
      return [
        node.capacity,
        ...node.tasks.flatMap(({ start, duration, demand }) => [start, duration, demand]),
      ]
  }
}

/** In the order in which they are written. */
export function variablesIn(root: Node): Set<Variable> {
  const [variables, seen] = [new Set<Variable>(), new Set<Node>()]
  function visit(node: Node): void {
    if (typeof node !== 'object' || seen.has(node)) return
    seen.add(node)
    if (node.kind === 'variable') variables.add(node)
    else childrenOf(node).forEach(visit)
  }
  visit(root)
  return variables
}

/** A copy with other children, of the sorts and in the order that `childrenOf` gives. */
export function withChildren(node: Compound, children: readonly Node[]): Node {
  let at = 0
  const next = <T extends Node>(): T => children[at++] as T
  switch (node.kind) {
    case 'variable':
      return node
    case 'sum':
    case 'min':
    case 'max':
    case 'all-different':
    case 'table':
      return { ...node, terms: node.terms.map(next<Term>) }
    case 'truth':
    case 'not':
      return { ...node, of: next<Constraint>() }
    case 'abs':
      return { ...node, of: next<Term>() }
    case 'arithmetic':
    case 'compare':
      return { ...node, left: next<Term>(), right: next<Term>() }
    case 'iff':
      return { ...node, left: next<Constraint>(), right: next<Constraint>() }
    case 'element':
      return { ...node, index: next<Term>(), items: node.items.map(next<Term>) }
    case 'member':
      return { ...node, term: next<Term>() }
    case 'count':
    case 'and':
    case 'or':
    case 'xor':
      return { ...node, of: node.of.map(next<Constraint>) }
    case 'disjunctive':
      return { ...node, tasks: node.tasks.map(() => ({ start: next<Term>(), duration: next<Term>() })) }
    case 'cumulative':
      return {
        ...node,
        capacity: next<Term>(),
        tasks: node.tasks.map(() => ({ start: next<Term>(), duration: next<Term>(), demand: next<Term>() })),
      }
  }
}
