// A title that names a roster's month, or its first or last day, moves on with it.
import { months } from '../../puzzles/roster/calendar'

const NAMES = months.flatMap((name) => [name, name.slice(0, 3)]).concat('Sept')
const MONTH = new RegExp(
  String.raw`(?<![\p{L}\d])(?:(\d\d?)(?:st|nd|rd|th)? )?(${NAMES.join('|')})(?![\p{L}'’])`,
  'giu',
)

const monthOf = (date: string): number => Number(date.slice(5, 7)) - 1

/** The dates are those of the two rosters. */
export function nextTitle(title: string, before: readonly string[], after: readonly string[]): string {
  const landmarks = (dates: readonly string[]): string[] => [
    dates[dates.length >> 1],
    dates[0],
    dates[dates.length - 1],
  ]
  const [was, now] = [before, after].map(landmarks)
  let named: number | undefined
  const moved = title.replace(MONTH, (whole, day: string | undefined, word: string) => {
    const isMeant = (date: string): boolean =>
      months[monthOf(date)].toLowerCase().startsWith(word.toLowerCase())
    // The number in "Ward 7 January" is no day.
    const dated = was.findIndex(
      (date, at) => at > 0 && isMeant(date) && Number(date.slice(8)) === Number(day),
    )
    const at = dated >= 0 ? dated : was.findIndex(isMeant)
    if (at < 0) return whole
    named = at
    const name = spelledLike(word, months[monthOf(now[at])])
    return dated >= 0 ? `${Number(now[at].slice(8))} ${name}` : whole.slice(0, -word.length) + name
  })
  return named === undefined
    ? title
    : moved.replace(new RegExp(String.raw`\b${was[named].slice(0, 4)}\b`), now[named].slice(0, 4))
}

function spelledLike(word: string, month: string): string {
  const isInFull = months.some((name) => name.toLowerCase() === word.toLowerCase())
  const name = isInFull ? month : month.slice(0, 3)
  return word === word.toUpperCase()
    ? name.toUpperCase()
    : word === word.toLowerCase()
      ? name.toLowerCase()
      : name
}
