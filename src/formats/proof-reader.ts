import { MAX_NAMED_VARIABLE } from '../cnf/checks'
import type { Cnf } from '../cnf/cnf'
import { InputError } from '../fault'
import type { ProofStep } from '../sat/checker/check'
import { formatNumber } from '../words'
import { readBytes } from './bytes'
import { extensionOf, type SourceFile } from './file'
import { oddness, type ProofFormat } from './proof-format'
import { readText } from './text'

export interface Proof {
  format: ProofFormat
  /** Read as they are asked for. Throws an `InputError` at a malformed one. */
  steps: Iterable<ProofStep>
}

/** A proof may bring in variables of its own. */
const MAX_VARIABLE = 2 * MAX_NAMED_VARIABLE
const [ADD, DELETE] = [...'ad'].map((letter) => letter.charCodeAt(0))
const OTHER_FORMATS = { FRAT: /^\s*o\s+\d+\s/, VeriPB: /^\s*pseudo-Boolean proof/ }

/** The steps of a DRAT proof, as text or binary. */
export function readDrat(file: SourceFile): Iterable<ProofStep> {
  return openProof(file)('drat')
}

/**
 * The ways to read a proof about these clauses, the likelier first. The other format is kept only if there
 * is room for doubt. The file's name decides nothing but close cases.
 */
export function readingsOf(file: SourceFile, cnf: Cnf): Proof[] {
  const stepsAs = openProof(file)
  const [best, other] = (['drat', 'lrat'] as const)
    .map((format) => ({
      format,
      odd: oddness(format, stepsAs(format), cnf),
      isNamed: extensionOf(file.name).endsWith(format),
    }))
    .sort((a, b) => a.odd - b.odd || Number(b.isNamed) - Number(a.isNamed))
  const isInDoubt = other.isNamed || (!best.isNamed && (best.odd > 0 || other.odd === 0))
  return (isInDoubt ? [best, other] : [best]).map(({ format }) => ({ format, steps: stepsAs(format) }))
}

function openProof(file: SourceFile): (format: ProofFormat) => Iterable<ProofStep> {
  const bytes = readBytes(file)
  // Every binary step ends in a zero byte, which text has only as half of a UTF-16 character.
  const isUtf16 = bytes[1] === 0 && bytes[3] === 0
  if ((bytes[0] === ADD || (bytes[0] === DELETE && !isUtf16)) && bytes.includes(0))
    return (format) => binarySteps(file.name, bytes, format === 'lrat')
  const text = readText(typeof file.content === 'string' ? file : { ...file, content: bytes })
  for (const [name, start] of Object.entries(OTHER_FORMATS)) {
    if (start.test(text.slice(0, 100)))
      throw new InputError(`this is a ${name} proof; only DRAT and LRAT are read`, {
        file: file.name,
        line: 1,
      })
  }
  return (format) => textSteps(file.name, text, format === 'lrat')
}

function* textSteps(file: string, text: string, isLrat: boolean): Generator<ProofStep> {
  const pattern = /\n|c[^\n]*|\S+/g
  let line = 1
  function nextWord(): string | undefined {
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      if (match[0] === '\n') line++
      else if (match[0][0] !== 'c') return match[0]
    }
    return undefined
  }
  function numberOf(word: string | undefined): number {
    if (word !== undefined && /^-?\d+$/.test(word)) return Number(word)
    const cause =
      word === undefined ? 'the last step has no closing 0' : `"${word.slice(0, 24)}" is not a number`
    throw new InputError(cause, { file, line })
  }
  function upToZero(first: string | undefined): number[] {
    const numbers = []
    for (let value = numberOf(first); value !== 0; value = numberOf(nextWord())) numbers.push(value)
    return numbers
  }

  for (let word = nextWord(); word !== undefined; word = nextWord()) {
    const start = line
    const id = isLrat ? numberOf(word) : 0
    const first = isLrat ? nextWord() : word
    const isDeletion = first === 'd'
    const literals = isLrat && isDeletion ? [] : upToZero(isDeletion ? nextWord() : first)
    yield checked(file, { line: start, id, isDeletion, literals, hints: isLrat ? upToZero(nextWord()) : [] })
  }
}

function* binarySteps(file: string, bytes: Uint8Array, isLrat: boolean): Generator<ProofStep> {
  let at = 0
  const damaged = (): InputError => new InputError(`the binary proof is damaged at byte ${at}`, { file })
  function nextNumber(): number {
    let code = 0
    for (let scale = 1; at < bytes.length && scale < 2 ** 49; scale *= 128) {
      code += (bytes[at] & 127) * scale
      if (bytes[at++] < 128) return code % 2 === 1 ? (1 - code) / 2 : code / 2
    }
    throw damaged()
  }
  function upToZero(): number[] {
    const numbers = []
    for (let value = nextNumber(); value !== 0; value = nextNumber()) numbers.push(value)
    return numbers
  }

  for (let line = 1; at < bytes.length; line++) {
    if (bytes[at] !== ADD && bytes[at] !== DELETE) throw damaged()
    const isDeletion = bytes[at++] === DELETE
    const id = isLrat && !isDeletion ? nextNumber() : 0
    const literals = isLrat && isDeletion ? [] : upToZero()
    yield checked(file, { line, id, isDeletion, literals, hints: isLrat ? upToZero() : [] })
  }
}

function checked(file: string, step: ProofStep): ProofStep {
  if (step.literals.every((literal) => Math.abs(literal) <= MAX_VARIABLE)) return step
  const message = `a variable is numbered above the limit of ${formatNumber(MAX_VARIABLE)}`
  throw new InputError(message, { file, line: step.line })
}
