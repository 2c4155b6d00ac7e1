// What a token means can depend on its line: `AB` is a product beside `+`, and `v` is "or" between two operands.
// This stage settles that, so that the parser meets one meaning for each kind of token.
import { infixWords, nameOf, tokenise, type Token } from './tokens'

/** The names that are known to exist, such as a circuit's ports. */
export type Known = ReadonlySet<string>

export interface Line {
  /** A product has its `and`, whose text is empty. The last token is `newline` or `end`. */
  tokens: Token[]
  /** It has a sign of algebra or a product without a sign, so that its reading should be shown. */
  isAlgebra: boolean
}

const PRODUCT_OR_SUM = /^(?:[+·⋅∙•*∗]|\\cdot)$/i
const OVERLINE = /\u0305/
/** A macron belongs to many words, so it negates only in a line of algebra. */
const BAR = /[\u0304\u0305]/g
/** A letter with its accents and its number: `x`, `x̅1`, `x_1`, `x[1]`. */
const LETTER = /\p{L}\p{M}*(?:_\{\d+\}|\[\d+\]|(?:_?(?:\p{N}\p{M}*)+)?)/uy
/** No longer word is tried as a product of known names, which takes quadratic time. */
const MAX_PRODUCT_LENGTH = 200

export const isSignOfAlgebra = ({ kind, text }: Token): boolean =>
  kind === 'prime' || kind === 'overline' || PRODUCT_OR_SUM.test(text)

const endsOperand = (token?: Token): boolean =>
  token !== undefined && ['name', 'true', 'false', 'prime', ')', '}'].includes(token.kind)
const startsOperand = ({ kind }: Token): boolean => ['name', 'true', 'false', 'overline', '('].includes(kind)

/** The lines of a text. One goes on while a bracket is open or an operand is missing. */
export function* linesOf(text: string, known?: Known): Generator<Line, void> {
  const next = tokenise(text)
  for (let isLast = false; !isLast;) {
    const written = takeLine(next)
    isLast = written.at(-1)?.kind === 'end'
    yield settle(written, known)
  }
}

function takeLine(next: () => Token): Token[] {
  const tokens: Token[] = []
  let depth = 0
  let isAfterOperand = false
  for (;;) {
    const token = next()
    const { kind, text } = token
    tokens.push(token)
    if (kind === 'end' || (kind === 'newline' && depth <= 0 && (isAfterOperand || tokens.length === 1)))
      return tokens
    if (kind === '(' || kind === '{' || kind === 'overline') depth++
    if (kind === ')' || kind === '}') depth--
    if (kind !== 'newline')
      isAfterOperand = endsOperand(token) && !(isAfterOperand && infixWords.has(text.toLowerCase()))
  }
}

function settle(written: Token[], known: Known | undefined): Line {
  const hasSigns = written.some(isSignOfAlgebra)
  const hasPlus = hasSigns && written.some(({ text }) => text === '+')
  const tokens: Token[] = []
  let isAlgebra = hasSigns
  let previous: Token | undefined

  const add = (token: Token, mayMultiply: boolean): void => {
    if (mayMultiply && endsOperand(tokens.at(-1)) && startsOperand(token))
      tokens.push({ ...token, kind: 'and', text: '', end: token.start })
    tokens.push(token)
    if (token.kind !== 'newline') previous = token
  }
  const connectiveFor = ({ text }: Token, following: Token): Token['kind'] | undefined => {
    const kind = endsOperand(previous) ? infixWords.get(text.toLowerCase()) : undefined
    const isLast = !startsOperand(following) && !['not', '{', 'newline'].includes(following.kind)
    const isFactor = hasSigns && (isLast || known?.has(text) || (hasPlus && kind === 'or'))
    return isFactor ? undefined : kind
  }

  for (const [place, token] of written.entries()) {
    const connective = token.kind === 'name' && connectiveFor(token, written[place + 1])
    const factors = token.kind === 'name' && !connective && factorsOf(token, hasSigns, known)
    if (factors) {
      isAlgebra = true
      factors.forEach((factor, index) => add(factor, hasSigns || index > 0))
    } else add(connective ? { ...token, kind: connective } : token, hasSigns)
  }
  return { tokens, isAlgebra }
}

/** The names and primes that a word is made of, or undefined if it is one name as it stands. */
function factorsOf(word: Token, hasSigns: boolean, known: Known | undefined): Token[] | undefined {
  const { text } = word
  const isOverlined = OVERLINE.test(text)
  if ((!hasSigns && !isOverlined && !known) || /^["\\]/.test(text) || known?.has(nameOf(word)))
    return undefined
  const withoutBars = (piece: string): string =>
    hasSigns || isOverlined ? piece.normalize('NFD').replace(BAR, '').normalize() : piece
  const pieces = known
    ? knownPieces(text, (piece) => known.has(nameOf({ text: withoutBars(piece) })))
    : letters(text)
  // An overline negates even a word that cannot be taken apart.
  const parts = pieces ?? (isOverlined ? [text] : undefined)
  let offset = 0
  return parts?.flatMap((part): Token[] => {
    const start = word.start + offset
    const bare = withoutBars(part)
    const kind = bare === '1' ? 'true' : bare === '0' ? 'false' : 'name'
    const factor: Token = {
      ...word,
      kind,
      text: bare,
      start,
      end: start + part.length,
      column: word.column + offset,
    }
    offset += part.length
    return bare.normalize() === part.normalize() ? [factor] : [factor, { ...factor, kind: 'prime', text: '' }]
  })
}

/** Undefined if the word has more than letters with numbers, as `carry_in` has. */
export function letters(word: string): string[] | undefined {
  const found: string[] = []
  for (LETTER.lastIndex = 0; LETTER.lastIndex < word.length;) {
    const letter = LETTER.exec(word)?.[0]
    if (letter === undefined) return undefined
    found.push(letter)
  }
  return found
}

/** The word as known names side by side, with the longest first where there is a choice. */
function knownPieces(word: string, isKnown: (piece: string) => boolean): string[] | undefined {
  if (word.length > MAX_PRODUCT_LENGTH) return undefined
  const from = new Map<number, string[]>([[word.length, []]])
  for (let start = word.length - 1; start >= 0; start--) {
    if (!/\p{L}/u.test(word[start])) continue
    const end = [...from.keys()].find((place) => isKnown(word.slice(start, place)))
    if (end !== undefined) from.set(start, [word.slice(start, end), ...(from.get(end) ?? [])])
  }
  return from.get(0)
}
