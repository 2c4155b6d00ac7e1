// Cuts a formula into tokens without knowing what is declared, so that renaming reads it just as solving does.

export interface Stretch {
  from: number
  to: number
}

export interface Token extends Stretch {
  /** A `sign` is an operator, a bracket or a keyword. */
  kind: 'name' | 'function' | 'number' | 'sign'
  /** A name without its quotation marks; a function or keyword in lower case. */
  text: string
}

export const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u
const PIECE = new RegExp(
  `(${WORD.source})|((?:[£$]\\d{1,3}(?:,\\d{3})+(?!\\d)|\\p{Sc}?\\d+)(?:\\.\\d+)?)|["“]([^"“”]*)["”]|<->|<=>|[-=]>|[<>=!]=|<>|\\.\\.|\\S`,
  'gu',
)
const NEXT_WORD = /\s+([\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*)/uy
const NOT_IN = /not\s+in\b/iy
const OPENING = /\s*\(/y

/** These are keywords only after an operand, so a variable may be called "in". */
const INFIX = /^(and|or|not|div|mod|in|for|where|implies|iff)$/i
const WANTS_NUMBER = new Set('= != < <= > >= + - * div mod ['.split(' '))
const SPELLINGS = new Map(
  Object.entries({
    '==': '=',
    '<>': '!=',
    '≠': '!=',
    '≤': '<=',
    '≥': '>=',
    '−': '-',
    '×': '*',
    '…': '..',
    '∈': 'in',
    '->': 'implies',
    '=>': 'implies',
    '→': 'implies',
    '<->': 'iff',
    '<=>': 'iff',
    '↔': 'iff',
  }),
)

export const tidied = (name: string): string => name.trim().replace(/\s+/g, ' ')

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(text)
}

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = []
  for (let match; (match = matchAt(PIECE, text, tokens.at(-1)?.to ?? 0));) {
    const [piece, word, number, quoted] = match
    const stretch = { from: match.index, to: match.index + piece.length }
    if (word) tokens.push(wordToken(text, stretch, tokens.at(-1)))
    else if (number) tokens.push({ kind: 'number', text: number, ...stretch })
    else if (quoted !== undefined) tokens.push({ kind: 'name', text: tidied(quoted), ...stretch })
    else tokens.push({ kind: 'sign', text: SPELLINGS.get(piece) ?? piece, ...stretch })
  }
  return tokens
}

/** A name runs on over spaces, up to the next keyword. */
function wordToken(text: string, { from, to }: Stretch, previous: Token | undefined): Token {
  const notIn = endsOperand(previous) && matchAt(NOT_IN, text, from)
  if (notIn) return { kind: 'sign', text: 'not in', from, to: from + notIn[0].length }
  const word = text.slice(from, to).toLowerCase()
  let end = to
  for (let next; (next = matchAt(NEXT_WORD, text, end)) && !INFIX.test(next[1]);) end += next[0].length
  if (isKeyword(word, previous, end > to)) return { kind: 'sign', text: word, from, to }
  if (matchAt(OPENING, text, to)) return { kind: 'function', text: word, from, to }
  return { kind: 'name', text: tidied(text.slice(from, end)), from, to: end }
}

const endsOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.kind !== 'sign' || token.text === ')' || token.text === ']')

function isKeyword(word: string, previous: Token | undefined, precedesName: boolean): boolean {
  const sign = previous?.kind === 'sign' ? previous.text : undefined
  if (endsOperand(previous)) return INFIX.test(word)
  if (word === 'not') return !WANTS_NUMBER.has(sign ?? '')
  if (word === 'for') return precedesName && !previous
  return word === 'each' && precedesName && (!previous || sign === 'for')
}

/** The name as a formula has to spell it: in quotation marks, if it would otherwise be read as something else. */
export function written(name: string): string {
  const first = tokensOf(name).at(0)
  return first?.kind === 'name' && first.text === name && !INFIX.test(name) ? name : `"${name}"`
}

/** The text with some of its names spelt otherwise. */
export function withNames(text: string, spell: (name: string) => string | undefined): string {
  let [result, copied] = ['', 0]
  for (const { kind, text: name, from, to } of tokensOf(text)) {
    const spelling = kind === 'name' ? spell(name) : undefined
    if (spelling === undefined) continue
    result += text.slice(copied, from) + spelling
    copied = to
  }
  return result + text.slice(copied)
}
