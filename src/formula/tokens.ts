import { InputError } from '../fault'
import type { Connective, Span } from './formula'

type Spelt = Connective | 'true' | 'false' | 'goal' | '(' | ')' | '{' | '}' | ','

export interface Token extends Span {
  kind: Spelt | 'name' | 'newline' | 'end'
  text: string
  line: number
  column: number
}

/** Words and LaTeX commands are given in lower case, and read in any. */
export const spellings: Record<Spelt, readonly string[]> = {
  true: ['1', 'true', '⊤', '\\top'],
  false: ['0', 'false', '⊥', '\\bot'],
  not: ['!', '~', '-', '¬', 'not', '\\neg', '\\lnot'],
  and: ['&', '&&', '/\\', '∧', 'and', '\\land', '\\wedge'],
  xor: ['^', '⊕', 'xor', '\\oplus'],
  or: ['|', '||', '\\/', '∨', 'or', '\\lor', '\\vee'],
  implies: ['->', '=>', '→', '⇒', 'implies', '\\to', '\\rightarrow'],
  iff: ['<->', '<=>', '↔', '⇔', 'iff', '\\leftrightarrow'],
  goal: ['|=', '⊨'],
  '(': ['('],
  ')': [')'],
  '{': ['{'],
  '}': ['}'],
  ',': [','],
}

const kindOf = new Map(
  Object.entries(spellings).flatMap(([kind, texts]) => texts.map((text) => [text, kind as Spelt] as const)),
)

const BLANK = /[^\S\n]*(?:#[^\n]*)?/y
const WORD = /[\p{L}\p{M}\p{N}_]+/uy
const SYMBOL = /<[-=]>|[-=]>|\|[|=]|&&|\/\\|\\\/|\\[a-zA-Z]+|[^]/uy

/** What to write instead of a sign that other notations use. */
const hints = new Map([
  ['+', 'for "or" write |'],
  ['*', 'for "and" write &'],
  ['·', 'for "and" write &'],
  ['=', 'for "if and only if" write <->'],
  ['≡', 'for "if and only if" write <->'],
  ['<', 'the arrows are -> and <->'],
  ['>', 'the arrows are -> and <->'],
  ['⊢', 'to ask what follows, start a line with |= and the goal'],
  ['∴', 'to ask what follows, start a line with |= and the goal'],
  ['[', 'use round brackets'],
  [']', 'use round brackets'],
  [';', 'put each formula on a line of its own'],
  ['/', 'a comment starts with #'],
  ['%', 'a comment starts with #'],
  ["'", 'for "not" put ! in front'],
])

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
    const word = match(WORD)
    const spelling = word || match(SYMBOL)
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
    const kind = kindOf.get(spelling.toLowerCase())
    if (kind || word) return token(kind ?? 'name')
    const hint = hints.get(spelling)
    throw new InputError(`${quote(spelling)} is not part of the language${hint ? `; ${hint}` : ''}`, {
      line,
      column,
    })
  }
}

/** Text for an error message: cut short if long, and by its code if it cannot be seen. */
export function quote(text: string): string {
  if (/^\p{C}$/u.test(text)) {
    return `the character U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`
  }
  return `"${text.length > 30 ? `${text.slice(0, 30)}…` : text}"`
}
