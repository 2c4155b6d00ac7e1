// For the formats that are lines of words and numbers.
import { InputError } from '../fault'
import { formatNumber } from '../words'
import type { SourceFile } from './file'
import type { Mention } from './ledger'
import { readText } from './text'

export interface WordLine {
  line: number
  words: string[]
}

/** The lines that are not blank. */
export function wordsByLine(file: SourceFile): WordLine[] {
  return readText(file)
    .split('\n')
    .map((text, index) => ({ line: index + 1, words: text.trim().split(/\s+/) }))
    .filter(({ words }) => words[0] !== '')
}

export const mentionOfLine =
  (file: SourceFile) =>
  ({ line, words }: WordLine): Mention => ({
    file: file.name,
    line,
    name: `the line "${words.join(' ').slice(0, 24)}"`,
  })

export function numberIn(
  word: string | undefined,
  least: number,
  most: number,
  what: string,
  line: number,
): number {
  if (word !== undefined && /^\d+$/.test(word) && Number(word) >= least && Number(word) <= most)
    return Number(word)
  throw new InputError(
    `expected ${what} from ${least} to ${formatNumber(most)}${word ? `, not "${word.slice(0, 24)}"` : ''}`,
    { line },
  )
}
