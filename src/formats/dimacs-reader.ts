import { Cnf } from '../cnf/cnf'
import type { Literal } from '../cnf/literal'
import { InputError, type Fault } from '../fault'
import { counted, formatNumber } from '../words'
import type { SourceFile } from './file'
import { placeAt, readText } from './text'

export const MAX_DIMACS_VARIABLES = 10_000_000

const [NEWLINE, SPACE, PERCENT, PLUS, MINUS, ZERO, NINE] = [...'\n %+-09'].map((c) => c.charCodeAt(0))
const [LOWER_C, UPPER_C] = [...'cC'].map((c) => c.charCodeAt(0))
const NO_BREAK_SPACE = 0xa0

const isBlank = (code: number): boolean => code <= SPACE || code === NO_BREAK_SPACE

export interface DimacsListener {
  /** Hears of an oddity that leaves no doubt about what the file means. */
  warn?(fault: Fault): void
  /** Hears of the line on which each clause starts. */
  clauseAt?(line: number): void
}

/** Reads DIMACS CNF. A header that disagrees with the clauses is an error: one of the two is wrong. */
export function readDimacs(file: SourceFile, listener: DimacsListener = {}): Cnf {
  return new DimacsReader(file.name, readText(file), listener).read()
}

class DimacsReader {
  private readonly cnf = new Cnf()
  private at = 0
  private line = 1
  private declaredClauses = 0
  private headerOffset = 0

  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly listener: DimacsListener,
  ) {}

  read(): Cnf {
    this.readHeader()
    const clause: Literal[] = []
    while (this.cnf.clauseCount < this.declaredClauses) {
      if (!this.skipToToken()) {
        throw this.mismatch(`the file ends after ${formatNumber(this.cnf.clauseCount)}`, this.headerOffset)
      }
      this.listener.clauseAt?.(this.line)
      this.readClause(clause)
      this.cnf.addClause(clause)
    }
    this.readEnd()
    return this.cnf
  }

  private readHeader(): void {
    this.skipToToken()
    this.headerOffset = this.at
    const header = /p[^\S\n]+cnf[^\S\n]+(\d+)[^\S\n]+(\d+)[^\S\n]*(?=\n|$|c\b)/iy
    header.lastIndex = this.at
    const match = header.exec(this.text)
    if (!match) throw this.error('expected the header "p cnf VARIABLES CLAUSES"', this.at)
    if (Number(match[1]) > MAX_DIMACS_VARIABLES) {
      const limit = formatNumber(MAX_DIMACS_VARIABLES)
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
      throw this.error(`expected a whole number, not "${this.wordAt(start)}"`, start)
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

  /** Moves past blanks and comments. False at the end of the file, or at the `%` that ends SATLIB's. */
  private skipToToken(): boolean {
    const { text } = this
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at)
      if (isBlank(code)) {
        if (code === NEWLINE) this.line++
        this.at++
      } else if (code === LOWER_C || code === UPPER_C) {
        const end = text.indexOf('\n', this.at)
        this.at = end < 0 ? text.length : end
      } else {
        return code !== PERCENT
      }
    }
    return false
  }

  private wordAt(offset: number): string {
    return this.text.slice(offset, offset + 24).split(/\s/)[0]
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
