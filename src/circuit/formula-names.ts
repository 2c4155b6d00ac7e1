// How a formula refers to the inputs of a circuit. A bit such as `a[3]` can also be written `a3` or `a_3`, and a
// name that is not a word of the language stands in double quotes.
import { InputError } from '../fault'
import type { Formula } from '../formula/formula'
import { parseFormula } from '../formula/parse'
import { tokenise } from '../formula/tokens'

/** A quoted name, a comment, a command such as `\land`, or a word, which may have the number of a bit. */
const PIECE = /"(?:[^"\n]|"")*"|#.*|\/\\|\\\/|\\[a-zA-Z]+|[\p{L}\p{M}\p{N}_]+(?:\[\d+\])?/gu

const isName = (word: string): boolean =>
  /^[\p{L}\p{M}\p{N}_]+$/u.test(word) && tokenise(word)().kind === 'name'

const needsNoQuotes = (name: string): boolean => isName(name.replace(/\[\d+\]$/, ''))

export const writtenName = (name: string): string => (needsNoQuotes(name) ? name : inQuotes(name))
export const inQuotes = (name: string): string => `"${name.replaceAll('"', '""')}"`
export const outOfQuotes = (quoted: string): string => quoted.slice(1, -1).replaceAll('""', '"')

/** The text with `replace` applied to each name. It is given the name, and the way that it was written. */
function replaceNames(text: string, replace: (name: string, written: string) => string): string {
  return text.replace(PIECE, (piece) =>
    piece.startsWith('"')
      ? replace(outOfQuotes(piece), piece)
      : needsNoQuotes(piece)
        ? replace(piece, piece)
        : piece,
  )
}

/** The names in a text, which need not be a whole formula yet. */
export function namesInText(text: string): string[] {
  const names = new Set<string>()
  replaceNames(text, (name) => names.add(name) && name)
  return [...names]
}

export function withNames(text: string, renamed: ReadonlyMap<string, string>): string {
  return replaceNames(text, (old, written) => {
    const name = renamed.get(old) ?? old
    // Quotes stay, since they may be all that parts the name from the next word.
    return name === old ? written : old === written ? writtenName(name) : inQuotes(name)
  })
}

/** The ways to write each bit, the shortest first. A bit's own name wins over another's spelling. */
export function spellingsOf<Bit extends { name: string }>(bits: readonly Bit[]): Map<string, Bit> {
  return new Map(
    ['$1', '_$1', '[$1]'].flatMap((form) =>
      bits.map((bit) => [bit.name.replace(/\[(\d+)\]$/, form), bit] as const),
    ),
  )
}

/** Parses a formula. `nameOf` gives the input that a name in the result stands for. */
export function parseWithQuotes(text: string): { formula: Formula; nameOf(word: string): string } {
  const quoted = new Map<string, string>()
  const plain = replaceNames(text, (name, written) => {
    if (isName(written)) return name
    let word = name.replace(/[^\p{L}\p{M}\p{N}_]/gu, '_')
    while (!isName(word) || quoted.has(word) || text.includes(word)) word += '_'
    quoted.set(word, name)
    return ` ${word} `
  })
  if (plain.replace(/#.*/g, '').includes('"')) throw new InputError('a name in quotes is never closed')
  return { formula: parseFormula(plain), nameOf: (word) => quoted.get(word) ?? word }
}
