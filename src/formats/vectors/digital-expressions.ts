// The words and the arithmetic of Digital's test cases. Numbers have 64 bits and a sign.
import { InputError } from '../../fault'

export type Variables = Map<string, bigint>
export type Expression = (variables: Variables) => bigint

const TOKEN = /\d[\w.:]*|[A-Za-z_]\w*|<<|>>|[<>!]=|\n|\S/g
const MAX_DEPTH = 200

/** The loosest first. */
const OPERATORS: Record<string, ((a: bigint, b: bigint) => bigint | boolean) | undefined>[] = [
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '=': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << (b & 63n), '>>': (a, b) => a >> (b & 63n) },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b },
]

const PREFIXES = new Map<string, (a: bigint) => bigint>([
  ['-', (a) => -a],
  ['~', (a) => ~a],
  ['!', (a) => BigInt(a === 0n)],
])

const FUNCTIONS = new Map<string, (...values: bigint[]) => bigint>([
  ['ite', (condition, then, otherwise) => (condition !== 0n ? then : otherwise)],
  ['signExt', (bits, value) => BigInt.asIntN(Number(bits & 63n) || 64, value)],
])

export class Tokens {
  private readonly tokens: string[]
  private place = 0
  private depth = 0

  constructor(
    text: string,
    public line: number,
  ) {
    this.tokens = text.match(TOKEN) ?? []
  }

  /** The end of the text is an empty word. */
  peek(): string {
    return this.tokens[this.place] ?? ''
  }

  next(): string {
    if (this.peek() === '\n') this.line++
    return this.tokens[this.place++] ?? ''
  }

  takes(token: string): boolean {
    return this.peek() === token && this.next() === token
  }

  expect(token: string): void {
    if (!this.takes(token)) throw this.error(`expected "${token}"`)
  }

  error(message: string, line: number = this.line): InputError {
    return new InputError(`in a test case: ${message}`, { line })
  }

  nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw this.error(`nested more than the limit of ${MAX_DEPTH} levels deep`)
    const result = read()
    this.depth--
    return result
  }

  expression(level: number = 0): Expression {
    if (level === OPERATORS.length) return this.nested(() => this.operand())
    const { line } = this
    const first = this.expression(level + 1)
    const rest: [string, Expression][] = []
    while (Object.hasOwn(OPERATORS[level], this.peek())) rest.push([this.next(), this.expression(level + 1)])
    if (rest.length === 0) return first
    return (variables) =>
      rest.reduce((left, [sign, operand]) => {
        const right = operand(variables)
        if (right === 0n && '/%'.includes(sign)) throw this.error('division by 0', line)
        return BigInt.asIntN(64, BigInt(OPERATORS[level][sign]?.(left, right) ?? 0))
      }, first(variables))
  }

  /** A leading 0 means octal. */
  number(token: string): bigint {
    if (!/^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)$/i.test(token))
      throw this.error(token.trim() ? `"${token}" is not a number` : 'expected a value')
    return BigInt(token.replace(/^0(?=\d)/, '0o'))
  }

  private operand(): Expression {
    const { line } = this
    const token = this.next()
    const prefix = PREFIXES.get(token)
    if (prefix) {
      const inner = this.nested(() => this.operand())
      return (variables) => prefix(inner(variables))
    }
    if (token === '(') {
      const inner = this.expression()
      this.expect(')')
      return inner
    }
    if (!/^[A-Za-z_]/.test(token)) {
      const value = this.number(token)
      return () => value
    }
    if (this.takes('(')) return this.call(token)
    return (variables) => {
      const value = variables.get(token)
      if (value !== undefined) return value
      throw this.error(`"${token}" is not a variable; reading the circuit's signals is not supported`, line)
    }
  }

  private call(name: string): Expression {
    const apply = FUNCTIONS.get(name)
    if (!apply) throw this.error(`the function "${name}" is not supported`)
    const operands = [this.expression()]
    while (this.takes(',')) operands.push(this.expression())
    this.expect(')')
    if (operands.length !== apply.length) throw this.error(`"${name}" takes ${apply.length} values`)
    return (variables) => apply(...operands.map((operand) => operand(variables)))
  }
}
