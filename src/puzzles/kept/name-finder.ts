import { groupBy } from '../../group-by'
import { folded } from '../spellings'

/** "Mon2" and "mon 2" → ["mon", "2"]. */
const wordsOf = (text: string): string[] => folded(text).match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []

const spaced = (text: string): string => text.trim().replace(/\s+/g, ' ')

/** Each forgives more than the one before. */
const SPELLINGS = [
  (text: string): string => text,
  spaced,
  (text: string): string => folded(spaced(text)),
  // A spreadsheet turns 007 into 7, and takes an opening apostrophe for a sign that text follows.
  (text: string): string => folded(spaced(text)).replace(/^0+(?=\d+$)|^'+/, ''),
]

/** Finds a name of one list as people write it, but never chooses between two. */
export class NameFinder {
  private readonly bySpelling: Map<string, string[]>[]

  constructor(readonly names: readonly string[]) {
    this.bySpelling = SPELLINGS.map((spell) => groupBy([...new Set(names)], spell))
  }

  /** The name that is written in full, whatever its letter case and spacing. */
  find(text: string): string | undefined {
    for (const [step, spell] of SPELLINGS.entries()) {
      const found = this.bySpelling[step].get(spell(text))
      if (found) return found.length === 1 ? found[0] : undefined
    }
    return undefined
  }

  /** Its place in the list, or -1. */
  placeOf(text: string): number {
    const name = this.find(text)
    return name === undefined ? -1 : this.names.indexOf(name)
  }

  has = (text: string): boolean => this.find(text) !== undefined

  /** The names that the text may be short for: "Ear" for Early, "Tu2" for Tue 2, or "3" for Round 3. */
  shortenedTo(text: string): string[] {
    const words = wordsOf(text)
    const opens = (word: string, full: string = ''): boolean =>
      /\d/.test(word) ? word === full : full.startsWith(word)
    const isWeekday = (word: string, short: string): boolean => word.endsWith('day') && word.startsWith(short)
    const tests: ((own: string[]) => boolean)[] = [
      (own) => String(own) === String(words),
      (own) => words.every((word, i) => opens(word, own[i]) || (i < own.length && isWeekday(word, own[i]))),
      (own) => String(own.slice(-words.length)) === String(words),
    ]
    const found = tests.map((test) => this.names.filter((name) => words.length > 0 && test(wordsOf(name))))
    return found.find(({ length }) => length > 0) ?? []
  }
}

export const finderOf = (rows: readonly { name: string }[]): NameFinder =>
  new NameFinder(rows.map(({ name }) => name))
