import { MAX_NAMED_VARIABLE } from '../cnf/checks'
import { Cnf } from '../cnf/cnf'
import type { Literal } from '../cnf/literal'
import { InputError, type Fault } from '../fault'
import { counted, formatNumber } from '../words'
import { foreignDialect } from './dimacs-dialects'
import { Directives } from './dimacs-directives'
import { beyondLimit, HEADER, remarkOnHeader, type Size } from './dimacs-header'
import type { SourceFile } from './file'
import type { Purpose } from './purpose'
import { placeAt, readText } from './text'
import { addXorClause, type XorClause } from './xor-clauses'

const [NEWLINE, SPACE, PERCENT, PLUS, MINUS, ZERO, NINE] = [...'\n %+-09'].map((c) => c.charCodeAt(0))
const [LOWER_C, UPPER_C, LOWER_X, UPPER_X] = [...'cCxX'].map((c) => c.charCodeAt(0))
const NO_BREAK_SPACE = 0xa0
const CLAUSE_START = /^x?[-+]?\d+$|^x$/i

const isBlank = (code: number): boolean => code <= SPACE || code === NO_BREAK_SPACE

export interface DimacsListener {
  /** Hears of what is left out, and of an oddity that leaves no doubt about what the file means. */
  warn?(fault: Fault): void
  /** Hears of the line on which each plain clause starts. */
  clauseAt?(line: number): void
}

export interface DimacsOptions extends DimacsListener {
  purpose?: Purpose
  /** Takes the clauses as they stand, however many the header declares and whichever variables. */
  ignoresHeader?: boolean
}

export interface ClauseFile {
  /** The file's plain clauses, and then those that spell out its XOR clauses, with any helper variables. */
  cnf: Cnf
  /** How many of its variables and clauses are the file's own. */
  own: Size
  xors: readonly XorClause[]
}

/** Reads DIMACS CNF, with CryptoMiniSat's XOR clauses. */
export function readClauseFile(file: SourceFile, options: DimacsOptions = {}): ClauseFile {
  return new DimacsReader(file.name, readText(file), options).read()
}

export const readDimacs = (file: SourceFile, listener: DimacsListener = {}): Cnf =>
  readClauseFile(file, listener).cnf

class DimacsReader {
  private readonly cnf = new Cnf()
  private readonly xors: XorClause[] = []
  private readonly directives = new Directives()
  private at = 0
  private line = 1
  private declared: Size | undefined
  /** The most that the file may hold. */
  private allowed: Size = { variables: MAX_NAMED_VARIABLE, clauses: Infinity }
  private headerOffset = 0

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly options: DimacsOptions,
  ) {}

  read(): ClauseFile {
    const { cnf, options } = this
    this.readHeader()
    this.readClauses()
    this.checkHeader()
    if (this.at < this.text.length) this.readPastPercent()
    const own = { variables: cnf.variableCount, clauses: cnf.clauseCount }
    const warn = (remark: Fault): void => options.warn?.(remark)
    cnf.projection = this.directives.settle(this.file, own.variables, options.purpose, warn)
    const xors = this.xors.filter(({ literals }) => literals.length > 0)
    for (const xor of xors) addXorClause(cnf, xor)
    if (cnf.variableCount > own.variables)
      cnf.projection ??= Array.from({ length: own.variables }, (_, i) => i + 1)
    return { cnf, own, xors }
  }

  private readHeader(): void {
    this.skipToToken()
    this.headerOffset = this.at
    const header = /p[^\S\n]+cnf[^\S\n]+(\d+)[^\S\n]+(\d+)[^\S\n]*(?=\n|$|c\b)/iy
    header.lastIndex = this.at
    const match = header.exec(this.text)
    if (!match) {
      const isMissing = CLAUSE_START.test(this.wordAt(this.at))
      if (isMissing && this.options.ignoresHeader) return
      const message = 'expected the header "p cnf VARIABLES CLAUSES"'
      throw isMissing ? this.error(message, this.at, HEADER) : this.unexpected(message, this.at)
    }
    if (Number(match[1]) > MAX_NAMED_VARIABLE) {
      const limit = formatNumber(MAX_NAMED_VARIABLE)
      throw this.error(`the header declares more variables than the limit of ${limit}`, this.at)
    }
    this.declared = { variables: Number(match[1]), clauses: Number(match[2]) }
    if (!this.options.ignoresHeader) this.allowed = this.declared
    this.cnf.variableCount = this.declared.variables
    this.at = header.lastIndex
  }

  private readClauses(): void {
    const clause: Literal[] = []
    while (this.skipToToken()) {
      const code = this.text.charCodeAt(this.at)
      if (code === LOWER_X || code === UPPER_X) this.readXor()
      else if (!this.skipsStrayZero()) {
        this.options.clauseAt?.(this.line)
        this.readClause(clause)
        this.cnf.addClause(clause)
      }
    }
  }

  private readXor(): void {
    const { at: start, line } = this
    const literals: Literal[] = []
    this.at++
    if (!this.skipToToken()) throw this.error('expected the literals of an XOR clause', start)
    this.readClause(literals)
    if (literals.length === 0)
      this.warn('an XOR clause with no literals is left out, as CryptoMiniSat leaves it out', start)
    for (const literal of literals)
      this.cnf.variableCount = Math.max(this.cnf.variableCount, Math.abs(literal))
    this.xors.push({ line, literals })
  }

  /** Once the declared clauses are read, a last 0 is no empty clause. Any other is one too many. */
  private skipsStrayZero(): boolean {
    const { at: start, line, cnf } = this
    if (!this.isAsDeclared()) return false
    if (this.readLiteral() === 0 && !this.skipToToken()) {
      this.warn('a stray 0 after the last clause is ignored', start)
      return true
    }
    if (cnf.clauseCount === this.allowed.clauses) throw this.mismatch('more follow here', start, HEADER)
    Object.assign(this, { at: start, line })
    return false
  }

  /** Writers differ on whether XOR clauses count. */
  private isAsDeclared(): boolean {
    const { cnf, xors, declared } = this
    return cnf.clauseCount === declared?.clauses || cnf.clauseCount + xors.length === declared?.clauses
  }

  private checkHeader(): void {
    const { cnf, declared } = this
    const isRight = this.isAsDeclared()
    const clauses = cnf.clauseCount + this.xors.length
    if (this.options.ignoresHeader) {
      const read = { variables: cnf.variableCount, clauses }
      const remark = remarkOnHeader(declared && isRight ? { ...declared, clauses } : declared, read)
      if (remark) this.warn(remark, this.headerOffset)
    } else if (!isRight) {
      const read = formatNumber(clauses)
      throw this.at < this.text.length
        ? this.mismatch(`this "%" ends the file after ${read}; a comment starts with "c"`, this.at)
        : this.mismatch(`the file ends after ${read}`, this.headerOffset, HEADER)
    }
  }

  private readClause(clause: Literal[]): void {
    const start = this.at
    clause.length = 0
    do {
      const literal = this.readLiteral()
      if (literal === 0) return
      clause.push(literal)
    } while (this.skipToToken())
    // The format's own description lets the end of the file close the last clause.
    this.warn('the last clause has no closing 0', start)
  }

  private readLiteral(): Literal {
    const { text, at: start } = this
    const sign = text.charCodeAt(start)
    const firstDigit = sign === MINUS || sign === PLUS ? start + 1 : start
    let at = firstDigit
    let variable = 0
    let code = text.charCodeAt(at)
    for (; code >= ZERO && code <= NINE; code = text.charCodeAt(++at)) variable = variable * 10 + code - ZERO
    if (at === firstDigit || (at < text.length && !isBlank(code))) {
      throw this.unexpected(`expected a whole number, not "${this.wordAt(start)}"`, start)
    }
    if (variable > this.allowed.variables) {
      const name = this.wordAt(firstDigit)
      if (this.options.ignoresHeader) throw this.error(beyondLimit(name), start)
      const declared = counted(this.allowed.variables, 'variable')
      throw this.error(`variable ${name} is used, but the header declares ${declared}`, start, HEADER)
    }
    this.at = at
    return sign === MINUS ? -variable : variable
  }

  /** SATLIB's files end in a "%" and a 0. Anything more was meant for someone. */
  private readPastPercent(): void {
    const percentLine = this.line
    let prose: number | undefined
    for (this.at++; this.skipToToken() || this.at < this.text.length;) {
      const start = this.at
      const text = this.skipLine()
      if (/^(x\s*)?[-+]?0*[1-9]\d*(\s|$)/i.test(text) || foreignDialect(text))
        throw this.error(
          `the clauses have ended, but more follow here, after the "%" of line ${percentLine}`,
          start,
        )
      if (!/^[%0\s]*$/.test(text)) prose ??= start
    }
    if (prose !== undefined) this.warn('this is left out: a "%" ends the file', prose)
  }

  /** Gives the rest of the line. */
  private skipLine(): string {
    const { text, at } = this
    const end = text.indexOf('\n', at)
    this.at = end < 0 ? text.length : end
    return text.slice(at, this.at)
  }

  /** Moves past blanks and comments. False at the end of the file, or at the `%` that ends SATLIB's. */
  private skipToToken(): boolean {
    const { text } = this
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at)
      if (isBlank(code)) {
        if (code === NEWLINE) this.line++
        this.at++
      } else if (code === LOWER_C || code === UPPER_C) {
        this.directives.note(this.skipLine(), this.line)
      } else {
        return code !== PERCENT
      }
    }
    return false
  }

  private wordAt(offset: number): string {
    return this.text.slice(offset, offset + 24).split(/\s/)[0]
  }

  private unexpected(message: string, offset: number): InputError {
    const lineStart = this.text.lastIndexOf('\n', offset) + 1
    const dialect = foreignDialect(this.text.slice(lineStart, offset + 40).trimStart())
    return this.error(dialect ?? message, offset)
  }

  private mismatch(found: string, offset: number, element?: string): InputError {
    const declared = counted(this.allowed.clauses, 'clause')
    return this.error(`the header declares ${declared}, but ${found}`, offset, element)
  }

  private error(message: string, offset: number, element?: string): InputError {
    return new InputError(message, {
      file: this.file,
      ...placeAt(this.text, offset),
      ...(element && { element }),
    })
  }

  private warn(message: string, offset: number): void {
    this.options.warn?.({ message, file: this.file, ...placeAt(this.text, offset) })
  }
}
