// Some texts parse, but most likely not as their writer meant: other books use the same signs for other
// things. Each doubt asks for evidence in the text itself, so that an ordinary file raises none.
import type { Fault } from '../fault'
import { listed } from '../words'
import { linesOf } from './algebra'
import { subformulas, type Formula } from './formula'
import type { LogicText, Statement } from './parse'
import { nameOf, quote, type Token } from './tokens'

/** A longer text was written by a program. */
const MAX_CHARACTERS = 200_000
/** The capitals that books use for any proposition. Beside others, T and F are initials or next in line. */
const STOCK_LETTERS = 'ABCDPQRXYZ'
/** The letters of one piece of algebra lie this close together in the alphabet. */
const ALGEBRA_SPREAD = 6

interface Reading {
  text: string
  tokens: Token[]
  statements: Statement[]
  /** Each name's uses. */
  names: Map<string, Token[]>
}

type Doubt = (reading: Reading) => Fault | undefined

/** Remarks on what is likely to have been misread: one of each kind at most, in the order of the text. */
export function doubtsAbout(text: string, { statements }: LogicText): Fault[] {
  if (text.length > MAX_CHARACTERS) return []
  const tokens = [...linesOf(text)].flatMap((line) => line.tokens)
  const names = new Map<string, Token[]>()
  for (const token of tokens.filter(({ kind }) => kind === 'name'))
    if (!names.get(nameOf(token))?.push(token)) names.set(nameOf(token), [token])
  return DOUBTS.flatMap((doubt) => doubt({ text, tokens, statements, names }) ?? []).sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  )
}

const at = ({ line, column }: Token, message: string): Fault => ({ line, column, message })

/** The remark on the first name for which there is one. */
function firstName({ names }: Reading, remarkOn: (name: string) => string | undefined): Fault | undefined {
  for (const [name, [first]] of names) {
    const message = remarkOn(name)
    if (message) return at(first, message)
  }
  return undefined
}

/** `p |- q`. Someone who negates with a minus elsewhere may write `p|-q`, but leaves no blank after it. */
const turnstile: Doubt = ({ text, tokens }) => {
  const isJoinedToBar = (i: number): boolean =>
    tokens[i - 1]?.text.endsWith('|') && tokens[i - 1].end === tokens[i].start
  const negatesWithMinus = tokens.some((token, i) => token.text === '-' && !isJoinedToBar(i))
  let depth = 0
  const signs = tokens.filter((token, i) => {
    depth += Number(token.kind === '(') - Number(token.kind === ')')
    return depth === 0 && token.text === '-' && isJoinedToBar(i)
  })
  const isAlone = (sign: Token, i: number): boolean =>
    signs[i - 1]?.line !== sign.line && signs[i + 1]?.line !== sign.line
  const sign = signs.find((one, i) => isAlone(one, i) && (/\s/.test(text[one.end]) || !negatesWithMinus))
  const message = '"|-" is read as "or not"; to ask what follows, start a line with |= and the goal'
  return sign && at({ ...sign, column: sign.column - 1 }, message)
}

/** `p ^ q`, with no other sign for "and". Equations of parity have no such sign either, but look different. */
const caret: Doubt = ({ tokens, names }) => {
  const sign = tokens.find(({ text }) => text === '^')
  const has = (...kinds: Token['kind'][]): boolean => tokens.some(({ kind }) => kinds.includes(kind))
  const isArgument = has('or', 'implies', 'goal') || [...names.keys()].every((name) => /^[p-s]$/i.test(name))
  if (!sign || has('and') || !isArgument) return undefined
  return at(sign, '"^" is read as exclusive or; write & for "and", or xor if that is meant')
}

/** `T` and `F`. */
const letterAsConstant: Doubt = (reading) => {
  const capitals = [...reading.names.keys()].filter((name) => /^[A-Z]$/.test(name))
  if (capitals.some((name) => !`${STOCK_LETTERS}TF`.includes(name))) return undefined
  const stated = new Set(reading.statements.map(({ formula, isGoal }) => !isGoal && nameOfLiteral(formula)))
  // `F = AB + C` is how books name a function.
  for (const [place, token] of reading.tokens.entries())
    if (token.column === 1 && reading.tokens[place + 1]?.text === '=') stated.add(token.text)
  return firstName(reading, (name) => {
    const constant = name === 'T' ? 'true or ⊤' : name === 'F' ? 'false or ⊥' : undefined
    if (!constant || stated.has(name)) return undefined
    return `${name} is read as a name like any other; for the constant, write ${constant}`
  })
}

function nameOfLiteral(formula: Formula): string | undefined {
  const atom = formula.kind === 'not' ? formula.operands[0] : formula
  return atom.kind === 'name' ? atom.name : undefined
}

/** `AB` for `A & B`, and `x1x2`. */
const juxtaposition: Doubt = (reading) => {
  const { names, tokens, statements } = reading
  const all = [...names.keys()]
  const isAlgebra = !tokens.some(({ kind }) => kind === 'and') && areProducts(all)
  // A line such as `ab <-> a & b` gives a name that is used elsewhere its meaning.
  const defined = new Set(
    statements.flatMap(({ formula }) => (formula.kind === 'iff' ? formula.operands.map(nameOfLiteral) : [])),
  )
  return firstName(reading, (name) => {
    const factors = /^(?:\p{L}\d*){2,6}$/u.test(name) ? (name.match(/\p{L}\d*/gu) ?? []) : []
    if (names.get(name)?.every(({ text }) => text.normalize() !== name)) return undefined
    if (factors.length === 0 || new Set(factors).size < factors.length) return undefined
    if (defined.has(name) && new Set(names.get(name)?.map(({ line }) => line)).size > 1) return undefined
    const isWord = /^\p{Ll}{3,}$/u.test(name) && !isInOrder(name)
    if (!isAlgebra && (isWord || !factors.every((factor) => names.has(factor)))) return undefined
    return `${name} is read as one name; for a product, write ${factors.join(' & ')}`
  })
}

const isInOrder = (name: string): boolean => [...name].every((letter, i) => i === 0 || name[i - 1] < letter)

/** Whether the names are like those of `AB | AC | BC`: a few neighbouring letters, in order, that recur. */
function areProducts(names: string[]): boolean {
  if (!names.every((name) => /^[a-z]+$/i.test(name) && isInOrder(name))) return false
  const codes = [...names.join('')].map((letter) => letter.charCodeAt(0)).sort((a, b) => a - b)
  return new Set(codes).size < codes.length && codes[codes.length - 1] - codes[0] < ALGEBRA_SPREAD
}

/** `pvq`, `notp`. */
const missingBlanks: Doubt = (reading) =>
  firstName(reading, (name) => {
    const [, left, word, right] = /^(\p{L}\d*)?(v|and|x?or|not)(\p{L}\d*)$/iu.exec(name) ?? []
    const operands = /^not$/i.test(word) && !left ? [right] : [left, right]
    if (!operands.every((operand) => reading.names.has(operand))) return undefined
    const meant = [left, word.toLowerCase() === 'v' ? '|' : word, right].filter(Boolean).join(' ')
    return `${name} is read as one name, not as ${meant}`
  })

/** `Ā` beside `A`. Outside algebra a macron is part of its letter, as in `māori`. */
const macron: Doubt = (reading) =>
  firstName(reading, (name) => {
    const bare = name
      .normalize('NFD')
      .replace(/\u0304/g, '')
      .normalize()
    if (bare === name || !reading.names.has(bare)) return undefined
    return `${name} is read as a name of its own; for a negation, write !${bare}`
  })

/** `{{1, -2}, {2, 3}}`, as DIMACS numbers its variables. */
const numberedVariables: Doubt = ({ tokens, names }) => {
  const constant = tokens.find(({ text }) => text === '0' || text === '1')
  const numeral = [...names.keys()].find((name) => /^\d+$/.test(name))
  if (!constant || !numeral) return undefined
  const read = `${constant.text} is read as the constant ${constant.kind}, but ${numeral} as a name`
  return at(constant, `${read}; for a variable, write x${constant.text}`)
}

/** `Rain` once, beside `rain`. Single letters are often told apart on purpose, so then it takes a goal. */
const strayCase: Doubt = (reading) => {
  const { names, statements } = reading
  const spellings = new Map<string, string[]>()
  for (const name of names.keys())
    if (!spellings.get(name.toLowerCase())?.push(name)) spellings.set(name.toLowerCase(), [name])
  const goals = statements.filter(({ isGoal }) => isGoal)
  const isInGoal = ({ start }: Token): boolean =>
    goals.some(({ span }) => span.start <= start && start < span.end)
  return firstName(reading, (name) => {
    const [alike = [], uses = []] = [spellings.get(name.toLowerCase()), names.get(name)]
    if (alike.length < 2 || uses.length > 1 || (name.length === 1 && !isInGoal(uses[0]))) return undefined
    return `${listed(alike.map(quote))} are read as different names, since case counts`
  })
}

/** `a <-> b <-> c`, which in a proof says that all three are equivalent. */
const chainOfEquivalences: Doubt = ({ statements }) => {
  // An operand in brackets starts after its connective's own span does.
  const isChain = (formula: Formula): boolean =>
    formula.kind === 'iff' &&
    formula.operands[0].kind === 'iff' &&
    formula.operands[0].span?.start === formula.span?.start
  const line = statements.find(({ formula }) => subformulas(formula).some(isChain))?.line
  const message =
    'a chain a <-> b <-> c is read as (a <-> b) <-> c, which does not say that all are equivalent'
  return line === undefined ? undefined : { line, message }
}

const DOUBTS = [
  turnstile,
  caret,
  letterAsConstant,
  juxtaposition,
  missingBlanks,
  macron,
  numberedVariables,
  strayCase,
  chainOfEquivalences,
]
