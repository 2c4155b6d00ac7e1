// What a sheet is. Its headings, its cells and its name are the evidence; where that is thin, nothing is guessed.
import type { Fault } from '../../fault'
import { forms } from '../../puzzles/forms'
import { folded } from '../../puzzles/spellings'
import { listed } from '../../words'
import { contentsOf } from './contents'
import { matchHeading, WEIGHTS } from './headings'
import { entriesOf, hasNames, isCalendarMeaning, isRequired, openableKinds, type TableKind } from './kinds'
import type { Known } from './known'
import { guessLayout, type Layout } from './layout'
import { filledCells, quoted, widthOf, type Sheet } from './sheet'

export interface Candidate {
  kind: TableKind
  score: number
  /** No column that it needs is missing. */
  isComplete: boolean
}

/** The kinds that there is evidence for, the likeliest first. */
export function candidatesFor(
  sheet: Sheet,
  kinds: readonly TableKind[],
  knownFor: (kind: TableKind) => Known,
): Candidate[] {
  return kinds
    .flatMap((kind) => candidateOf(sheet, kind, knownFor(kind)) ?? [])
    .sort(
      (a, b) =>
        b.score - a.score ||
        Number(b.isComplete) - Number(a.isComplete) ||
        Number(!!b.kind.table.standsAlone) - Number(!!a.kind.table.standsAlone),
    )
}

function candidateOf(sheet: Sheet, kind: TableKind, known: Known): Candidate | undefined {
  const { table, isCalendar } = kind
  const layout = guessLayout(sheet, kind, known)
  const read = layout.columns.filter(({ meaning, remark }) => meaning && !remark)
  const has = (...meanings: string[]): boolean => read.some(({ meaning = '' }) => meanings.includes(meaning))
  if (!hasNames(table) && isBarePairs(sheet, layout, known))
    return { kind, score: WEIGHTS.vagueAlias, isComplete: true }
  if (!has(table.columns[0].key, '#person')) return undefined

  const isNamedSo =
    folded(sheet.name) === folded(kind.title) ||
    (matchHeading(sheet.name, kind)?.weight ?? 0) >= WEIGHTS.alias
  const score = read.reduce((sum, { weight = 0 }) => sum + weight, isNamedSo ? WEIGHTS.alias : 0)
  const isComplete = entriesOf(kind).every((entry) => !isRequired(table, entry) || has(entry.key, '#person'))
  if (isCalendar) {
    const isEnough = has('#dates', '#day') || (has('#first') && has('#last', '#back', '#length'))
    // Among other columns, a "Date" may as well be when somebody joined.
    const days = read.filter(({ meaning }) => isCalendarMeaning(meaning))
    if (
      isEnough &&
      days.length === 1 &&
      days[0].weight === WEIGHTS.vagueAlias &&
      read.length < layout.columns.length
    )
      return { kind, score: score - WEIGHTS.vagueAlias, isComplete }
    // With nothing but names and days, it says more about the days than about the people.
    return isEnough ? { kind, score: score + 0.5, isComplete } : undefined
  }
  // "Name, Room" says where people sit, and is no list of rooms.
  const isAside =
    !table.standsAlone && !isNamedSo && (!isComplete || (read.length < 2 && layout.columns.length > 1))
  const isOnlyDays = !read.some(({ meaning, weight }) => weight && !isCalendarMeaning(meaning))
  return isAside || isOnlyDays ? undefined : { kind, score, isComplete }
}

/** Two columns without headings, of numbers or of names that turn up in both, as the first row's do. */
function isBarePairs({ rows }: Sheet, { headingRow }: Layout, { near }: Known): boolean {
  if (headingRow >= 0) return false
  const pairs = rows.slice(rows.findIndex((row) => filledCells(row).length > 1))
  if (widthOf(pairs) !== 2 || pairs.some((row) => filledCells(row).length !== 2)) return false
  if (
    pairs.every(
      ({ cells }) =>
        cells.every((cell) => /^(\d+|\p{L})$/u.test(cell)) && /\d/.test(cells[0]) === /\d/.test(cells[1]),
    )
  )
    return true
  const [firsts, seconds] = [0, 1].map((column) => pairs.map(({ cells }) => folded(cells[column])))
  const later = new Set([...firsts.slice(1), ...seconds.slice(1)])
  const onRight = new Set(seconds)
  return (
    [0, 1].every((column) => contentsOf(pairs, column, near) === 'text') &&
    firsts.some((name) => onRight.has(name)) &&
    (later.has(firsts[0]) || later.has(seconds[0]))
  )
}

/** Why the likeliest kind cannot be taken without asking. */
export function doubtAbout(
  { rows }: Sheet,
  [best, rival]: readonly (Candidate | undefined)[],
): Fault | undefined {
  const line = rows.find((row) => filledCells(row).length > 1)?.line ?? rows[0].line
  if (!best) {
    const examples = openableKinds
      .filter(({ table, isCalendar }) => table.standsAlone && !isCalendar)
      .map(headingsOf)
    return { line, message: `the headings do not say what this is; use ${listed(examples, 'or')}` }
  }
  if (rival?.score !== best.score || rival.isComplete !== best.isComplete) return undefined
  const [first, second] = [best, rival].map(({ kind }) => folded(kind.title))
  return {
    line,
    message: `the headings could be those of ${first} or of ${second}; use ${headingsOf(best.kind)} or ${headingsOf(rival.kind)}`,
  }
}

function headingsOf({ table, form, isCalendar, title }: TableKind): string {
  const titles = table.columns.slice(0, 2).map((column) => column.title)
  if (isCalendar) return quoted(`${titles[0]}, ${title}`)
  return `${quoted(titles.join(', '))} for a ${folded(forms[form].title)}`
}
