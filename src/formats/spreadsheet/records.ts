// The rows of a sheet as rows of a form's table.
import { InputError } from '../../fault'
import type { Entry } from '../../puzzles/form'
import { holdsPeople } from '../../puzzles/people'
import { needsNotation } from '../../puzzles/schedule/needs'
import { isNumeric, readEntry, saysNothing, saysUndecided, splitNames } from './entries'
import { matchHeading } from './headings'
import { hasNames, ID, isCalendarMeaning, isExact, isRequired, nounOf } from './kinds'
import type { TableRecord } from './known'
import { NameBook } from './name-book'
import type { Body } from './reading'
import { nameReader } from './name-columns'
import { peopleReader } from './people-reader'
import { choicesReader } from './choices'
import { resolveReferences } from './references'
import { nameRows } from './row-names'
import type { Row } from './sheet'
import { momentIn, needsReader } from './task-cells'
import { Units } from './units'

const TICK = /^(x|y|yes|true|1|✓|✔)$/i
const NO_TICK = /^(n|no|false|0|-?)$/i

/** Adds the records to the reading, and gives each row's name. */
export function readRecords(body: Body): Map<Row, string> {
  const { table } = body.kind
  const book = new NameBook(body)
  const units = new Units(body)
  const references = table.columns.filter(
    (entry) => entry.key !== 'name' && nounOf(table, entry) === table.noun,
  )
  const readers = table.columns
    .filter((entry) => !references.includes(entry) && body.columnsMeaning(entry.key).length > 0)
    .map((entry) => ({ key: entry.key, read: readerOf(entry, body, book, units) }))
  const records = new Map<Row, TableRecord>()
  body.forEachRow((row) =>
    records.set(row, Object.fromEntries(readers.map(({ key, read }) => [key, read(row)]))),
  )

  const idColumn = body.takeColumn(ID)
  const mayRepeat = body.plan.layout.columns.some(({ meaning }) => isCalendarMeaning(meaning))
  const isIdInNames = hasNames(table) && nameRows(body, records, idColumn, mayRepeat)
  const isIdReferredTo = references
    .map((entry) => resolveReferences(body, records, entry, idColumn, units))
    .includes(true)
  if (idColumn !== undefined && !isIdInNames && !isIdReferredTo)
    body.leaveOutColumn(idColumn, 'nothing refers to it')
  book.check()

  const names = new Map<Row, string>()
  const seen = new Set<unknown>()
  body.forEachRow((row) => {
    const values = records.get(row) as TableRecord
    if (mayRepeat) names.set(row, String(values.name))
    if (!mayRepeat || !seen.has(values.name)) body.reading.records.push({ line: row.line, values })
    seen.add(values.name)
  })
  return names
}

function readerOf(entry: Entry, body: Body, book: NameBook, units: Units): (row: Row) => unknown {
  const { table } = body.kind
  const isNeeded = isRequired(table, entry)
  const textAt = (row: Row, column: number): string => {
    const text = body.textAt(row, column)
    if (isNeeded || isExact(entry) || !(saysNothing(text) || saysUndecided(text))) return text
    if (/\p{L}|\?/u.test(text))
      body.remark(`"${text}" under "${entry.title}" is read as an empty cell`, row, column)
    return ''
  }

  if (holdsPeople(entry)) {
    const columns = body.takeColumns(entry.key)
    const peopleIn = peopleReader(body, entry, columns)
    return (row) => [
      ...new Set(
        columns.flatMap((column) =>
          peopleIn(textAt(row, column), row, column).map((name) => book.enter(entry, name, row, column)),
        ),
      ),
    ]
  }

  if (entry.isRanked) {
    const choicesOf = choicesReader(body, body.takeColumns(entry.key), textAt)
    return (row) => [
      ...new Set(choicesOf(row).map(({ name, column }) => book.enter(entry, name, row, column))),
    ]
  }

  if (entry.type === 'names') {
    const columns = body
      .takeColumns(entry.key)
      .map((column) => ({ column, holdsTicks: holdsTicks(body, column) }))
    return (row) => {
      const names = columns.flatMap(({ column, holdsTicks }) => {
        const ticked = TICK.test(row.cells[column] ?? '') ? [body.headingOf(column)] : []
        return (holdsTicks ? ticked : splitNames(textAt(row, column))).map((name) =>
          book.enter(entry, name, row, column),
        )
      })
      return [...new Set(names)]
    }
  }

  const column = body.takeColumn(entry.key) as number
  const nameOf = entry.key === 'name' ? nameReader(body, entry.key) : undefined
  const needsIn = entry.notation === needsNotation ? needsReader(body, entry, column, book) : undefined
  return (row) => {
    const text = nameOf?.(row) ?? textAt(row, column).replaceAll('\n', ' ')
    try {
      if (needsIn) return needsIn(text, row)
      if (entry.type === 'optional moment')
        return (
          momentIn(text, body.known) ??
          readEntry({ ...entry, type: 'optional number' }, units.amountIn(text, column))
        )
      if (entry.type === 'optional minutes') return readEntry(entry, units.withUnit(text, column))
      if (entry.type !== 'text')
        return readEntry(entry, isNumeric(entry) ? units.amountIn(text, column) : text)
      if (text === '' && isNeeded) throw new InputError('it is empty')
      return text === '' ? '' : nameOf ? text : book.enter(entry, text, row, column)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      const advice = isNumeric(entry) && /^\d+[.,:]\d/.test(text) ? '; count in a smaller unit' : ''
      return body.refuse(row, column, `${entry.title}: ${error.message}${advice}`)
    }
  }
}

/** A column headed "First aid", with a tick for some rows, gives those rows that name. */
function holdsTicks(body: Body, column: number): boolean {
  const heading = body.headingOf(column)
  return (
    heading !== '' &&
    !matchHeading(heading, body.kind) &&
    body.rows.every(({ cells }) => TICK.test(cells[column] ?? '') || NO_TICK.test(cells[column] ?? ''))
  )
}
