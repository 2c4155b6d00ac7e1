// Days away: lists of dates and ranges, and grids of people against dates, either way round.
import { InputError } from '../../fault'
import { isDate } from '../../puzzles/roster/calendar'
import { folded, isSlipOf, namesWithin, nearestName, Spellings } from '../../puzzles/spellings'
import { counted, listed } from '../../words'
import { dayHeadingsIn } from './day-headings'
import { DayReader, daysFrom, fullDate } from './day-reader'
import { saysNothing, withoutUnit } from './entries'
import { CALENDAR_MEANINGS } from './kinds'
import { markAt, meaningsOfMarks } from './marks'
import type { Absence, Body } from './reading'
import { nameReader } from './name-columns'
import { quoted, type Row } from './sheet'

/** Adds the absences to the reading. `names` are those of the rows, if they were read as people. */
export function readDaysAway(body: Body, names: ReadonlyMap<Row, string> | undefined): void {
  const has = (meaning: string): boolean => body.columnsMeaning(meaning).length > 0
  if (names && !Object.keys(CALENDAR_MEANINGS).some(has)) return
  if (!['#dates', '#first', '#day'].some(has))
    throw new InputError(
      'no column holds days away; give a name and dates on each row, or a column for each date',
      { line: body.rows[0].line },
    )

  const { absences } = body.reading
  const note = (people: readonly string[], days: readonly string[], how: keyof Absence): void => {
    for (const name of people) {
      const absence = absences.get(name) ?? { away: new Set(), unpaid: new Set(), present: new Set() }
      absences.set(name, absence)
      for (const day of days) absence[how].add(day)
      if (how === 'unpaid') for (const day of days) absence.away.add(day)
    }
  }
  const staff = new Staff(body)
  // With a column for each person, a column of names has no part to play, and stays open in the ledger.
  const nameOf = has('#person') ? () => '' : nameReader(body, 'name')
  const peopleOn = (row: Row): string[] =>
    names ? [names.get(row) ?? []].flat() : staff.meantBy(nameOf(row), row, body.columnsMeaning('name')[0])

  if (has('#day')) readDayColumns(body, peopleOn, note)
  if (has('#dates') || has('#first')) readDatedRows(body, staff, peopleOn, note)
  remarkOnDaysOutside(body)
}

type PeopleOn = (row: Row) => string[]
type Note = (people: readonly string[], days: readonly string[], how: keyof Absence) => void

/** A heading or mark that speaks of days on which someone cannot work, and not of leave. */
const UNPAID = /\b(un[ -]?availab|not available|unpaid)/i

const howMarked = (mark: string, isAway: ReadonlyMap<string, boolean | undefined>): keyof Absence =>
  !isAway.get(mark) ? 'present' : UNPAID.test(mark) ? 'unpaid' : 'away'

function readDayColumns(body: Body, peopleOn: PeopleOn, note: Note): void {
  const { sheet, layout } = body.plan
  const columns = body.takeColumns('#day')
  const heading = sheet.rows[layout.headingRow] ?? body.rows[0]
  const { spellings, monthRow } = dayHeadingsIn(sheet.rows, layout.headingRow, body.known)
  const cells = columns.map((column) => ({
    text:
      spellings.get(column) ??
      body.refuse(heading, column, `the heading ${quoted(body.headingOf(column))} is not a day`),
    row: heading,
    column,
  }))
  const reader = new DayReader(body, cells, true)
  let near: string | undefined
  const days = cells.map(({ text }) => {
    const these = reader.daysIn(text, near)
    near = these.find(isDate) ?? near
    return these
  })
  const dated = days.flat().filter(isDate).sort()
  if (dated.length > 0) body.reading.period = [dated[0], dated[dated.length - 1]]
  if (monthRow === 'none')
    body.remark(`no month is named, so the first of these days is taken as ${fullDate(dated[0])}`, heading)
  else if (
    dated.length > 0 &&
    !/\d{4}|\d\D+\d+\D+\d/.test(cells[0].text) &&
    body.known.rowsOf(body.kind.table).length === 0
  )
    body.remark(`no year is named, so the first of these days is taken as ${fullDate(dated[0])}`, heading)

  const isAway = meaningsOfMarks(body, columns, true)
  body.forEachRow((row) => {
    const people = peopleOn(row)
    columns.forEach((column, i) => note(people, days[i], howMarked(markAt(body, row, column), isAway)))
  })
}

function readDatedRows(body: Body, staff: Staff, peopleOn: PeopleOn, note: Note): void {
  const daysOn = rowDaysReader(body)
  const heading = body.plan.sheet.rows[body.plan.layout.headingRow] ?? body.rows[0]
  const across = body
    .takeColumns('#person')
    .map((column) => ({ column, people: staff.meantBy(body.headingOf(column), heading, column) }))
  if (across.length > 0) {
    const isAway = meaningsOfMarks(
      body,
      across.map(({ column }) => column),
      true,
    )
    body.forEachRow((row) => {
      const days = daysOn(row).flatMap(({ days }) => days)
      if (days.length === 0) throw new InputError('this row has no date')
      for (const { column, people } of across)
        note(people, days, howMarked(markAt(body, row, column), isAway))
    })
    return
  }
  const markColumn = body.takeColumn('#mark')
  const isAway = markColumn === undefined ? undefined : meaningsOfMarks(body, [markColumn], false)
  body.forEachRow((row) => {
    const mark = markColumn === undefined ? '' : markAt(body, row, markColumn)
    if (isAway?.get(mark) === false) return body.leaveOutRow(row, `it is marked ${quoted(mark)}`)
    const [lists, people] = [daysOn(row), peopleOn(row)]
    for (const { column, days } of lists)
      note(people, days, UNPAID.test(`${body.headingOf(column)} ${mark}`) ? 'unpaid' : 'away')
  })
}

/** Gives the days that a row names, column by column. */
function rowDaysReader(body: Body): (row: Row) => { column: number; days: string[] }[] {
  const [lists, firsts] = [body.takeColumns('#dates'), body.takeColumns('#first')]
  const [lasts, backs] = [body.columnsMeaning('#last'), body.columnsMeaning('#back')]
  if (lasts.length > 0) for (const column of backs) body.leaveOutColumn(column, 'the last day away is given')
  const ends = body.columnsMeaning(lasts.length > 0 ? '#last' : '#back')
  if (ends.length > firsts.length)
    throw new InputError('no column is "First day away"', { line: body.rows[0].line })
  body.takeColumns(lasts.length > 0 ? '#last' : '#back')
  const lengthColumn = body.takeColumn('#length')
  if (lengthColumn !== undefined && ends.length > 0)
    body.leaveOutColumn(lengthColumn, 'the last day away is given')

  const cells = body.rows.flatMap((row) =>
    [...lists, ...firsts, ...ends].map((column) => ({ text: row.cells[column] ?? '', row, column })),
  )
  const reader = new DayReader(body, cells, body.columnsMeaning('#person').length > 0)

  return (row) => {
    const textAt = (column: number | undefined): string => {
      const text = column === undefined ? '' : body.textAt(row, column)
      return saysNothing(text) ? '' : text
    }
    const daysIn = (column: number, endColumn?: number): string[] => {
      const [text, end, length] = [
        textAt(column),
        textAt(endColumn),
        ends.length > 0 ? '' : textAt(lengthColumn),
      ]
      if (text === '') return end || length ? body.refuse(row, column, 'the first day away is missing') : []
      if (end) return reader.range(reader.dayIn(text), end).slice(0, lasts.length > 0 ? undefined : -1)
      if (length) return daysFrom(reader.dayIn(text), lengthIn(length))
      if (endColumn !== undefined)
        body.remark(`${quoted(text)} has no end, and is read as one day`, row, endColumn)
      return reader.daysIn(text)
    }
    return [
      ...lists.map((column) => ({ column, days: daysIn(column) })),
      ...firsts.map((column, i) => ({ column, days: daysIn(column, ends[i]) })),
    ]
  }
}

function lengthIn(text: string): number {
  const { amount, unit = 'days' } = withoutUnit(text)
  if (!/^[1-9]\d*$/.test(amount) || !['days', 'weeks'].includes(unit))
    throw new InputError(`${quoted(text)} is not a whole number of days`)
  return Number(amount) * (unit === 'weeks' ? 7 : 1)
}

/** Tells who a name is. Nobody joins a staff that has members unless the user says so. */
class Staff {
  private readonly members: Spellings
  private readonly newcomers = new Spellings()
  private readonly nearest = new Map<string, string | undefined>()
  private readonly isEmpty: boolean

  constructor(private readonly body: Body) {
    this.members = new Spellings(body.known.namesOf(body.kind.table.noun))
    this.isEmpty = this.members.names.length === 0
  }

  meantBy(written: string, row: Row, column: number): string[] {
    if (written === '') this.body.refuse(row, column, 'this has no name')
    const whole = this.members.find(written)
    if (whole) return [whole]
    const parts = namesWithin(written)
    if (parts.length > 1 && parts.some((part) => this.members.find(part)))
      return parts.flatMap((part) => this.meantBy(part, row, column))

    const key = folded(written)
    if (!this.nearest.has(key))
      this.nearest.set(
        key,
        this.isEmpty
          ? this.newcomers.names.slice(0, 500).find((other) => isSlipOf(written, other))
          : nearestName(written, this.members.names),
      )
    const nearest = this.nearest.get(key)
    const name = this.isEmpty && !nearest ? written : this.body.askWho(written, nearest, row, column)
    return name === undefined ? [] : [this.members.find(name) ?? this.newcomers.enter(name)]
  }
}

function remarkOnDaysOutside(body: Body): void {
  const { dates } = body.known
  const [first, last] = [dates[0], dates[dates.length - 1]]
  const outside = [...body.reading.absences]
    .map(([name, { away }]) => ({
      name,
      count: [...away].filter((day) => isDate(day) && (day < first || day > last)).length,
    }))
    .filter(({ count }) => count > 0)
  if (outside.length === 0) return
  const names = outside.map(({ name }) => name)
  const who = listed(names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} others`] : names)
  const total = outside.reduce((sum, { count }) => sum + count, 0)
  body.remark(
    `${counted(total, 'day')} away of ${who} ${total === 1 ? 'lies' : 'lie'} outside ${fullDate(first)} to ${fullDate(last)}, and will count only if the days are moved there`,
  )
}
