import { fold, precedence, type Compound, type Connective, type Formula } from './formula'

export type Notation = Record<Connective | 'true' | 'false', string>

export const symbols: Notation = {
  true: '⊤',
  false: '⊥',
  not: '¬',
  and: '∧',
  xor: '⊕',
  or: '∨',
  implies: '→',
  iff: '↔',
}

/**
 * - `fewest`: only the brackets that the parser needs.
 * - `clear`: also those that spare a reader from knowing how ∧, ⊕ and ∨ rank, or how the arrows group.
 * - `all`: around every binary connective but the outermost.
 */
export type Brackets = 'fewest' | 'clear' | 'all'

/** The formula as text that parses back to the same tree. */
export function printFormula(formula: Formula, brackets: Brackets = 'clear'): string {
  return fold<string>(formula, (subformula, texts) => {
    if (subformula.kind === 'name') return subformula.name
    if (subformula.kind === 'constant') return subformula.value ? symbols.true : symbols.false
    const symbol = symbols[subformula.kind]
    const operands = texts.map((text, index) =>
      needsBrackets(subformula, index, brackets) ? `(${text})` : text,
    )
    // Not `join`, which would copy the whole text again at each level.
    return subformula.kind === 'not'
      ? symbol + operands[0]
      : operands.reduce((left, right) => `${left} ${symbol} ${right}`)
  })
}

function needsBrackets(outer: Compound, index: number, brackets: Brackets): boolean {
  const { kind } = outer.operands[index]
  if (kind === 'name' || kind === 'constant' || kind === 'not') return false
  if (brackets === 'all' || (brackets === 'clear' && isArrow(kind) === isArrow(outer.kind))) return true
  if (kind !== outer.kind) return precedence[kind] < precedence[outer.kind]
  return !((kind === 'implies' && index === 1) || (kind === 'iff' && index === 0))
}

const isArrow = (kind: Connective): boolean => kind === 'implies' || kind === 'iff'
