// The two formats of the MaxSAT Evaluation. Until 2021 a header "p wcnf VARIABLES CLAUSES TOP" came first, and a clause
// that weighs TOP or more is hard. Since 2022 there is no header, and a hard clause has "h" for its weight.
import { MAX_NAMED_VARIABLE } from '../cnf/checks'
import type { Literal } from '../cnf/literal'
import { inFile, InputError, type Warn } from '../fault'
import { counted, formatNumber } from '../words'
import { beyondLimit, HEADER, remarkOnHeader, type Size } from './dimacs-header'
import type { SourceFile } from './file'
import { numberIn, wordsByLine, type WordLine } from './word-lines'

export interface WeightedClause {
  line: number
  literals: Literal[]
  /** What it costs if it is false. A hard clause has none. */
  weight?: number
}

export interface MaxSat {
  variableCount: number
  clauses: WeightedClause[]
}

interface Header extends Size {
  line: number
  top?: bigint
}

const WHOLE_NUMBER = /^\d+$/

export function readWcnf(file: SourceFile, warn: Warn = () => {}, ignoresHeader: boolean = false): MaxSat {
  return inFile(file.name, () => {
    const lines = wordsByLine(file).filter(({ words }) => !/^c/i.test(words[0]))
    const header = /^p$/i.test(lines[0]?.words[0]) ? readHeader(lines[0]) : undefined
    const clauses = lines.slice(header ? 1 : 0).map((line) => readClause(line, header?.top))
    if (lines.length === 0) warn({ file: file.name, message: 'there are no clauses in this file' })
    requireExactSum(clauses)
    if (header && !ignoresHeader) requireAsDeclared(header, clauses)
    const variables = clauses.reduce((most, one) => Math.max(most, highestIn(one)), header?.variables ?? 0)
    const message = header && remarkOnHeader(header, { variables, clauses: clauses.length })
    if (message) warn({ file: file.name, line: header.line, message })
    return { variableCount: variables, clauses }
  })
}

const highestIn = ({ literals }: WeightedClause): number =>
  literals.reduce((most, literal) => Math.max(most, Math.abs(literal)), 0)

function readHeader({ line, words }: WordLine): Header {
  const [, kind = '', variables, clauses, top, ...rest] = words
  if (kind.toLowerCase() !== 'wcnf' || rest.length > 0 || !WHOLE_NUMBER.test(top ?? '0'))
    throw new InputError('expected the header "p wcnf VARIABLES CLAUSES TOP"', { line })
  return {
    line,
    variables: numberIn(variables, 0, MAX_NAMED_VARIABLE, 'a number of variables', line),
    clauses: numberIn(clauses, 0, Number.MAX_SAFE_INTEGER, 'a number of clauses', line),
    top: top === undefined ? undefined : BigInt(top),
  }
}

function readClause({ line, words: [weight, ...words] }: WordLine, top: bigint | undefined): WeightedClause {
  const isMarked = weight.toLowerCase() === 'h'
  if (!isMarked && !WHOLE_NUMBER.test(weight))
    throw new InputError(`expected a whole weight, or "h" for a hard clause, not "${weight.slice(0, 24)}"`, {
      line,
    })
  const end = words.indexOf('0')
  if (end < 0 || end < words.length - 1)
    throw new InputError('expected one clause on the line, with a 0 at its end', { line })
  const literals = words.slice(0, end).map((word) => {
    if (!/^[-+]?0*[1-9]\d*$/.test(word))
      throw new InputError(`expected a literal, not "${word.slice(0, 24)}"`, { line })
    if (Math.abs(Number(word)) > MAX_NAMED_VARIABLE)
      throw new InputError(beyondLimit(word.replace(/^[-+]/, '').slice(0, 24)), { line })
    return Number(word)
  })
  const isHard = isMarked || (top !== undefined && BigInt(weight) >= top)
  return { line, literals, weight: isHard ? undefined : Number(weight) }
}

function requireExactSum(clauses: WeightedClause[]): void {
  let total = 0
  for (const { line, weight = 0 } of clauses)
    if (!Number.isSafeInteger((total += weight)))
      throw new InputError('the weights of the soft clauses pass the limit of 2^53 in all', { line })
}

function requireAsDeclared({ line, variables, clauses: declared }: Header, clauses: WeightedClause[]): void {
  const beyond = clauses.find((clause) => highestIn(clause) > variables)
  if (beyond)
    throw new InputError(
      `variable ${highestIn(beyond)} is used, but the header declares ${counted(variables, 'variable')}`,
      { line: beyond.line, element: HEADER },
    )
  if (clauses.length !== declared)
    throw new InputError(
      `the header declares ${counted(declared, 'clause')}, but the file has ${formatNumber(clauses.length)}`,
      { line, element: HEADER },
    )
}
