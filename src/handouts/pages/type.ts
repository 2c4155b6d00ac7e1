// Type on paper. Lengths are in points. The engine has no fonts to measure, so it errs on the wide side of Arial.

export const FONTS = "Arial, Helvetica, 'Liberation Sans', sans-serif"
export const SMALLEST_TYPE = 8
/** From one line to the next, in sizes of the type. */
export const LEADING = 1.2

const WIDTHS: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ijl.,:;!|' ·/I]/, 0.28],
  [/[ftr()[\]-]/, 0.35],
  [/[mwMW@%&…]/, 0.92],
  [/[\d–a-zß-ž]/, 0.57],
  [/[A-ZÀ-Þ]/, 0.73],
  [/[\0-\u{10ff}]/u, 0.7],
]
const known = new Map<string, number>()

/** Of one line, in sizes of the type. */
export function textWidth(text: string): number {
  let width = 0
  for (const letter of text) {
    if (!known.has(letter)) known.set(letter, WIDTHS.find(([kind]) => kind.test(letter))?.[1] ?? 1.05)
    width += known.get(letter) ?? 0
  }
  return width
}

/** Breaks between words, and within one only if it is too long for a line. `room` is in sizes of the type. */
export function wrapped(text: string, room: number): string[] {
  const fits = (line: string): boolean => textWidth(line.trimEnd()) <= room + 0.01
  return text.split('\n').flatMap((paragraph) => {
    if (fits(paragraph)) return paragraph
    const lines = ['']
    for (const piece of paragraph.split(/(?<= )/).flatMap((word) => (fits(word) ? word : [...word]))) {
      const last = lines.length - 1
      if (lines[last] === '' || fits(lines[last] + piece)) lines[last] += piece
      else lines.push(piece)
    }
    return lines.map((line) => line.trimEnd())
  })
}

/** As much of it as fits on one line, if that says anything. The end is kept, as it often tells names apart. */
export function clipped(text: string, room: number): string {
  if (textWidth(text) <= room) return text
  const letters = [...text]
  const end = `…${letters.splice(-3).join('').trimStart()}`
  while (letters.length > 0 && textWidth(letters.join('') + end) > room) letters.pop()
  return letters.length < 2 ? '' : letters.join('').trimEnd() + end
}
