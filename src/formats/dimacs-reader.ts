import { MAX_NAMED_VARIABLE } from '../cnf/checks'
import { Cnf } from '../cnf/cnf'
import type { Literal } from '../cnf/literal'
import { InputError, type Fault } from '../fault'
import { counted, formatNumber } from '../words'
import { foreignDialect } from './dimacs-dialects'
import { Directives } from './dimacs-directives'
import type { SourceFile } from './file'
import type { Purpose } from './purpose'
import { placeAt, readText } from './text'

const [NEWLINE, SPACE, PERCENT, PLUS, MINUS, ZERO, NINE] = [...'\n %+-09'].map((c) => c.charCodeAt(0))
const [LOWER_C, UPPER_C] = [...'cC'].map((c) => c.charCodeAt(0))
const NO_BREAK_SPACE = 0xa0

const isBlank = (code: number): boolean => code <= SPACE || code === NO_BREAK_SPACE

export interface DimacsListener {
  /** Hears of what is left out, and of an oddity that leaves no doubt about what the file means. */
  warn?(fault: Fault): void
  /** Hears of the line on which each clause starts. */
  clauseAt?(line: number): void
}

/** Reads DIMACS CNF. A header that disagrees with the clauses is an error: one of the two is wrong. */
export function readDimacs(file: SourceFile, listener: DimacsListener = {}, purpose?: Purpose): Cnf {
  return new DimacsReader(file.name, readText(file), listener).read(purpose)
}

class DimacsReader {
  private readonly cnf = new Cnf()
  private readonly directives = new Directives()
  private at = 0
  private line = 1
  private declaredClauses = 0
  private headerOffset = 0

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly listener: DimacsListener,
  ) {}

  read(purpose: Purpose | undefined): Cnf {
    this.readHeader()
    const clause: Literal[] = []
    while (this.cnf.clauseCount < this.declaredClauses) {
      if (!this.skipToToken()) {
        const read = formatNumber(this.cnf.clauseCount)
        throw this.at < this.text.length
          ? this.mismatch(`this "%" ends the file after ${read}; a comment starts with "c"`, this.at)
          : this.mismatch(`the file ends after ${read}`, this.headerOffset)
      }
      this.listener.clauseAt?.(this.line)
      this.readClause(clause)
      this.cnf.addClause(clause)
    }
    this.readEnd()
    if (this.at < this.text.length) this.readPastPercent()
    const warn = (remark: Fault): void => this.listener.warn?.(remark)
    this.cnf.projection = this.directives.settle(this.file, this.cnf.variableCount, purpose, warn)
    return this.cnf
  }

  private readHeader(): void {
    this.skipToToken()
    this.headerOffset = this.at
    const header = /p[^\S\n]+cnf[^\S\n]+(\d+)[^\S\n]+(\d+)[^\S\n]*(?=\n|$|c\b)/iy
    header.lastIndex = this.at
    const match = header.exec(this.text)
    if (!match) throw this.unexpected('expected the header "p cnf VARIABLES CLAUSES"', this.at)
    if (Number(match[1]) > MAX_NAMED_VARIABLE) {
      const limit = formatNumber(MAX_NAMED_VARIABLE)
      throw this.error(`the header declares more variables than the limit of ${limit}`, this.at)
    }
    this.cnf.variableCount = Number(match[1])
    this.declaredClauses = Number(match[2])
    this.at = header.lastIndex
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
    if (this.cnf.clauseCount + 1 === this.declaredClauses)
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
    if (variable > this.cnf.variableCount) {
      const declared = counted(this.cnf.variableCount, 'variable')
      throw this.error(
        `variable ${this.wordAt(firstDigit)} is used, but the header declares ${declared}`,
        start,
      )
    }
    this.at = at
    return sign === MINUS ? -variable : variable
  }

  private readEnd(): void {
    if (!this.skipToToken()) return
    const start = this.at
    if (this.readLiteral() !== 0 || this.skipToToken()) throw this.mismatch('more follow here', start)
    this.warn('a stray 0 after the last clause is ignored', start)
  }

  /** SATLIB's files end in a "%" and a 0. Anything more was meant for someone. */
  private readPastPercent(): void {
    const percentLine = this.line
    let prose: number | undefined
    for (this.at++; this.skipToToken() || this.at < this.text.length;) {
      const start = this.at
      const text = this.skipLine()
      if (/^[-+]?0*[1-9]\d*(\s|$)/.test(text) || foreignDialect(text))
        throw this.mismatch(`more follow here, after the "%" of line ${percentLine}`, start)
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

  private mismatch(found: string, offset: number): InputError {
    return this.error(`the header declares ${counted(this.declaredClauses, 'clause')}, but ${found}`, offset)
  }

  private error(message: string, offset: number): InputError {
    return new InputError(message, { file: this.file, ...placeAt(this.text, offset) })
  }

  private warn(message: string, offset: number): void {
    this.listener.warn?.({ message, file: this.file, ...placeAt(this.text, offset) })
  }
}
