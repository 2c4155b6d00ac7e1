// The text of an employee shift scheduling instance: rows of comma-separated fields under SECTION_ headings.
import { InputError } from '../../fault'
import { MAX_DAYS, MAX_PEOPLE, MAX_SHIFTS } from '../../puzzles/roster/schema'
import { DAY_MINUTES, OFF } from '../../puzzles/roster/shifts'
import { LONGEST_RUN } from '../../puzzles/roster/rules'
import { MAX_NUMBER } from '../../puzzles/rules/fields'
import { nameSchema } from '../../puzzles/schema'
import { counted, listed } from '../../words'
import type { SourceFile } from '../file'
import { readText } from '../text'
import { numberIn } from '../word-lines'

const SECTIONS = [
  'HORIZON',
  'SHIFTS',
  'STAFF',
  'DAYS_OFF',
  'SHIFT_ON_REQUESTS',
  'SHIFT_OFF_REQUESTS',
  'COVER',
] as const
type Section = (typeof SECTIONS)[number]

const REQUIRED: [Section, string][] = [
  ['HORIZON', 'the number of days'],
  ['SHIFTS', 'each shift and its length'],
  ['STAFF', 'each person and their limits'],
]

export interface Employee {
  id: string
  caps: { shift: string; most: number }[]
  mostMinutes: number
  leastMinutes: number
  longestRun: number
  shortestRun: number
  shortestBreak: number
  mostWeekends: number
}

export interface Instance {
  days: number
  shifts: { id: string; minutes: number; banned: string[] }[]
  staff: Employee[]
  daysOff: { person: string; days: number[] }[]
  requests: { person: string; day: number; shift: string; weight: number; isOn: boolean }[]
  cover: { day: number; shift: string; amount: number; under: number; over: number }[]
}

class Row {
  constructor(
    readonly line: number,
    readonly fields: string[],
  ) {}

  refuse(message: string): never {
    throw new InputError(message, { line: this.line })
  }

  /** Refuses fields beyond those that the section has. */
  within(most: number): this {
    if (this.fields.length > most)
      this.refuse(`expected ${counted(most, 'field')}, not ${this.fields.length}`)
    return this
  }

  number(field: number, what: string, most: number = MAX_NUMBER): number {
    return numberIn(this.fields[field], 0, most, what, this.line)
  }

  /** A field whose items are joined by bars. */
  items(field: number): string[] {
    return (this.fields[field] ?? '').split('|').flatMap((item) => item.trim() || [])
  }

  among(ids: ReadonlySet<string>, noun: string, id: string = ''): string {
    return ids.has(id)
      ? id
      : this.refuse(id ? `there is no ${noun} "${id.slice(0, 24)}"` : `expected a ${noun}`)
  }
}

function sectionsOf(file: SourceFile): Map<Section, Row[]> {
  const sections = new Map<Section, Row[]>()
  let rows: Row[] | undefined
  for (const [index, text] of readText(file).split('\n').entries()) {
    const fields = text
      .replace(/#.*/, '')
      .split(',')
      .map((field) => field.trim())
    const row: Row = new Row(index + 1, fields.slice(0, fields.findLastIndex(Boolean) + 1))
    if (row.fields.length === 0) continue
    if (row.fields.length > 1 || !/^SECTION_/i.test(fields[0])) {
      if (!rows) row.refuse('expected a heading such as SECTION_HORIZON')
      rows.push(row)
      continue
    }
    const section = SECTIONS.find((name) => `SECTION_${name}` === fields[0].toUpperCase())
    if (!section) row.refuse(`"${fields[0].slice(0, 40)}" is no section; they are ${listed(SECTIONS)}`)
    if (sections.has(section)) row.refuse(`SECTION_${section} is there twice`)
    sections.set(section, (rows = []))
  }
  if (sections.size === 0)
    throw new InputError(
      'the file is empty; a shift scheduling instance starts with the line SECTION_HORIZON',
    )
  for (const [section, contents] of REQUIRED)
    if (!sections.get(section)?.length)
      throw new InputError(
        `SECTION_${section} is ${sections.has(section) ? 'empty' : 'missing'}; it gives ${contents}`,
      )
  return sections
}

function idsOf(rows: readonly Row[], noun: string, most: number): Set<string> {
  const ids = new Set<string>()
  for (const row of rows) {
    const [id] = row.fields
    const { error } = nameSchema.safeParse(id)
    if (error) row.refuse(error.issues[0].message)
    if (ids.has(id)) row.refuse(`the ${noun} "${id}" is there twice`)
    if (ids.add(id).size > most) row.refuse(`this section has at most ${most} rows`)
  }
  return ids
}

export function parseInstance(file: SourceFile): Instance {
  const sections = sectionsOf(file)
  const rowsOf = (section: Section): Row[] => sections.get(section) ?? []
  const [horizon, surplus] = rowsOf('HORIZON')
  surplus?.refuse('the horizon is one number')
  const days = numberIn(horizon.within(1).fields[0], 1, MAX_DAYS, 'a number of days', horizon.line)
  const shiftIds = idsOf(rowsOf('SHIFTS'), 'shift', MAX_SHIFTS)
  const personIds = idsOf(rowsOf('STAFF'), 'person', MAX_PEOPLE)
  const personIn = (row: Row): string => row.among(personIds, 'person', row.fields[0])
  const shiftIn = (row: Row, id: string | undefined): string => row.among(shiftIds, 'shift', id)
  const dayIn = (row: Row, field: number): number => row.number(field, 'a day', days - 1)
  const covered = new Set<string>()

  return {
    days,
    shifts: rowsOf('SHIFTS').map((row) => ({
      id:
        row.fields[0] === OFF
          ? row.refuse(`"${OFF}" means no shift; call this one something else`)
          : row.fields[0],
      minutes: row.within(3).number(1, 'a length in minutes', DAY_MINUTES),
      banned: row.items(2).map((id) => shiftIn(row, id)),
    })),
    staff: rowsOf('STAFF').map((row) => ({
      id: row.within(8).fields[0],
      caps: row.items(1).map((cap) => {
        const [shift, most, more] = cap.split('=').map((part) => part.trim())
        if (most === undefined || more !== undefined)
          row.refuse(`expected a cap such as D=14, not "${cap.slice(0, 24)}"`)
        return {
          shift: shiftIn(row, shift),
          most: numberIn(most, 0, MAX_NUMBER, 'a number of shifts', row.line),
        }
      }),
      mostMinutes: row.number(2, 'the most minutes'),
      leastMinutes: row.number(3, 'the least minutes'),
      longestRun: row.number(4, 'the longest run'),
      shortestRun: row.number(5, 'the shortest run', LONGEST_RUN),
      shortestBreak: row.number(6, 'the shortest break', LONGEST_RUN),
      mostWeekends: row.number(7, 'the most weekends'),
    })),
    daysOff: rowsOf('DAYS_OFF').map((row) => ({
      person: personIn(row),
      days: row.fields.slice(1).map((_, i) => dayIn(row, i + 1)),
    })),
    requests: (['SHIFT_ON_REQUESTS', 'SHIFT_OFF_REQUESTS'] as const).flatMap((section) =>
      rowsOf(section).map((row) => ({
        person: personIn(row.within(4)),
        day: dayIn(row, 1),
        shift: shiftIn(row, row.fields[2]),
        weight: row.number(3, 'a weight'),
        isOn: section === 'SHIFT_ON_REQUESTS',
      })),
    ),
    cover: rowsOf('COVER').map((row) => {
      const [day, shift] = [dayIn(row.within(5), 0), shiftIn(row, row.fields[1])]
      if (covered.has(`${day} ${shift}`)) row.refuse(`the cover of ${shift} on day ${day} is there twice`)
      covered.add(`${day} ${shift}`)
      const amount = row.number(2, 'a number of people')
      return { day, shift, amount, under: row.number(3, 'a weight'), over: row.number(4, 'a weight') }
    }),
  }
}
