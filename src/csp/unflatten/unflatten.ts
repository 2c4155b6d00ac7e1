// A compiler such as MiniZinc's gives every part of a rule a variable of its own. Local search would have to change all
// of those in step, which it never does by chance. This pass puts the parts back together, so that only the real
// decisions are left.
import { boundsOf } from '../bounds'
import { compare, CspBuilder, member } from '../build'
import { conditionsOfValue } from '../definedness'
import { highest, lowest, range, type Domain } from '../domain'
import { valueOf } from '../evaluate'
import type { Assignment, Constraint, Csp, Matrix, Row, Term, Variable } from '../model'
import { childrenOf, withChildren, type Node } from '../tree'
import { MAX_UNFLATTENED_NODES } from '../tuning'
import { definitionsIn } from './definitions'

/** A problem whose solutions match those of the flat one, one to one and at the same objectives. */
export interface Unflattened {
  csp: Csp
  /** Works out the defined variables. */
  complete(decisions: Assignment): Assignment
  decisionsOf(flat: Assignment): Assignment
}

/** Undefined if its terms would share so much that walking them takes too long. */
export function unflatten(flat: Csp): Unflattened | undefined {
  const definitions = definitionsIn(flat)
  const csp = new CspBuilder()
  const free = flat.variables.filter((variable) => !definitions.has(variable))
  const copies = new Map(
    free.map((variable) => [variable, csp.variable({ name: variable.name, domain: variable.domain })]),
  )
  const substitution = new Substitution(copies)

  for (const [variable, { rules, term }] of definitions) {
    substitution.define(variable, term)
    for (const limit of limitsOn(term, variable.domain)) csp.require(rules[0], substitution.in(limit))
  }
  const spent = new Set([...definitions.values()].flatMap(({ rules }) => rules))
  for (const rule of flat.rules) {
    if (spent.has(rule)) continue
    const degree = rule.degree && { ...rule.degree, miss: substitution.in(rule.degree.miss) }
    csp.add({ ...rule, degree, constraint: substitution.in(rule.constraint) })
  }
  csp.objective = flat.objective && { ...flat.objective, term: substitution.in(flat.objective.term) }
  if (substitution.size > MAX_UNFLATTENED_NODES) return undefined
  csp.advice = { rows: rowsOf(flat.advice?.flattening?.matrices ?? [], copies, csp) }

  return {
    csp,
    complete(decisions) {
      const values = flat.variables.map(() => 0)
      free.forEach(({ index }, place) => (values[index] = decisions[place]))
      for (const [{ index }, { term }] of definitions) values[index] = valueOf(values, term)
      return values
    },
    decisionsOf: (values) =>
      csp.variables.map(({ domain }, place) =>
        place < free.length ? values[free[place].index] : lowest(domain),
      ),
  }
}

/** What is left to demand of a term for it to have a value in the domain. Comparisons tell how far off it is. */
function limitsOn(term: Term, domain: Domain): Constraint[] {
  const [low, high] = boundsOf(term)
  return [
    ...conditionsOfValue(term),
    ...(low < lowest(domain) ? [compare(term, '>=', lowest(domain))] : []),
    ...(high > highest(domain) ? [compare(term, '<=', highest(domain))] : []),
    ...(domain.length > 1 ? [member(term, domain)] : []),
  ]
}

/** The largest matrix that is mostly decisions. Its other cells get fixed variables, to keep the columns in line. */
function rowsOf(
  matrices: readonly Matrix[],
  copies: ReadonlyMap<Term, Variable>,
  csp: CspBuilder,
): Row[] | undefined {
  const decisionsIn = (matrix: Matrix): number =>
    new Set(matrix.flat().filter((cell) => copies.has(cell))).size
  const [largest] = matrices
    .filter((matrix) => 2 * decisionsIn(matrix) > matrix.flat().length)
    .sort((a, b) => decisionsIn(b) - decisionsIn(a))
  const unplaced = new Map(copies)
  return largest?.map((row) =>
    row.map((cell) => {
      const variable = unplaced.get(cell)
      unplaced.delete(cell)
      const value = typeof cell === 'number' ? cell : 0
      return variable ?? csp.helper('filler', range(value, value))
    }),
  )
}

/** What was shared stays shared, so that local search follows it once. */
class Substitution {
  /** Of all that has been asked for, with a shared node counted each time that it is reached. */
  size = 0
  private readonly results = new Map<Node, { node: Node; size: number }>()

  constructor(copies: ReadonlyMap<Variable, Variable>) {
    for (const [variable, node] of copies) this.results.set(variable, { node, size: 1 })
  }

  define(variable: Variable, term: Term): void {
    this.results.set(variable, this.resultOf(term))
  }

  in<T extends Node>(node: T): T {
    const result = this.resultOf(node)
    this.size += result.size
    return result.node as T
  }

  private resultOf(node: Node): { node: Node; size: number } {
    if (typeof node !== 'object') return { node, size: 1 }
    let result = this.results.get(node)
    if (!result) {
      const parts = childrenOf(node).map((child) => this.resultOf(child))
      const children = parts.map((part) => part.node)
      const size = parts.reduce((total, part) => total + part.size, 1)
      this.results.set(node, (result = { node: plainly(withChildren(node, children)), size }))
    }
    return result
  }
}

/** "The truth of c is 1" is c. */
function plainly(node: Node): Node {
  if (typeof node !== 'object' || node.kind !== 'compare') return node
  const { left, relation, right } = node
  return relation === '=' && right === 1 && typeof left === 'object' && left.kind === 'truth' ? left.of : node
}
