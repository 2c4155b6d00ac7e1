// The grammar of a circuit's formula in which values are numbers: `{cout, s}`, `a[3:0] + 4'b0011`, `y == p1`.
import { InputError } from '../fault'
import type { Span } from '../formula/formula'
import { strayError } from '../formula/parse'
import { writtenName } from '../formula/print'
import { infixWords, nameOf, quote, tokenise, type Token } from '../formula/tokens'
import { formatNumber } from '../words'
import { NUMBERED_BIT, type Scope } from './formula-names'

/** No value is wider, so that a slip cannot ask for millions of gates. A round number. */
export const MAX_WIDTH = 1024
/** Terms are read by recursion. A round number, far past what anyone writes by hand. */
const MAX_DEPTH = 400

/** A sign binds tighter than those with a lower number. */
const RANKS = {
  '↔': 1,
  '→': 2,
  '||': 3,
  '|': 3,
  nor: 3,
  '^': 4,
  xnor: 4,
  '&&': 5,
  '&': 5,
  nand: 5,
  '==': 6,
  '!=': 6,
  '<': 6,
  '<=': 6,
  '>': 6,
  '>=': 6,
  '<<': 7,
  '>>': 7,
  '+': 8,
  '-': 8,
  '*': 9,
}
export type Sign = keyof typeof RANKS

const isSign = (text: string): text is Sign => Object.hasOwn(RANKS, text)
const OTHER_SPELLINGS = new Map<string, Sign>([
  ['=', '=='],
  ['≠', '!='],
  ['≤', '<='],
  ['≥', '>='],
  ['−', '-'],
  ...[...'×·⋅∙•∗', '\\cdot'].map((text) => [text, '*'] as const),
])
const CONNECTIVES: Partial<Record<Token['kind'], Sign>> = {
  and: '&',
  nand: 'nand',
  xor: '^',
  xnor: 'xnor',
  or: '|',
  nor: 'nor',
  implies: '→',
  iff: '↔',
}

export type Term = Span &
  (
    | { kind: 'bit'; name: string }
    | { kind: 'bus'; name: string; bits: readonly string[] }
    | { kind: 'number'; value: bigint; width?: number; text: string }
    | { kind: 'slice'; of: Term; high: number; low: number }
    | { kind: 'join'; parts: Term[] }
    | { kind: 'not' | 'invert'; of: Term }
    | { kind: 'binary'; sign: Sign; left: Term; right: Term }
    | { kind: 'choice'; condition: Term; whenOne: Term; whenZero: Term }
  )

/** A fault in some characters of a formula. The caller knows which text and field they are in. */
export class FormulaError extends InputError {
  constructor(
    message: string,
    readonly at: Span,
  ) {
    super(message)
  }
}

export const isNumeral = (word: string): boolean => /^(?:\d+|0x[\da-f]+|0b[01]+)$/i.test(word)
const SIZED_NUMBER = /^(\d+)'([bodh])(.+)$/i
const PREFIXES: Record<string, string> = { b: '0b', o: '0o', d: '', h: '0x' }

export function plainTokens(text: string): Token[] {
  const tokens: Token[] = []
  for (const next = tokenise(text); tokens.at(-1)?.kind !== 'end';) tokens.push(next())
  return tokens
}

/** Whether anything in the text only makes sense for numbers. */
export function hasNumbers(text: string, { bits, buses }: Scope): boolean {
  const tokens = plainTokens(text)
  // Braces that start with a brace, or are empty, hold a set of clauses.
  const brace = tokens.findIndex(({ kind }) => kind === '{')
  const afterBrace = tokens.slice(brace + 1).find(({ kind }) => kind !== 'newline')?.kind
  if (brace >= 0 && afterBrace !== '{' && afterBrace !== '}') return true
  return tokens.some((token, place) => {
    const { kind, text } = token
    if (kind === 'name') return !bits.has(nameOf(token)) && (buses.has(nameOf(token)) || isNumeral(text))
    if (kind === 'other')
      return signOf(token) !== undefined || SIZED_NUMBER.test(text) || ['?', ':', '['].includes(text)
    const before = tokens[place - 1]
    const followsOperand =
      ['name', 'true', 'false', ')'].includes(before?.kind) && !infixWords.has(before.text.toLowerCase())
    return signOf(token) === '-' && followsOperand
  })
}

function signOf({ kind, text }: Token): Sign | undefined {
  const word = text.toLowerCase()
  return isSign(word) ? word : (OTHER_SPELLINGS.get(word) ?? CONNECTIVES[infixWords.get(word) ?? kind])
}

export function parseTerm(text: string, scope: Scope): Term {
  const tokens = plainTokens(text).filter(({ kind }) => kind !== 'newline')
  let place = 0
  let depth = 0
  const peek = (): Token => tokens[place]
  const take = (): Token => tokens[place++]
  const takeIf = (text: string): boolean => peek().text === text && Boolean(take())
  const since = ({ start }: Span): Span => ({ start, end: tokens[place - 1].end })

  function unexpected(expected: string): FormulaError {
    const token = peek()
    if (token.kind === 'prime' || token.kind === 'overline')
      return new FormulaError(
        'this formula has numbers, so + adds and there are no primes; write ~ for "not" and | for "or"',
        token,
      )
    if (token.text === '"') return new FormulaError(strayError(token).message, token)
    const found = token.kind === 'end' ? 'the end of the formula' : quote(token.text)
    return new FormulaError(`expected ${expected} but found ${found}`, token)
  }

  function expect(text: string): void {
    if (!takeIf(text)) throw unexpected(quote(text))
  }

  function descend(): void {
    if (++depth > MAX_DEPTH)
      throw new FormulaError(`nested more than the limit of ${MAX_DEPTH} levels deep`, peek())
  }

  function choice(): Term {
    const first = peek()
    const condition = binary(0)
    if (!takeIf('?')) return condition
    descend()
    const whenOne = choice()
    expect(':')
    const whenZero = choice()
    depth--
    return { kind: 'choice', condition, whenOne, whenZero, ...since(first) }
  }

  function binary(limit: number): Term {
    const [first, outerDepth] = [peek(), depth]
    let left = unary()
    let previous: Sign | undefined
    for (let sign = signOf(peek()); sign && RANKS[sign] > limit; sign = signOf(peek())) {
      if (previous && RANKS[previous] === RANKS[sign] && [previous, sign].some(isUnchained))
        throw new FormulaError(
          `${quote(peek().text)} cannot follow ${quote(previous)} without brackets`,
          peek(),
        )
      descend()
      take()
      const right = binary(RANKS[sign] - Number(sign === '→'))
      left = { kind: 'binary', sign, left, right, ...since(first) }
      previous = sign
    }
    depth = outerDepth
    return left
  }

  function unary(): Term {
    const first = peek()
    descend()
    if (signOf(first) === '-')
      throw new FormulaError('in a formula with numbers, write 0 - a for a negative, or ~a for "not"', first)
    if (first.kind === 'not') {
      take()
      return { kind: first.text === '~' ? 'invert' : 'not', of: unary(), ...since(first) }
    }
    let term = atom()
    while (takeIf('[')) {
      descend()
      const high = index()
      const low = takeIf(':') ? index() : high
      expect(']')
      term = { kind: 'slice', of: term, high, low, ...since(first) }
    }
    return term
  }

  function index(): number {
    if (!/^\d+$/.test(peek().text)) throw unexpected('the number of a bit')
    return Number(take().text)
  }

  function atom(): Term {
    const first = peek()
    const { kind, text, start, end } = first
    if (kind === '(') {
      take()
      const inner = choice()
      if (peek().kind === 'end') throw new FormulaError('this bracket is never closed', first)
      if (peek().kind !== ')') throw unexpected('a sign, such as + or ==,')
      take()
      return inner
    }
    if (takeIf('{')) {
      const parts = [choice()]
      while (takeIf(',')) parts.push(choice())
      expect('}')
      return { kind: 'join', parts, ...since(first) }
    }
    if (SIZED_NUMBER.test(text)) return sizedNumber(take())
    if (kind !== 'name' && kind !== 'true' && kind !== 'false') throw unexpected('a name or a number')
    take()
    if (kind !== 'name') return { kind: 'number', value: BigInt(kind === 'true'), text, start, end }
    const name = nameOf(first)
    const bits = scope.buses.get(name)
    if (bits) return { kind: 'bus', name, bits, start, end }
    const isNumber = !scope.bits.has(name) && isNumeral(text)
    return isNumber
      ? { kind: 'number', value: BigInt(text), text, start, end }
      : { kind: 'bit', name, start, end }
  }

  const whole = choice()
  if (peek().kind !== 'end') throw unexpected('a sign, such as + or ==,')
  return whole
}

/** `a < b < c` and `a nand b nand c` mean different things to different readers. */
const isUnchained = (sign: Sign): boolean => RANKS[sign] === RANKS['=='] || infixWords.has(sign)

function sizedNumber(token: Token): Term {
  const { text, start, end } = token
  const [, size, letter, written] = SIZED_NUMBER.exec(text) ?? []
  const [width, base, digits] = [Number(size), letter.toLowerCase(), written.replaceAll('_', '')]
  if (width < 1 || width > MAX_WIDTH)
    throw new FormulaError(`a number has from 1 to ${formatNumber(MAX_WIDTH)} bits`, token)
  const radix = { b: 2, o: 8, d: 10 }[base] ?? 16
  const wrong = [...digits].find((digit) => parseInt(digit, 16) >= radix)
  if (wrong) throw new FormulaError(`${quote(wrong)} is not a digit in base ${radix}`, token)
  const value = BigInt(PREFIXES[base] + digits)
  if (value >> BigInt(width) > 0n) throw new FormulaError(`${text} does not fit in its own width`, token)
  return { kind: 'number', value, width, text, start, end }
}

/** The names of the bits that a slice takes from a bus, by the bus's own numbers, least significant first. */
export function slicedBits(
  slice: Span & { high: number; low: number },
  name: string,
  bits: readonly string[],
): string[] {
  const numbers = bits.map((bit) => Number(NUMBERED_BIT.exec(bit)?.[2]))
  const [from, to] = [slice.low, slice.high].map((number) => numbers.indexOf(number))
  const whole = `${writtenName(name)}[${numbers.at(-1)}:${numbers[0]}]`
  if (from < 0 || to < 0) throw new FormulaError(`this goes beyond the bus, which is ${whole}`, slice)
  if (from > to) throw new FormulaError(`the most significant bit comes first, as in ${whole}`, slice)
  return bits.slice(from, to + 1)
}

/** With brackets around every part, apart from those of a chain such as `a + b + c`. */
export function printTerm(term: Term): string {
  const inner = (part: Term): string =>
    part.kind === 'binary' || part.kind === 'choice' ? `(${printTerm(part)})` : printTerm(part)
  switch (term.kind) {
    case 'bit':
    case 'bus':
      return writtenName(term.name)
    case 'number':
      return term.text
    case 'slice':
      return `${inner(term.of)}[${term.high}${term.low === term.high ? '' : `:${term.low}`}]`
    case 'join':
      return `{${term.parts.map(printTerm).join(', ')}}`
    case 'not':
    case 'invert':
      return (term.kind === 'not' ? '!' : '~') + inner(term.of)
    case 'choice':
      return `${inner(term.condition)} ? ${inner(term.whenOne)} : ${inner(term.whenZero)}`
    case 'binary': {
      const { sign, left, right } = term
      const isChain = left.kind === 'binary' && left.sign === sign && '+*&|^'.includes(sign)
      return `${isChain ? printTerm(left) : inner(left)} ${sign} ${inner(right)}`
    }
  }
}
