// The grammar of formulas. Every node knows its stretch of the text, so that a complaint can point at it.
import type { Relation } from '../../csp/model'
import { NUMBER_ADVICE, numberIn } from './decimals'
import type { Item } from './items'
import { Mistake } from './mistakes'
import { tokensOf, type Stretch, type Token } from './tokens'

const MAX_NESTING = 200
const RELATIONS = ['=', '!=', '<', '<=', '>', '>='] as const satisfies Relation[]
const ADVICE = new Map(
  Object.entries({
    '/': 'for whole-number division write div',
    '%': 'for a remainder write mod',
    '^': 'for a power, multiply: x * x',
    '&': 'write and',
    '|': 'write or, or abs(…) for a distance',
    '!': 'write not, or != for "different from"',
    '"': 'this quotation mark is never closed',
    "'": 'put such a name in double quotation marks, as in "O\'Neil"',
    '{': 'write a list in round brackets, as in (1, 2, 3)',
    where: '"where" belongs after "for", as in x[i] for i in 1..3 where i != 2',
  }),
)

export type Node = Stretch &
  (
    | { kind: 'number'; value: Item }
    | { kind: 'name'; name: string }
    | { kind: 'index'; name: string; indices: (Node | '*')[] }
    | { kind: 'call'; name: string; of: Node }
    | { kind: 'list' | 'and' | 'or'; parts: Node[] }
    | { kind: 'sum'; parts: Node[]; signs: number[] }
    | { kind: 'product'; parts: Node[]; operators: ('*' | 'div' | 'mod')[] }
    | { kind: 'negative' | 'not'; of: Node }
    | { kind: 'compare'; left: Node; relation: Relation; right: Node }
    | { kind: 'range' | 'in' | 'not in' | 'implies' | 'iff'; left: Node; right: Node }
    | { kind: 'for'; of: Node; loop: Loop }
  )

export type NodeOf<Kind extends Node['kind']> = Node & { kind: Kind }

/** "p, q in People, d in Days where p != q". */
export interface Loop {
  letters: { letter: Token; over: Node }[]
  where?: Node
}

export interface Parsed<Tree> {
  tree: Tree
  /** The names that it uses, and the letters that its loops bring in. */
  names: Token[]
  letters: Token[]
}

export const parseFormula = (text: string): Parsed<Node> => new Parser(text).whole((parser) => parser.list())

export const parseLoop = (text: string): Parsed<Loop> => new Parser(text).whole((parser) => parser.loop())

class Parser {
  private readonly tokens: Token[]
  private readonly names: Token[] = []
  private readonly letters: Token[] = []
  private at = 0
  private depth = 0

  constructor(private readonly text: string) {
    this.tokens = tokensOf(text)
  }

  whole<Tree>(read: (parser: Parser) => Tree): Parsed<Tree> {
    if (this.tokens.length === 0) throw new Mistake('fill in the blank', { from: 0, to: 0 })
    const tree = read(this)
    if (this.at < this.tokens.length) throw this.unexpected('an operator or a comma')
    return { tree, names: this.names, letters: this.letters }
  }

  list(): Node {
    const start = this.at
    const parts = [this.implication()]
    while (this.accept(',')) parts.push(this.implication())
    const of: Node = parts.length === 1 ? parts[0] : { kind: 'list', parts, ...this.since(start) }
    return this.accept('for') ? { kind: 'for', of, loop: this.loop(), ...this.since(start) } : of
  }

  loop(): Loop {
    this.accept('for')
    const letters: Loop['letters'] = []
    do {
      this.accept('each')
      const names = [this.letter()]
      while (this.accept(',', 'and')) names.push(this.letter())
      if (!this.accept('in')) throw this.unexpected(`"in" and a set, as in ${names[0].text} in 1..3,`)
      const over = this.range()
      for (const letter of names) letters.push({ letter, over })
      if (letters.length > MAX_NESTING) throw this.tooDeep()
    } while (this.accept(',', 'and', 'for'))
    return { letters, where: this.accept('where') && this.implication() }
  }

  private letter(): Token {
    const token = this.tokens.at(this.at)
    if (token?.kind !== 'name') throw this.unexpected('a letter to stand for each member')
    this.letters.push(this.tokens[this.at++])
    return token
  }

  private implication(): Node {
    const start = this.at
    const left = this.junction('or')
    const kind = this.accept('implies', 'iff')
    return kind ? { kind, left, right: this.nested(() => this.implication()), ...this.since(start) } : left
  }

  private junction(kind: 'or' | 'and'): Node {
    const start = this.at
    const parts = []
    do parts.push(kind === 'or' ? this.junction('and') : this.comparison())
    while (this.accept(kind))
    return parts.length === 1 ? parts[0] : { kind, parts, ...this.since(start) }
  }

  private comparison(): Node {
    const start = this.at
    if (this.accept('not'))
      return { kind: 'not', of: this.nested(() => this.comparison()), ...this.since(start) }
    const left = this.range()
    const kind = this.accept('in', 'not in')
    if (kind) return { kind, left, right: this.range(), ...this.since(start) }
    const relation = this.accept(...RELATIONS)
    if (!relation) return left
    const right = this.range()
    if (this.accept(...RELATIONS))
      throw new Mistake('compare two things at a time, as in a < b and b < c', this.since(this.at - 1))
    return { kind: 'compare', left, relation, right, ...this.since(start) }
  }

  private range(): Node {
    const start = this.at
    const left = this.sum()
    return this.accept('..') ? { kind: 'range', left, right: this.sum(), ...this.since(start) } : left
  }

  private sum(): Node {
    const start = this.at
    const [parts, signs] = [[this.product()], [1]]
    for (let sign; (sign = this.accept('+', '-'));) {
      signs.push(sign === '+' ? 1 : -1)
      parts.push(this.product())
    }
    return parts.length === 1 ? parts[0] : { kind: 'sum', parts, signs, ...this.since(start) }
  }

  private product(): Node {
    const start = this.at
    const parts = [this.nested(() => this.factor())]
    const operators: NodeOf<'product'>['operators'] = []
    for (let operator; (operator = this.accept('*', 'div', 'mod'));) {
      operators.push(operator)
      parts.push(this.nested(() => this.factor()))
    }
    return parts.length === 1 ? parts[0] : { kind: 'product', parts, operators, ...this.since(start) }
  }

  private factor(): Node {
    const start = this.at
    if (this.accept('-'))
      return { kind: 'negative', of: this.nested(() => this.factor()), ...this.since(start) }
    if (this.accept('(')) return this.closedBy(')', this.list())
    const token = this.tokens.at(start)
    if (!token || token.kind === 'sign') throw this.unexpected('a name or a number')
    const { kind, text: name } = token
    this.at++
    if (kind === 'number') {
      const value = numberIn(name)
      if (value) return { kind, value, ...this.since(start) }
      throw new Mistake(`${name} cannot be read as a number; ${NUMBER_ADVICE}`, token)
    }
    if (kind === 'function' && this.accept('('))
      return { kind: 'call', name, of: this.closedBy(')', this.list()), ...this.since(start) }
    this.names.push(token)
    if (!this.accept('[')) return { kind: 'name', name, ...this.since(start) }
    const indices: NodeOf<'index'>['indices'] = []
    do indices.push(this.accept('*') ?? this.range())
    while (this.accept(','))
    return { kind: 'index', name, indices: this.closedBy(']', indices), ...this.since(start) }
  }

  private nested(read: () => Node): Node {
    if (++this.depth > MAX_NESTING) throw this.tooDeep()
    const node = read()
    this.depth--
    return node
  }

  private closedBy<T>(bracket: string, inside: T): T {
    if (!this.accept(bracket)) throw this.unexpected(`"${bracket}"`)
    return inside
  }

  private accept<const Sign extends string>(...signs: Sign[]): Sign | undefined {
    const token = this.tokens.at(this.at)
    const sign = signs.find((one) => token?.kind === 'sign' && token.text === one)
    if (sign) this.at++
    return sign
  }

  /** From this token to the last one that was read. */
  private since(start: number): Stretch {
    return { from: this.tokens[start].from, to: this.tokens[this.at - 1].to }
  }

  private tooDeep(): Mistake {
    return new Mistake(`nested more than ${MAX_NESTING} levels deep`, this.since(this.at - 1))
  }

  private unexpected(expected: string): Mistake {
    const token = this.tokens.at(this.at)
    const end = this.text.trimEnd().length
    if (!token) return new Mistake(`expected ${expected} but found the end`, { from: end, to: end })
    const advice = token.kind === 'sign' ? ADVICE.get(token.text) : undefined
    return new Mistake(
      advice ?? `expected ${expected} but found "${this.text.slice(token.from, token.to)}"`,
      token,
    )
  }
}
