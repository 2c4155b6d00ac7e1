// A roster under headings of dates, which may come again for each week. Its rows are people, or shifts.
import { OFF } from '../../../puzzles/roster/shifts'
import { monthAbove } from '../../spreadsheet/day-headings'
import { quoted } from '../../spreadsheet/sheet'
import { datesAmong, stepsOf, weekdaysLike, type Dates } from '../dates'
import { bestPosition, filled, isNumeric, type Cell, type Line } from '../lines'
import type { RosterReading } from './roster-reading'

const TICK = /^[x×✓✔]$/i

/** A line of dates, and the lines below it. */
interface Block {
  heading: Line
  dates: Dates
  rows: Line[]
}

/** One of a block's rows, cut to the days that the roster has. */
interface Row {
  label: Cell
  days: { day: number; cell: Cell }[]
}

/** `written` are the lines as the sheet has them, with its title on top. */
export function readRosterGrid(
  lines: readonly Line[],
  reading: RosterReading,
  written: readonly Line[],
): boolean {
  const blocks = blocksIn(lines, reading, monthOf(written, reading))
  if (!blocks.some(({ dates }) => reading.days.countIn(dates) > 0)) return false
  const body = blocks.flatMap(({ rows }) => rows)
  const dated = blocks.flatMap(({ dates }) => [...dates.keys()].filter((at) => dates[at]))
  const who = bestPosition(body, (text) => reading.isPerson(text) && !reading.posts.has(text), dated)
  const what = bestPosition(body, reading.isPost, dated)
  const namesPeople = (line: Line): boolean =>
    dated.some((at) => line[at].text.split(/\n|, /).some(reading.isPerson))
  const isByShift =
    who < 0 &&
    what >= 0 &&
    (body.some(namesPeople) || body.every((line) => reading.posts.has(line[what].text)))
  if (who < 0 && !isByShift) return false

  const side = isByShift ? what : who
  const rows = blocks.flatMap((block) => rowsOf(block, side, reading))
  if (isByShift) readByShift(rows, reading)
  else readByPerson(rows, reading)
  reading.remarkOnStrayDates()
  for (const line of lines.slice(0, lines.indexOf(blocks[0].heading)))
    if (reading.isPerson(line[side].text) || reading.posts.has(line[side].text))
      reading.draft.passOver(
        line[side],
        dated.map((at) => line[at]),
      )
  return true
}

function monthOf(written: readonly Line[], { days, isPerson }: RosterReading): string | undefined {
  const titles = written.slice(0, written.findIndex((line) => filled(line).length > 2) + 1)
  // Someone may be called April.
  const texts = titles
    .flatMap((line) => filled(line).map(({ text }) => text))
    .filter((text) => !isPerson(text))
  const rows = [{ line: 0, span: texts.length, cells: texts }]
  return monthAbove(rows, days.dates[0])
}

/** Apart from its first cells, which may be a title or a corner, and from the headings of totals. */
function isWeekdayLine(line: Line): boolean {
  const days = line.filter(({ text }) => weekdaysLike(text).length > 0)
  return days.length > 1 && 2 * days.length >= filled(line).length
}

function blocksIn(lines: readonly Line[], reading: RosterReading, month: string | undefined): Block[] {
  const { days, isPerson, posts } = reading
  // Someone's shifts or a row of totals can look like dates.
  const canHead = (line: Line): boolean => {
    const dated = line.findIndex(({ text }) => days.isDate(text))
    const labels = dated < 0 ? filled(line).slice(0, 1) : line.slice(0, dated)
    return !labels.some(({ text }) => isPerson(text) || posts.has(text) || /^(total|sum|hours)/i.test(text))
  }
  const weekdaysBeside = (at: number): Line | undefined =>
    [lines[at - 1], lines[at + 1]].find((line) => line && canHead(line) && isWeekdayLine(line))
  const isInOrder = (dates: Dates): boolean => {
    const steps = stepsOf(dates)
    return steps.length > 0 && steps.every((step) => step > 0 && step <= 7)
  }
  const hasEnough = (dates: Dates): boolean => days.countIn(dates) >= Math.min(2, days.dates.length)
  const ways: ((at: number, after?: string) => Dates | false)[] = [
    (at, after) => {
      const dates = days.written(lines[at], after)
      return (days.countIn(dates) > 0 || isInOrder(dates)) && dates
    },
    (at, after) => {
      const dates = days.numbered(lines[at], weekdaysBeside(at), month, after)
      return (hasEnough(dates) || (after !== undefined && days.countIn(dates) > 0)) && dates
    },
    (at, after) => {
      const dates = after === undefined && days.byWeekday(lines[at])
      return dates && hasEnough(dates) && dates
    },
  ]
  const heads = lines.map(canHead)
  for (const datesAt of ways) {
    const blocks: Block[] = []
    for (const [at, line] of lines.entries()) {
      const dates = heads[at] && datesAt(at, datesAmong(blocks.at(-1)?.dates ?? []).at(-1))
      if (dates) blocks.push({ heading: line, dates, rows: [] })
      else if (!heads[at] || !isWeekdayLine(line)) blocks.at(-1)?.rows.push(line)
    }
    // A date in a title has nothing under it.
    const headed = blocks.filter(
      ({ heading, dates, rows }) => rows.length > 0 && !(dates[0] && filled(heading).length === 1),
    )
    if (headed.length > 0) return headed
  }
  return []
}

/** What stands under no date is remarked on. */
function rowsOf({ heading, dates, rows }: Block, side: number, reading: RosterReading): Row[] {
  const named = rows.filter((line) => reading.isPerson(line[side].text) || reading.isPost(line[side].text))
  const columns = heading.flatMap((cell, at) => {
    const date = dates[at]
    if (!date && at !== side)
      reading.draft.passOver(
        cell,
        named.map((line) => line[at]),
      )
    const day = date ? reading.dayOf(date, cell) : -1
    return day < 0 ? [] : { at, day }
  })
  return rows.map((line) => ({
    label: line[side],
    days: columns.map(({ at, day }) => ({ day, cell: line[at] })),
  }))
}

const cellsOf = ({ days }: Row): Cell[] => filled(days.map(({ cell }) => cell))

const isTotal = (row: Row): boolean => cellsOf(row).length > 0 && cellsOf(row).every(isNumeric)

function leaveOut(row: Row, noun: 'person' | 'shift', { draft, people, posts }: RosterReading): void {
  if (row.label.text === '') draft.passOver(row.label, cellsOf(row))
  else if (!isTotal(row)) draft.leaveOut(noun, row.label, noun === 'person' ? people : posts)
}

function readByPerson(rows: readonly Row[], reading: RosterReading): void {
  const { draft, posts } = reading
  const isOwn = (row: Row): boolean =>
    reading.isPerson(row.label.text) && !(posts.has(row.label.text) && isTotal(row))
  const cells = rows.filter(isOwn).flatMap(cellsOf)
  const namesNoShift = !cells.some(({ text }) => reading.isPost(text))
  // With one shift and no word of it, a cross marks who works it.
  const tick = namesNoShift && posts.names.length === 1 && cells.find(({ text }) => TICK.test(text))
  for (const row of rows) {
    if (!isOwn(row)) leaveOut(row, 'person', reading)
    else
      for (const { day, cell } of row.days) {
        const duty = tick && TICK.test(cell.text) ? posts.names[0] : reading.dutyAt(cell)
        reading.set(reading.personIn(row.label.text), day, duty, cell)
      }
  }
  if (tick)
    draft.remark(`${quoted(tick.text)} is read as ${posts.names[0]}, since no cell names that shift`, tick)
  else if (namesNoShift && rows.some(isOwn))
    draft.remark('no cell names a shift, so everyone is off; colours are not read', rows[0].label)
}

/** On a day for which every shift is there, whoever is not named is off. */
function readByShift(rows: readonly Row[], reading: RosterReading): void {
  const postsByDay = new Map<number, Set<unknown>>()
  let duty: ReturnType<RosterReading['dutyIn']>
  for (const row of rows) {
    // A shift for several may take several rows, and be named only in the first.
    if (row.label.text !== '') duty = reading.dutyIn(row.label.text)
    if (duty === undefined) {
      if (cellsOf(row).some(({ text }) => reading.isPerson(text.split('\n')[0]))) reading.dutyAt(row.label)
      leaveOut(row, 'shift', reading)
      continue
    }
    for (const { day, cell } of row.days) {
      if (duty !== OFF) postsByDay.set(day, (postsByDay.get(day) ?? new Set()).add(duty))
      for (const person of reading.peopleAt(cell)) reading.set(person, day, duty, cell)
    }
  }
  const whole = [...postsByDay].flatMap(([day, { size }]) => (size === reading.posts.names.length ? day : []))
  reading.setRestOff(reading.roster.people.keys(), whole)
}
