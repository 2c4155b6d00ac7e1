// Which variables of a flattened problem are only names for terms.
import { holds, not, sum, truth } from '../build'
import { sizeOf } from '../domain'
import type { Constraint, Csp, Rule, Term, Variable } from '../model'
import { childrenOf, type Node } from '../tree'
import { DEFINITION_ROUNDS, MAX_DEFINITION_DEPTH } from '../tuning'
import { Disjunctions, flagOf, isBit, isVariable } from './flags'

/** The rules hold exactly where the variable has the value of the term. */
export interface Definition {
  rules: Rule[]
  term: Term
}

/** Each comes after those that it reads. */
export function definitionsIn({ rules, advice }: Csp): Map<Variable, Definition> {
  const found = new Map<Variable, Definition>()
  let open = rules.filter(({ weight }) => weight === undefined)
  const disjunctions = new Disjunctions(open)

  function definitionOf(variable: Variable, rule: Rule): Definition | undefined {
    const term = solvedFor(variable, rule.constraint)
    return term === undefined ? disjunctions.definitionOf(variable, rule) : { rules: [rule], term }
  }

  function defineBy(choose: (rule: Rule) => Variable | undefined): void {
    open = open.filter((rule) => {
      const variable = choose(rule)
      const definition = variable && !found.has(variable) && definitionOf(variable, rule)
      if (definition) found.set(variable, definition)
      return !definition
    })
  }

  /** The widest variable of an equation, if all but so many are defined. */
  const widestOf = (most: number) => (rule: Rule) => {
    const unknowns = partsOf(rule.constraint).flatMap(([term]) =>
      isVariable(term) && !found.has(term) ? term : [],
    )
    return unknowns.length <= most
      ? unknowns.sort((a, b) => sizeOf(b.domain) - sizeOf(a.domain))[0]
      : undefined
  }

  defineBy((rule) => advice?.flattening?.defined.get(rule))
  // The compiler does not mark an equation that the model states itself, as in "staff + short - spare = need".
  defineBy(({ constraint }) => resultOf(constraint))
  for (const most of [1, 2]) for (let round = 0; round < DEFINITION_ROUNDS; round++) defineBy(widestOf(most))
  return inOrder(found)
}

/** The variable that holds the result of a function, such as a maximum or a reified comparison. */
function resultOf(constraint: Constraint): Variable | undefined {
  if (typeof constraint !== 'object') return undefined
  if (constraint.kind === 'iff') return flagOf(constraint.left)
  if (constraint.kind !== 'compare') return undefined
  const { left, right } = constraint
  return typeof left === 'object' && !isVariable(left) && isVariable(right) ? right : undefined
}

/** An equation as weighted terms that add up to 0. Anything else has none. */
function partsOf(constraint: Constraint): [Term, number][] {
  if (typeof constraint !== 'object' || constraint.kind !== 'compare' || constraint.relation !== '=')
    return []
  const side = (term: Term, sign: number): [Term, number][] =>
    typeof term === 'object' && term.kind === 'sum'
      ? term.terms.map((part, i) => [part, sign * term.weights[i]])
      : [[term, sign]]
  return [...side(constraint.left, 1), ...side(constraint.right, -1)]
}

function solvedFor(variable: Variable, constraint: Constraint): Term | undefined {
  if (typeof constraint !== 'object') return undefined
  if (constraint.kind === 'iff')
    return flagOf(constraint.left) === variable ? truth(constraint.right) : undefined
  if (constraint.kind === 'compare' && constraint.relation === '!=') {
    const { left, right } = constraint
    if (!isBit(left) || !isBit(right) || (variable !== left && variable !== right)) return undefined
    return truth(not(holds(variable === left ? right : left)))
  }
  const parts = partsOf(constraint)
  const own = parts.find(([term, weight]) => term === variable && Math.abs(weight) === 1)
  if (!own) return undefined
  const others = parts.filter((part) => part !== own && part[0] !== 0)
  const weights = others.map(([, weight]) => -own[1] * weight)
  if (others.length === 1 && weights[0] === 1) return others[0][0]
  return sum(
    others.map(([term]) => term),
    weights,
  )
}

/** Leaves out a definition that closes a circle, or would make a term too deep for the stack. */
function inOrder(found: ReadonlyMap<Variable, Definition>): Map<Variable, Definition> {
  const ordered = new Map<Variable, Definition>()
  const heights = new Map<Variable, number>()
  const begun = new Set<Variable>()

  function heightOf(node: Node, depth: number): number {
    if (typeof node !== 'object') return 0
    if (!isVariable(node))
      return childrenOf(node).reduce<number>((most, child) => Math.max(most, heightOf(child, depth)), 0)
    const definition = found.get(node)
    if (!definition || heights.has(node)) return heights.get(node) ?? 0
    if (begun.has(node) || depth > MAX_DEFINITION_DEPTH) return keepFree(node)
    begun.add(node)
    const height = 1 + heightOf(definition.term, depth + 1)
    if (heights.has(node) || height > MAX_DEFINITION_DEPTH) return keepFree(node)
    heights.set(node, height)
    ordered.set(node, definition)
    return height
  }

  function keepFree(variable: Variable): number {
    heights.set(variable, 0)
    return 0
  }

  // A circle is cut where it was entered, so the least certain definitions go first.
  for (const variable of [...found.keys()].reverse()) heightOf(variable, 0)
  return ordered
}
