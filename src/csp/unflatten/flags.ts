// Boolean variables, as a flattened problem uses them.
import { or, truth } from '../build'
import { highest, lowest } from '../domain'
import type { Constraint, Rule, Term, Variable } from '../model'
import type { Node } from '../tree'

export const isVariable = (node: Node): node is Variable =>
  typeof node === 'object' && node.kind === 'variable'

export const isBit = (node: Node): node is Variable =>
  isVariable(node) && lowest(node.domain) >= 0 && highest(node.domain) <= 1

/** The Boolean variable, if the constraint says just that it is true. */
export function flagOf(constraint: Constraint): Variable | undefined {
  if (typeof constraint !== 'object' || constraint.kind !== 'compare') return undefined
  const { left, relation, right } = constraint
  return relation === '=' && right === 1 && isBit(left) ? left : undefined
}

/** "r is a or b" comes as clauses: "not r, or a, or b" with the mark that it defines r, "r or not a", and "r or not b". */
export class Disjunctions {
  private readonly pairs = new Map<string, Rule>()

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      const parts = clauseOf(rule)
      if (parts.length === 2) this.pairs.set(keyOf(literalOf(parts[0]), literalOf(parts[1])), rule)
    }
  }

  /** What the flag stands for, and the rules that say so. */
  definitionOf(flag: Variable, rule: Rule): { rules: Rule[]; term: Term } | undefined {
    const own = flag.index + 1
    const parts = clauseOf(rule).filter((part) => literalOf(part) !== -own)
    if (parts.length !== clauseOf(rule).length - 1) return undefined
    const converses = parts.flatMap((part) => this.pairs.get(keyOf(own, -literalOf(part))) ?? [])
    if (converses.length < parts.length) return undefined
    return { rules: [rule, ...converses], term: truth(or(parts)) }
  }
}

function clauseOf({ constraint }: Rule): readonly Constraint[] {
  const parts = typeof constraint === 'object' && constraint.kind === 'or' ? constraint.of : []
  return parts.every((part) => literalOf(part) !== 0) ? parts : []
}

/** As in DIMACS, and 0 for anything but a flag or its opposite. */
function literalOf(constraint: Constraint): number {
  if (typeof constraint === 'object' && constraint.kind === 'not') return -literalOf(constraint.of)
  return (flagOf(constraint)?.index ?? -1) + 1
}

const keyOf = (a: number, b: number): string => `${Math.min(a, b)} ${Math.max(a, b)}`
