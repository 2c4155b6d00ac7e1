import { InputError } from '../fault'
import type { ProofStep } from '../sat/checker/check'
import { MAX_DIMACS_VARIABLES } from './dimacs-reader'
import { readBytes } from './bytes'
import { extensionOf, type SourceFile } from './file'
import { readText } from './text'

export interface Proof {
  format: 'drat' | 'lrat'
  /** Read as they are asked for. Throws an `InputError` at a malformed one. */
  steps: Iterable<ProofStep>
}

const [ADD, DELETE] = [...'ad'].map((letter) => letter.charCodeAt(0))

/** Reads DRAT or LRAT, as text or binary. Binary LRAT is known by the extension `.lrat` alone. */
export function readProof(file: SourceFile): Proof {
  const bytes = readBytes(file)
  const isUtf16 = bytes[1] === 0 && bytes[3] === 0
  if (bytes[0] === ADD || (bytes[0] === DELETE && !isUtf16 && bytes.includes(0))) {
    const format = extensionOf(file.name) === 'lrat' ? 'lrat' : 'drat'
    return { format, steps: binarySteps(file.name, bytes, format === 'lrat') }
  }
  const text = readText(file)
  const firstLine = /^[ \t]*[-\dd].*/m.exec(text)?.[0] ?? ''
  const isLrat = /^\s*\d+\s+d\s/.test(firstLine) || /^\s*[1-9].*\s0\s(.*\s)?0\s*$/.test(firstLine)
  return { format: isLrat ? 'lrat' : 'drat', steps: textSteps(file.name, text, isLrat) }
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
  if (step.literals.every((literal) => Math.abs(literal) <= MAX_DIMACS_VARIABLES)) return step
  throw new InputError('a variable is numbered above the limit of 10,000,000', { file, line: step.line })
}
