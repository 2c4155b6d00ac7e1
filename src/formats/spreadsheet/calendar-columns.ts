// Which columns of a sheet speak of days away.
import { Spellings } from '../../puzzles/spellings'
import { contentsOf, sampleOf } from './contents'
import { isDate, readDate } from './dates'
import { gridColumns, isNearDate } from './day-headings'
import { plainHeading, WEIGHTS, type Match } from './headings'
import type { TableKind } from './kinds'
import type { Known } from './known'
import { cellAt, filledCells, type Row, type Sheet } from './sheet'

const AWAY_WORD = /\b(away|leave|holidays?|vacations?|absen(t|ces?)|un ?availab\w+|not available|off|pto)\b/i
/** Dates under these headings are no days away, whatever else the heading says. */
const OTHER_DATES =
  /(?<!not |un )\b(availab\w+|working|birth|requested|approved|submitted|booked on|leaving)\b/
const MEANINGS: Record<string, RegExp> = {
  '#back': /\b(back|return\w*)\b/,
  '#last': /\b(end\w*|to|until|till|through|last|finish)\b/,
  '#first': /\b(start\w*|from|first|begin\w*)\b/,
  '#dates': /^(dates?|days?|when|period|on)$/,
}
const END_ALONE = /^(from|to|until|(start|end)( date)?|(first|last) day)$/

/** Whether its name or its title says that a sheet is about leave. */
export function speaksOfLeave({ name, rows }: Sheet, headingRow: number): boolean {
  return [name, ...rows.slice(0, Math.max(headingRow, 0)).flatMap(filledCells)].some((text) =>
    AWAY_WORD.test(text),
  )
}

/** What each column that is still free says about days away. */
export function matchCalendar(
  sheet: Sheet,
  headingRow: number,
  free: readonly number[],
  kind: TableKind,
  known: Known,
): Map<number, Match> {
  const { rows } = sheet
  const grid = headingRow < 0 ? [] : gridColumns(rows, headingRow, known)
  if (grid.length > 0)
    return new Map(grid.map((column, i) => [column, { meaning: '#day', weight: i ? 0 : WEIGHTS.alias }]))

  const body = rows.slice(headingRow + 1)
  const headingOf = (column: number): string =>
    headingRow < 0 ? '' : plainHeading(cellAt(rows[headingRow], column))
  const isAboutLeave = speaksOfLeave(sheet, headingRow)
  const matches = new Map<number, Match>()
  const unnamed: number[] = []
  for (const column of free) {
    const heading = headingOf(column)
    const isTelling = AWAY_WORD.test(heading) || isAboutLeave
    const meaning =
      Object.keys(MEANINGS).find((one) => MEANINGS[one].test(heading)) ??
      (AWAY_WORD.test(heading) ? '#dates' : undefined)
    const sample = sampleOf(body, column)
    // Under "Leave", 12.5 is what somebody is owed, and not 12 May.
    const isAmount =
      !/date|from|to|until/.test(heading) &&
      sample.length > 0 &&
      sample.every((cell) => /^\d\d?(\.\d+)?$/.test(cell))
    const dated = sample.filter((cell) => isNearDate(cell, known.near)).length
    const holdsDates = dated >= sample.length / 2 && (dated > 0 || meaning !== undefined)
    if (!holdsDates || isAmount || OTHER_DATES.test(heading) || !(isTelling || kind.isCalendar)) continue
    if (meaning) matches.set(column, { meaning, weight: isTelling ? WEIGHTS.alias : WEIGHTS.vagueAlias })
    else unnamed.push(column)
  }
  const has = (...meanings: string[]): boolean =>
    [...matches.values()].some(({ meaning }) => meanings.includes(meaning))

  if (matches.size === 0 && kind.isCalendar) {
    const isRange = unnamed.length === 2 && areInOrder(body, unnamed, known.near)
    unnamed.forEach((column, i) =>
      matches.set(column, { meaning: isRange ? ['#first', '#last'][i] : '#dates', weight: 0 }),
    )
  }
  // Beside one end of a range, the other is read whatever its cells hold, so that each bad one is refused.
  for (const column of has('#first', '#dates', '#last') ? free.filter((one) => !matches.has(one)) : []) {
    const meaning = ['#last', '#first'].find(
      (one) => !has(one) && END_ALONE.test(headingOf(column)) && MEANINGS[one].test(headingOf(column)),
    )
    if (meaning) matches.set(column, { meaning, weight: WEIGHTS.vagueAlias })
  }
  // "Date, Until": the date is where the range starts.
  for (const match of matches.values())
    if (match.meaning === '#dates' && has('#last', '#back') && !has('#first')) match.meaning = '#first'
  if (matches.size === 0) return matches

  const staff = new Spellings(known.namesOf(kind.table.noun))
  const others = free.filter((column) => !matches.has(column) && headingOf(column))
  const hasPeopleAcross = others.some((column) => staff.find(cellAt(rows[headingRow], column)))
  for (const column of others) {
    const heading = headingOf(column)
    const isLength =
      /\b(days|length|duration)\b/.test(heading) && contentsOf(body, column, known.near) === 'numbers'
    if (isLength && has('#first', '#dates') && !has('#last', '#back', '#length'))
      matches.set(column, { meaning: '#length', weight: 0 })
    else if (/^(status|approved|(un)?availab\w+|away|off)$/.test(heading) && kind.isCalendar && !has('#mark'))
      matches.set(column, { meaning: '#mark', weight: 0 })
    else if (hasPeopleAcross && kind.isCalendar && !/^(notes?|comments?|total|week)$/.test(heading))
      matches.set(column, { meaning: '#person', weight: 0 })
  }
  return matches
}

/** Whether each row's two dates could be the ends of a range. */
function areInOrder(rows: readonly Row[], [first, last]: readonly number[], near: string): boolean {
  return rows.every((row) => {
    const [from, to] = [cellAt(row, first), cellAt(row, last)]
    if (!isDate(from, near) || !isDate(to, near)) return true
    return (['day first', 'month first'] as const).some(
      (order) => (readDate(from, near)[order] ?? '9') <= (readDate(to, near)[order] ?? ''),
    )
  })
}
