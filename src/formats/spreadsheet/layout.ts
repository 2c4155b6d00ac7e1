// What each column of a sheet means.
import { consecutive, type Entry } from '../../puzzles/form'
import { holdsPeople } from '../../puzzles/people'
import { Spellings } from '../../puzzles/spellings'
import { matchCalendar } from './calendar-columns'
import { contentsOf, sampleOf, type Contents } from './contents'
import { isLength, isNumeric, isOptional, isTime } from './entries'
import { guessHeadingRow } from './heading-row'
import { matchHeading, namePartOf, plainHeading, WEIGHTS } from './headings'
import { entriesOf, ID, isCalendarMeaning, isExact, meaningsOf, type TableKind } from './kinds'
import type { Known } from './known'
import { rankColumns } from './ranks'
import { cellAt, quoted, widthOf, type Row, type Sheet } from './sheet'

export interface Column {
  /** One of `meaningsOf`. Without one, the column is left out. */
  meaning?: string
  /** How strongly the column speaks for this kind of table. */
  weight?: number
  rank?: number
  /** Why it is left out, or why its meaning is no more than a guess. */
  remark?: string
  /** Why nothing can be read until the user has said what it means. */
  doubt?: string
}

export interface Layout {
  /** An index into the sheet's rows, or -1 if there are no headings. */
  headingRow: number
  columns: Column[]
}

export function guessLayout(
  sheet: Sheet,
  kind: TableKind,
  known: Known,
  headingRow: number = guessHeadingRow(sheet.rows, kind, known),
): Layout {
  const { rows } = sheet
  const body = rows.slice(headingRow + 1)
  const headings = consecutive(widthOf(rows.slice(Math.max(headingRow, 0)))).map((column) =>
    headingRow < 0 ? '' : cellAt(rows[headingRow], column),
  )
  const contents = (column: number): Contents => contentsOf(body, column, known.near)
  const columns = headings.map((heading, column) => columnFor(heading, () => contents(column), kind, known))
  const free = (): number[] => [...columns.keys()].filter((column) => !columns[column].meaning)
  const has = (key: string): boolean => columns.some(({ meaning }) => meaning === key)
  const entries = entriesOf(kind)

  settleRivals(columns, headings, kind)
  const ranked = entries.find(({ isRanked }) => isRanked)
  if (ranked && !has(ranked.key)) {
    const headed = free().filter((column) => headings[column] !== '')
    for (const column of rankColumns(body, headed)) columns[column] = { meaning: ranked.key, weight: 0 }
  }
  if (kind.table.calendar)
    for (const [column, match] of matchCalendar(sheet, headingRow, free(), kind, known))
      columns[column] =
        match.weight === 0 && /dates|first|last/.test(match.meaning) ? guessed(match.meaning, kind) : match
  const id = columns.findIndex(({ meaning }) => meaning === ID)
  if (id >= 0 && !has(entries[0].key)) columns[id] = { meaning: entries[0].key, weight: WEIGHTS.vagueAlias }
  else if (id >= 0 && kind.isCalendar) columns[id] = {}

  if (columns.some(({ meaning }) => isCalendarMeaning(meaning)) || kind.isCalendar) {
    const name = has('name') || has('#person') ? undefined : likeliestNames(body, free(), kind, known)
    // The corner of a grid is often empty.
    if (name !== undefined) columns[name] = has('#day') ? { meaning: 'name' } : guessed('name', kind)
  } else if (columns.every(({ meaning }) => !meaning)) {
    const filled = [...columns.keys()].filter((column) => contents(column) !== 'nothing')
    for (const column of filled) {
      const entry = entries[column - filled[0]]
      if (entry) columns[column] = guessed(entry.key, kind)
    }
  }
  if (headingRow >= 0) placeSpill(sheet, headingRow, columns, kind)
  return { headingRow, columns }
}

const guessed = (meaning: string, kind: TableKind): Column => ({
  meaning,
  remark: `has no heading that is known, and is taken as "${meaningsOf(kind)[meaning]}"`,
})

function columnFor(heading: string, contents: () => Contents, kind: TableKind, known: Known): Column {
  const match = matchHeading(heading, kind)
  const entry = entriesOf(kind).find(({ key }) => key === match?.meaning)
  if (!match || !entry) return { ...match }
  const held = contents()
  const isMoment = entry.type === 'optional moment'
  if (suits(entry, held) || (isMoment && known.workingTime)) return match
  if (isMoment && held !== 'text')
    return { remark: `it holds ${held}; import it again once "Time in" is days, hours or minutes` }
  // Under a heading that leaves no doubt, it is the cells that are at fault, and each is refused.
  const isOtherThing = held !== 'text' && (isOptional(entry) || isTime(entry))
  if (match.weight >= WEIGHTS.alias && !isOtherThing) return { ...match, weight: match.weight / 2 }
  const numbers = isLength(entry) ? 'a length of time' : 'whole numbers'
  const wanted =
    isNumeric(entry) || isLength(entry) || isMoment ? numbers : isTime(entry) ? 'times of day' : 'names'
  return { remark: `it holds ${held}, and "${entry.title}" takes ${wanted}` }
}

function suits(entry: Entry, held: Contents): boolean {
  if (held === 'nothing' || held === 'numbers') return true
  if (isTime(entry) || isLength(entry)) return held === 'times of day'
  if (entry.type === 'optional periods') return true
  return !isNumeric(entry) && entry.type !== 'optional moment' && (held === 'text' || isExact(entry))
}

/** Of two columns for one thing, the more plainly headed is read. A list may fill many columns, and a name two. */
function settleRivals(columns: Column[], headings: readonly string[], kind: TableKind): void {
  for (const [key, title] of Object.entries(meaningsOf(kind))) {
    const rankOf = (column: number): number => columns[column].rank ?? Number.MAX_SAFE_INTEGER
    const rivals = [...columns.keys()]
      .filter((column) => columns[column].meaning === key)
      .sort((a, b) => rankOf(a) - rankOf(b))
    const [best, ...others] = rivals
    const parts = rivals.map(
      (column) => namePartOf(headings[column]) || Number(plainHeading(headings[column]) === 'name'),
    )
    const areJoined =
      parts.sort().join() === '1,2' ||
      entriesOf(kind).some((entry) => entry.key === key && entry.type === 'names')
    const arePeople = entriesOf(kind).some((entry) => entry.key === key && holdsPeople(entry))
    for (const column of others) {
      const isAsPlain =
        columns[column].weight === columns[best].weight && key !== ID && !namePartOf(headings[column])
      if (areJoined || (arePeople && /\d$/.test(plainHeading(headings[column])))) columns[column].weight = 0
      else if (isAsPlain)
        columns[column] = {
          doubt: `could be "${title}", and so could ${quoted(headings[best])}; keep one of them`,
        }
      else columns[column] = { remark: `${quoted(headings[best])} is read as "${title}"` }
    }
  }
}

/** The column with most of the known names or, failing that, with most different texts. */
function likeliestNames(
  body: readonly Row[],
  free: number[],
  kind: TableKind,
  known: Known,
): number | undefined {
  const staff = new Spellings(known.namesOf(kind.table.noun))
  const scoreOf = (column: number): number => {
    const sample = sampleOf(body, column)
    return 1000 * sample.filter((cell) => staff.find(cell)).length + new Set(sample).size
  }
  return free
    .filter((column) => contentsOf(body, column, known.near) === 'text')
    .sort((a, b) => scoreOf(b) - scoreOf(a))[0]
}

/** A list that was typed without quotation marks spills past the last heading, or pushes other cells there. */
function placeSpill(
  { rows, separator }: Sheet,
  headingRow: number,
  columns: Column[],
  kind: TableKind,
): void {
  if (separator === undefined || separator === '\t') return
  const { span, cells } = rows[headingRow]
  const last = columns[span - 1]?.meaning
  const lists = ['#dates', ...kind.table.columns.filter(({ type }) => type === 'names').map(({ key }) => key)]
  for (let column = span; column < columns.length; column++) {
    if (last && lists.includes(last))
      columns[column] = {
        meaning: last,
        remark: `has no heading, and is read as more of ${quoted(cells[span - 1] ?? '')}`,
      }
    else
      columns[column] = {
        doubt: `has no heading; give it one, or put quotation marks around a cell that holds "${separator}"`,
      }
  }
}
