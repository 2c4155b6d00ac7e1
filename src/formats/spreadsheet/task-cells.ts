// The cells of a schedule that have a notation, from a sheet's spelling into the one that the puzzle reads.
import { InputError } from '../../fault'
import type { Entry } from '../../puzzles/form'
import { mapMachines, readNeeds, writeNeeds } from '../../puzzles/schedule/needs'
import { namesWithin, Spellings } from '../../puzzles/spellings'
import { listed } from '../../words'
import { readDate } from './dates'
import { timeIn } from './entries'
import type { Known } from './known'
import type { NameBook } from './name-book'
import type { Body } from './reading'
import { cellAt, quoted, type Row } from './sheet'

const LISTING = /[,;|]|\sor\s/i
const ENDS_IN_TIME = /^(.*?)[ T]?\b(\d{1,2}:\d\d(?::00)?(?: ?[ap]m)?|\d{1,2} ?[ap]m)$/i

/** "Ann & Bo" are two if either is met elsewhere. "Research & Development" is one. */
export function needsReader(
  body: Body,
  entry: Entry,
  column: number,
  book: NameBook,
): (text: string, row: Row) => string {
  const known = new Spellings(body.known.namesOf('machine'))
  const met = new Spellings([
    ...known.names,
    ...body.rows.flatMap((row) => cellAt(row, column).split(LISTING)),
  ])
  const isOneName = (text: string): boolean =>
    known.find(text) !== undefined ||
    (/\s(and|&|\+)\s/i.test(text) &&
      !/[,;|"[×]|\sor\s/i.test(text) &&
      !namesWithin(text).some((part) => met.find(part)))
  return (text, row) =>
    writeNeeds(mapMachines(readNeeds(text, isOneName), (name) => book.enter(entry, name, row, column)))
}

/** A date, a time of day or both. Nothing if the text is neither. */
export function momentIn(text: string, { workingTime, near }: Known): string | undefined {
  const [, day = text, clock] = ENDS_IN_TIME.exec(text.replace(/(?<=\d)T(?=\d)/, ' ')) ?? []
  const time = clock && timeIn(clock)
  const dates = /^\d{1,4}$|^[\d.,]+ ?[dhw]/i.test(day) ? [] : [...new Set(Object.values(readDate(day, near)))]
  if (!workingTime || text === '' || (clock && !time) || (day && dates.length === 0)) return undefined
  if (dates.length > 1)
    throw new InputError(`${quoted(text)} could be ${listed(dates, 'or')}; write it in that way`)
  // A spreadsheet gives a plain date the time 00:00.
  return [...dates, ...(time && !(day && time === '00:00') ? [time] : [])].join(' ')
}
