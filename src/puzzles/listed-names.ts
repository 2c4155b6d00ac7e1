// What cells that list several names have in common. A name that looks like a list stands in quotation marks.

const QUOTED = /"(?:[^"]|"")*"/g

/** Not the comma of "Smith, J.". */
export const COMMA = /,(?!(?: ?\p{Lu}\.)+(?:$|[ ,;]))/gu

export const inQuotes = (name: string): string => `"${name.replaceAll('"', '""')}"`

export const unquoted = (name: string): string =>
  name.match(QUOTED)?.[0] === name ? name.slice(1, -1).replaceAll('""', '"') : name

/** Cuts the text wherever the separator stands outside quotation marks, and outside what `asides` matches. */
export function splitOutside(asides: RegExp, text: string, separator: RegExp): string[] {
  // To a separator that looks at its neighbours, what is hidden reads as a word.
  const hidden = ({ length }: string): string => 'a'.repeat(length)
  const cuts = [...text.replace(QUOTED, hidden).replace(asides, hidden).matchAll(separator)]
  const starts = [0, ...cuts.map((cut) => cut.index + cut[0].length)]
  return starts.flatMap((start, i) => text.slice(start, cuts[i]?.index).trim() || [])
}
