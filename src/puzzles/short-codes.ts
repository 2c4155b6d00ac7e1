// Codes that stand for names where a cell is too narrow for them.

const LONGEST = 3

const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' })
const lettersOf = (text: string): string[] => Array.from(graphemes.segment(text), ({ segment }) => segment)

/** A letter such as ß stays, since its capital is two. */
const capital = (letter: string): string =>
  letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter

/** The best first, and without end. */
function* codesFor(name: string): Generator<string, never> {
  const words = (name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [name.trim() || '?']).map(lettersOf)
  const initials = words.map(([first]) => capital(first))
  const [first, ...rest] = words.flat()
  const head = capital(first)
  yield initials.slice(0, LONGEST).join('')
  if (words.length > 1) {
    const last = words[words.length - 1]
    for (const letter of last.slice(1)) yield head + capital(last[0]) + letter
  }
  for (const letter of rest) yield head + letter
  for (let number = 2; number < 100; number++) yield head + number
  for (let number = 0; ; number++) yield number.toString(36).toUpperCase()
}

/** "E" for Early and "LD" for Long day: at most three letters each, and no two alike even apart from case. */
export function shortCodes(names: readonly string[]): string[] {
  const taken = new Set<string>()
  const take = (code: string): boolean => taken.size < taken.add(code.toLowerCase()).size
  // A name that is short enough stays, so no longer one may take it first.
  const stays = names.map((name) => name.trim() !== '' && lettersOf(name).length < LONGEST && take(name))
  return names.map((name, at) => {
    if (stays[at]) return name
    const codes = codesFor(name)
    for (;;) {
      const code = codes.next().value
      if (take(code)) return code
    }
  })
}
