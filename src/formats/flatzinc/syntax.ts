import { domainOf, range, type Domain } from '../../csp/domain'
import { InputError } from '../../fault'
import { placeAt } from '../text'

const MAX_NESTING = 100

export type Expression =
  | number
  | boolean
  | { kind: 'set'; domain: Domain }
  | { kind: 'array'; items: Expression[] }
  | { kind: 'string'; text: string }
  | { kind: 'float' }
  | Call
  | { kind: 'name'; name: string; index?: number }

export interface Call {
  kind: 'call'
  name: string
  args: Expression[]
}

interface Item {
  line: number
  annotations: Expression[]
}

export interface Declaration extends Item {
  name: string
  type: 'bool' | 'int' | 'set' | 'float'
  isVariable: boolean
  /** Of an integer, or of a set's elements. */
  domain?: Domain
  /** Of an array. */
  length?: number
  /** Of an array that had several dimensions before it was flattened. */
  rowCount?: number
  /** What the model calls an array that the compiler has renamed. */
  ownName?: string
  value?: Expression
}

export interface FlatZinc {
  declarations: Declaration[]
  /** `start` and `end` are offsets into the text. */
  constraints: (Item & Call & { start: number; end: number })[]
  goal: Item & { direction?: 'minimise' | 'maximise'; objective?: Expression }
}

const TOKEN =
  /(?:\s+|%.*)*(-?0x[\da-fA-F]+|-?0o[0-7]+|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|[a-zA-Z_]\w*|'[^'\n]*'|"(?:[^"\\\n]|\\.)*"|\.\.|::|[^]|$)/y

export function parseFlatZinc(text: string): FlatZinc {
  return new Parser(text).model()
}

class Parser {
  private token = ''
  private end = 0
  private line = 1

  constructor(private readonly text: string) {
    this.take()
  }

  model(): FlatZinc {
    const declarations: Declaration[] = []
    const constraints: FlatZinc['constraints'] = []
    while (this.token !== 'solve') {
      const { line } = this
      const start = this.end - this.token.length
      if (this.accept('predicate')) this.skipSignature()
      else if (this.accept('constraint')) {
        const call = this.expression()
        if (typeof call !== 'object' || call.kind !== 'call')
          throw this.unexpected('a constraint with its arguments')
        constraints.push({ ...call, line, annotations: this.annotations(), start, end: this.end })
      } else declarations.push(this.declaration())
      this.expect(';')
    }
    const { line } = this
    this.take()
    const annotations = this.annotations()
    const direction = this.accept('minimize') ? 'minimise' : this.accept('maximize') ? 'maximise' : undefined
    const objective = direction && this.expression()
    if (!direction) this.expect('satisfy')
    this.expect(';')
    this.expect('')
    return { declarations, constraints, goal: { line, annotations, direction, objective } }
  }

  /** What a predicate means is known by its name, so one that brings a meaning of its own is refused. */
  private skipSignature(): void {
    for (; this.token !== ';' && this.token !== ''; this.take())
      if (this.token === '=')
        throw this.error('a predicate in FlatZinc cannot have a body; is this a .mzn model?')
  }

  private declaration(): Declaration {
    const { line } = this
    let length: number | undefined
    if (this.accept('array')) {
      for (const token of ['[', '1', '..']) this.expect(token)
      length = this.integer()
      for (const token of [']', 'of']) this.expect(token)
    }
    const isVariable = this.accept('var')
    const isSet = this.accept('set')
    if (isSet) this.expect('of')
    const named = (['bool', 'int', 'float'] as const).find((word) => this.accept(word))
    const bounds = named ? undefined : this.expression()
    if (
      bounds !== undefined &&
      (typeof bounds !== 'object' || (bounds.kind !== 'set' && bounds.kind !== 'float'))
    )
      throw this.unexpected('a type')
    this.expect(':')
    const name = this.name()
    const annotations = this.annotations()
    const type = named === 'float' || bounds?.kind === 'float' ? 'float' : isSet ? 'set' : (named ?? 'int')
    return {
      line,
      name,
      type,
      isVariable,
      length,
      annotations,
      domain: bounds?.kind === 'set' ? bounds.domain : undefined,
      value: this.accept('=') ? this.expression() : undefined,
    }
  }

  private annotations(): Expression[] {
    const annotations = []
    while (this.accept('::')) annotations.push(this.expression())
    return annotations
  }

  private expression(depth: number = 0): Expression {
    const { token } = this
    if (depth > MAX_NESTING) throw this.error(`nested more than ${MAX_NESTING} levels deep`)
    if (this.accept('[')) return { kind: 'array', items: this.list(']', () => this.expression(depth + 1)) }
    if (this.accept('{')) return { kind: 'set', domain: domainOf(this.list('}', () => this.integer())) }
    if (token === 'true' || token === 'false') return this.take() === 'true'
    if (/^".*"$/.test(token)) return { kind: 'string', text: this.take().slice(1, -1) }
    if (/^-?\d+[.eE]/.test(token)) {
      this.take()
      if (this.accept('..')) this.take()
      return { kind: 'float' }
    }
    if (/^-?\d/.test(token)) {
      const low = this.integer()
      return this.accept('..') ? { kind: 'set', domain: range(low, this.integer()) } : low
    }
    const name = this.name()
    if (this.accept('('))
      return { kind: 'call', name, args: this.list(')', () => this.expression(depth + 1)) }
    return {
      kind: 'name',
      name,
      index: this.accept('[') ? this.index() : undefined,
    }
  }

  private index(): number {
    const index = this.integer()
    this.expect(']')
    return index
  }

  private integer(): number {
    const size = /^-?(\d+|0[xo]\w+)$/.test(this.token) ? Number(this.token.replace('-', '')) : NaN
    if (!Number.isSafeInteger(size)) throw this.unexpected('a whole number below 2^53')
    return this.take().startsWith('-') ? 0 - size : size
  }

  private name(): string {
    if (!/^([a-zA-Z_]|'.*')/.test(this.token)) throw this.unexpected('a name')
    return this.take()
  }

  private list<T>(end: string, item: () => T): T[] {
    const items: T[] = []
    while (!this.accept(end)) {
      items.push(item())
      if (this.token !== end) this.expect(',')
    }
    return items
  }

  private accept(token: string): boolean {
    return this.token === token && this.take() === token
  }

  private expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(token ? `"${token}"` : 'the end of the file')
  }

  private take(): string {
    const { token, text } = this
    TOKEN.lastIndex = this.end
    this.token = TOKEN.exec(text)?.[1] ?? ''
    for (; this.end < TOKEN.lastIndex; this.end++) if (text[this.end] === '\n') this.line++
    return token
  }

  private unexpected(expected: string): InputError {
    return this.error(
      `expected ${expected} but found ${this.token ? `"${this.token.slice(0, 24)}"` : 'the end of the file'}`,
    )
  }

  private error(message: string): InputError {
    return new InputError(message, placeAt(this.text, this.end - this.token.length))
  }
}
