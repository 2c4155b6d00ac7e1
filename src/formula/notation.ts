import { linesOf } from './algebra'
import type { Connective } from './formula'

export const notations = ['symbols', 'ascii', 'algebra', 'latex'] as const
/** `¬A ∧ B ∨ C`, `!A & B | C`, `A'B + C`, or `\neg A \land B \lor C`. */
export type Notation = (typeof notations)[number]

export const notationTitles: Record<Notation, string> = {
  symbols: 'Logic symbols',
  ascii: 'ASCII',
  algebra: 'Algebra',
  latex: 'LaTeX',
}

type Signs = Record<Connective | 'true' | 'false', string>

export const symbols: Signs = {
  true: '⊤',
  false: '⊥',
  not: '¬',
  and: '∧',
  xor: '⊕',
  or: '∨',
  implies: '→',
  iff: '↔',
}

export const signsOf: Record<Notation, Signs> = {
  symbols,
  ascii: { true: '1', false: '0', not: '!', and: '&', xor: '^', or: '|', implies: '->', iff: '<->' },
  algebra: { ...symbols, true: '1', false: '0', not: "'", and: '·', or: '+' },
  latex: {
    true: '\\top',
    false: '\\bot',
    not: '\\neg ',
    and: '\\land',
    xor: '\\oplus',
    or: '\\lor',
    implies: '\\to',
    iff: '\\leftrightarrow',
  },
}

/** The start of a long text is enough to tell. */
const MAX_CHARACTERS = 20_000

/** The notation that most of a text's connectives are in, or symbols if it has none. The text need not parse. */
export function notationOf(text: string): Notation {
  const votes: Record<Notation, number> = { symbols: 0, ascii: 0, algebra: 0, latex: 0 }
  for (const { tokens, isAlgebra } of linesOf(text.slice(0, MAX_CHARACTERS))) {
    for (const { kind, text: sign } of tokens) {
      if (!(kind in symbols || kind === 'prime' || kind === 'overline') || /^[\p{L}\d=]/u.test(sign)) continue
      if (/^\\[a-z]/i.test(sign)) votes.latex++
      else votes[isAlgebra ? 'algebra' : /^[ -~]+$/.test(sign) ? 'ascii' : 'symbols']++
    }
  }
  return notations.reduce((best, notation) => (votes[notation] > votes[best] ? notation : best))
}
