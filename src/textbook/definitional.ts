// A subformula that has a name is never copied, so the clauses grow only linearly. Follows Tseitin, "On the
// Complexity of Derivation in Propositional Calculus" (1968).
import {
  and,
  isLiteral,
  name,
  namesIn,
  not,
  operandsOf,
  or,
  type Compound,
  type Formula,
} from '../formula/formula'

import { withoutConstants } from './normal-forms'

export interface Definitional {
  definitions: { name: string; formula: Formula }[]
  /** The clauses. It has a model exactly if the original has, but it is not equivalent to it. */
  formula: Formula
}

/** 1 where a subformula's truth helps the whole, -1 where its falsity does, 0 for both. */
type Polarity = 1 | -1 | 0

const negate = (literal: Formula): Formula => (literal.kind === 'not' ? literal.operands[0] : not(literal))

/**
 * Tseitin's form: once constants are removed, every subformula that is no literal gets a name. By
 * polarity, a definition goes only in the direction that is needed.
 */
export function definitionalForm(whole: Formula, byPolarity: boolean): Definitional {
  const taken = new Set(namesIn(whole))
  const definitions: Definitional['definitions'] = []
  const clauses: Formula[][] = []
  let prefix = 'n'
  while ([...taken].some((key) => new RegExp(`^${prefix}\\d+$`).test(key))) prefix += '_'

  function nameFor(formula: Formula, polarity: Polarity): Formula {
    if (isLiteral(formula) || !('operands' in formula)) return formula
    const { kind } = formula
    const parts =
      kind === 'xor' && formula.operands.length > 2
        ? [{ kind, operands: formula.operands.slice(0, -1) }, ...formula.operands.slice(-1)]
        : operandsOf(formula)
    const polarityOf = (place: number): Polarity =>
      kind === 'iff' || kind === 'xor'
        ? 0
        : kind === 'not' || (kind === 'implies' && place === 0)
          ? ((0 - polarity) as Polarity)
          : polarity
    const compound = { kind, operands: parts.map((part, place) => nameFor(part, polarityOf(place))) }
    const key = `${prefix}${definitions.length + 1}`
    definitions.push({ name: key, formula: compound })
    if (polarity >= 0)
      clauses.push(...clausesFor(compound, true).map((clause) => [not(name(key)), ...clause]))
    if (polarity <= 0) clauses.push(...clausesFor(compound, false).map((clause) => [name(key), ...clause]))
    return name(key)
  }

  clauses.push([nameFor(withoutConstants(whole), byPolarity ? 1 : 0)])
  return { definitions, formula: and(clauses.map(or)) }
}

/** The clauses that say that a connective over literals has this value. */
function clausesFor({ kind, operands }: Compound, value: boolean): Formula[][] {
  const [a, b] = operands
  if (kind === 'iff' || kind === 'xor')
    return value === (kind === 'iff')
      ? [
          [negate(a), b],
          [a, negate(b)],
        ]
      : [
          [a, b],
          [negate(a), negate(b)],
        ]
  if (kind === 'and') return value ? operands.map((operand) => [operand]) : [operands.map(negate)]
  const options = kind === 'not' ? [negate(a)] : kind === 'implies' ? [negate(a), b] : [...operands]
  return value ? [options] : options.map((option) => [negate(option)])
}
