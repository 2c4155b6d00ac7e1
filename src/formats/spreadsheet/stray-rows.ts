// Rows that stand among a table's own without being of them: totals, notes and repeated headings.
import { folded } from '../../puzzles/spellings'
import { isWeekdayRow } from './day-headings'
import { isNumeric, saysNothing, unitCalled, withoutUnit } from './entries'
import { entriesOf, hasNames, isRequired, type TableKind } from './kinds'
import type { Layout } from './layout'
import { cellAt, filledCells, followsGap, type Row } from './sheet'

const TOTAL =
  /^((grand|sub|overall|project)[ -]?)?totals?( (hours|days|minutes|duration|time|effort|staff|people|lessons|periods|away|off|on leave))?( ?\(.*\))?( ?[:=].*)?$/
/** These may as well be names, and mark a total only where the numbers bear it out. */
const MAYBE_TOTAL = /^$|\b(sub)?totals?\b|^(sum|all|overall|summe|gesamt|totaal|totale|totalt):?$/
const NOTE =
  /^(#\s|\*|\/\/|(notes?|nb|key|source|(last )?updated|printed|exported|generated|created)\b.*[:\d])|:$/i
const RULING = /^[-–—_=~`:. ]+$/
const LEAST_WORDS_OF_A_SENTENCE = 5

/** Why each stray row is left out, by its index in the sheet. */
export function strayRows(
  rows: readonly Row[],
  kind: TableKind,
  { headingRow, columns }: Layout,
): Map<number, string> {
  const stray = new Map<number, string>()
  const where = (test: (meaning: string) => boolean): number[] =>
    [...columns.keys()].filter((column) => test(columns[column].meaning ?? ''))
  const entries = entriesOf(kind)
  const [nameColumn = 0] = where((meaning) => meaning === entries[0].key)
  const amounts = where((meaning) => entries.some((entry) => entry.key === meaning && isNumeric(entry)))
  const days = where((meaning) => meaning === '#day')
  const headings = folded(String(rows[headingRow]?.cells))
  const needsMoreThanName = kind.isCalendar
    ? days.length === 0
    : entries
        .slice(1)
        .some((entry) => isRequired(kind.table, entry) && where((key) => key === entry.key).length > 0)
  const lastFull = rows.findLastIndex((row) => filledCells(row).length > 1)
  let [sums, sectionSums] = [amounts.map(() => 0), amounts.map(() => 0)]
  let isBelowTable = false

  function whyStray(row: Row, index: number): string | undefined {
    const filled = filledCells(row)
    const label = folded(row.cells[nameColumn] || (/\d/.test(filled[0]) ? '' : filled[0]))
    if (Math.abs(index - headingRow) === 1 && isWeekdayRow(row, days)) return 'it only names the weekdays'
    if (index < headingRow) return 'it stands above the headings'
    if (folded(String(row.cells)) === headings) return 'it repeats the headings'
    if (filled.every((cell) => RULING.test(cell))) return 'it is only a ruling'
    if (index === headingRow + 1 && isUnitRow(row, nameColumn)) return 'it only gives units'
    const hasOnlyNumbers = (): boolean =>
      filled.filter((cell) => !saysNothing(cell) && Number.isNaN(amountIn(cell))).length <= 1
    const mayBeTotal = hasNames(kind.table) || index === lastFull
    if (mayBeTotal && TOTAL.test(label) && hasOnlyNumbers()) return 'it is a total'
    const addsUp = (column: number, i: number): boolean =>
      sums[i] > 0 && [sums[i], sectionSums[i]].includes(amountIn(cellAt(row, column)))
    if ((TOTAL.test(label) || (MAYBE_TOTAL.test(label) && hasOnlyNumbers())) && amounts.some(addsUp))
      return 'it is the total of the rows above it'
    if (label === '' && days.length > 0 && index === lastFull && hasOnlyNumbers()) return 'it is a total'
    if (filled.length > 1) return undefined
    if (row.look === 'banner' && (row.shown?.size ?? 0) >= Math.max(2, days.length))
      return 'it is a heading across the table'
    isBelowTable ||= index > lastFull && index > headingRow + 1 && followsGap(rows, index)
    if (NOTE.test(filled[0]) || (isBelowTable && (needsMoreThanName || isSentence(filled[0]))))
      return 'it is a note'
    return undefined
  }

  rows.forEach((row, index) => {
    if (index === headingRow) return
    const why = whyStray(row, index)
    const add = (sum: number, i: number): number => sum + (amountIn(cellAt(row, amounts[i])) || 0)
    if (why) stray.set(index, why)
    ;[sums, sectionSums] = why ? [sums, amounts.map(() => 0)] : [sums.map(add), sectionSums.map(add)]
  })
  return stray
}

/** As "(days)" below "Duration". */
const isUnitRow = (row: Row, nameColumn: number): boolean =>
  saysNothing(cellAt(row, nameColumn)) &&
  row.cells.every((cell) => saysNothing(cell) || /^[([].*[)\]]$/.test(cell) || unitCalled(cell))

/** A long name has more capitals. */
function isSentence(text: string): boolean {
  const words = text.split(' ')
  return (
    words.length >= LEAST_WORDS_OF_A_SENTENCE &&
    words.filter((word) => /^\p{Lu}/u.test(word)).length < words.length / 2
  )
}

const amountIn = (cell: string): number => (cell ? Number(withoutUnit(cell).amount.replace(',', '.')) : NaN)
