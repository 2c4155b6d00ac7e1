import { isDate, weekdaysIn } from './dates'

/** Days as they are spelt: from one date to another, which may be the same, or certain days of every week. */
export type Span = { first: string; last: string } | { weekdays: number[] }

const LIST_SEPARATOR = /\s*(?:[,;\n|&]|\band\b)\s*/i
const RANGE_SIGN = /\s*(?:\.{2,3}|[-–—/…]|\b(?:to|until|till|through|thru)\b)\s*/gi
const BARE_DAY = /^(?:\p{L}{3,9} )?\d{1,2}(?:st|nd|rd|th)?$/iu
const DAY_NUMBER = /(?<!\d)\d{1,2}(?:st|nd|rd|th)?(?!\d)/i
/** "4" or "4th–8th". */
const DAYS = /(?<!\d)\d\d?(?:st|nd|rd|th)?(?: ?[-–] ?\d\d?(?:st|nd|rd|th)?)?(?!\d)/i
const MAX_LENGTH = 2_000

/** Reads "4 Jan", "4–8 Jan", "4, 5 and 9 Jan", "2027-01-04 to 2027-01-08; Fridays" and their like. */
export function spansIn(text: string, near: string): Span[] | undefined {
  if (text.length > MAX_LENGTH) return undefined
  // A comma may part two dates, or stand within one: "Monday, January 4, 2027".
  const joined = text
    .replace(/(?<=\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*)(?<!days),(?= *(?:\d|[a-z]+ \d))/gi, ' ')
    .replace(/(?<=[a-z]\.? \d\d?(?:st|nd|rd|th)?|\d [a-z]+),(?= *\d{4}(?![-/.\d]))/gi, ' ')
  const parts = joined.split(LIST_SEPARATOR).filter(Boolean)
  const spans: Span[] = []
  for (const [i, part] of parts.entries()) {
    // In "4, 5 Jan" and "Jan 4, 5" the days share a month.
    const lenders = [...parts.slice(i + 1), ...parts.slice(0, i).reverse()]
    const month = lenders.find((other) => /\p{L}{3}/u.test(other) && /\d/.test(other))
    const span = spanOf(month && DAYS.exec(part)?.[0] === part ? month.replace(DAYS, part) : part, near)
    if (!span) return undefined
    spans.push(span)
  }
  return spans.length > 0 ? spans : undefined
}

function spanOf(written: string, near: string): Span | undefined {
  const text = written.replace(/^from /i, '').replace(/ \(?(incl\.?|inclusive)\)?$/i, '')
  if (weekdaysIn(text).length > 0) return { weekdays: weekdaysIn(text) }
  if (isDate(text, near)) return { first: text, last: text }
  const cuts = [...text.matchAll(RANGE_SIGN)].map(({ index, 0: sign }) => ({
    first: text.slice(0, index),
    last: text.slice(index + sign.length),
    isSlash: sign.includes('/'),
  }))
  // A slash makes a range only in the ISO spelling, 2027-01-04/2027-01-08.
  for (const { first, last } of cuts.filter(({ first, isSlash }) => !isSlash || /^\d{4}-/.test(first))) {
    const [[from], [to]] = [weekdaysIn(first), weekdaysIn(last)]
    if (from !== undefined && to !== undefined)
      return { weekdays: Array.from({ length: ((to - from + 7) % 7) + 1 }, (_, i) => (from + i) % 7) }
    const span = { first: completed(first, last, near), last: completed(last, first, near) }
    if (isDate(span.first, near) && isDate(span.last, near)) return span
  }
  return undefined
}

/** One end of a range takes what it lacks from the other: the month in "4–8 Jan", the year in "4 Jan–8 Feb 2027". */
function completed(end: string, other: string, near: string): string {
  if (isDate(end, near)) {
    const year = /\p{L}.* (\d{4})$/u.exec(other)?.[1]
    const isNewYear = /dec/i.test(end) && !/dec/i.test(other)
    return year && !/\d{4}/.test(end) ? `${end} ${Number(year) - Number(isNewYear)}` : end
  }
  if (!BARE_DAY.test(end) || /^\d{4}/.test(other)) return end
  const [weekday, day] = end.includes(' ') ? end.split(' ') : ['', end]
  const [first, ...rest] = other.split(' ')
  return `${weekday} ${(weekdaysIn(first).length > 0 ? rest.join(' ') : other).replace(DAY_NUMBER, day)}`.trim()
}
