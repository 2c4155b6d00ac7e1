// People spell one name in several ways. These tell what is surely the same name from what only may be.
import { distance } from 'fastest-levenshtein'

/** For comparing names and headings whatever their letter case and width. Programs export a 1 as "1.0" or "1E+00". */
export function folded(text: string): string {
  if (/^\w*$/.test(text)) return text.toLowerCase()
  const lower = text.normalize('NFKC').toLowerCase()
  return /^(\d{1,9}\.0{1,2}|\d(\.\d{1,8})?e\+0\d)$/.test(lower) ? String(Number(lower)) : lower
}

/** The names of one list, each under the spelling that it was first met in. */
export class Spellings {
  private readonly exact = new Set<string>()
  private readonly first = new Map<string, string>()

  constructor(known: Iterable<string> = []) {
    for (const name of known) {
      this.exact.add(name)
      this.enter(name)
    }
  }

  get names(): string[] {
    return [...this.first.values()]
  }

  find(name: string): string | undefined {
    return this.exact.has(name) ? name : this.first.get(folded(name).trim())
  }

  /** The list's spelling of the name. A new name joins the list. */
  enter(name: string): string {
    const key = folded(name).trim()
    if (!this.first.has(key)) this.first.set(key, name)
    return this.find(name) ?? name
  }
}

/** Without accents and punctuation: "O'Néill, Ann" → ["oneill", "ann"]. */
const wordsOf = (name: string): string[] =>
  folded(name)
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '')
    .match(/[\p{L}\d]+/gu) ?? []

/** The name that was most likely meant: a few letters away, or in another order, or written in full. */
export function nearestName(name: string, names: readonly string[]): string | undefined {
  const words = wordsOf(name)
  const gapTo = (other: string): number => {
    const otherWords = wordsOf(other)
    const [fewer, more] = [words, otherWords].sort((a, b) => a.join('').length - b.join('').length)
    const gap = Math.min(
      distance(words.join(''), otherWords.join('')),
      distance(words.toSorted().join(''), otherWords.toSorted().join('')),
    )
    const isShortForm =
      fewer.some(({ length }) => length >= 3) &&
      fewer.every((word) => more.some((full) => full.startsWith(word)))
    if (gap <= Math.max(1, Math.round(more.join('').length / 3))) return gap
    return isShortForm ? 1.5 : Infinity
  }
  const gaps = names.map(gapTo)
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity)
  return least < Infinity ? names[gaps.indexOf(least)] : undefined
}

/** Whether one slip of the hand parts two names. "Oven 1" and "Oven 2", or "Lab A" and "Lab B", differ on purpose. */
export function isSlipOf(name: string, other: string): boolean {
  const [words, otherWords] = [wordsOf(name), wordsOf(other)]
  if (words.length === 0) return false
  if (words.join('') === otherWords.join(''))
    return String(name.match(/\d+/g)) === String(other.match(/\d+/g))
  const differing = [...words.keys()].filter((i) => words[i] !== otherWords[i])
  if (words.length !== otherWords.length || differing.length !== 1) return false
  const [a, b] = [words[differing[0]], otherWords[differing[0]]]
  if (Math.max(a.length, b.length) < 4 || /\d/.test(a + b)) return false
  const isSwap = (): boolean => [...a].sort().join('') === [...b].sort().join('')
  return distance(a, b) === 1 || (distance(a, b) === 2 && isSwap())
}

/** "Alice, Bob" or "Alice & Bob" → both names. "R&D" is one. */
export const namesWithin = (text: string): string[] =>
  text.split(/\s*[,;|]\s*|\s+(?:and|or|&|\+|\/)\s+|(?<=\w\w)[/+&](?=\w\w)/i).filter(Boolean)
