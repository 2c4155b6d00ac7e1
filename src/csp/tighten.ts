// Models often declare generous ranges, such as 0..99 for a count of coins that must add up to 7. Clauses grow with
// those ranges, so before a search they are cut to what the model's sums allow. No solution is lost.
import { boundsOf } from './bounds'
import { intersect, range, sizeOf, type Domain } from './domain'
import type { Constraint, Csp, Rule, Term, Variable } from './model'
import { childrenOf, withChildren, type Node } from './tree'
import { LEAST_TIGHTENING, TIGHTENING_ROUNDS } from './tuning'

type Domains = Map<Variable, Domain>

/** For a flattened model, which has no wishes. The variables keep their places, so a solution of the result is one of `csp`. */
export function tightened(csp: Csp): Csp {
  const domains: Domains = new Map(csp.variables.map((variable) => [variable, variable.domain]))
  const size = (): number => [...domains.values()].reduce((total, domain) => total + sizeOf(domain), 0)
  const before = size()
  for (let round = 0; round < TIGHTENING_ROUNDS; round++)
    for (const { constraint, weight } of csp.rules) if (weight === undefined) narrowBy(constraint, domains)
  return size() > (1 - LEAST_TIGHTENING) * before ? csp : withDomains(csp, domains)
}

function narrowBy(constraint: Constraint, domains: Domains): void {
  if (typeof constraint !== 'object' || constraint.kind !== 'compare') return
  const { left, relation, right } = constraint
  if (typeof left !== 'object' || left.kind !== 'sum' || (relation !== '=' && relation !== '<=')) return
  const [[low, high], [least, most]] = [boundsOf(left, domains), boundsOf(right, domains)]
  const [above, below] = [most - low, relation === '=' ? high - least : Infinity]
  const narrower = left.terms.flatMap((term, i) => {
    const weight = left.weights[i]
    if (typeof term !== 'object' || term.kind !== 'variable' || weight === 0) return []
    const [first, last] = boundsOf(term, domains)
    const [up, down] = (weight > 0 ? [above, below] : [below, above]).map((slack) =>
      Math.floor(slack / Math.abs(weight)),
    )
    return { term, allowed: range(last - down, first + up) }
  })
  for (const { term, allowed } of narrower) {
    const domain = intersect(domains.get(term) ?? [], allowed)
    // That there is no solution is left for the search to find.
    if (domain.length > 0) domains.set(term, domain)
  }
}

function withDomains(csp: Csp, domains: Domains): Csp {
  const copies = new Map<Node, Node>(
    [...domains].map(([variable, domain]) => [variable, { ...variable, domain }]),
  )
  function copy<Own extends Node>(node: Own): Own {
    if (typeof node !== 'object') return node
    if (!copies.has(node)) copies.set(node, withChildren(node, childrenOf(node).map(copy)))
    return copies.get(node) as Own
  }
  const rules = new Map(
    csp.rules.map((rule): [Rule, Rule] => [rule, { ...rule, constraint: copy(rule.constraint) }]),
  )
  const { flattening } = csp.advice ?? {}
  return {
    variables: csp.variables.map(copy),
    rules: [...rules.values()],
    objective: csp.objective && { ...csp.objective, term: copy(csp.objective.term) },
    advice: {
      flattening: flattening && {
        defined: new Map(
          [...flattening.defined].map(([rule, variable]) => [rules.get(rule) ?? rule, copy(variable)]),
        ),
        matrices: flattening.matrices.map((matrix) => matrix.map((row) => row.map(copy<Term>))),
      },
    },
  }
}
