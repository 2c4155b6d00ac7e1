import { letters } from './algebra'
import { fold, namesIn, precedence, type Compound, type Connective, type Formula } from './formula'
import { inLatex, inQuotes } from './names'
import { signsOf, type Notation } from './notation'
import { infixWords, isKeyword } from './tokens'

/**
 * - `fewest`: only the brackets that the parser needs.
 * - `clear`: also those that spare a reader from knowing how ∧, ⊕ and ∨ rank, or how the arrows group.
 * - `all`: around every binary connective but the outermost.
 */
export type Brackets = 'fewest' | 'clear' | 'all'

export interface PrintOptions {
  brackets?: Brackets
  /** The names that the reader knows, such as a circuit's ports. In algebra, any other word needs quotes. */
  known?: Iterable<string>
}

const WORDS = /[\p{L}\p{M}\p{N}_]+/gu
const PLAIN_NAME = /^[\p{L}\p{M}\p{N}_]+(?:\[\d+\])?$/u
const LETTER = /^\p{L}\d*$/u

/** A name as a formula has it: in quotes unless it is a plain word. */
export const writtenName = (name: string): string =>
  PLAIN_NAME.test(name) && !isKeyword(name) && !name.includes('\u0305') && name === name.normalize()
    ? name
    : inQuotes(name)

/** The formula as text that parses back to the same tree. */
export function printFormula(
  formula: Formula,
  notation: Notation = 'symbols',
  { brackets = 'clear', known }: PrintOptions = {},
): string {
  if (notation === 'algebra') return printAlgebra(formula, brackets, known && new Set(known))
  return print(formula, notation, brackets, notation === 'latex' ? inLatex : writtenName)
}

/** Factors stand side by side if they will be read as a product again, and otherwise have dots between them. */
function printAlgebra(formula: Formula, brackets: Brackets, known?: ReadonlySet<string>): string {
  const isWhole = (name: string): boolean =>
    known?.has(name) ||
    (!known && (letters(name)?.length ?? 1) === 1 && !name.normalize('NFD').includes('\u0304'))
  const spell = (name: string): string => (isWhole(name) ? writtenName(name) : inQuotes(name))
  const dotted = print(formula, 'algebra', brackets, spell)
  const names = [...namesIn(formula), ...(known ?? [])]
  const hasConstantFactor = /(?<![\p{L}\d])[01]'*·|·[01]/u.test(dotted)
  if (!/['+]/.test(dotted) || hasConstantFactor || !names.every((name) => LETTER.test(name) && isWhole(name)))
    return dotted
  const joined = dotted.replaceAll('·', '')
  const spellsConnective = joined
    .match(WORDS)
    ?.some((word) => !/^[01]$/.test(word) && (isKeyword(word) || infixWords.has(word.toLowerCase())))
  return spellsConnective ? dotted : joined
}

function print(
  formula: Formula,
  notation: Notation,
  brackets: Brackets,
  spell: (name: string) => string,
): string {
  const signs = signsOf[notation]
  const isAlgebra = notation === 'algebra'
  return fold<string>(formula, (subformula, texts) => {
    if (subformula.kind === 'name') return spell(subformula.name)
    if (subformula.kind === 'constant') return subformula.value ? signs.true : signs.false
    const { kind, operands: parts } = subformula
    const operands = texts.map((text, index) => {
      // Nobody brackets the products of a sum.
      const style = isAlgebra && brackets === 'clear' && parts[index].kind === 'and' ? 'fewest' : brackets
      return needsBrackets(subformula, index, style) ? `(${text})` : text
    })
    if (kind === 'not') return isAlgebra ? operands[0] + signs.not : signs.not + operands[0]
    const sign = isAlgebra && kind === 'and' ? signs.and : ` ${signs[kind]} `
    // Not `join`, which would copy the whole text again at each level.
    return operands.reduce((left, right) => left + sign + right)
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
