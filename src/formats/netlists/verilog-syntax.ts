// The gate-level subset of Verilog: ports, wires, primitives, instances, `assign`, and plain flip-flops.
import { InputError } from '../../fault'
import { placeAt } from '../text'

const MAX_VECTOR_BITS = 65_536
const MAX_NESTING = 250

export type Expression = { line: number } & (
  | { kind: 'net'; name: string; range?: [number, number] }
  | { kind: 'number'; value: bigint; width: number }
  | { kind: 'concatenation'; parts: Expression[]; times: number }
  | { kind: 'operation'; operator: string; operands: Expression[] }
)

export interface Declaration {
  direction?: string
  range?: [number, number]
  start?: bigint
  line: number
}

export interface Instance {
  module: string
  name: string
  line: number
  connections: { port?: string; value?: Expression }[]
}

export interface Module {
  name: string
  ports: string[]
  nets: Map<string, Declaration>
  assignments: { target: Expression; value: Expression; clock?: Expression }[]
  instances: Instance[]
}

const SKIPPED =
  /(?:\s+|\/\/.*|\/\*[^]*?\*\/|\(\*(?!\))[^]*?\*\)|`(?:timescale|default_nettype|(?:end)?celldefine|resetall).*)*/y
const TOKEN =
  /\\\S+|[a-zA-Z_][\w$]*|\d*\s*'[sS]?[a-zA-Z]\s*[\w?]+|\d[\d_.]*|~[&|^]|\^~|&&|\|\||[=!<>]=|<<|>>|[^]/y
const BINARY_LEVELS = [['||'], ['&&'], ['|'], ['^', '~^', '^~'], ['&'], ['==', '!='], ['+', '-']]
const UNARY = ['~', '!', '&', '|', '^', '~&', '~|', '~^', '^~']
const DIRECTIONS = ['input', 'output']
const NET_TYPES = ['wire', 'reg', 'logic', 'tri', 'supply0', 'supply1']
const BEHAVIOURAL =
  /^(inout|parameter|localparam|generate|genvar|function|task|initial|integer|specify|defparam|always_\w+|signed|if|case|for)$/

export function parseVerilog(text: string): Module[] {
  return new Parser(text).modules()
}

class Parser {
  private token = ''
  private start = 0
  private line = 1
  private depth = 0

  constructor(private readonly text: string) {
    this.take()
  }

  modules(): Module[] {
    const modules: Module[] = []
    while (this.token !== '') modules.push(this.module())
    return modules
  }

  private module(): Module {
    this.expect('module')
    const module: Module = { name: this.name(), ports: [], nets: new Map(), assignments: [], instances: [] }
    if (this.accept('(')) {
      let declared: Declaration | undefined
      module.ports = this.list(')', () => {
        if (DIRECTIONS.includes(this.token)) declared = this.declarationHead()
        return declared ? this.declare(module, declared) : this.name()
      })
    }
    this.expect(';')
    while (!this.accept('endmodule')) this.item(module)
    return module
  }

  private item(module: Module): void {
    if (DIRECTIONS.includes(this.token) || NET_TYPES.includes(this.token)) {
      const supply = /^supply(\d)$/.exec(this.token)?.[1]
      const head = this.declarationHead()
      for (const name of this.list(';', () => this.declare(module, head))) {
        const { line } = head
        if (supply)
          module.assignments.push({
            target: { kind: 'net', name, line },
            value: { kind: 'number', value: BigInt(supply), width: 1, line },
          })
      }
    } else if (this.accept('assign')) {
      this.skipDelay()
      this.list(';', () => module.assignments.push(this.assignment('=')))
    } else if (this.accept('always')) this.flipFlops(module)
    else if (!this.accept(';')) this.instances(module)
  }

  private declarationHead(): Declaration & { isRegister: boolean } {
    const { line } = this
    const direction = DIRECTIONS.includes(this.token) ? this.take() : undefined
    const type = NET_TYPES.includes(this.token) ? this.take() : undefined
    return {
      direction,
      isRegister: type === 'reg',
      range: this.token === '[' ? this.range() : undefined,
      line,
    }
  }

  private declare(module: Module, head: Declaration & { isRegister?: boolean }): string {
    const { line } = this
    const name = this.name()
    const earlier = module.nets.get(name)
    const declaration: Declaration = {
      line,
      direction: head.direction ?? earlier?.direction,
      range: head.range ?? earlier?.range,
    }
    module.nets.set(name, declaration)
    if (!this.accept('=')) return name
    const value = this.expression()
    if (head.isRegister && value.kind === 'number') declaration.start = value.value
    else module.assignments.push({ target: { kind: 'net', name, line }, value })
    return name
  }

  private assignment(sign: string): { target: Expression; value: Expression } {
    const target = this.primary()
    this.expect(sign)
    return { target, value: this.expression() }
  }

  private flipFlops(module: Module): void {
    if (!this.accept('@') || !this.accept('(') || !this.accept('posedge'))
      throw this.error('of "always", only "always @(posedge clock) q <= d;" is supported')
    const clock = this.primary()
    this.expect(')')
    const isBlock = this.accept('begin')
    do {
      module.assignments.push({ ...this.assignment('<='), clock })
      this.expect(';')
    } while (isBlock && !this.accept('end'))
  }

  private instances(module: Module): void {
    const type = this.name()
    this.skipDelay()
    this.list(';', () => {
      const { line } = this
      const name = this.token === '(' ? `${type}@${line}` : this.name()
      this.expect('(')
      const connections = this.list(')', () => {
        if (!this.accept('.'))
          return { value: this.token === ',' || this.token === ')' ? undefined : this.expression() }
        const port = this.name()
        this.expect('(')
        return { port, value: this.list(')', () => this.expression())[0] }
      })
      module.instances.push({ module: type, name, line, connections })
    })
  }

  private expression(): Expression {
    const { line } = this
    const condition = this.binary(0)
    if (!this.accept('?')) return condition
    const whenTrue = this.nested(() => this.expression())
    this.expect(':')
    return {
      kind: 'operation',
      operator: '?',
      operands: [condition, whenTrue, this.nested(() => this.expression())],
      line,
    }
  }

  private binary(level: number): Expression {
    if (level === BINARY_LEVELS.length) return this.nested(() => this.primary())
    let left = this.binary(level + 1)
    while (BINARY_LEVELS[level].includes(this.token)) {
      const { line } = this
      const operator = this.take()
      const right = this.binary(level + 1)
      // A long sum of products stays flat, so its length is no limit.
      if (
        left.kind === 'operation' &&
        left.operator === operator &&
        left.operands.length > 1 &&
        '&|^'.includes(operator)
      )
        left.operands.push(right)
      else left = { kind: 'operation', operator, operands: [left, right], line }
    }
    return left
  }

  private primary(): Expression {
    const { line, token } = this
    if (UNARY.includes(token))
      return { kind: 'operation', operator: this.take(), operands: [this.nested(() => this.primary())], line }
    if (/^[\d']/.test(token)) return { kind: 'number', ...this.number(), line }
    if (this.accept('(')) {
      const inner = this.expression()
      this.expect(')')
      return inner
    }
    if (!this.accept('{'))
      return { kind: 'net', name: this.name(), range: this.token === '[' ? this.range() : undefined, line }
    const first = this.expression()
    if (first.kind === 'number' && this.token === '{') {
      if (first.value > MAX_VECTOR_BITS) throw this.error(`a vector is limited to ${MAX_VECTOR_BITS} bits`)
      return {
        kind: 'concatenation',
        parts: this.list('}', () => this.expression()),
        times: Number(first.value),
        line,
      }
    }
    if (this.token !== '}') this.expect(',')
    return {
      kind: 'concatenation',
      parts: [first, ...this.list('}', () => this.expression())],
      times: 1,
      line,
    }
  }

  private number(): { value: bigint; width: number } {
    const [, size = '', base = 'd', digits] =
      /^(?:(\d*)'(\w))?(.*)$/.exec(this.token.replace(/[\s_]/g, '').toLowerCase()) ?? []
    const form = { b: /^[01]+$/, o: /^[0-7]+$/, d: /^\d+$/, h: /^[\da-f]+$/ }[base]
    const width = size === '' ? 32 : Number(size)
    if (!form?.test(digits) || width < 1 || width > MAX_VECTOR_BITS)
      throw this.error(`expected an unsigned number without x or z, not "${this.token.slice(0, 24)}"`)
    this.take()
    return {
      value: BigInt.asUintN(width, BigInt({ b: '0b', o: '0o', h: '0x' }[base]?.concat(digits) ?? digits)),
      width,
    }
  }

  private range(): [number, number] {
    this.expect('[')
    const first = Number(this.number().value)
    const last = this.accept(':') ? Number(this.number().value) : first
    if (Math.abs(first - last) >= MAX_VECTOR_BITS)
      throw this.error(`a vector is limited to ${MAX_VECTOR_BITS} bits`)
    this.expect(']')
    return [first, last]
  }

  private skipDelay(): void {
    if (!this.accept('#')) return
    if (this.take() !== '(') return
    while (/^[\d,:]/.test(this.token)) this.take()
    this.expect(')')
  }

  private nested(read: () => Expression): Expression {
    if (++this.depth > MAX_NESTING)
      throw this.error(`nested more than the limit of ${MAX_NESTING} levels deep`)
    const expression = read()
    this.depth--
    return expression
  }

  private list<T>(end: string, item: () => T): T[] {
    const items: T[] = []
    if (this.accept(end)) return items
    do items.push(item())
    while (this.accept(','))
    this.expect(end)
    return items
  }

  private name(): string {
    if (BEHAVIOURAL.test(this.token))
      throw this.error(`"${this.token}" is not gate-level Verilog; synthesise the design first`)
    if (!/^(\\.|[a-zA-Z_])/.test(this.token)) throw this.unexpected('a name')
    return this.take().replace(/^\\/, '')
  }

  private accept(token: string): boolean {
    return this.token === token && this.take() === token
  }

  private expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(`"${token}"`)
  }

  private take(): string {
    const { token, text } = this
    SKIPPED.lastIndex = this.start + token.length
    SKIPPED.test(text)
    for (; this.start < SKIPPED.lastIndex; this.start++) if (text[this.start] === '\n') this.line++
    TOKEN.lastIndex = this.start
    this.token = TOKEN.exec(text)?.[0] ?? ''
    return token
  }

  private unexpected(expected: string): InputError {
    return this.error(
      `expected ${expected} but found ${this.token ? `"${this.token.slice(0, 24)}"` : 'the end of the file'}`,
    )
  }

  private error(message: string): InputError {
    return new InputError(message, placeAt(this.text, this.start))
  }
}
