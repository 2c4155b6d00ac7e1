// The gate-level subset of Verilog: ports, wires, primitives, instances, `assign`, and plain flip-flops.
import { InputError, type Warn } from '../../../fault'
import { Tokens } from './tokens'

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

type Head = Declaration & { type?: string }

export interface Instance {
  module: string
  /** It has a `#`, which is a delay for a gate and sets parameters for a module. */
  hasDelay: boolean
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

const BINARY_LEVELS = [['||'], ['&&'], ['|'], ['^', '~^', '^~'], ['&'], ['==', '!='], ['+', '-']]
const UNARY = ['~', '!', '&', '|', '^', '~&', '~|', '~^', '^~']
const DIRECTIONS = ['input', 'output']
const NET_TYPES = ['wire', 'reg', 'logic', 'tri', 'supply0', 'supply1']
const BEHAVIOURAL =
  /^(inout|parameter|localparam|generate|genvar|function|task|initial|integer|specify|defparam|always_\w+|signed|if|case|for)$/

export function parseVerilog(text: string, warn: Warn): Module[] {
  return new Parser(text, warn).modules()
}

class Parser extends Tokens {
  private depth = 0

  modules(): Module[] {
    const modules: Module[] = []
    while (this.token !== '') {
      const { line } = this
      const module = this.module()
      if (modules.some(({ name }) => name === module.name))
        throw new InputError(`there is already a module called ${module.name}`, { line })
      modules.push(module)
    }
    return modules
  }

  private module(): Module {
    this.expect('module')
    const module: Module = { name: this.name(), ports: [], nets: new Map(), assignments: [], instances: [] }
    if (this.accept('(')) {
      let declared: Head | undefined
      module.ports = this.list(')', () => {
        if (DIRECTIONS.includes(this.token)) declared = this.declarationHead()
        return declared ? this.declare(module, declared) : this.name()
      })
    }
    this.expect(';')
    while (!this.accept('endmodule')) this.item(module)
    const ports = new Set(module.ports)
    for (const [name, { direction, line }] of module.nets) {
      if (direction && !ports.has(name))
        throw new InputError(`the ${direction} ${name} is not among the ports of ${module.name}`, { line })
    }
    return module
  }

  private item(module: Module): void {
    if (DIRECTIONS.includes(this.token) || NET_TYPES.includes(this.token)) {
      const head = this.declarationHead()
      this.list(';', () => this.declare(module, head))
    } else if (this.accept('assign')) {
      this.skipDelay()
      this.list(';', () => module.assignments.push(this.assignment('=')))
    } else if (this.accept('always')) this.flipFlops(module)
    else if (!this.accept(';')) this.instances(module)
  }

  private declarationHead(): Head {
    const { line } = this
    const direction = DIRECTIONS.includes(this.token) ? this.take() : undefined
    const type = NET_TYPES.includes(this.token) ? this.take() : undefined
    return { direction, type, range: this.token === '[' ? this.range() : undefined, line }
  }

  /** A port may be declared twice: once with its direction, and once with its type. */
  private declare(module: Module, { direction, type, range }: Head): string {
    const { line } = this
    const name = this.name()
    const earlier = module.nets.get(name)
    if (
      (earlier?.direction && direction && earlier.direction !== direction) ||
      (earlier?.range && range && String(earlier.range) !== String(range))
    )
      throw new InputError(`${name} is declared otherwise on line ${earlier.line}`, { line })
    const declaration = {
      ...earlier,
      line,
      direction: direction ?? earlier?.direction,
      range: range ?? earlier?.range,
    }
    module.nets.set(name, declaration)
    const assign = (value: Expression): void =>
      void module.assignments.push({ target: { kind: 'net', name, line }, value })
    if (type?.startsWith('supply'))
      assign({ kind: 'number', value: type === 'supply1' ? -1n : 0n, width: 1, line })
    if (!this.accept('=')) return name
    const value = this.expression()
    if (type !== 'reg' && type !== 'logic') assign(value)
    else if (value.kind === 'number') declaration.start = value.value
    else if (value.kind !== 'net') throw this.beyond(`the start value of ${name} is no plain number`)
    else
      throw new InputError(
        `the start value of ${name} must be a number; to keep it equal to something, use "assign"`,
        { line },
      )
    return name
  }

  private assignment(sign: string): { target: Expression; value: Expression } {
    const target = this.primary()
    this.expect(sign)
    return { target, value: this.expression() }
  }

  private flipFlops(module: Module): void {
    if (!this.accept('@') || !this.accept('(') || !this.accept('posedge'))
      throw this.unexpected('"@(posedge"')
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
    const hasDelay = this.token === '#'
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
        const value = this.token === ')' ? undefined : this.expression()
        this.expect(')')
        return { port, value }
      })
      module.instances.push({ module: type, hasDelay, name, line, connections })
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
    const radix = { b: '0b', o: '0o', h: '0x' }[base] ?? ''
    const value = form?.test(digits) && digits.length <= MAX_VECTOR_BITS ? BigInt(radix + digits) : undefined
    const needed = value?.toString(2).length ?? 0
    const width = size === '' ? Math.max(32, needed) : Number(size)
    if (width > MAX_VECTOR_BITS) throw this.error(`a vector is limited to ${MAX_VECTOR_BITS} bits`)
    if (value === undefined || width < 1) throw this.unexpected('an unsigned number without x or z')
    if (needed > width)
      this.warn({
        line: this.line,
        message: `${this.token.slice(0, 24)} does not fit in its size; its highest bits are left out`,
      })
    this.take()
    return { value: BigInt.asUintN(width, value), width }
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
    if (BEHAVIOURAL.test(this.token) || !/^(\\.|[a-zA-Z_])/.test(this.token)) throw this.unexpected('a name')
    return this.take().replace(/^\\/, '')
  }
}
