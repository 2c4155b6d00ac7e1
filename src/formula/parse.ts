import { InputError } from '../fault'
import { formatNumber } from '../words'
import { linesOf, type Known, type Line } from './algebra'
import { and, join, namesIn, precedence, type Connective, type Formula, type Span } from './formula'
import { nameOf, quote, type Negated, type Token } from './tokens'

/** A deeper formula is refused. A round number, far past what anyone writes by hand. */
export const MAX_NESTING = 10_000
/** A longer text is refused, since its tokens and tree are all held in memory. A round number. */
const MAX_CHARACTERS = 20_000_000

const NEGATES: Record<Negated, Connective> = { nand: 'and', nor: 'or', xnor: 'xor' }

/** What to write instead of a sign that other notations use. */
const HINTS = new Map([
  ['==', 'for "if and only if" write <->'],
  ['!=', 'for "exclusive or" write xor'],
  ['<', 'the arrows are -> and <->'],
  ['>', 'the arrows are -> and <->'],
  ['.', 'for "and" write & or *'],
  ['[', 'use round brackets'],
  [']', 'use round brackets'],
  [';', 'put each formula on a line of its own'],
  ['/', 'a comment starts with #'],
  ['%', 'a comment starts with #'],
])

/** One formula of a `.logic` text. It may run over several lines. */
export interface Statement {
  formula: Formula
  isGoal: boolean
  /** The line on which it starts. */
  line: number
  span: Span
  /** Its line is written as algebra, where letters side by side are a product. */
  isAlgebra?: true
}

export interface LogicText {
  statements: Statement[]
  /** Every name, the goal's included, in the order of first use. */
  names: string[]
}

/** Reads a `.logic` text whose lines end in "\n". Throws an `InputError` with a line and column. */
export function parseLogic(text: string, known?: Iterable<string>): LogicText {
  if (text.length > MAX_CHARACTERS) {
    throw new InputError(`longer than the limit of ${formatNumber(MAX_CHARACTERS)} characters; use DIMACS`)
  }
  const statements = new Parser(text, known && new Set(known)).statements()
  return { statements, names: namesIn(and(statements.map(({ formula }) => formula))) }
}

/**
 * Reads a text without a goal as one formula: the conjunction of its lines. With `known` names, such as a circuit's
 * ports, a word is a product if it is none of them but is made of them. Any other word is left to the caller as a name.
 */
export function parseFormula(text: string, known?: Iterable<string>): Formula {
  const { statements } = parseLogic(text, known)
  const goal = statements.find(({ isGoal }) => isGoal)
  if (goal) throw new InputError('expected a formula here, not a goal', { line: goal.line, column: 1 })
  return and(statements.map(({ formula }) => formula))
}

/** A finished operand. Its span takes in any brackets around it, which the formula's own leaves out. */
interface Operand extends Span {
  formula: Formula
  depth: number
}

/** An open bracket, or a connective that waits for its last operand. */
interface Pending {
  kind: Connective | '('
  token: Token
  operands: Operand[]
}

/** An operator-precedence parser. It keeps its own stack, so deep nesting cannot overflow the machine's. */
class Parser {
  private readonly lines: Iterator<Line, void>
  private line: Line = { tokens: [], isAlgebra: false }
  private place = 0
  private token: Token
  private readonly pending: Pending[] = []
  private readonly openBrackets: Token[] = []

  constructor(
    private readonly text: string,
    known: Known | undefined,
  ) {
    this.lines = linesOf(text, known)
    this.token = this.nextToken()
  }

  statements(): Statement[] {
    const statements: Statement[] = []
    for (this.skipNewlines(); this.token.kind !== 'end'; this.skipNewlines()) {
      const { kind, start } = this.token
      if (this.text.startsWith('|-', start)) throw at(this.token, 'a goal starts with |=, not with |-')
      if (isBinary(kind)) {
        throw at(
          this.token,
          `a line cannot start with ${quote(this.token.text)}; to go on from the line above, end that one with it`,
        )
      }
      for (const statement of this.argument()) statements.push(statement)
    }
    return statements
  }

  /** A formula, a goal, or premises and their goal: `p, p -> q |= q`. */
  private argument(): Statement[] {
    const statements = this.isAt('goal') ? [] : [this.statement(this.token)]
    const comma = this.isAt(',') && this.token
    while (this.isAt(',')) statements.push(this.statement(this.take()))
    if (this.isAt('goal')) statements.push(this.statement(this.take()))
    else if (comma)
      throw at(comma, 'commas part the premises before |=; without a goal, write & or start a new line')
    if (this.isAt(',') || this.isAt('goal'))
      throw at(this.token, 'a line has one goal; join its parts with & or |')
    return statements
  }

  private statement(previous: Token): Statement {
    const isGoal = previous.kind === 'goal'
    this.skipNewlines()
    const { line, start } = isGoal ? previous : this.token
    const { isAlgebra } = this.line
    const { formula, end } = this.formula(previous)
    return { formula, isGoal, line, span: { start, end }, ...(isAlgebra && { isAlgebra }) }
  }

  private formula(first: Token): Operand {
    let operand = this.operand(first)
    for (;;) {
      if (this.openBrackets.length > 0) this.skipNewlines()
      const { kind } = this.token
      if (isBinary(kind)) operand = this.operand(this.connective(kind, operand))
      else if (kind === 'prime')
        operand = negation(operand, { start: operand.start, end: this.token.end }, this.take())
      else if (kind === (this.openBrackets.at(-1)?.kind === 'overline' ? '}' : ')'))
        operand = this.closeBracket(operand)
      else if (kind === 'newline' || kind === 'end') break
      else if ((kind === ',' || kind === 'goal') && this.openBrackets.length === 0) break
      else throw this.missingConnective(operand)
    }
    const open = this.openBrackets.at(-1)
    if (open) throw at(open, 'this bracket is never closed')
    return this.reduce(operand, 0)
  }

  /** Reads any negations and opening brackets, and then a name, a constant or a set of clauses. */
  private operand(previous: Token): Operand {
    for (
      this.skipNewlines();
      this.isAt('not') || this.isAt('(') || this.isAt('overline');
      this.skipNewlines()
    ) {
      if (!this.isAt('not')) this.openBrackets.push(this.token)
      this.wait({ kind: this.isAt('not') ? 'not' : '(', token: this.token, operands: [] })
      previous = this.take()
    }
    if (this.token.kind === 'end') throw at(previous, `expected a formula after ${quote(previous.text)}`)
    return this.token.kind === '{' ? this.clauseSet() : this.atom('a formula')
  }

  private atom(expected: string): Operand {
    const { kind, start, end } = this.token
    if (kind !== 'name' && kind !== 'true' && kind !== 'false') throw this.unexpected(expected)
    if (this.token.text === '""') throw at(this.token, 'there is no name between these quotes')
    const token = this.take()
    const span = { start, end }
    const formula: Formula =
      kind === 'name'
        ? { kind, name: nameOf(token), span }
        : { kind: 'constant', value: kind === 'true', span }
    return { formula, depth: 0, start, end }
  }

  private connective(written: Connective | Negated, operand: Operand): Token {
    const kind = isNegated(written) ? NEGATES[written] : written
    // ↔ groups to the left, so an earlier one is finished first; → groups to the right, so it waits.
    const left = this.reduce(operand, kind === 'iff' ? 0 : precedence[kind])
    const last = this.pending.at(-1)
    const negated = last?.kind === kind && [last.token, this.token].find((token) => isNegated(token.kind))
    if (negated)
      throw at(this.token, `books group a chain with ${quote(negated.text)} in different ways; add brackets`)
    if (last?.kind === kind && kind !== 'implies') last.operands.push(left)
    else this.wait({ kind, token: this.token, operands: [left] })
    return this.take()
  }

  private closeBracket(operand: Operand): Operand {
    const open = this.openBrackets.pop()
    if (!open) throw at(this.token, 'this bracket closes nothing')
    const inner = this.reduce(operand, 0)
    this.pending.pop()
    const span = { start: open.start, end: this.take().end }
    return open.kind === 'overline' ? negation(inner, span, open) : { ...inner, ...span }
  }

  /** Finishes the waiting connectives that bind tighter than `limit`, back to the last open bracket. */
  private reduce(operand: Operand, limit: number): Operand {
    for (;;) {
      const last = this.pending.at(-1)
      if (!last || last.kind === '(' || precedence[last.kind] <= limit) return operand
      this.pending.pop()
      const operands = [...last.operands, operand]
      const span = { start: Math.min(last.token.start, operands[0].start), end: operand.end }
      const depth = operands.reduce((deepest, { depth }) => Math.max(deepest, depth), 0) + 1
      if (depth > MAX_NESTING) throw tooDeep(last.token)
      operand = {
        formula: { kind: last.kind, operands: operands.map(({ formula }) => formula), span },
        depth,
        ...span,
      }
      if (isNegated(last.token.kind)) operand = negation(operand, span, last.token)
    }
  }

  private wait(pending: Pending): void {
    // A level of nesting is at most a bracket and a connective.
    if (this.pending.push(pending) > 2 * MAX_NESTING || this.openBrackets.length > MAX_NESTING) {
      throw tooDeep(pending.token)
    }
  }

  private clauseSet(): Operand {
    return this.set('and', () => {
      if (this.token.kind !== '{') throw this.unexpected('a clause in braces, as in {{A, !B}, {C}}')
      return this.set('or', () => this.literal()).formula
    })
  }

  private set(kind: 'and' | 'or', member: () => Formula): Operand {
    const open = this.take()
    const members: Formula[] = []
    const goesOn = (): boolean => {
      this.skipNewlines()
      if (this.token.kind === 'end') throw at(open, 'this brace is never closed')
      return this.token.kind !== '}'
    }
    while (goesOn()) {
      members.push(member())
      if (!goesOn()) break
      if (this.token.kind !== ',') throw this.unexpected('"," or "}"')
      this.take()
    }
    const span = { start: open.start, end: this.take().end }
    return { formula: { ...join(kind, members), span }, depth: 3, ...span }
  }

  private literal(): Formula {
    const { start } = this.token
    let negated = false
    for (; this.token.kind === 'not'; this.skipNewlines()) {
      negated = !negated
      this.take()
    }
    const { formula, end } = this.atom('a name or its negation')
    return negated ? { kind: 'not', operands: [formula], span: { start, end } } : formula
  }

  private isAt(kind: Token['kind']): boolean {
    return this.token.kind === kind
  }

  private nextToken(): Token {
    if (this.place === this.line.tokens.length) {
      const { value } = this.lines.next()
      if (!value) return this.token
      this.line = value
      this.place = 0
    }
    const token = this.line.tokens[this.place++]
    if (token.kind === 'other') throw strayError(token)
    return token
  }

  private take(): Token {
    const taken = this.token
    this.token = this.nextToken()
    return taken
  }

  private skipNewlines(): void {
    while (this.token.kind === 'newline') this.take()
  }

  private missingConnective(operand: Operand): InputError {
    const open = this.openBrackets.at(-1)
    // A formula that starts a line inside a bracket is most likely the next statement.
    const startsLine = this.token.start - this.token.column >= operand.end
    if (open && startsLine) {
      return at(
        open,
        `this bracket is still open on line ${this.token.line}, where ${quote(this.token.text)} cannot follow`,
      )
    }
    if (open && (this.isAt(')') || this.isAt('}'))) return this.unexpected(open.kind === '(' ? '")"' : '"}"')
    if (open && this.isAt('goal')) return at(open, 'this bracket is still open where the goal starts')
    return this.unexpected('a connective, such as & or |,')
  }

  private unexpected(expected: string): InputError {
    const found = this.token.kind === 'end' ? 'the end of the text' : quote(this.token.text)
    return at(this.token, `expected ${expected} but found ${found}`)
  }
}

const isNegated = (kind: Token['kind']): kind is Negated => kind in NEGATES

function isBinary(kind: Token['kind']): kind is Exclude<Connective, 'not'> | Negated {
  return isNegated(kind) || (kind !== 'not' && kind in precedence)
}

function negation({ formula, depth }: Operand, span: Span, sign: Token): Operand {
  if (depth >= MAX_NESTING) throw tooDeep(sign)
  return { formula: { kind: 'not', operands: [formula], span }, depth: depth + 1, ...span }
}

export function strayError(token: Token): InputError {
  if (token.text === '"') return at(token, 'a name in quotes is never closed')
  const hint = HINTS.get(token.text)
  return at(token, `${quote(token.text)} is not part of the language${hint ? `; ${hint}` : ''}`)
}

export function at({ line, column }: Token, message: string): InputError {
  return new InputError(message, { line, column })
}

function tooDeep(token: Token): InputError {
  return at(token, `nested more than the limit of ${formatNumber(MAX_NESTING)} levels deep`)
}
