/** A stretch of the text that was parsed: `text.slice(start, end)`. */
export interface Span {
  start: number
  end: number
}

/**
 * `and`, `or` and `xor` have two operands or more, `implies` and `iff` exactly two, `not` one.
 */
export type Connective = 'not' | 'and' | 'xor' | 'or' | 'implies' | 'iff'

export type Formula =
  | { readonly kind: 'constant'; readonly value: boolean; readonly span?: Span }
  | { readonly kind: 'name'; readonly name: string; readonly span?: Span }
  | Compound

export interface Compound {
  readonly kind: Connective
  readonly operands: readonly Formula[]
  readonly span?: Span
}

/** A connective binds tighter than those with a lower number. */
export const precedence: Record<Connective, number> = { not: 6, and: 5, xor: 4, or: 3, implies: 2, iff: 1 }

export const constant = (value: boolean): Formula => ({ kind: 'constant', value })
export const name = (name: string): Formula => ({ kind: 'name', name })
export const not = (operand: Formula): Formula => ({ kind: 'not', operands: [operand] })
export const and = (operands: readonly Formula[]): Formula => join('and', operands)
export const or = (operands: readonly Formula[]): Formula => join('or', operands)
export const xor = (operands: readonly Formula[]): Formula => join('xor', operands)
export const implies = (left: Formula, right: Formula): Formula => ({
  kind: 'implies',
  operands: [left, right],
})
export const iff = (left: Formula, right: Formula): Formula => ({ kind: 'iff', operands: [left, right] })

/** Any number of operands: one stands for itself, and none for the connective's neutral constant. */
export function join(kind: 'and' | 'or' | 'xor', operands: readonly Formula[]): Formula {
  if (operands.length === 0) return constant(kind === 'and')
  return operands.length === 1 ? operands[0] : { kind, operands }
}

export function operandsOf(formula: Formula): readonly Formula[] {
  return 'operands' in formula ? formula.operands : []
}

export function isLiteral(formula: Formula): boolean {
  return formula.kind === 'name' || (formula.kind === 'not' && formula.operands[0].kind === 'name')
}

/** Every subformula from left to right, each after its operands. It does not recurse, so any depth will do. */
export function subformulas(formula: Formula): Formula[] {
  const reversed: Formula[] = []
  const pending = [formula]
  for (let next = pending.pop(); next; next = pending.pop()) {
    reversed.push(next)
    for (const operand of operandsOf(next)) pending.push(operand)
  }
  return reversed.reverse()
}

/** Computes a result for each subformula from those of its operands, and gives the whole formula's. */
export function fold<T>(formula: Formula, combine: (subformula: Formula, operands: T[]) => T): T {
  const results: T[] = []
  for (const subformula of subformulas(formula)) {
    const operands = results.splice(results.length - operandsOf(subformula).length)
    results.push(combine(subformula, operands))
  }
  return results[0]
}

/** Formulas that together say that this one is false: `p -> q | r` gives `p`, `!q` and `!r`. */
export function negatedConjuncts(formula: Formula): Formula[] {
  const opposite = (one: Formula): Formula => (one.kind === 'not' ? one.operands[0] : not(one))
  const conjuncts: Formula[] = []
  const pending = [formula]
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === 'or') for (const operand of next.operands.toReversed()) pending.push(operand)
    else if (next.kind === 'and') conjuncts.push(or(next.operands.map(opposite)))
    else if (next.kind !== 'implies') conjuncts.push(opposite(next))
    else {
      conjuncts.push(next.operands[0])
      pending.push(next.operands[1])
    }
  }
  return conjuncts
}

/** The names in the order of their first use. */
export function namesIn(formula: Formula): string[] {
  const names = new Set<string>()
  for (const subformula of subformulas(formula)) if (subformula.kind === 'name') names.add(subformula.name)
  return [...names]
}
