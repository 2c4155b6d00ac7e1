import type { Page, Place } from './page'

/** How many characters of an excerpt stand before and after the word found: about three lines of the panel. */
const EXCERPT = { before: 40, after: 90 }

export interface Hit {
  place: Place
  title: string
  excerpt: { before: string; word: string; after: string }
}

/** The sections that have every word of the query. Those with the whole phrase come first, then those with the words in their title. */
export function search(pages: Iterable<Page>, query: string): Hit[] {
  const words = query.toLowerCase().match(/\S+/g) ?? []
  const phrase = words.join(' ')
  const wordsIn = (text: string): string[] => words.filter((word) => text.toLowerCase().includes(word))
  return [...pages]
    .flatMap((page) =>
      page.sections.flatMap(({ anchor, heading, text }) => {
        const title = heading === page.title ? heading : `${page.title} › ${heading}`
        if (wordsIn(`${title} ${text}`).length < words.length) return []
        const found = text.toLowerCase().includes(phrase) ? phrase : undefined
        const hit = {
          place: { path: page.path, anchor },
          title,
          excerpt: excerptOf(text, found ?? wordsIn(text)[0]),
        }
        const hasPhrase = words.length > 1 && found !== undefined
        return {
          hit,
          rank: (hasPhrase ? 2 * words.length : 0) + wordsIn(heading).length + wordsIn(title).length,
        }
      }),
    )
    .sort((a, b) => b.rank - a.rank)
    .map(({ hit }) => hit)
}

function excerptOf(text: string, word = ''): Hit['excerpt'] {
  const start = text.toLowerCase().indexOf(word)
  const end = start + word.length
  const [from, to] = [start - EXCERPT.before, end + EXCERPT.after]
  return {
    before: from > 0 ? text.slice(from, start).replace(/^\S*/, '…') : text.slice(0, start),
    word: text.slice(start, end),
    after: to < text.length ? text.slice(end, to).replace(/\S*$/, '…') : text.slice(end),
  }
}
