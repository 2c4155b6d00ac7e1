import type { Connective, Span } from './formula'
import { outOfLatex, outOfQuotes } from './names'

/** `prime` negates what stands before it, and `overline` what stands between it and its closing brace. */
type Spelt =
  Connective | Negated | 'true' | 'false' | 'goal' | 'prime' | 'overline' | '(' | ')' | '{' | '}' | ','
export type Negated = 'nand' | 'nor' | 'xnor'

export interface Token extends Span {
  /** `other` is a sign that logic has no use for, though arithmetic may. */
  kind: Spelt | 'name' | 'other' | 'newline' | 'end'
  text: string
  line: number
  column: number
}

/** Words and LaTeX commands are given in lower case, and read in any. */
export const spellings: Record<Spelt, readonly string[]> = {
  true: ['1', 'true', '⊤', '\\top'],
  false: ['0', 'false', '⊥', '\\bot'],
  not: ['!', '~', '-', '−', '∼', '¬', 'not', '\\neg', '\\lnot', '\\sim'],
  prime: ["'", '’', '‘', '′', '´'],
  overline: ['\\overline{', '\\bar{'],
  and: ['&', '&&', '/\\', '∧', '·', '⋅', '∙', '•', '*', '∗', 'and', '\\land', '\\wedge', '\\cdot'],
  nand: ['↑', '⊼', '\\uparrow'],
  xor: ['^', '⊕', '⊻', 'xor', '\\oplus', '\\veebar'],
  xnor: ['⊙', '\\odot'],
  or: ['|', '||', '\\/', '∨', '+', 'or', '\\lor', '\\vee'],
  nor: ['↓', '⊽', '\\downarrow'],
  implies: [
    '->',
    '-->',
    '−>',
    '=>',
    '==>',
    '→',
    '⟶',
    '⇒',
    '⟹',
    '⊃',
    'implies',
    '\\to',
    '\\rightarrow',
    '\\longrightarrow',
    '\\implies',
    '\\supset',
  ],
  iff: [
    '<->',
    '<-->',
    '<=>',
    '<==>',
    '=',
    '↔',
    '⟷',
    '⇔',
    '⟺',
    '≡',
    'iff',
    '\\leftrightarrow',
    '\\longleftrightarrow',
    '\\iff',
    '\\equiv',
  ],
  goal: ['|=', '⊨', '⊢', '∴', '\\models', '\\vdash', '\\therefore'],
  '(': ['(', '\\left('],
  ')': [')', '\\right)'],
  '{': ['{'],
  '}': ['}'],
  ',': [','],
}

/** These are connectives only where one must stand, after an operand. Anywhere else they are names. */
export const infixWords = new Map<string, Token['kind']>([
  ['v', 'or'],
  ['nand', 'nand'],
  ['nor', 'nor'],
  ['xnor', 'xnor'],
])

const kindOf = new Map(
  Object.entries(spellings).flatMap(([kind, texts]) => texts.map((text) => [text, kind as Spelt] as const)),
)

export const isKeyword = (word: string): boolean => kindOf.has(word.toLowerCase())

const BLANK = /[^\S\n]*(?:#[^\n]*)?/y
const SIZED_NUMBER = /\d+'[bodh][\da-f][\da-f_]*/iy
/** In quotes, as LaTeX, or a word, which may have a subscript or the number of a bit. */
const NAME =
  /"(?:[^"\n]|"")*"|\\(?:mathit|mathrm|text)\{(?:\\.|[^\\{}\n])+\}|[\p{L}\p{M}\p{N}_]+(?:(?<=_)\{\d+\}|\[\d+\])?/uy
const SYMBOL =
  /<(?:--?|==?)>|(?:--?|==?|−)>|[<>=!]=|<<|>>|\|[|=]|&&|\/\\|\\\/|\\(?:overline\{|bar\{|left\(|right\)|[a-zA-Z]+)|[^]/uy

/** Gives a function that reads the next token each time, and `end` for ever after the last. */
export function tokenise(text: string): () => Token {
  let at = 0
  let line = 1
  let lineStart = 0

  const match = (pattern: RegExp): string => {
    pattern.lastIndex = at
    return pattern.exec(text)?.[0] ?? ''
  }

  return () => {
    at += match(BLANK).length
    const number = match(SIZED_NUMBER)
    const name = number ? '' : match(NAME)
    const spelling = number || name || match(SYMBOL)
    const start = at
    const column = start - lineStart + 1
    at += spelling.length
    const token = (kind: Token['kind']): Token => ({ kind, text: spelling, start, end: at, line, column })

    if (spelling === '') return token('end')
    if (spelling === '\n') {
      const newline = token('newline')
      line++
      lineStart = at
      return newline
    }
    return token(kindOf.get(spelling.toLowerCase()) ?? (name ? 'name' : 'other'))
  }
}

/** The name that a token of that kind stands for. */
export function nameOf({ text }: Pick<Token, 'text'>): string {
  if (text.startsWith('"')) return outOfQuotes(text)
  return text.startsWith('\\') ? outOfLatex(text) : text.replace(/_\{(\d+)\}$/, '$1').normalize()
}

/** Text for an error message: cut short if long, and by its code if it cannot be seen. */
export function quote(text: string): string {
  if (/^\p{C}$/u.test(text)) {
    return `the character U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`
  }
  return `"${text.length > 30 ? `${text.slice(0, 30)}…` : text}"`
}
