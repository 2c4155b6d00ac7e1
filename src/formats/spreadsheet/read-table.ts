import { InputError, toFault, type Fault } from '../../fault'
import { forms } from '../../puzzles/forms'
import { folded } from '../../puzzles/spellings'
import { counted, formatNumber, listed } from '../../words'
import { accountFor, type Ledger, type Mention } from '../ledger'
import { dayHeadingsIn } from './day-headings'
import { readDaysAway } from './days-away'
import { plainHeading } from './headings'
import { entriesOf, hasNames, isRequired, meaningsOf } from './kinds'
import type { Known } from './known'
import { Body, emptyReading, type Plan, type Reading } from './reading'
import { readRecords } from './records'
import { cellAt, columnLetters, filledCells, quoted, type Row } from './sheet'
import { strayRows } from './stray-rows'

/** Far more than any form takes, so that a file which is out of the question is refused at once. */
const MAX_NAMED_ROWS = 50_000

/** Reads a sheet as planned. Each of its rows and columns is used, left out with a remark, or among the faults. */
export function readTable(plan: Plan, known: Known): Reading {
  const { rows } = plan.sheet
  const heading = rows[plan.layout.headingRow] as Row | undefined
  const reading = emptyReading()
  const warn = (remark: Fault): void => void reading.remarks.push(remark)
  const mentionRow = (row: Row): Mention => ({
    name: `the row ${quoted(filledCells(row)[0])}`,
    line: row.line,
  })

  function readBody(rowLedger: Ledger<Row>): void {
    if (hasNames(plan.kind.table) && rows.length > MAX_NAMED_ROWS)
      throw new InputError(
        `a table of ${folded(plan.kind.title)} cannot have ${formatNumber(rows.length)} rows`,
      )
    const { monthRow } = dayHeadingsIn(rows, plan.layout.headingRow, known)
    if (typeof monthRow === 'object' && plan.layout.columns.some(({ meaning }) => meaning === '#day'))
      rowLedger.use(monthRow)
    leaveOutStrayRows(plan, rowLedger, reading)
    const own = rowLedger.unsettled
    if (own.length === 0)
      throw new InputError(heading ? 'there are no rows below the headings' : 'no row is left to read', {
        line: heading?.line,
      })
    const firstFilled = (column: number): Row | undefined => own.find(({ cells }) => cells[column])
    const mentionColumn = (column: number): Mention => {
      const title = heading && cellAt(heading, column)
      const line = (title ? heading : firstFilled(column))?.line
      return {
        name: title ? `the column ${quoted(title)}` : `column ${columnLetters(column)}`,
        line,
        column: column + 1,
      }
    }
    const filled = [...plan.layout.columns.keys()].filter(
      (column) => heading?.cells[column] || firstFilled(column),
    )
    accountFor(filled, mentionColumn, warn, (columnLedger) => {
      for (const column of filled) {
        const { meaning, remark, doubt } = plan.layout.columns[column]
        const { name, ...place } = mentionColumn(column)
        if (doubt) columnLedger.refuse(column, doubt)
        if (!meaning)
          columnLedger.leaveOut(column, remark ?? whyUnread(plan, heading ? cellAt(heading, column) : ''))
        else if (remark) warn({ ...place, message: `${name} ${remark}` })
      }
      requireColumns(plan, known, warn)
      const body = new Body(plan, known, reading, rowLedger, columnLedger)
      readDaysAway(body, plan.kind.isCalendar ? undefined : readRecords(body))
      remarkOnLooks(body)
      for (const column of columnLedger.unsettled)
        columnLedger.refuse(
          column,
          `cannot be "${meaningsOf(plan.kind)[plan.layout.columns[column].meaning ?? '']}" beside the other columns; leave one out`,
        )
    })
  }

  try {
    accountFor(
      rows.filter((row) => row !== heading),
      mentionRow,
      warn,
      readBody,
    )
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    reading.faults.push(toFault(error))
  }
  for (const list of [reading.remarks, reading.faults])
    list.sort((a, b) => (a.line ?? Infinity) - (b.line ?? Infinity) || 0)
  return reading
}

/** The first thing that keeps a reading from being imported. */
export function obstacleIn({ faults, questions }: Reading): Fault | undefined {
  return faults[0] ?? questions.find(({ answer }) => answer === undefined)?.refusal
}

/** A lesson's room or a person's group looks like data, but is what the puzzle is to find. */
function whyUnread(plan: Plan, heading: string): string {
  const { table, form, isCalendar } = plan.kind
  const {
    tables: [first, ...others],
    rows,
  } = forms[form]
  const chosen = others.find(
    ({ key, noun }) => rows?.[key] && [noun, `${noun}s`].includes(plainHeading(heading)),
  )
  if (!chosen || table !== first || isCalendar) return `it is not ${titlesOf(plan)}`
  return `the solution chooses each ${table.noun}'s ${chosen.noun}; list them under "${chosen.title}", and add a rule for any that is fixed`
}

function titlesOf({ kind }: Plan): string {
  return kind.isCalendar
    ? 'a name or days away'
    : listed(
        entriesOf(kind).map(({ title }) => quoted(title)),
        'or',
      )
}

function leaveOutStrayRows(
  { sheet, kind, layout, answers }: Plan,
  ledger: Ledger<Row>,
  reading: Reading,
): void {
  const stray = strayRows(sheet.rows, kind, layout)
  const open = new Set(ledger.unsettled)
  sheet.rows.forEach((row, index) => {
    const choice = index > layout.headingRow ? answers.rows?.get(row.line) : undefined
    const why = choice ? undefined : (stray.get(index) ?? (choice === false ? 'it is not ticked' : undefined))
    if (!why || !open.has(row)) return
    ledger.leaveOut(row, why)
    reading.leftOut.set(row.line, why)
  })
}

function requireColumns({ sheet, kind, layout }: Plan, known: Known, warn: (remark: Fault) => void): void {
  const { table } = kind
  const heading = sheet.rows[layout.headingRow] as Row | undefined
  const line = (heading ?? sheet.rows[0]).line
  const has = (key: string): boolean => layout.columns.some(({ meaning }) => meaning === key)
  const unread = heading?.cells.filter((cell, column) => cell && !layout.columns[column].meaning) ?? []
  for (const entry of entriesOf(kind).filter((one) => isRequired(table, one) && !has(one.key))) {
    if (has('#person')) continue
    // A sheet may add to the rows that are there without repeating all that is known of them.
    if (entry.key in table.blank && known.rowsOf(table).length > 0) {
      warn({
        line,
        message: `no column is "${entry.title}", so a new ${table.noun} gets ${table.blank[entry.key]}`,
      })
      continue
    }
    const advice =
      unread.length > 0 ? `; if ${listed(unread.slice(0, 4).map(quoted), 'or')} is, give it that heading` : ''
    throw new InputError(`no column is "${entry.title}"${advice}`, { line })
  }
}

/** What a workbook shows by other means than its cells' text. */
function remarkOnLooks(body: Body): void {
  const { notes = [], mayStrikeOut } = body.plan.sheet
  const hidden = body.rows.filter(({ look }) => look === 'hidden')
  if (hidden.length > 0)
    body.remark(
      `${counted(hidden.length, 'hidden row is', 'hidden rows are')} read like the others`,
      hidden[0],
    )
  if (mayStrikeOut) body.remark('text that is struck out is read like any other')
  for (const { line, column, text } of notes)
    body.reading.remarks.push({
      line,
      column: column + 1,
      message: `the note ${quoted(text)} is left out: only cells are read`,
    })
}
